import { quoted } from "../../wording";
import type { Column } from "../columns/column";
import { type Evidence, most } from "../columns/evidence";
import { FIELDS, isNaming } from "../fields";
import { isFigure, partsOf, textOf } from "../text/cell-parts";
import { isDateLike, lengthIn } from "../text/lengths";
import { type Period, periodNamed } from "../text/time-units";

const UNIT_HEADER = /\b(units?|uom|period|basis|per|metric|measure|type|time|interval)$/;
const PLAIN_UNIT = /\b(units?|uom)$/;
const LONGEST_LIFE = 3650;
/** These count down for the stock in hand, and say nothing of fresh stock. */
const COUNTDOWN = /left|remaining|until/;

function isTimed({ field }: Column): boolean {
  return field !== undefined && FIELDS[field].timePower !== 0;
}

/** Ties a column such as "Shelf life unit" to the figures that it is the unit of. */
export function findUnitColumns(evidence: Evidence): void {
  for (const unit of evidence.columns) {
    const periods = periodsIn(evidence, unit);
    if (periods.length === 0) continue;
    // "Weekly" is how often, so it is no unit for a length of time.
    const isFrequency = periods.every(({ text }) => text.endsWith("ly"));
    const owners = ownersOf(evidence, unit).filter(({ field }) => !isFrequency || field === "rate");
    if (owners.length === 0 && isFrequency) continue;
    const other = periods.find((period) => period.days !== 1);
    evidence.drop(unit);
    if (owners.length === 1) {
      evidence.change(
        owners[0],
        { unitColumn: unit.index },
        `takes its unit of time from ${quoted(unit.header)}`,
      );
    } else if (other && owners.length > 1) {
      const fault = `holds a unit of time ("${other.text}"), but not for which column. Name it after that one, as in ${quoted(`${owners[0].header} unit`)}`;
      evidence.ask(unit, fault, { when: "it is the unit of none", name: "ignore" });
    }
  }
}

/** The units of time that a column names, if that is what it is for. */
function periodsIn(evidence: Evidence, column: Column): Period[] {
  const cells = column.isCorrected ? [] : evidence.filled(column).slice(0, 100);
  // A "Delivery interval" that is "weekly" is a figure of its own.
  const isRead = column.field && cells.some(isFigure) && !PLAIN_UNIT.test(evidence.words(column));
  if (isRead || isNaming(column.field)) return [];
  const texts = [...new Set(cells.map(textOf))];
  const periods = texts.flatMap(
    (text) => (text.length < 20 && !/\d/.test(text) && periodNamed(text)) || [],
  );
  return periods.length < texts.length / 2 ? [] : periods;
}

/** By its header's other words, or else as the column just before it. */
function ownersOf(evidence: Evidence, unit: Column): Column[] {
  const others = evidence.columns.filter(({ index }) => index !== unit.index);
  const words = evidence.words(unit);
  const stem = words.replace(UNIT_HEADER, "").replace(/\b(units?|time|of)\b/g, "");
  const likeness = (column: Column): number => likenessOf(stem, evidence.words(column));
  const figured = others.filter(
    (column) => isTimed(column) || evidence.filled(column).every(isFigure),
  );
  const best = Math.max(...figured.map(likeness));
  // "Warranty unit" belongs to a column that is not read, and so has no owner.
  if (best > 0) return figured.filter((column) => isTimed(column) && likeness(column) === best);
  const isOthers = others.some((column) => likeness(column) > 0);
  // "Delivery type" and "Order unit" speak of something else.
  const isPlain = stem.trim() === "" && !/^(type|interval)$/.test(words);
  if (isOthers || !(isPlain || /\b(period|basis|uom|metric|time unit)$/.test(words))) return [];
  const bare = others.filter((column) => isTimed(column) && !column.period);
  const before = bare.filter(({ index }) => index === unit.index - 1);
  return before.length > 0 ? before : bare;
}

/** Words in common count most. Among equals, the header with fewer words of its own is nearer. */
function likenessOf(stem: string, header: string): number {
  const words = header.split(" ");
  const shared = words.filter((word) => word !== "" && stem.split(" ").includes(word)).length;
  return shared && shared + 1 / (1 + words.length);
}

/** A shelf life is a length of time, and an expiry is a date, whatever their headers say. */
export function judgeShelfLife(evidence: Evidence): void {
  if (!evidence.purpose.fields.includes("shelf_life")) return;
  const expiry = evidence.open("expiry").find(
    (column) =>
      !COUNTDOWN.test(column.name ?? "") &&
      most(evidence.filled(column), (cell) => {
        const readings = partsOf(cell)?.readings;
        return (
          !isDateLike(cell) && (readings ? (readings["."] ?? 0) <= LONGEST_LIFE : lengthIn(cell))
        );
      }),
  );
  if (expiry && evidence.lacks("shelf_life")) {
    evidence.recast(
      expiry,
      { field: "shelf_life" },
      "holds no dates, so it is taken as the shelf life",
    );
  }
  for (const column of evidence.all("shelf_life")) {
    const cells = evidence.filled(column);
    const isInDays = (column.period?.days ?? 1) >= 1;
    if (cells.length < 2 || !isInDays || !cells.every(isDateLike)) continue;
    evidence.ask(
      column,
      `holds dates, such as ${evidence.texts(column)[0]}. A shelf life is how long fresh stock keeps, such as 7 days`,
      { when: "you can give that for all rows, or in another column", name: "ignore" },
    );
  }
}

/** Tells of figures that name no unit, of ranges, and of sales that a history replaces. */
export function tellTimeAssumptions(evidence: Evidence): void {
  for (const column of evidence.columns.filter(isTimed)) {
    const { field, period, unitColumn, fault, gives } = column;
    if (!field || fault || field === "refunded" || (gives && gives !== "rate")) continue;
    if (field === "rate" && evidence.purpose.hasSales) {
      evidence.change(column, {}, "is used only for products that the sales history lacks");
    }
    const isLength = FIELDS[field].timePower > 0;
    const cells = evidence.filled(column);
    const hasBare = cells.some((cell) => partsOf(cell) && !partsOf(cell)?.period);
    if (hasBare && !period && unitColumn === undefined)
      evidence.change(column, { isUnitless: true });
    const range =
      isLength && evidence.texts(column).find((text) => lengthIn(text)?.kind === "range");
    if (!range) continue;
    const end = field === "lead_time" ? "long" : "short";
    evidence.change(
      column,
      {},
      `has ranges such as ${quoted(range)}, of which the ${end} end is taken`,
    );
  }
}
