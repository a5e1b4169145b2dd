import type { JSX } from "preact";
import { type PairsFormat, readPairs } from "../../cells/pairs";
import { MOST_TABLE_POINTS, tableForm } from "../../demand/table";
import { Refusal } from "../../refusal";
import type { Pairs } from "../../reports/product";
import { usePane } from "../context";
import { Button, Message, useAction } from "../controls";
import type { Selection } from "../workbook";

const ROWS_SHOWN = 6;
const FORMAT: PairsFormat = {
  input: "demand",
  title: "the selection",
  columns: ["age", "sales figure"],
  mostRows: MOST_TABLE_POINTS,
};

/** The user's own demand, copied from two columns of the sheet. */
export function DemandTable({ error }: { error: string | undefined }): JSX.Element {
  const { draft, changeDraft, workbook, numbers } = usePane();
  const { table, timeUnit } = draft;
  const action = useAction();
  const take = async (): Promise<void> =>
    changeDraft({ table: tableIn(await workbook.readRegion()), rate: "" });
  return (
    <>
      <p class="hint">
        In the sheet, select two columns: ages in {timeUnit}s, and sales per {timeUnit} at each age.
        The pane takes a copy.
      </p>
      <Button onClick={(): void => action.run(take)}>Use selected table</Button>
      <Message kind="error">{action.error ?? (table.length > 0 && error)}</Message>
      {table.length > 0 && (
        <table>
          <thead>
            <tr>
              <th>Age ({timeUnit}s)</th>
              <th>Sales per {timeUnit}</th>
            </tr>
          </thead>
          <tbody>
            {table.slice(0, ROWS_SHOWN).map((pair) => (
              <tr>
                {pair.map((value) => (
                  <td>{numbers.figure(value, 5)}</td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {table.length > ROWS_SHOWN && (
        <p class="hint">
          The first {ROWS_SHOWN} of {numbers.figure(table.length)} rows.
        </p>
      )}
    </>
  );
}

/** Refuses a table that the model would refuse, so that a good one is never lost to a bad one. */
function tableIn({ values, columnCount }: Selection): Pairs {
  if (columnCount !== 2) {
    const found = values.flat().some((cell) => cell !== "") ? `has ${columnCount}` : "is empty";
    throw new Refusal(`Select two columns, ages and sales. The selection ${found}.`);
  }
  const pairs = readPairs(values, FORMAT);
  tableForm(pairs.map(([age, rate]) => ({ age, rate })));
  return pairs;
}
