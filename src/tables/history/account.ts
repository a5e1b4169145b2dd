import { plain } from "../../cells/cell";
import { Refusal } from "../../refusal";
import { counted, listed, quoted } from "../../wording";
import { readHeading } from "../columns/heading";
import { headersFound, IGNORE, textOf } from "../layout";
import { withoutTime } from "../dates/spelling";
import type { Remedies } from "../layout-refusals";
import { columnsFor, type HistoryColumn, type HistoryLayout, unitsSourceOf } from "./layout";
import { type Role, VAGUE } from "./words";

const MOST_LISTED = 10;
/** In fewer rows, even single sales may each be of another product or day. */
const ENOUGH_TO_REPEAT = 200;
const LEAST_GRID_DAYS = 4;

export const NO_SALES = "The history has a header, but no sales with a date under it.";

/** Why the history cannot be read at all, if it cannot. The way out comes before the list. */
export function problemWithHistory(
  layout: HistoryLayout,
  { correct }: Pick<Remedies, "correct">,
): Refusal | undefined {
  const problem = faultOf(layout, correct);
  if (!problem) return undefined;
  return new Refusal(`${problem} ${headersFound(layout.columns)}`, undefined, "missing column");
}

/** How the history was read, in sentences, so that a wrong guess is seen. */
export function accountOfHistory(
  layout: HistoryLayout,
  readElsewhere: readonly number[] = [],
): string[] {
  const { shape, columns } = layout;
  const units = columnsFor(layout, "units");
  const taken = columns.filter(({ role }) => role && (shape === "lines" || role !== "units"));
  const ignored = columns.filter(
    ({ role, header, index }) => !role && header !== "" && !readElsewhere.includes(index),
  );
  return [
    `Read ${listed(taken.map(({ header, role }) => `${quoted(header)} as ${role}`))}.`,
    shape === "product columns" && `Products: ${some(units)}.`,
    shape === "day columns" && `Days: ${counted(units.length)} columns.`,
    unitsRemark(layout),
    ignored.length > 0 && `Ignored ${some(ignored)}.`,
  ].filter((line) => typeof line === "string");
}

/** What was assumed of the units, if no column plainly holds them. */
export function unitsRemark(layout: HistoryLayout): string | undefined {
  const source = unitsSourceOf(layout);
  if (source === "rows") return "No column holds units, so each row is taken for one unit sold.";
  if (source === "takings") return "No column holds units, so they are the revenue over the price.";
  const inCases = columnsFor(layout, "units").filter(({ header }) => readHeading(header).isInCases);
  if (inCases.length > 0) return `Each case in ${some(inCases)} is taken for one unit.`;
  const doubtful = columnsFor(layout, "units").filter(({ facts }) =>
    layout.shape === "lines" ? VAGUE.test(facts.words) : facts.showsCents,
  );
  if (doubtful.length === 0) return undefined;
  return `Taken as units, not as money: ${some(doubtful)}.`;
}

function faultOf(layout: HistoryLayout, correct: Remedies["correct"]): string | undefined {
  const { shape, columns, mayBeUnits } = layout;
  const has = (role: Role): boolean => columnsFor(layout, role).length > 0;
  const keyOf = (column: HistoryColumn | undefined): string =>
    column ? column.header || `#${column.index + 1}` : "HEADER";
  if (columns.every(({ facts }) => facts.filled.length === 0)) return NO_SALES;
  if (shape !== "day columns" && !has("date")) {
    const dated = columns.find(({ role, facts }) => !role && facts.holdsDates);
    return `No column holds the dates of sales, so this looks like a list of products, which PLAN takes as it is. If one does, ${correct(keyOf(dated), "date")}.`;
  }
  if (shape !== "product columns" && !has("product") && !has("code")) {
    return `No column names the products: ${correct("HEADER", "product")}.`;
  }
  if (shape === "product columns" && !has("units")) {
    return `No column holds units sold, as against money. Export the sales by item; or, if one does, ${correct("HEADER", "units")}.`;
  }
  if (unitsSourceOf(layout) !== "rows") return undefined;
  if (mayBeUnits.length > 0) {
    const key = keyOf(mayBeUnits[0]);
    return (
      `No header says which column holds the units sold, as against money. It could be ${some(mayBeUnits, "or")}: ` +
      `${correct(key, "units")}. If each row is one unit sold, ${correct(key, IGNORE)}.`
    );
  }
  if (has("receipt") || repeatsWithinDay(layout)) return undefined;
  const [money] = columnsFor(layout, "revenue");
  if (money) {
    return (
      `${quoted(money.header)} is money, and no column holds the units sold. Add one; or, if each ` +
      `row is one unit sold, ${correct(money.header, "price")}.`
    );
  }
  const { cells, filled } = columnsFor(layout, "date")[0].facts;
  const hasTimes = filled.some((cell) => withoutTime(cell) !== plain(cell));
  if (hasTimes || (cells.length < ENOUGH_TO_REPEAT && !isFullGrid(layout))) return undefined;
  return (
    "No column holds the units sold, and no product comes twice in a day, as single sales would. " +
    `Add such a column; or, if there is one, ${correct("HEADER", "units")}.`
  );
}

/** Rows of single sales do. Rows of each day's takings do not. */
function repeatsWithinDay(layout: HistoryLayout): boolean {
  const keyColumns = layout.columns.filter(
    ({ role }) => role && /date|month|product|code|variant|store/.test(role),
  );
  const keys = layout.columns[0].facts.cells.map((_, at) =>
    keyColumns
      .map(({ role, facts }) => (role === "date" ? withoutTime : textOf)(facts.cells[at]))
      .join(),
  );
  return new Set(keys).size < 0.98 * keys.length;
}

/** Every product once on each of several days, as in a record of prices or of stock. */
function isFullGrid(layout: HistoryLayout): boolean {
  const [date, product] = [
    columnsFor(layout, "date"),
    [...columnsFor(layout, "product"), ...columnsFor(layout, "code")],
  ].map(([{ facts }]) => facts);
  const size = date.distinctCount * product.distinctCount;
  return date.distinctCount >= LEAST_GRID_DAYS && date.filled.length >= 0.9 * size;
}

function some(columns: readonly HistoryColumn[], conjunction?: "or"): string {
  const headers = columns.map(({ header }) => quoted(header));
  const rest = headers.length - MOST_LISTED;
  return listed(
    rest > 0 ? [...headers.slice(0, MOST_LISTED), `${counted(rest)} more`] : headers,
    conjunction,
  );
}
