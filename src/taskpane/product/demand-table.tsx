import type { JSX } from "preact";
import { usePane } from "../context";
import { Button, Message, useAction } from "../controls";

const ROWS_SHOWN = 6;

/** The user's own demand, copied from two columns of the sheet. */
export function DemandTable({ error }: { error: string | undefined }): JSX.Element {
  const { draft, changeDraft, workbook, numbers } = usePane();
  const { table, timeUnit } = draft;
  const action = useAction();
  async function take(): Promise<void> {
    const selection = await workbook.readRegion();
    const { tableIn } = await import("./read-demand-table");
    changeDraft({ table: tableIn(selection, timeUnit), rate: "" });
  }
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
