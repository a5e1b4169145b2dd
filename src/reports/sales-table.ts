import { periodText, type Sales, SALES_COLUMNS, salesTable } from "../catalogue/sales/sales";
import { call, textLiteral } from "./call";
import { area, columnOf } from "./layout/address";
import { Draft } from "./layout/draft";
import { FORMATS } from "./layout/number-format";
import { STYLES } from "./layout/styles";
import { type Liveness, valuesOnlyNote } from "./liveness";
import type { Sheet } from "./sheet";

export interface SalesReport {
  readonly sales: Sales;
  /** Such as "Till, A1:D900". */
  readonly origin: string;
  /** The arguments by which SALES gives the same. */
  readonly terms: readonly string[];
}

/** Title, width and, for a figure, its number format. PLAN knows these titles as headers. */
const COLUMNS: Record<(typeof SALES_COLUMNS)[number], readonly [string, number, string?]> = {
  product: ["Product", 34],
  rate: ["Units sold per day", 11, FORMATS.money],
  sales_sd: ["Spread of daily sales", 12, FORMATS.money],
  weekday_pattern: ["Weekday pattern", 38],
  price: ["Selling price", 10, FORMATS.money],
  cost: ["Unit cost", 10, FORMATS.money],
  days: ["Days counted", 10, FORMATS.whole],
  note: ["Note", 70],
};

/** A live table grows when its history gets new products. */
const SPARE_ROWS = 500;
const HEADER_ROW = 3;

/** A row for each product of a history. A live sheet is one SALES formula. */
export function salesSheet({ sales, origin, terms }: SalesReport, liveness: Liveness): Sheet {
  const { live } = liveness;
  const rows = salesTable(sales).slice(1);
  const hasNo = (place: number): boolean => rows.every((row) => row[place] === "");
  const names = SALES_COLUMNS.filter((name, place) => (live && name === "note") || !hasNo(place));
  const draft = new Draft();
  const basis = live
    ? "It follows changes there."
    : `${periodText(sales)} ${valuesOnlyNote(liveness)}`;
  draft.title("Sales by product", `From ${origin}. ${basis} Patterns start on Monday.`);

  const header = draft.header(
    HEADER_ROW,
    0,
    names.map((name) => COLUMNS[name][0]),
  );
  const body = area(HEADER_ROW + 1, 0, rows.length + (live ? SPARE_ROWS : 0), names.length);
  const table = { ...header, rowCount: body.rowCount + 1 };
  if (live) {
    const formula = `=${call("SALES", [...terms, '"only"', textLiteral(names.join(","))])}`;
    draft.put(body.row, 0, [[{ formula }]]);
  } else {
    const places = names.map((name) => SALES_COLUMNS.indexOf(name));
    draft.fill(body, (index) =>
      places.map((place) => (rows[index][place] === "" ? null : rows[index][place])),
    );
    draft.tables.push({ name: "SalesByProduct", area: table });
  }
  names.forEach((name, index) => {
    const numberFormat = COLUMNS[name][2];
    if (numberFormat) draft.format(columnOf(body, index), { numberFormat });
    else draft.format(columnOf(table, index), { align: "left", ...(index > 0 && STYLES.indented) });
  });
  const widths = names.map((name) => COLUMNS[name][1]);
  return {
    ...draft.finish("Sales by product", widths, HEADER_ROW + 1),
    print: { landscape: true, headerRow: HEADER_ROW },
  };
}
