import { Refusal } from "../refusal";
import { counted } from "../wording";

declare global {
  /** Set by the page in Excel, since the functions know nothing of their host. */
  var shelflifeIsOnTheWeb: (() => boolean) | undefined;
}

/** Excel on the web drops a result of 5 MB, and the cell stays #BUSY!. The rest is for its wrapping. */
const MOST_BYTES_ON_THE_WEB = 4_000_000;
/** No result this small comes near the limit. */
const FEW_CELLS = 1000;
/** What Office.js adds to the message of an error in a cell. */
const ERROR_BYTES = 150;

/** Refuses a result that would never reach its cells. */
export function checkDeliverable(rows: readonly (readonly unknown[])[]): void {
  if (rows.length * (rows[0]?.length ?? 0) < FEW_CELLS || !globalThis.shelflifeIsOnTheWeb?.())
    return;
  let bytes = 0;
  const firstLost = rows.findIndex((row) => {
    for (const cell of row) bytes += bytesOf(cell) + 1;
    return (bytes += 2) > MOST_BYTES_ON_THE_WEB;
  });
  if (firstLost < 0) return;
  throw new Refusal(
    `This result of ${counted(rows.length)} rows is too large for Excel on the web, which takes ` +
      `about ${counted(Number(firstLost.toPrecision(2)))}. Split it over several formulas, write ` +
      "it as values from the pane, or use desktop Excel.",
  );
}

function bytesOf(cell: unknown): number {
  if (typeof cell === "number") return String(cell).length;
  if (typeof cell !== "string") return ERROR_BYTES + bytesOf((cell as Error).message ?? "");
  // A letter beyond ASCII takes up to three bytes.
  return JSON.stringify(cell).length + 2 * (cell.match(/[^ -~]/g)?.length ?? 0);
}
