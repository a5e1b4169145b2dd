import type { PriceBreak } from "../model/item";
import { Refusal } from "../refusal";
import { given } from "../wording";
import { type Cell, isBlankOrZero, isRange, plain, type Range, shown } from "./cell";
import { markShownBy, readingsOf } from "./number-text";
import { readMoney, readNumber } from "./numbers";
import { readPairs } from "./pairs";
import { rememberingTexts } from "./remember";

const INPUT = "price_breaks";
const MOST_BREAKS = 100;

/** A two-column range of from-quantity and unit cost, or text such as "400: 0.72; 800: 0.68". */
export function readPriceBreaks(cell: Cell): readonly PriceBreak[] {
  if (isRange(cell)) return readRange(cell);
  if (isBlankOrZero(cell)) return [];
  const value = plain(cell);
  return typeof value === "string" ? readText(value) : refuseForm(value);
}

function readRange(range: Range): PriceBreak[] {
  const pairs = readPairs(range, {
    input: INPUT,
    title: INPUT,
    columns: ["quantity", "unit cost"],
    mostRows: MOST_BREAKS,
    endsInMoney: true,
  });
  const breaks = pairs.map(([from, cost]) => ({ from, cost })).sort((a, b) => a.from - b.from);
  breaks.forEach(({ from, cost }, index) => {
    if (from < 0) refuse(`has a negative quantity (${given(from)}). It must be 0 or more.`);
    // A cost of 0 is far more often a blank cell than a gift.
    if (cost <= 0) {
      refuse(`has a unit cost of ${given(cost)} from ${given(from)} units. It must be above 0.`);
    }
    if (from === breaks[index - 1]?.from && cost !== breaks[index - 1].cost) {
      refuse(`has two unit costs from ${given(from)} units. Keep one.`);
    }
  });
  return breaks;
}

const readText = rememberingTexts((text): PriceBreak[] => {
  if (text === "0") return [];
  const entries = text
    .split(/[;\n]/)
    .filter((entry) => entry.trim() !== "")
    .map((entry) => entry.split(":"));
  if (entries.length === 0 || entries.some((entry) => entry.length !== 2)) refuseForm(text);

  // One number that shows its decimal mark settles the rest: "1,000: 0.72".
  const marks = new Set(entries.flat().map((number) => markShownBy(readingsOf(number))));
  marks.delete(undefined);
  const mark = marks.size === 1 ? [...marks][0] : undefined;
  return readRange(
    entries.map(([from, cost]) => [
      readNumber(`A quantity in ${INPUT}`, from, INPUT, mark),
      // Failing that, the point in a cost such as 4.762 is a decimal point, as in a formula.
      readMoney(`A unit cost in ${INPUT}`, cost, INPUT, mark ?? (cost.includes(",") ? mark : ".")),
    ]),
  );
});

function refuseForm(value: string | number | boolean): never {
  return refuse(
    `(${shown(value)}) must be a two-column range of quantities and unit costs, ` +
      'or text such as "400: 0.72; 800: 0.68".',
  );
}

function refuse(fault: string): never {
  throw new Refusal(`${INPUT} ${fault}`, INPUT);
}
