import { builtFunctions, type Matrix } from "./add-in";
import { bisectCycle } from "./bisection";
import { sideBySide, type Work } from "./measure";
import {
  argumentsFor,
  type DemandCase,
  EXPONENTIAL,
  makeProducts,
  OTHER_FAMILIES,
  OWN_DEMANDS,
  type Product,
} from "./products";
import { runSciPy } from "./scipy";
import { judged, printTable } from "./table";

const { OPTIMAL_T } = builtFunctions;
const TEN_THOUSAND = [...makeProducts(10_000)];

function spillOf(products: readonly Product[], demand: DemandCase): () => Promise<Matrix> {
  const values = argumentsFor(products, demand);
  return () => OPTIMAL_T(...values, []);
}

/** Excel starts a batch of calls and then collects their results. */
function dragDownOf(
  products: readonly Product[],
  demand: DemandCase,
  options: Matrix[] = [],
): Work {
  const calls = products.map((product) => [...argumentsFor([product], demand), options]);
  return () => Promise.all(calls.map((values) => OPTIMAL_T(...values)));
}

/** A race means something only if both sides reach the same answers. */
function requireAgreement(cells: Matrix, cycles: readonly number[]): void {
  cycles.forEach((cycle, row) => {
    if (!(Math.abs(Number(cells[row][0]) - cycle) <= 1e-8 * cycle)) {
      throw new Error(`Row ${row}: ${String(cells[row][0])} is not the baseline's ${cycle}.`);
    }
  });
}

export async function againstBisection(): Promise<void> {
  const products = [...makeProducts(100_000)];
  const shapes = products.map((product) => EXPONENTIAL.shapeOf(product));
  const bisect = (): number[] => products.map((product, row) => bisectCycle(product, shapes[row]));
  const families = [EXPONENTIAL, ...OTHER_FAMILIES];
  const spills = families.map((family) => spillOf(products, family));
  requireAgreement(await spills[0](), bisect());

  const [baseline, ...times] = await sideBySide([bisect, ...spills]);
  printTable(
    "A 100,000-row OPTIMAL_T spill",
    ["Demand", "ms", "Share of bisection's time"],
    [
      ["bare bisection, exponential", baseline, ""],
      ...families.map((family, index) => [
        family.name,
        times[index],
        judged(times[index] / baseline, "at most", family === EXPONENTIAL ? 1 : 2),
      ]),
    ],
  );
}

export async function againstSciPy(): Promise<void> {
  const scipy = runSciPy(TEN_THOUSAND);
  const demands = [EXPONENTIAL, ...OWN_DEMANDS];
  const spills = demands.map((demand) => spillOf(TEN_THOUSAND, demand));
  if (scipy) for (const spill of spills.slice(0, 2)) requireAgreement(await spill(), scipy.cycles);

  const times = await sideBySide(spills);
  printTable(
    "A 10,000-row spill",
    ["Demand", "ms", "Times as fast as SciPy"],
    [
      ["SciPy, exponential", scipy?.milliseconds ?? "SciPy is not installed", ""],
      ...demands.map((demand, index) => [
        demand.name,
        times[index],
        scipy ? judged(scipy.milliseconds / times[index], "at least", index === 0 ? 40 : 5) : "",
      ]),
    ],
  );
}

export async function dragDown(): Promise<void> {
  const rows = [];
  for (const demand of [EXPONENTIAL, ...OWN_DEMANDS]) {
    const [spill, calls] = await sideBySide([
      spillOf(TEN_THOUSAND, demand),
      dragDownOf(TEN_THOUSAND, demand),
    ]);
    rows.push([demand.name, calls, judged(calls / spill, "at most", 5)]);
  }
  printTable("10,000 single-cell calls", ["Demand", "ms", "Times one spill"], rows);
}

export async function manyCases(): Promise<void> {
  const huge = TEN_THOUSAND.map((product) => ({
    ...product,
    rate: product.rate * 1e5,
    order_cost: product.order_cost * 1e5,
  }));
  const terms: [string, Matrix[]][] = [
    ["case_pack 1", [[["case_pack"]], [[1]]]],
    [
      "case_pack 1, delivery_interval 0.01",
      [[["case_pack"]], [[1]], [["delivery_interval"]], [[0.01]]],
    ],
  ];
  const times = await sideBySide(
    terms.map(([, options]) => dragDownOf(huge, EXPONENTIAL, options)),
  );
  printTable(
    "Millions of cases an order",
    ["Terms", "ms a call"],
    terms.map(([name], index) => [name, judged(times[index] / huge.length, "at most", 1)]),
  );
}
