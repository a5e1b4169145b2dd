import { type PairsFormat, readPairs } from "../../cells/pairs";
import { MOST_TABLE_POINTS, tableForm } from "../../demand/table";
import { Refusal } from "../../refusal";
import type { Pairs } from "../../reports/product";
import { inFormUnits } from "../form-units";
import { rowsInSight } from "../selection";
import type { Draft } from "../state/draft";
import type { Selection } from "../workbook";

const FORMAT: PairsFormat = {
  input: "demand",
  title: "the selection",
  columns: ["age", "sales figure"],
  mostRows: MOST_TABLE_POINTS,
};

/** Refuses a table that the model would refuse, so that a good one is never lost to a bad one. */
export function tableIn(selection: Selection, timeUnit: Draft["timeUnit"]): Pairs {
  const { values, columnCount } = selection;
  if (columnCount !== 2) {
    const found = values.flat().some((cell) => cell !== "") ? `has ${columnCount}` : "is empty";
    throw new Refusal(`Select two columns, ages and sales. The selection ${found}.`);
  }
  const rows = rowsInSight(selection).map(([age, sales]) => [
    inFormUnits("shelf_life", age, timeUnit),
    inFormUnits("rate", sales, timeUnit),
  ]);
  const pairs = readPairs(rows, FORMAT);
  tableForm(pairs.map(([age, rate]) => ({ age, rate })));
  return pairs;
}
