import { CellError, cellsOf, recordsOf } from "./functions";

export const HEADER = ["product", "price", "cost", "holding", "order_cost", "shelf_life", "rate"];
export const MILK = ["Milk", 2, 1, 0.05, 50, 30, 20];
export const CREAM = ["Cream", 3, 1.5, 0.02, 10, 14, 8];
export const EMPTY = Array(10).fill("");

/** The rows under the header, as objects. */
export async function plans(table, ...pairs) {
  const cells = await cellsOf("PLAN", table, ...pairs);
  if (cells[0][0] instanceof CellError) throw new Error(cells[0][0].message);
  return recordsOf(cells);
}

/** The message with which the whole table is refused. */
export async function refusal(table, ...pairs) {
  const [[cell]] = await cellsOf("PLAN", table, ...pairs);
  expect(cell).toMatchObject({ code: "#VALUE!" });
  return cell.message;
}

/** Rows of milk, with one column under another header and holding these cells. */
export function milkWith(name, header, ...cells) {
  const at = HEADER.includes(name) ? HEADER.indexOf(name) : HEADER.length;
  const replaced = (row, cell) => [...row.slice(0, at), cell, ...row.slice(at + 1)];
  return [replaced(HEADER, header), ...cells.map((cell) => replaced(MILK, cell))];
}
