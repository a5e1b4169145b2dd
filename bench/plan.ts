import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { PROJECT } from "./add-in";
import { sideBySide, type Work } from "./measure";
import { catalogueRows } from "./products";
import { judged, printTable } from "./table";

const ROWS = 200_000;

function script(file: string, ...words: string[]): Work {
  return () => execFileSync(process.execPath, [join(PROJECT, file), ...words], { stdio: "ignore" });
}

/** Each is a process of its own, from CSV to CSV, and its start is timed too. */
export async function againstPapaParse(): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), "shelflife-bench-"));
  const [input, output] = ["catalogue.csv", "output.csv"].map((name) => join(folder, name));
  try {
    writeFileSync(input, [...catalogueRows(ROWS)].map((row) => `${row.join(",")}\n`).join(""));
    const [plan, records, text] = await sideBySide([
      script("dist/cli.js", "plan", input, "--out", output),
      script("bench/plan-baseline.mjs", input, output, "records"),
      script("bench/plan-baseline.mjs", input, output, "text"),
    ]);
    printTable(
      "The command against Papa Parse",
      ["Work", "Rows", "ms", "The command's time over it"],
      [
        ["shelflife plan with terms", ROWS, plan, ""],
        ["Papa Parse, to records of numbers", ROWS, records, judged(plan / records, "at most", 2)],
        ["Papa Parse, cells left as text", ROWS, text, plan / text],
      ],
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}
