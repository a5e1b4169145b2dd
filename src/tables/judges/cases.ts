import { quoted } from "../../wording";
import { type Column, measureOf } from "../columns/column";
import { type Evidence, most } from "../columns/evidence";
import { figureInCases, isCaseWord, isMeasure, packIn, SMALLEST_CONTENTS } from "../text/packs";

const UNIT_HEADER = /\b(units?|uom|measure|um|u per m)\b/;
const SMALL_MEASURE = /^(g|gr|ml|cl|oz)$/i;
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
    const isVague = pack.name === "pack" && !mayCountCases(evidence);
    if (isVague || (pack.isLoose && !most(evidence.filled(pack), packIn))) {
      evidence.drop(pack);
      continue;
    }
    const packs = evidence.filled(pack).map(packIn);
    // "Units per case" leaves no doubt, whatever stands beside it.
    const isPlain = !pack.isLoose && / per /.test(evidence.words(pack));
    const unit = isPlain ? undefined : unitColumnOf(evidence, pack);
    if (unit) evidence.change(pack, { unitColumn: unit.index });
    if (unit || packs.some((one) => one?.measure)) {
      evidence.change(
        pack,
        {},
        "is no case where it is a weight or a volume: that is the contents of a unit",
      );
    } else if (mayBeContents(evidence, pack)) {
      evidence.change(pack, {}, "is taken as the units in a case, not as the contents of one");
    }
    const multiple = evidence.texts(pack).find((text) => packIn(text)?.isMultiple);
    if (multiple)
      evidence.change(
        pack,
        {},
        `has sizes such as ${quoted(multiple)}, taken as a case of ${packIn(multiple)?.count}`,
      );
    if (findCostByTheCase(evidence)) continue;
    judgeCountingInCases(
      evidence,
      pack,
      packs.some((one) => one?.isWorded),
    );
  }
}

function mayCountCases(evidence: Evidence): boolean {
  const [cost, price] = [evidence.sound("cost"), evidence.sound("price")];
  const money = cost && price && !cost.isCorrected ? evidence.figures(cost, price) : [];
  return (
    evidence.columns.some(({ isInCases }) => isInCases) ||
    most(money, ([paid, taken]) => paid > taken)
  );
}

/** Sizes such as 250 and 500, or any beside kilograms, could as well be a weight. */
function mayBeContents(evidence: Evidence, pack: Column): boolean {
  if (pack.name !== "pack size") return false;
  const isRound = ([size]: number[]): boolean => size >= 2 * SMALLEST_CONTENTS && size % 25 === 0;
  const isWeighed = evidence
    .headed(UNIT_HEADER)
    .some((unit) => evidence.texts(unit).some(isMeasure));
  return isWeighed || evidence.figures(pack).some(isRound);
}

/** "Pack unit", or a plain "Unit" that holds grams and the like. */
function unitColumnOf(evidence: Evidence, pack: Column): Column | undefined {
  return evidence.columns.find((column) => {
    const words = evidence.words(column);
    if (column === pack || column.isCorrected || !UNIT_HEADER.test(words)) return false;
    const texts = evidence.texts(column);
    if (/\b(pack|package|size|content)/.test(words)) return texts.some(isMeasure);
    const isSmall = (text: string): boolean => SMALL_MEASURE.test(text);
    if (column.index === pack.index + 1 && !/weight/.test(words)) return texts.some(isSmall);
    const sizes = /weight/.test(words) ? [] : evidence.figuresWhere(column, isSmall, pack);
    return most(sizes, ([size]) => size >= SMALLEST_CONTENTS);
  });
}

/** Where a column of units says "case", and just there the cost is above the price. */
function findCostByTheCase(evidence: Evidence): boolean {
  const [cost, price] = [evidence.sound("cost"), evidence.sound("price")];
  if (!cost || !price || cost.isCorrected || cost.isInCases || price.isInCases) return false;
  const unit = evidence
    .headed(/\b(units?|uom|measure|um|per|basis|by)\b/)
    .find((column) =>
      most(evidence.figuresWhere(column, isCaseWord, cost, price), ([paid, taken]) => paid > taken),
    );
  if (!unit) return false;
  const assumption = `is converted by the case size where ${quoted(unit.header)} says case`;
  evidence.change(cost, { unitColumn: unit.index }, assumption);
  return true;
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
  if (!cost || !price || !pack || price.isInCases) return;
  if (cost.isCorrected || cost.unitColumn !== undefined) return;
  if (cost.isInCases) return suspectPricePerCase(evidence, cost, price, pack);
  if (evidence.filled(cost).some(figureInCases)) return;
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

/** A wholesaler sells the cases that it buys, and a plain "Price" is then for a case too. */
function suspectPricePerCase(evidence: Evidence, cost: Column, price: Column, pack: Column): void {
  const rows = evidence.figures(cost, price, pack).filter(([, , size]) => size > 1);
  const isForOne = price.isCorrected || /\b(unit|each|item|piece)\b/.test(evidence.words(price));
  if (isForOne || !most(rows, ([paid, taken, size]) => paid < taken && size > 3)) return;
  evidence.ask(
    price,
    `is above ${quoted(cost.header)}, so it may be the price of a whole case`,
    { when: "it is for a case", name: "price per case" },
    { when: "it is for one unit", name: "price" },
  );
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
