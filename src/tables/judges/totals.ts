import { quoted } from "../../wording";
import type { Column } from "../columns/column";
import { type Evidence, most } from "../columns/evidence";
import type { Field } from "../fields";
import { partsOf } from "../text/cell-parts";
import { askWhetherMoney, reportTotal } from "./money-or-units";

/** Totals give a price or a cost when divided by the units sold, or a rate when by the price. */
export function useTotals(evidence: Evidence): void {
  const [rate, revenue] = [evidence.sound("rate"), evidence.sound("revenue")];
  if (revenue && !rate && !evidence.all("rate").some(({ fault }) => fault)) {
    if (revenue.isCorrected && !evidence.lacks("price")) {
      evidence.change(revenue, { gives: "rate" }, "is divided by the price, for the units sold");
    } else if (evidence.lacks("rate")) {
      askWhetherMoney(
        evidence,
        evidence.change(revenue, { gives: "rate" }),
        "seems to be money (revenue), not units sold",
      );
    }
  }
  const sold = rate ?? (reportTotal(evidence) && evidence.sound("units"));
  if (revenue && sold) divide(evidence, revenue, sold, "price");
  judgeCost(evidence, sold);
  const goods = evidence.sound("cost_of_goods");
  if (goods && sold) divide(evidence, goods, sold, "cost");
  dropUnusedTotals(evidence, sold);
}

function divide(evidence: Evidence, total: Column, sold: Column, gives: Field): void {
  const isOwnPeriod = sold.period && !sold.isCorrected;
  // "Revenue" beside "Daily sales" is for who knows how long.
  const isSameTime = total.period ? sold.period : !isOwnPeriod;
  const isWanted = total.isCorrected ? !evidence.sound(gives) : isSameTime && evidence.lacks(gives);
  if (!isWanted || evidence.columns[total.index].gives) return;
  const period = sold.period && (total.period ?? sold.period);
  evidence.change(
    total,
    { gives, period },
    `is divided by ${quoted(sold.header)}, for the ${gives} of a unit`,
  );
}

function dropUnusedTotals(evidence: Evidence, sold: Column | undefined): void {
  const { needs } = evidence.purpose;
  const isDivided = evidence.columns.some(({ gives }) => gives === "price" || gives === "cost");
  for (const column of evidence.columns) {
    const { field, gives, isCorrected, assumptions } = column;
    // Where nothing is needed, the caller only wants to know which column is money.
    const isTotal = (field === "revenue" && needs.length > 0) || field === "cost_of_goods";
    const isDivisor = field === "refunded" || (field === "units" && !needs.includes(field));
    const isUsed = isTotal
      ? gives
      : isDivided &&
        (field === "refunded"
          ? evidence.filled(column).some((cell) => partsOf(cell)?.readings["."])
          : column.index === sold?.index);
    if (!isTotal && !isDivisor) continue;
    if (!isUsed && !isCorrected) evidence.drop(column, assumptions?.[0]);
    else if (field === "refunded") {
      evidence.change(
        column,
        { period: sold?.period },
        "is taken off the units that net totals are divided by",
      );
    }
  }
}

/** "Cost" in a sales report is a total, and "Cost of goods" in a product list is not. */
function judgeCost(evidence: Evidence, rate: Column | undefined): void {
  const [cost, goods, price, revenue] = (
    ["cost", "cost_of_goods", "price", "revenue"] as const
  ).map((field) => evidence.sound(field));
  // Outside a sales report, "Total cost" is as likely the value of the stock.
  if (goods?.name === "total cost" && !revenue) return evidence.drop(goods);
  if (goods && !goods.isCorrected && !goods.period && price && evidence.lacks("cost")) {
    const isForOne = most(evidence.figures(goods, price), ([paid, taken]) => paid < taken);
    if (isForOne)
      evidence.recast(
        goods,
        { field: "cost" },
        "is below the price, so it is taken as the cost of one unit",
      );
    return;
  }
  const takings = price ?? revenue;
  if (!cost || cost.isCorrected || cost.isInCases || !rate || !takings || !revenue) return;
  const isTotal = most(evidence.figures(cost, rate, takings), ([paid, units, taken]) => {
    const each = price ? taken : taken / units;
    return paid > each && paid / units < each;
  });
  if (isTotal) evidence.change(cost, { field: "cost_of_goods" });
}
