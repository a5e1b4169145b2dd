import { builtFunctions } from "./add-in";
import { longestStallOf } from "./measure";
import { type Cost, costOfCommand, costOfProbe } from "./processes";
import { seededRange } from "./products";
import { judged, printTable } from "./table";

const RUNS = 3;
const FAMILIES = [
  ["constant", ""],
  ["linear", 0.5],
  ["polynomial", 1],
] as const;

/** An illustrative grocer's list, header first: 3 to 90 units a day, in cases, lasting 4 to 30 days. */
function* grocerRows(count: number, suppliers: number): Generator<(string | number)[]> {
  const between = seededRange(7);
  const inputs = ["price", "cost", "holding", "order_cost", "rate"];
  yield [
    "product",
    "supplier",
    ...inputs,
    "shelf_life",
    "demand",
    "shape",
    "case_pack",
    "shared_cost",
  ];
  for (let index = 0; index < count; index++) {
    const cost = between(0.5, 4);
    const [price, holding] = [cost * between(1.3, 2.5), cost * between(0.002, 0.02)];
    const numbers = [price, cost, holding, between(0, 6), Math.exp(between(1, 4.5))];
    const pick = <Choice>(choices: readonly Choice[]): Choice =>
      choices[Math.floor(between(0, choices.length))];
    yield [
      `Product ${index + 1}`,
      `Supplier ${(index % suppliers) + 1}`,
      ...numbers.map((value) => Number(value.toFixed(4))),
      pick([4, 6, 10, 14, 21, 30]),
      ...pick(FAMILIES),
      pick([6, 12, 24]),
      60,
    ];
  }
}

/** One cold call, as a user would make it. */
export async function probeJointPlan(count: number): Promise<void> {
  const table = [...grocerRows(count, 1)];
  const start = performance.now();
  const stall = await longestStallOf(async () => {
    const [, first] = await builtFunctions.JOINT_PLAN(table, []);
    if (first[2] === "" || /gap/.test(String(first[10]))) throw new Error(String(first[10]));
  });
  console.log(JSON.stringify({ milliseconds: performance.now() - start, stall }));
}

function medianCost(count: number): Cost {
  const costs = Array.from({ length: RUNS }, () => costOfProbe("JOINT_PLAN", count));
  return costs.sort((a, b) => a.milliseconds - b.milliseconds)[(RUNS - 1) / 2];
}

export async function sharedDeliveries(): Promise<void> {
  const [small, large] = [1000, 10_000].map(medianCost);
  const command = await costOfCommand(["plan", "--joint"], grocerRows(100_000, 1000));
  const stallOf = ({ stall = 0 }: Cost): string => judged(stall, "at most", 100);
  printTable(
    "Shared deliveries",
    ["Work", "Seconds", "Times a tenth's", "Peak MB", "Longest stall, ms"],
    [
      [
        "JOINT_PLAN, 1,000 products of one supplier",
        judged(small.milliseconds / 1000, "at most", 2),
        "",
        small.megabytes,
        stallOf(small),
      ],
      [
        "JOINT_PLAN, 10,000",
        large.milliseconds / 1000,
        judged(large.milliseconds / small.milliseconds, "at most", 15),
        large.megabytes,
        stallOf(large),
      ],
      [
        "plan --joint, 100,000 over 1,000 suppliers",
        command.milliseconds / 1000,
        "",
        command.megabytes,
        "",
      ],
    ],
  );
}
