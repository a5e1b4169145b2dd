import { quoted } from "../../wording";
import { type Column, measureOf } from "../columns/column";
import { type Evidence, most } from "../columns/evidence";
import { isCaseWord, isMeasure, packIn } from "../text/packs";
import { STOCK_THRESHOLD } from "../vocabulary/english";

const UNIT_HEADER = /\b(units?|uom|measure|um|u per m)\b/;
const AS_CASE = { when: "it is the number of your units in a case", name: "case_pack" };
const AS_NOTHING = { when: "you price and count whole cases", name: "ignore" };

/** A "Pack size" can be the units in a case, or what one unit holds. */
export function judgePacks(evidence: Evidence): void {
  const price = evidence.sound("price");
  for (const pack of evidence.open("case_pack")) {
    const isPricedSo = price && measureOf(price) && measureOf(price) === measureOf(pack);
    if (
      isMeasure(pack.remark?.replace(/^in /, "") ?? "") &&
      !isPricedSo &&
      !measureOf(price ?? {})
    ) {
      evidence.drop(pack, "is taken as the contents of a unit, not as a case");
      continue;
    }
    // A bare "Pack" may be the six cans that are sold as one.
    const isVague = pack.name === "pack" && !evidence.columns.some(({ isInCases }) => isInCases);
    if (isVague || (pack.isLoose && !most(evidence.filled(pack), packIn))) {
      evidence.drop(pack);
      continue;
    }
    const packs = evidence.filled(pack).map(packIn);
    const unit = unitColumnOf(evidence, pack);
    if (unit) evidence.change(pack, { unitColumn: unit.index });
    if (unit || packs.some((one) => one?.measure)) {
      evidence.change(
        pack,
        {},
        "is no case where it is a weight or a volume: that is the contents of a unit",
      );
    }
    const multiple = evidence.texts(pack).find((text) => packIn(text)?.isMultiple);
    if (multiple)
      evidence.change(
        pack,
        {},
        `has sizes such as ${quoted(multiple)}, taken as a case of ${packIn(multiple)?.count}`,
      );
    judgeCountingInCases(
      evidence,
      pack,
      packs.some((one) => one?.isWorded),
    );
  }
}

/** "Pack unit", or a plain "Unit" right after the size that holds grams and the like. */
function unitColumnOf(evidence: Evidence, pack: Column): Column | undefined {
  return evidence.columns.find((column) => {
    const words = evidence.words(column);
    if (column === pack || column.isCorrected || !UNIT_HEADER.test(words)) return false;
    const texts = evidence.texts(column);
    if (/\b(pack|package|size|content)/.test(words)) return texts.some(isMeasure);
    return column.index === pack.index + 1 && texts.some((text) => /^(g|gr|ml|cl|oz)$/i.test(text));
  });
}

/** A supplier's order guide counts in cases throughout, and its pack size only describes one. */
function judgeCountingInCases(evidence: Evidence, pack: Column, isWorded: boolean): void {
  const unit = evidence.columns.find(
    (column) => UNIT_HEADER.test(evidence.words(column)) && evidence.texts(column).some(isCaseWord),
  );
  if (!unit || evidence.columns.some(({ isInCases }) => isInCases)) return;
  const isPriced = evidence.sound("price") !== undefined;
  if (isPriced && !isWorded) {
    evidence.change(
      pack,
      {},
      `is taken as the units in a case, and prices as for one unit, though ${quoted(unit.header)} says case`,
    );
  } else {
    evidence.ask(
      pack,
      `may only describe the case, since ${quoted(unit.header)} says that you count in cases`,
      AS_NOTHING,
      AS_CASE,
    );
  }
}

/** A cost above the price, which the case size brings below it. */
export function suspectCostPerCase(evidence: Evidence): void {
  const [cost, price, pack] = (["cost", "price", "case_pack"] as const).map((field) =>
    evidence.sound(field),
  );
  if (!cost || !price || !pack || cost.isCorrected || cost.isInCases || price.isInCases) return;
  const sizes = evidence.filled(pack).map((cell) => packIn(cell)?.count ?? 1);
  const rows = evidence.figures(cost, price);
  const largest = Math.max(1, ...sizes);
  if (rows.length < 2 || !most(rows, ([paid, taken]) => paid > taken && paid / largest < taken))
    return;
  evidence.ask(
    cost,
    "is above the price, so it may be the cost of a whole case",
    { when: "it is for a case", name: "cost per case" },
    { when: "it is for one unit", name: "cost" },
  );
}

/** "Min Qty" can be the supplier's minimum, or the stock at which the shop reorders. */
export function judgeMinimum(evidence: Evidence): void {
  const minimums = evidence.open("min_order");
  const vague = minimums.find(
    (column) => !/order|moq|supplier|vendor/.test(evidence.words(column)),
  );
  if (!vague || evidence.filled(vague).length === 0) return;
  const isHeaded = (pattern: RegExp): boolean =>
    evidence.columns.some((column) => pattern.test(evidence.words(column)));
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

/** A catalogue may count in kilograms throughout, but not in some columns only. */
export function checkMeasures(evidence: Evidence): void {
  const [price, cost, rate] = (["price", "cost", "rate"] as const).map(
    (field) => evidence.all(field)[0],
  );
  const money = [price, cost].filter(Boolean);
  const judges = money.some(measureOf) || !rate ? money : [rate];
  for (const column of evidence.columns) {
    const measure = column.field === "product" ? undefined : measureOf(column);
    const other = measure && judges.find((judge) => measureOf(judge) !== measure);
    if (!other || column.fault || !column.field) continue;
    const choice = { when: `everything is counted in ${measure}`, name: column.field };
    evidence.ask(column, `counts in ${measure}, but ${quoted(other.header)} does not`, choice);
  }
}
