import type { Range } from "../../../cells/cell";
import { attempt, Refusal } from "../../../refusal";
import { absolute } from "../../../reports/layout/address";
import type { DateWish } from "../../../tables/dates/read-dates";
import type { Field } from "../../../tables/fields";
import { layoutIfHistory } from "../../../tables/history/is-history";
import { columnsFor, findHistoryLayout } from "../../../tables/history/layout";
import { columnFor, findLayout } from "../../../tables/layout";
import { type Purpose, PLANNING, STOCK_COUNT } from "../../../tables/purpose";
import type { Selection } from "../../workbook";
import type { Choices } from "../choices";

export const KINDS = { list: "Product list", history: "Sales history", stock: "Stock count" };
export type Kind = keyof typeof KINDS;

/** One of the shop's tables, with the user's word on how to read it. */
export interface Source {
  /** As it was read. */
  readonly read: Selection;
  /** As it is used: without its hidden rows, if the user wishes. */
  readonly selection: Selection;
  /** Else it is the cells that the user had selected, which cannot be read again unasked. */
  readonly isWholeSheet: boolean;
  readonly choices: Choices;
  readonly dates?: DateWish;
}

/** What a table's rows, or its first ones, show it to be, if anything. */
export async function kindOf(rows: Range): Promise<Kind | undefined> {
  if (await layoutIfHistory(rows, () => [rows])) return "history";
  const has = (purpose: Purpose, fields: readonly Field[]): boolean => {
    const layout = attempt(() => findLayout(rows, [], { purpose }));
    return !(layout instanceof Refusal) && fields.some((field) => columnFor(layout, field));
  };
  if (has(PLANNING, ["price", "cost", "revenue", "cost_of_goods"])) return "list";
  if (has(STOCK_COUNT, ["units"])) return "stock";
  // Sales by age have a rate too, but no products.
  const hasRates = has(PLANNING, ["rate"]) && has(PLANNING, ["product"]);
  return hasRates || has(PLANNING, ["shelf_life"]) ? "list" : undefined;
}

export function hasSalesDates(rows: Range): boolean {
  const layout = attempt(() => findHistoryLayout(rows));
  return !(layout instanceof Refusal) && columnsFor(layout, "date").length > 0;
}

/** Our reports start with a title, a sentence and a blank row. Many have prices and costs too. */
export function isReport(rows: Range): boolean {
  const [title, sentence, blank] = rows.slice(0, 3).map((row) => row.filter((cell) => cell !== ""));
  return (
    title.length === 1 &&
    sentence?.length === 1 &&
    /\.$/.test(String(sentence[0])) &&
    !blank?.length
  );
}

/** Such as "Dairy, A1:F20". */
export function placeOf(selection: Selection): string {
  return `${selection.sheetName}, ${absolute(selection).replace(/\$/g, "")}`;
}

/** For a formula on another sheet. */
export function referenceTo(selection: Selection, fromRow = 0): string {
  const { sheetName, row, rowCount } = selection;
  const area = { ...selection, row: row + fromRow, rowCount: rowCount - fromRow };
  return `'${sheetName.replace(/'/g, "''")}'!${absolute(area)}`;
}
