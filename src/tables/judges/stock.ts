import type { Evidence } from "../columns/evidence";
import { STOCK_THRESHOLD } from "../vocabulary/english";

/** "Min Qty" can be the supplier's minimum, or the stock at which the shop reorders. */
export function judgeMinimum(evidence: Evidence): void {
  const minimums = evidence.open("min_order");
  const vague = minimums.find(
    (column) => !/order|moq|supplier|vendor/.test(evidence.words(column)),
  );
  if (!vague || evidence.filled(vague).length === 0) return;
  const isHeaded = (pattern: RegExp): boolean => evidence.headed(pattern).length > 0;
  const hasStock = evidence.all("on_hand").length > 0;
  const hasMaximum = isHeaded(/^max(imum)? (qty|quantity)$/);
  const hasTerms = (["case_pack", "lead_time", "max_order"] as const).some((field) =>
    evidence.sound(field),
  );
  if (minimums.length > 1 || (hasStock && hasMaximum)) {
    evidence.drop(vague, "is taken as a stock level, not as a minimum order");
  } else if ((hasStock || hasMaximum) && !hasTerms && !isHeaded(STOCK_THRESHOLD)) {
    evidence.ask(
      vague,
      "could be a stock level or a minimum order",
      { when: "it is the stock at which you reorder", name: "ignore" },
      { when: "it is the least that the supplier delivers", name: "min_order" },
    );
  } else {
    evidence.change(vague, {}, "is taken as the supplier's minimum, not as a stock level");
  }
}

/** In a stock count, "Days to expiry" is what a lot has left, and "On hand" how large it is. */
export function judgeLots(evidence: Evidence): void {
  if (!evidence.purpose.fields.includes("expiry")) return;
  const left = evidence
    .open("shelf_life")
    .find(({ name = "", period }) => /expir|best|use/.test(name) && period?.days === 1);
  if (left) evidence.recast(left, { field: "expiry", period: undefined });
  if (evidence.sound("units")) return;
  for (const stock of evidence.all("on_hand")) evidence.recast(stock, { field: "units" });
}
