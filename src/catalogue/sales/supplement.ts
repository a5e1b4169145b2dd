import type { Range } from "../../cells/cell";
import { Refusal } from "../../refusal";
import { readHeading } from "../../tables/columns/heading";
import type { Day } from "../../tables/dates/day";
import { type Field, isNaming } from "../../tables/fields";
import { type HistoryLayout, roleNamed } from "../../tables/history/layout";
import { type Correction, IGNORE, indexOfColumn } from "../../tables/layout";
import { type Purpose, withSales } from "../../tables/purpose";
import type { Supplement } from "../../tables/rows/item-reader";
import { listed, quoted } from "../../wording";
import { patternText } from "./figures";
import { ProductFinder } from "./matching";
import type { ProductSales, Sales } from "./sales";

/** The history's own to give, or no one value for a product since they change by the day. */
const NOT_CARRIED: readonly Field[] = [
  ...(["rate", "price", "cost", "revenue", "cost_of_goods", "refunded"] as const),
  ...(["on_hand", "on_order", "expiry", "units"] as const),
];

/** What a list must hold for the purpose, beside this history. */
export function purposeWith(purpose: Purpose, sales: Sales): Purpose {
  return withSales(purpose, moneyIn(sales));
}

/** Gives each row of a list the demand of its product in the history. */
export function supplementOf(sales: Sales): Supplement {
  const finder = new ProductFinder(sales.products);
  const firstRows = new Map<ProductSales, number>();
  const about: Supplement["about"] = (row) => {
    const found = finder.find(row.keys);
    if (found.length > 1) {
      const names = listed(
        found.slice(0, 3).map(({ name }) => quoted(name)),
        "or",
      );
      return new Refusal(
        `In the sales history this could be ${names}. Give it its code, or that name.`,
        "sales",
      );
    }
    if (found.length === 0) {
      const missing = "No sales in the history under this name or code";
      if (!row.number("rate")) return new Refusal(`${missing}.`, "sales");
      return { values: {}, note: `${missing}, so its own rate is used.` };
    }
    const [product] = found;
    const demand = demandOf(product);
    if (!firstRows.has(product)) firstRows.set(product, row.index);
    if (demand instanceof Refusal || firstRows.get(product) === row.index) return demand;
    return { ...demand, note: `${demand.note} A row above has the same sales.`.trim() };
  };
  return { lastDay: lastDayOf(sales), about };
}

/** A history that is planned by itself, as a list with a row for each of its products. */
export interface SalesAsList {
  readonly rows: Range;
  /** The user's, as far as they are about the columns that the list took over. */
  readonly corrections: readonly Correction[];
  readonly supplement: Supplement;
}

/** The places of a history's columns that only a list reads, such as a shelf life. */
export function carriedColumns(
  layout: HistoryLayout,
  purpose: Purpose,
  corrections: readonly Correction[],
): number[] {
  if (layout.shape === "product columns") return [];
  const wishes = new Map(corrections.map(([key, name]) => [placeOf(layout, key), name]));
  return layout.columns.flatMap(({ index, header, role, facts }) => {
    const wish = wishes.get(index);
    if (role || wish === IGNORE) return [];
    if (wish) return index;
    const { field } = readHeading(header);
    // Figures under "Demand forecast" would be a second rate.
    if (field === "demand" && facts.holdsFigures) return [];
    const isWanted = field && purpose.fields.includes(field) && !NOT_CARRIED.includes(field);
    return isWanted && !isNaming(field) ? index : [];
  });
}

export function asList(
  sales: Sales,
  carried: readonly number[],
  corrections: readonly Correction[],
): SalesAsList {
  const { layout, products } = sales;
  const money = moneyIn(sales);
  const own = ["Product", "Product code", "Units sold per day", ...money];
  const rows = products.map(({ name, codes, figures, otherCells }) => [
    ...[name, codes[0], figures.rate, ...money.map((field) => figures[field])].map(
      (cell) => cell ?? "",
    ),
    ...carried.map((place) => otherCells[place] ?? ""),
  ]);
  return {
    rows: [[...own, ...carried.map((place) => layout.columns[place].header)], ...rows],
    corrections: corrections.flatMap(([key, name]): Correction[] => {
      const at = carried.indexOf(placeOf(layout, key));
      return at < 0 || roleNamed(name) ? [] : [[`#${own.length + at + 1}`, name]];
    }),
    supplement: { lastDay: lastDayOf(sales), about: (row) => demandOf(products[row.index - 1]) },
  };
}

function lastDayOf({ history: { shop } }: Sales): Day {
  return shop.firstDay + shop.units.length - 1;
}

function demandOf({ figures }: ProductSales): ReturnType<Supplement["about"]> {
  const { rate, salesSd, weekdayPattern, price, cost, note } = figures;
  if (!rate)
    return new Refusal(`No sales to plan from. ${note.replace("No sales.", "")}`.trim(), "sales");
  const weekday_pattern = weekdayPattern && patternText(weekdayPattern);
  return { values: { rate, sales_sd: salesSd, weekday_pattern, price, cost }, note };
}

function moneyIn({ products }: Sales): ("price" | "cost")[] {
  return (["price", "cost"] as const).filter((field) =>
    products.some(({ figures }) => figures[field]),
  );
}

function placeOf({ columns }: HistoryLayout, key: string): number {
  return indexOfColumn(columns, key);
}
