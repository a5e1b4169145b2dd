import { join } from "node:path";
import { PROJECT } from "./add-in";
import { sideBySide, type Work } from "./measure";
import { runNode, withCsvFile } from "./processes";
import { catalogueRows } from "./products";
import { judged, printTable } from "./table";

const ROWS = 200_000;

function script(file: string, ...words: string[]): Work {
  return () => runNode([join(PROJECT, file), ...words]);
}

/** Each is a process of its own, from CSV to CSV, and its start is timed too. */
export async function againstPapaParse(): Promise<void> {
  const [plan, records, text] = await withCsvFile(catalogueRows(ROWS), (input, output) =>
    sideBySide([
      script("dist/cli.js", "plan", input, "--out", output),
      script("bench/plan-baseline.mjs", input, output, "records"),
      script("bench/plan-baseline.mjs", input, output, "text"),
    ]),
  );
  printTable(
    "The command against Papa Parse",
    ["Work", "Rows", "ms", "The command's time over it"],
    [
      ["shelflife plan with terms", ROWS, plan, ""],
      ["Papa Parse, to records of numbers", ROWS, records, judged(plan / records, "at most", 2)],
      ["Papa Parse, cells left as text", ROWS, text, plan / text],
    ],
  );
}
