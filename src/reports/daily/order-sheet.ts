import type { OrderLine } from "../../catalogue/order/order-line";
import type { Orders, SupplierOrder } from "../../catalogue/order/suppliers";
import { longName, shortName, type Today } from "../../catalogue/order/today";
import { sumOf } from "../../catalogue/sales/averages";
import { counted } from "../../wording";
import { area, relative } from "../layout/address";
import { Draft } from "../layout/draft";
import { inLines } from "../layout/lines";
import { COLORS, STYLES } from "../layout/styles";
import type { Formula, Sheet, SheetCell } from "../sheet";
import { KEPT, type OrderColumn, PRODUCT, SENT, VALUE } from "./order-columns";

const HEADER_ROW = 3;
const FIRST_ROW = HEADER_ROW + 1;

/**
 * This morning's orders: a page for each supplier, and then one for the buyer. No formula calls the
 * add-in, since an order that was sent must not change with tomorrow's stock.
 */
export function orderSheet(orders: Orders): Sheet {
  const { today, suppliers, unordered, refused } = orders;
  const lines = [...suppliers.flatMap((supplier) => supplier.lines), ...unordered];
  const draft = new OrderDraft(today, filled(SENT, lines), filled(KEPT, lines));
  if (refused.length > 0 && lines.length > 0) {
    draft.warn(`Not worked out: ${counted(refused.length)}. See the list below the orders.`);
  }
  const totals = suppliers.map((supplier) => draft.addOrder(supplier));
  addBuyersPage(draft, orders, totals);
  draft.endPrinting();
  if (unordered.length > 0) {
    draft.addHeading("Nothing to order today");
    draft.addLines(unordered);
  }
  return draft.toSheet(`Order ${shortName(today)}`);
}

/** One supplier's order, with nothing on it that is meant for the buyer or for another supplier. */
export function supplierSheet(supplier: SupplierOrder, today: Today): Sheet {
  const draft = new OrderDraft(today, filled(SENT, supplier.lines), []);
  draft.addOrder(supplier);
  draft.endPrinting();
  return draft.toSheet(`${shortName(today)} ${supplier.name}`.trim());
}

function filled(columns: readonly OrderColumn[], lines: readonly OrderLine[]): OrderColumn[] {
  const isFilled = (column: OrderColumn): boolean =>
    [PRODUCT, VALUE].includes(column) || lines.some((line) => (column.entryOf(line) ?? "") !== "");
  return columns.filter(isFilled);
}

/** `totals` are the addresses of the suppliers' values. */
function addBuyersPage(draft: OrderDraft, orders: Orders, totals: readonly string[]): void {
  const { suppliers, refused, assumptions } = orders;
  draft.addPage("For the buyer");
  if (suppliers.length === 0) draft.addSentence("There is nothing to order today.");
  else draft.addValues(suppliers, totals);
  if (refused.length > 0) draft.addHeading("Not worked out: order these by hand");
  for (const { product, refusal } of refused) draft.addSentence(`${product}: ${refusal.message}`);
  draft.addHeading("What was assumed");
  for (const sentence of assumptions) draft.addSentence(sentence);
  draft.addSentence("Values are before delivery fees. Change a line, and the totals follow.");
}

/** Parts follow each other down the sheet. */
class OrderDraft extends Draft {
  private readonly columns: readonly OrderColumn[];
  private printedRows = 0;
  private row = FIRST_ROW;

  constructor(
    private readonly today: Today,
    private readonly sent: readonly OrderColumn[],
    kept: readonly OrderColumn[],
  ) {
    super();
    const columns = (this.columns = [...sent, ...kept]);
    this.title("Order sheet", `For ${longName(today)}.`);
    const texts = [...columns.keys()].filter((index) => columns[index].style.align === "left");
    this.header(
      HEADER_ROW,
      0,
      columns.map(({ title }) => title),
      texts,
    );
    if (kept.length === 0) return;
    this.format(area(HEADER_ROW, sent.length, 1, kept.length), { fill: COLORS.grey });
    this.text(FIRST_ROW, sent.length, "For you, and not printed", STYLES.aside);
  }

