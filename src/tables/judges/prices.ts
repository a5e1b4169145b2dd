import { quoted } from "../../wording";
import { type Evidence, most } from "../columns/evidence";
import { isMoneyCell, partsOf } from "../text/cell-parts";
import { GROCY_MARKER } from "../vocabulary/english";

/** Tells the price and the cost from what only looks like them. */
export function judgePrices(evidence: Evidence): void {
  preferRegularPrice(evidence);
  findPriceCalledRate(evidence);
  findBuyingAndSelling(evidence);
  findCostCalledPrice(evidence);
  findPricePaidAtHome(evidence);
  preferAverageCost(evidence);
}

/** A "Sale price" beside a higher one is a promotion. */
function preferRegularPrice(evidence: Evidence): void {
  const prices = evidence.open("price");
  const sale = prices.find(({ name }) => name === "sale price");
  const regular =
    sale &&
    prices.find((other) => {
      if (other === sale || other.fault || other.isInCases) return false;
      const isFuller = evidence.filled(other).length > evidence.filled(sale).length;
      // With no cost in sight, a full column of lower prices could as well be that.
      const isLower =
        other.name === "price" &&
        !other.isLoose &&
        !evidence.lacks("cost") &&
        evidence.figures(sale, other).some(([low, high]) => low < high);
      const isRegular =
        isFuller || isLower || /regular|normal|standard/.test(evidence.words(other));
      return isRegular && evidence.figures(sale, other).every(([low, high]) => low <= high);
    });
  if (!sale || !regular) return;
  evidence.drop(sale, `is taken as a promotion, and ${quoted(regular.header)} as the price`);
}

/** To an accountant a rate is a price. */
function findPriceCalledRate(evidence: Evidence): void {
  const rate = evidence.open("rate").find(({ name, period }) => name === "rate" && !period);
  if (!rate || evidence.sound("price")) return;
  const isBesideItsLike = evidence.headed(/\b(purchase|buying|valuation) rate\b/).length > 0;
  const isSoldElsewhere =
    evidence.all("rate").length > 1 || "rate" in evidence.defaults || evidence.purpose.hasSales;
  const isOnlyPrice =
    evidence.lacks("price") && (isSoldElsewhere || evidence.headed(/^currency$/).length > 0);
  if (!isBesideItsLike && !isOnlyPrice && !most(evidence.filled(rate), isMoneyCell)) return;
  evidence.recast(rate, { field: "price" }, "is taken as the selling price, not as a rate of sale");
}

/** Alone, "Verkoop" or "Venta" could be the sales. Above a "Purchase", it is the price. */
function findBuyingAndSelling(evidence: Evidence): void {
  const [sale] = evidence.headed(/^sale$/).filter(({ isCorrected }) => !isCorrected);
  const [purchase] = evidence.headed(/^purchase$/).filter(({ isCorrected }) => !isCorrected);
  const cost = evidence.sound("cost") ?? purchase;
  if (!sale || !cost || !evidence.lacks("price")) return;
  if (!most(evidence.figures(cost, sale), ([paid, taken]) => paid < taken)) return;
  evidence.recast(sale, { field: "price" }, "is taken as the price");
  if (cost === purchase) evidence.recast(purchase, { field: "cost" }, "is taken as the cost");
}

/** grocy is made for households, so that its prices are what was paid. */
function findPricePaidAtHome(evidence: Evidence): void {
  if (!evidence.lacks("cost") || evidence.headed(GROCY_MARKER).length === 0) return;
  const paid = evidence.headed(/^(last|average) price$/).filter(({ isCorrected }) => !isCorrected);
  paid.forEach((column, place) => {
    if (place > 0) evidence.drop(column);
    else evidence.recast(column, { field: "cost" }, "is taken as what you paid");
  });
}

function findCostCalledPrice(evidence: Evidence): void {
  if (!evidence.lacks("cost")) return;
  const prices = evidence.open("price").filter(({ fault }) => !fault);
  // Odoo's own names for the two.
  const standard = prices.find((column) => evidence.words(column) === "standard price");
  const listed = prices.find(({ name }) => name === "list price" || name === "lst price");
  if (standard && listed && most(evidence.figures(standard, listed), ([low, high]) => low < high)) {
    evidence.recast(standard, { field: "cost" }, "is taken as the cost");
    return;
  }
  const perCase = prices.find(({ isInCases }) => isInCases);
  const single = prices.find(({ isInCases }) => !isInCases);
  if (!perCase || !(single || "price" in evidence.defaults)) return;
  const pack = evidence.sound("case_pack");
  const rows = single && pack ? evidence.figures(perCase, pack, single) : [];
  // No shop takes that much off for a whole case.
  if (!single || most(rows, ([sum, size, price]) => sum / size < 0.85 * price)) {
    evidence.recast(perCase, { field: "cost" }, "is taken as what you pay for a case");
    return;
  }
  evidence.ask(
    evidence.recast(perCase, { field: "cost" }),
    "could be what you pay for a case, or what you sell one for",
    { when: "you pay it", name: "cost per case" },
    { when: "you sell at it", name: "ignore" },
  );
}

/** Loyverse keeps the cost of the stock beside the one that it proposes for the next order. */
function preferAverageCost(evidence: Evidence): void {
  const costs = evidence.open("cost");
  const [cost, next] = ["cost", "purchase cost"].map((name) =>
    costs.find((one) => one.name === name),
  );
  if (!cost || !next || evidence.all("handle").length === 0) return;
  evidence.drop(next, `may be the cost too, but ${quoted(cost.header)} is used`);
}

/** A currency that only a number format or a column of its own shows. */
export function findCurrencies(evidence: Evidence): void {
  const money = [...evidence.all("price"), ...evidence.all("cost")];
  const holders = evidence
    .open(undefined)
    .filter((column) => /\bcurrency\b/.test(evidence.words(column)));
  for (const column of money) {
    const stem =
      column.field === "cost"
        ? /cost|purchase|buy|suppl|vendor/
        : /^(?!.*(cost|purchase|buy|suppl|vendor)).*(price|s[ae]ll?|retail)/;
    const named = holders.find((holder) => stem.test(evidence.words(holder)));
    const plain = holders.filter((holder) => /^currency( code| \d)?$/.test(evidence.words(holder)));
    const own = plain.length > 1 ? plain.find(({ index }) => index > column.index) : plain[0];
    const holder = named ?? own;
    if (holder) evidence.change(column, { currencyColumn: holder.index });
    if (holder || column.currency || column.isCorrected) continue;
    const shown = new Set(evidence.filled(column).map((cell) => partsOf(cell)?.shownCurrency));
    if (shown.size === 1) evidence.change(column, { currency: [...shown][0] });
  }
}
