import { type Cell, plain, type Range, shown } from "../../cells/cell";
import { isNumberLike } from "../../cells/numbers";
import type { Lot } from "../../daily";
import type { Pacer } from "../../numerics/pacer";
import { attempt, Refusal } from "../../refusal";
import { DateQuestion, type DateWish } from "../../tables/dates/read-dates";
import type { Field } from "../../tables/fields";
import { type Correction, findLayout } from "../../tables/layout";
import { problemWith } from "../../tables/layout-refusals";
import { STOCK_COUNT } from "../../tables/purpose";
import { readAllRows, type Table } from "../../tables/rows/read-rows";
import { isEmpty } from "../../tables/text/cell-parts";
import { ProductFinder } from "../sales/matching";
import { type SalesRemedies, withAdvice } from "../sales/sales";
import { daysOf, type Holding, undated } from "./lots";
import type { Today } from "./today";

const USUAL_HEADERS = [
  ["product", "expiry", "units"],
  ["product", "units"],
];
const NO_LOTS = "It needs a header, and a row for each lot: product, expiry and units.";

/** A row of a stock count. */
export interface CountedLot {
  /** Its codes, then its names. */
  readonly keys: readonly string[];
  readonly product: string | number;
  /** Without `days` where it has no expiry. */
  readonly lot: (Pick<Lot, "units"> & Partial<Lot>) | Refusal;
}

export interface Stocked {
  readonly name: string;
  readonly names: readonly string[];
  readonly codes: readonly string[];
}

export interface Stock<Product> {
  /** One bad lot spoils its product, since an order made without it would be too large. */
  readonly holdings: ReadonlyMap<Product, Holding | Refusal>;
  /** The names in the count that no product has. */
  readonly strangers: readonly string[];
}

/** A stock count's cells, with the user's word on how to read them. */
export interface CountSheet extends Pick<Table, "decimalMark" | "delimiter"> {
  readonly rows: Range;
  readonly corrections: readonly Correction[];
  readonly dates?: DateWish;
}

export async function readStockCount(
  sheet: CountSheet,
  today: Today,
  remedies: SalesRemedies,
): Promise<CountedLot[]> {
  const outcomes = await readAllRows(tableOf(sheet, remedies), (row) => ({
    kind: "lot" as const,
    keys: row.keys,
    product: row.product,
    expiry: row.cell("expiry"),
    units: attempt(() => row.ownNumber("units")),
  }));
  const rows = outcomes.filter((outcome) => "product" in outcome);
  const expiries = rows.map((row) => (row.kind === "lot" ? row.expiry : ""));
  const days = attempt(() => daysOf("stock", expiries, today, sheet.dates));
  if (days instanceof DateQuestion) throw withAdvice(days, remedies);
  if (days instanceof Refusal) throw days;
  return rows.map((row, index) =>
    row.kind === "refused"
      ? { keys: [String(row.product)], product: row.product, lot: row.refusal }
      : { ...row, lot: lotOf(row.units, row.expiry, days[index]) },
  );
}

function tableOf(sheet: CountSheet, { correct }: SalesRemedies): Table {
  const rows = withHeader(sheet.rows);
  const layout = attempt(() => findLayout(rows, sheet.corrections, { purpose: STOCK_COUNT }));
  if (layout instanceof Refusal) {
    throw faultInCount(layout.kind === "no header" ? new Refusal(NO_LOTS) : layout);
  }
  const supply = ([field]: readonly Field[]): string => `add one, or ${correct("HEADER", field)}`;
  const problem = problemWith(layout, {}, { correct, supply });
  if (problem) throw faultInCount(problem);
  return { ...sheet, layout, defaults: {}, rows: () => [rows] };
}

/** A count that starts with a lot has its columns in the usual order. */
function withHeader(rows: Range): Range {
  const [first = []] = rows;
  const header = USUAL_HEADERS.find(({ length }) => length === first.length);
  return header && isNumberLike(first[first.length - 1]) ? [header, ...rows] : rows;
}

function faultInCount({ message }: Refusal): Refusal {
  return new Refusal(`In the stock count: ${message}`, "stock");
}

function lotOf(
  units: number | undefined | Refusal,
  expiry: Cell,
  days?: number,
): CountedLot["lot"] {
  if (units instanceof Refusal) return units;
  // A blank may arrive as 0, so that 0 cannot mean that a lot has no days left.
  if (isEmpty(expiry) || units === 0) return { units: units ?? 0 };
  if (units === undefined) return new Refusal("A lot has an expiry but no units.");
  if (days !== undefined) return { units, days };
  return new Refusal(`expiry (${shown(plain(expiry))}) must be a date, or whole days left.`);
}

/** Gives each lot to the product that has its code or name. */
export async function stockOf<Product extends Stocked>(
  products: readonly Product[],
  count: readonly CountedLot[],
  pacer: Pacer,
): Promise<Stock<Product>> {
  const finder = new ProductFinder(products);
  const holdings = new Map<Product, Holding | Refusal>();
  const strangers = new Set<string>();
  await pacer.map(count, ({ keys, product: name, lot }) => {
    const found = finder.find(keys);
    if (found.length === 0) strangers.add(String(name) || "a lot without a name");
    for (const product of found) {
      const unsure = found.length > 1 && new Refusal("Several products have this name. Add codes.");
      holdings.set(product, withLot(holdings.get(product), unsure || lot));
    }
  });
  return { holdings, strangers: [...strangers] };
}

function withLot(
  holding: Holding | Refusal = undated(0),
  lot: CountedLot["lot"],
): Holding | Refusal {
  if (holding instanceof Refusal) return holding;
  if (lot instanceof Refusal) return faultInCount(lot);
  const { days, units } = lot;
  return days === undefined
    ? { ...holding, undated: holding.undated + units }
    : { ...holding, lots: [...holding.lots, { days, units }] };
}