  /** At the top, beside what is printed. */
  warn(text: string): void {
    this.text(FIRST_ROW + 1, this.sent.length, text, { ...STYLES.loss, bold: true });
  }

  /** Returns the address of its value. */
  addOrder({ name, lines }: SupplierOrder): string {
    this.addPage(name ? `${name}: order of ${longName(this.today)}` : "To order");
    this.addLines(lines);
    this.addTotal("Total", (column) =>
      column.isSummed ? lines.map((line) => Number(column.entryOf(line) ?? 0)) : [],
    );
    return this.addressOf(VALUE, this.row - 1);
  }

  addLines(lines: readonly OrderLine[]): void {
    const { columns, row } = this;
    this.fill(area(row, 0, lines.length, columns.length), (index) =>
      columns.map((column) => this.cellOf(column, lines[index], row + index)),
    );
    this.format(area(row, 0, lines.length), { wrap: true });
    this.finishRows(lines.length, columns);
  }

  addValues(suppliers: readonly SupplierOrder[], addresses: readonly string[]): void {
    const rows = suppliers.map(({ name, value }, index) =>
      this.labelled(name || "To order", (column) =>
        column === VALUE ? { formula: `=${addresses[index]}`, value } : null,
      ),
    );
    this.put(this.row, 0, rows);
    this.finishRows(rows.length, this.sent);
    if (suppliers.length === 1) return;
    const values = suppliers.map(({ value }) => value);
    this.addTotal("All suppliers", (column) => (column === VALUE ? values : []));
  }

  /** The first page has the title above it. */
  addPage(heading: string): void {
    if (this.row === FIRST_ROW) return this.addHeading(heading);
    this.startPage(this.row + 1, heading);
    this.row += 2;
  }

  addHeading(text: string): void {
    this.text(this.row + 1, 0, text, STYLES.heading);
    this.row += 2;
  }

  /** Text that ran past the printed columns would be cut off on paper. */
  addSentence(text: string): void {
    const width = sumOf(this.sent.map((column) => column.width));
    for (const line of inLines(text, width)) this.text(this.row++, 0, line);
  }

  endPrinting(): void {
    this.printedRows = this.row;
  }

  toSheet(name: string): Sheet {
    const widths = this.columns.map(({ width }) => width);
    const sheet = this.finish(name, widths, FIRST_ROW);
    const printed = area(0, 0, this.printedRows, this.sent.length);
    const print = { ...sheet.print, landscape: false, area: printed, headerRow: HEADER_ROW };
    return { ...sheet, print };
  }

  private cellOf(column: OrderColumn, line: OrderLine, row: number): SheetCell {
    const value = column.entryOf(line) ?? "";
    const { factors } = column;
    if (typeof value === "string") return value || null;
    if (!factors?.every((factor) => factor.entryOf(line) !== undefined)) return value;
    return { formula: `=${factors.map((factor) => this.addressOf(factor, row)).join("*")}`, value };
  }

  /** `valuesAbove` gives those that a column adds up, from the rows just placed. */
  private addTotal(label: string, valuesAbove: (column: OrderColumn) => number[]): void {
    const cells = this.labelled(label, (column) => {
      const values = valuesAbove(column);
      if (!values.some(Boolean)) return null;
      const ends = [values.length, 1].map((up) => this.addressOf(column, this.row - up));
      return { formula: `=SUM(${ends.join(":")})`, value: sumOf(values) };
    });
    this.put(this.row, 0, [cells], STYLES.total);
    this.finishRows(1, this.sent);
  }

  private labelled(label: string, cellOf: (column: OrderColumn) => Formula | null): SheetCell[] {
    return [label, ...this.sent.slice(1).map(cellOf)];
  }

  /** Formats the rows that were just placed, and moves below them. */
  private finishRows(count: number, columns: readonly OrderColumn[]): void {
    columns.forEach(({ style }, index) => this.format(area(this.row, index, count), style));
    this.row += count;
  }

  private addressOf(column: OrderColumn, row: number): string {
    return relative(row, this.columns.indexOf(column));
  }
}
