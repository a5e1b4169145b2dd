import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { builtFunctions, type Matrix, PROJECT } from "./add-in";
import { type DailyProduct, EXTREMES, mixedProducts, publishedCases } from "./daily-products";
import { longestStallOf } from "./measure";
import { type Cost, costOfCommand, costOfProbe } from "./processes";
import { judged, printTable } from "./table";

const MOST_MEGABYTES = 300;
const MOST_STALL = 100;
const TYPICAL_PRODUCTS = 100;
const REPEATS = 2000;
/** Of a cost that both solvers must come within, or their times mean nothing. */
const TOLERANCE = 0.002;

function call(id: string, product: DailyProduct, ...leading: unknown[]): Promise<Matrix> {
  const { price, cost, holding, order_cost, shelf_life, demand, rate, shape, ...rest } = product;
  const item = [price, cost, holding, order_cost, shelf_life, demand, rate, shape];
  const pairs = Object.entries(rest).filter(([, value]) => value !== "");
  const cells = (values: unknown[]): Matrix[] => values.map((value) => [[value]]);
  return builtFunctions[id](...cells([...leading, ...item]), cells(pairs.flat()));
}

/** A service level that is out of reach is an answer too. */
async function millisecondsToOrder(product: DailyProduct, stock = 0): Promise<number> {
  const start = performance.now();
  await call("ORDER_TODAY", product, "Mon", stock, 0).catch((error: Error) => {
    if (!error.message.startsWith("service_level")) throw error;
  });
  return performance.now() - start;
}

async function timesOf(products: readonly DailyProduct[]): Promise<number[]> {
  const times = [];
  for (const product of products) times.push(await millisecondsToOrder(product));
  return times;
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value);

/** Prints the milliseconds that `work` gives, for `costOfProbe`. */
async function probe(work: () => Promise<number>): Promise<void> {
  let milliseconds = 0;
  const stall = await longestStallOf(async () => (milliseconds = await work()));
  console.log(JSON.stringify({ milliseconds, stall }));
}

export const DAILY_PROBES: Readonly<Record<string, (size: number) => Promise<void>>> = {
  typicalOrder: (count) =>
    probe(async () => (await timesOf(mixedProducts(count))).sort((a, b) => a - b)[count >> 1]),
  publishedOrder: () =>
    probe(async () => Math.max(...(await timesOf(publishedCases().map(({ product }) => product))))),
  extremeSimulation: (place) =>
    probe(async () => {
      const start = performance.now();
      await call("SIMULATE", EXTREMES[place][1]);
      return performance.now() - start;
    }),
};

async function repeatedCall(): Promise<number> {
  const [product] = mixedProducts(1);
  await millisecondsToOrder(product);
  const times = [];
  for (let stock = 0; stock < REPEATS; stock++) {
    times.push(await millisecondsToOrder(product, stock % 50));
  }
  return sumOf(times) / REPEATS;
}

export async function dailyOrders(): Promise<void> {
  const rowOf = (name: string, cost: Cost, mostSeconds: number): (string | number)[] => [
    name,
    judged(cost.milliseconds / 1000, "at most", mostSeconds),
    judged(cost.megabytes, "at most", MOST_MEGABYTES),
    cost.stall === undefined ? "" : judged(cost.stall, "at most", MOST_STALL),
  ];
  const products = mixedProducts(1000);
  const list = [
    ["product", ...Object.keys(products[0])],
    ...products.map((product, index) => [`Product ${index + 1}`, ...Object.values(product)]),
  ];
  printTable(
    "Day-to-day orders",
    ["Work", "Seconds", "Peak MB", "Longest stall, ms"],
    [
      rowOf("ORDER_TODAY, median of 100 mixed", costOfProbe("typicalOrder", TYPICAL_PRODUCTS), 0.1),
      rowOf("ORDER_TODAY, slowest published optimum", costOfProbe("publishedOrder", 0), 2),
      ...EXTREMES.map(([name], place) =>
        rowOf(`SIMULATE, ${name}`, costOfProbe("extremeSimulation", place), 10),
      ),
      rowOf("order, 1,000 mixed", await costOfCommand(["order", "--today", "Mon"], list), 120),
    ],
  );
  console.log(`\nA repeated ORDER_TODAY, ms: ${judged(await repeatedCall(), "at most", 1)}`);
}

interface Solved {
  readonly cost: number;
  readonly milliseconds: number;
}

function solvedBySciPy(products: readonly DailyProduct[]): Solved[] | undefined {
  const fields = ["shelf_life", "lead_time", "sales_sd", "freshest_first"];
  const input = JSON.stringify(products.map((product) => fields.map((field) => product[field])));
  for (const python of ["python3", "/usr/bin/python3", "python"]) {
    const script = join(PROJECT, "bench/daily_baseline.py");
    const { status, stdout } = spawnSync(python, [script], { input, encoding: "utf8" });
    if (status === 0) return JSON.parse(stdout) as Solved[];
  }
  return undefined;
}

/** Neither side's time to load counts. */
export async function againstValueIteration(): Promise<void> {
  const cases = publishedCases();
  const theirs = solvedBySciPy(cases.map(({ product }) => product));
  if (!theirs) return console.log("\nNo Python has SciPy, so value iteration is not compared.");
  const ours: Solved[] = [];
  for (const { product } of cases) {
    const milliseconds = await millisecondsToOrder(product);
    const [, [, profit]] = await call("SIMULATE", product);
    ours.push({ milliseconds, cost: 400 - Number(profit) });
  }
  const [own, other] = [ours, theirs].map((solved) => ({
    seconds: sumOf(solved.map(({ milliseconds }) => milliseconds)) / 1000,
    excess: Math.max(...solved.map(({ cost }, at) => cost / cases[at].optimum - 1)),
  }));
  const excessOf = ({ excess }: typeof own): string =>
    judged(100 * excess, "at most", 100 * TOLERANCE);
  printTable(
    `The ${cases.length} published optima`,
    ["Solver", "Seconds", "Most over the optimum, %", "Times as fast"],
    [
      ["SciPy, sparse value iteration", other.seconds, excessOf(other), 1],
      [
        "ORDER_TODAY",
        own.seconds,
        excessOf(own),
        judged(other.seconds / own.seconds, "at least", 3),
      ],
    ],
  );
}
