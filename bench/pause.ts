import { loadFunctions, type Matrix } from "./add-in";
import { longestStallOf } from "./measure";
import { judged, printTable } from "./table";

const MOST_MILLISECONDS = 100;

function listOf<Entry>(count: number, entry: (place: number) => Entry): Entry[] {
  return Array.from({ length: count }, (_, index) => entry(index + 1));
}

const cell = (value: unknown): Matrix => (Array.isArray(value) ? (value as Matrix) : [[value]]);

const STEPS = listOf(100, (step) => `(t<${step / 4})`).join("+");
const SMOOTH = listOf(85, (term) => `EXP(-t/${term})`).join("+");
const TABLE = listOf(10_000, (point) => [0.003 * point, 20 - 0.001 * point]);

const BREAKS = { case_pack: 7, price_breaks: listOf(100, (tier) => [20 * tier, 1 - tier / 500]) };
const EVERY_TERM = {
  ...BREAKS,
  min_order: 330,
  max_order: 3000,
  delivery_interval: 0.1,
  decay: 0.01,
  salvage: 0.7,
};

const PRODUCTS: readonly [name: string, demand: unknown, terms: object][] = [
  ["100 steps, 100 price breaks", STEPS, BREAKS],
  ["100 steps, every term", STEPS, EVERY_TERM],
  ["85 exponentials, every term", SMOOTH, EVERY_TERM],
  ["10,000 points, every term", TABLE, EVERY_TERM],
];

/** The arguments that come before the product's. */
const CALLS: Readonly<Record<string, readonly unknown[]>> = {
  SOLVE: [],
  OPTIMAL_PRICE: [1.5],
  SEEK: ["profit", 5, "holding"],
  BREAK_EVEN: ["order_cost"],
  SENSITIVITY: [0.1],
};

/** Each call is the first of a newly loaded add-in, which has nothing remembered or optimised. */
async function firstStall(id: string, values: readonly unknown[]): Promise<string> {
  const call = loadFunctions()[id];
  return judged(await longestStallOf(() => call(...values)), "at most", MOST_MILLISECONDS);
}

/** How long one call can hold the thread, with the largest inputs that are accepted. */
export async function pauses(): Promise<void> {
  const rows = [];
  for (const [name, demand, terms] of PRODUCTS) {
    const product = [2, 1, 0.05, 50, 30, demand, 20, 0.01].map(cell);
    const options = Object.entries(terms).flatMap((pair) => pair.map(cell));
    const row = [name];
    for (const [id, leading] of Object.entries(CALLS)) {
      row.push(await firstStall(id, [...leading.map(cell), ...product, options]));
    }
    rows.push(row);
  }
  printTable("Longest stall of a first call, ms", ["Product", ...Object.keys(CALLS)], rows);

  const ages = listOf(100_000, (day) => [day % 30]);
  const sales = listOf(100_000, (day) => [40 - (day % 30) + (day % 7)]);
  console.log(`\nFIT, 100,000 rows: ${await firstStall("FIT", [ages, sales, [[30]], null])}`);
}
