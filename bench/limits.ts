import { builtFunctions, type Matrix } from "./add-in";
import { longestStallOf, type Work } from "./measure";
import { judged, printTable } from "./table";

function rowsOf(count: number, row: (index: number) => unknown[]): Matrix {
  return Array.from({ length: count }, (_, index) => row(index));
}

/** The paper's Example 3, with this demand, in cases of 7. */
function solve(demand: Matrix, options: Matrix[] = []): Work {
  const money = [2, 1, 0.05, 50, 30].map((value) => [[value]]);
  const terms = [[["case_pack"]], [[7]], ...options];
  return () => builtFunctions.SOLVE(...money, demand, [[20]], [[0.01]], terms);
}

function fit(count: number): Work {
  const ages = rowsOf(count, (index) => [index % 30]);
  const sales = rowsOf(count, (index) => [40 - (index % 30) + (index % 7)]);
  return () => builtFunctions.FIT(ages, sales, [[30]], null);
}

/** One product's search cannot rest, so the largest inputs set the longest stalls. */
export async function atTheLimits(): Promise<void> {
  const table = rowsOf(10_000, (index) => [0.003 * index, 20 - 0.001 * index]);
  const steps = [[Array.from({ length: 100 }, (_, index) => `(t<${(index + 1) / 4})`).join("+")]];
  const tiers = rowsOf(100, (index) => [20 * (index + 1), 0.998 - 0.002 * index]);
  const breaks = [[["price_breaks"]], tiers];
  const smooth = [[Array.from({ length: 85 }, (_, index) => `EXP(-t/${index + 1})`).join("+")]];
  const terms = Object.entries({
    min_order: 30,
    max_order: 3000,
    delivery_interval: 0.1,
    decay: 0.01,
    salvage: 0.7,
  }).flatMap((pair) => pair.map((cell) => [[cell]]));
  const works: [string, Work][] = [
    ["SOLVE, a table of 10,000 points", solve(table)],
    ["SOLVE, a formula of 100 steps", solve(steps)],
    ["SOLVE, 100 price breaks", solve([["exponential"]], breaks)],
    ["SOLVE, 100 steps and 100 price breaks", solve(steps, breaks)],
    ["SOLVE, the same with every term", solve(steps, [...breaks, ...terms])],
    [
      "SOLVE, 85 exponentials, 100 price breaks and every term",
      solve(smooth, [...breaks, ...terms]),
    ],
    ["FIT, 100,000 rows", fit(100_000)],
  ];
  const rows = [];
  for (const [name, work] of works) {
    rows.push([name, judged(await longestStallOf(work), "at most", 100)]);
  }
  printTable("One call at the limits", ["Call", "Longest stall, ms"], rows);
}
