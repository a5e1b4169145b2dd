import { quoted } from "../../wording";
import { type Evidence, most } from "../columns/evidence";
import { readHeading } from "../columns/heading";
import { isMoneyCell } from "../text/cell-parts";
import { takeCurrency } from "../text/currency";

/** Where a supplier's products are planned together, some terms are for the whole delivery. */
export function judgeSupplierTerms(evidence: Evidence): void {
  const { fields } = evidence.purpose;
  if (fields.includes("shared_cost")) findSharedCost(evidence);
  if (fields.includes("min_value")) findMinimumValue(evidence);
}

function findSharedCost(evidence: Evidence): void {
  const fee = evidence.open("order_cost").find(({ mayBe }) => mayBe);
  const own = evidence.all("order_cost").find(({ mayBe }) => !mayBe);
  if (!fee || !own || evidence.sound("shared_cost")) return;
  const assumption = `is taken as the cost of a whole delivery, and ${quoted(own.header)} as a product's own`;
  evidence.change(fee, { field: "shared_cost", mayBe: undefined }, assumption);
}

/** A minimum order that is in a currency, by its header or its cells. */
function findMinimumValue(evidence: Evidence): void {
  const inMoney = evidence.open(undefined).filter((column) => {
    const { currency, rest } = takeCurrency(evidence.words(column));
    return currency && readHeading(rest).field === "min_order";
  });
  const shown = evidence
    .open("min_order")
    .filter((column) => most(evidence.filled(column), isMoneyCell));
  for (const column of [...inMoney, ...shown]) {
    evidence.recast(
      column,
      { field: "min_value" },
      "is money, so it is taken as the least that a delivery must be worth",
    );
  }
}
