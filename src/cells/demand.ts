import type { DemandForm } from "../demand/demand";
import { FAMILY_NAMES, familyNamed } from "../demand/families";
import { constant } from "../demand/families/constant";
import { formulaForm } from "../demand/formula";
import { NAMES } from "../demand/formula/operations";
import { MOST_TABLE_POINTS, tableForm } from "../demand/table";
import { ABOVE_ZERO } from "../numerics/bounds";
import { checkBounds } from "../model/item";
import { Refusal } from "../refusal";
import { given, listed, quoted, suggestion } from "../wording";
import {
  type Cell,
  isErrorText,
  isRange,
  plain,
  type Range,
  shown,
  withoutTrailingBlanks,
} from "./cell";
import { normalName } from "./names";
import { isNumberText } from "./number-text";
import { readNumber, readOptionalNumber } from "./numbers";
import { holdsPairs, readPairs } from "./pairs";
import { rememberingRanges, rememberingTexts } from "./remember";

const ACCEPTED =
  `Use ${listed(FAMILY_NAMES, "or")}; a number; a two-column range of ages and rates; ` +
  "or a formula in t.";

/** What the `demand` argument holds: a family's name, a number, a formula, or a whole table. */
export function readDemandForm(cell: Cell): DemandForm {
  if (typeof cell === "string") return readDemandText(cell);
  if (isRange(cell)) return readDemandTable(cell);
  const value = plain(cell);
  if (typeof value === "string") return readDemandText(value);
  if (typeof value === "number") return constantAt(value);
  throw new Refusal(`demand (${shown(value)}) is not a demand. ${ACCEPTED}`, "demand");
}

const readDemandText = rememberingTexts((untrimmed): DemandForm => {
  const text = untrimmed.trim();
  if (text === "") throw new Refusal(`demand is blank. ${ACCEPTED}`, "demand");
  if (isErrorText(text)) throw new Refusal(`demand holds the error ${text}. ${ACCEPTED}`, "demand");
  if (isNumberText(text)) return constantAt(text);

  const name = normalName(text);
  const family = familyNamed(name);
  if (family) return family;
  if (/^[\p{L}\s_]+$/u.test(text) && !NAMES.has(name)) {
    const advice = suggestion(name, FAMILY_NAMES);
    throw new Refusal(`Unknown demand family ${quoted(text)}. ${advice}`, "demand");
  }
  return formulaForm(text);
});

function constantAt(cell: Cell): DemandForm {
  const defaultRate = readNumber("demand", cell);
  checkBounds("demand", defaultRate, ABOVE_ZERO);
  return {
    name: constant.name,
    usesRate: true,
    usesShape: false,
    defaultRate,
    curve: constant.curve,
  };
}

/** Two columns of numbers are one table. Any other range holds one demand a cell. */
export function isDemandTable(range: Range): boolean {
  const isFamily = (cell: Cell): boolean =>
    typeof cell === "string" && familyNamed(normalName(cell)) !== undefined;
  if (range[0].length !== 2) return false;
  // A header may happen to be a family's name, so the last row decides.
  const [lastRow = []] = withoutTrailingBlanks(range).slice(-1);
  return !lastRow.some(isFamily) && holdsPairs(range);
}

export function readDemandTable(range: Range): DemandForm {
  return readTrimmedTable(withoutTrailingBlanks(range));
}

const readTrimmedTable = rememberingRanges((range) => {
  const pairs = readPairs(range, {
    input: "demand",
    title: "the demand table",
    columns: ["age", "rate"],
    mostRows: MOST_TABLE_POINTS,
  });
  return tableForm(pairs.map(([age, rate]) => ({ age, rate })));
});

export function readRate(form: DemandForm, cell: Cell): number {
  if (!form.usesRate) return 0;
  if (form.defaultRate === undefined) return readParameter("rate", form, cell);
  const rate = readOptionalNumber("rate", cell) || form.defaultRate;
  if (form.name === constant.name && rate !== form.defaultRate) {
    throw new Refusal(
      `demand (${given(form.defaultRate)}) and rate (${given(rate)}) both give the sales rate. ` +
        "Leave rate out, or make demand a family's name.",
      "rate",
    );
  }
  return rate;
}

export function readShape(form: DemandForm, cell: Cell): number {
  return form.usesShape ? readParameter("shape", form, cell) : 0;
}

function readParameter(name: "rate" | "shape", form: DemandForm, cell: Cell): number {
  if (plain(cell) !== "") return readNumber(name, cell);
  const meaning =
    name === "rate"
      ? "The units sold per unit of time when fresh."
      : familyNamed(form.name)?.shape?.help;
  const message = `${name} is missing, and ${form.name} demand needs it. ${meaning ?? ""}`;
  throw new Refusal(message.trim(), name);
}
