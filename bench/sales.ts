import { type Day, isoDate } from "../src/tables/dates/day";
import { costOfCommand } from "./processes";
import { judged, printTable } from "./table";

const MOST_SECONDS = 30;
/** Five times the lines, of the same products and days, should take no more memory. */
const MOST_MEMORY_GROWTH = 1.25;
/** Monday, 6 January 2025. */
const FIRST_DAY: Day = 45_663;
const DAYS = 364;
const TERMS = ["cost=0.5", "holding=0.01", "order_cost=5", "shelf_life=10"];

/** A year of a till's lines, each with its own time and receipt. */
function* tillLines(lineCount: number, productCount: number): Generator<unknown[]> {
  yield ["Date", "Receipt", "SKU", "Item", "Qty", "Net sales"];
  const perDay = Math.ceil(lineCount / DAYS);
  const times = Array.from({ length: perDay }, (_, at) =>
    new Date(1000 * (28_800 + (43_200 * at) / perDay)).toISOString().slice(11, 19),
  );
  for (let day = 0; day < DAYS; day++) {
    const date = isoDate(FIRST_DAY + day);
    for (const [at, time] of times.entries()) {
      const line = day * perDay + at;
      const product = (line * 7919) % productCount;
      const units = line % 97 === 0 ? -1 : 1 + (line % 3);
      const money = (units * (1 + (product % 400) / 100)).toFixed(2);
      yield [`${date} ${time}`, line >> 2, 100_000 + product, `Product ${product}`, units, money];
    }
  }
}

async function costOf(
  lineCount: number,
  productCount: number,
): Promise<{ seconds: number; megabytes: number }> {
  const words = ["plan", ...TERMS.flatMap((term) => ["--set", term])];
  const { milliseconds, megabytes } = await costOfCommand(
    words,
    tillLines(lineCount, productCount),
  );
  return { seconds: milliseconds / 1000, megabytes };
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
