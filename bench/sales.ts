import { createWriteStream, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pipeline } from "node:stream/promises";
import { type Day, isoDate } from "../src/tables/dates/day";
import { PROJECT } from "./add-in";
import { runNode } from "./processes";
import { judged, printTable } from "./table";

const MOST_SECONDS = 30;
/** Five times the lines, of the same products and days, should take no more memory. */
const MOST_MEMORY_GROWTH = 1.25;
/** Monday, 6 January 2025. */
const FIRST_DAY: Day = 45_663;
const DAYS = 364;
const TERMS = ["cost=0.5", "holding=0.01", "order_cost=5", "shelf_life=10"];

/** A year of a till's lines, each with its own time and receipt, a day at a time. */
function* tillLines(lineCount: number, productCount: number): Generator<string> {
  yield "Date,Receipt,SKU,Item,Qty,Net sales\n";
  const perDay = Math.ceil(lineCount / DAYS);
  for (let day = 0; day < DAYS; day++) {
    const date = isoDate(FIRST_DAY + day);
    const lines = Array.from({ length: perDay }, (_, at) => {
      const line = day * perDay + at;
      const time = new Date(1000 * (28_800 + (43_200 * at) / perDay)).toISOString().slice(11, 19);
      const product = (line * 7919) % productCount;
      const units = line % 97 === 0 ? -1 : 1 + (line % 3);
      const money = (units * (1 + (product % 400) / 100)).toFixed(2);
      return `${date} ${time},${line >> 2},${100_000 + product},Product ${product},${units},${money}\n`;
    });
    yield lines.join("");
  }
}

async function costOf(
  lineCount: number,
  productCount: number,
): Promise<{ seconds: number; megabytes: number }> {
  const folder = mkdtempSync(join(tmpdir(), "shelflife-bench-"));
  const [input, output] = ["till.csv", "plan.csv"].map((name) => join(folder, name));
  try {
    await pipeline(tillLines(lineCount, productCount), createWriteStream(input));
    const flags = [...TERMS.flatMap((term) => ["--set", term]), "--out", output];
    const start = performance.now();
    const { megabytes } = runNode([join(PROJECT, "dist/cli.js"), "plan", input, ...flags]);
    return { seconds: (performance.now() - start) / 1000, megabytes };
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export async function longHistory(): Promise<void> {
  const few = await costOf(1_000_000, 2000);
  const many = await costOf(5_000_000, 2000);
  const wide = await costOf(5_000_000, 10_000);
  printTable(
    "shelflife plan on a year of till lines",
    ["Lines", "Products", "Seconds", "Peak MB", "Times the first's memory"],
    [
      [1_000_000, 2000, few.seconds, few.megabytes, 1],
      [
        5_000_000,
        2000,
        judged(many.seconds, "at most", MOST_SECONDS),
        many.megabytes,
        judged(many.megabytes / few.megabytes, "at most", MOST_MEMORY_GROWTH),
      ],
      [
        5_000_000,
        10_000,
        judged(wide.seconds, "at most", MOST_SECONDS),
        wide.megabytes,
        wide.megabytes / few.megabytes,
      ],
    ],
  );
}
