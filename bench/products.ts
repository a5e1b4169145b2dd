import type { Matrix } from "./add-in";

export interface Product {
  readonly price: number;
  readonly cost: number;
  readonly holding: number;
  readonly order_cost: number;
  readonly shelf_life: number;
  readonly rate: number;
  /** From 0.05 to 1: how steeply demand falls, whatever its family. */
  readonly steepness: number;
}

export interface DemandCase {
  readonly name: string;
  readonly demand: Matrix;
  shapeOf(product: Product): number;
}

const exponentialShape = ({ steepness, shelf_life }: Product): number =>
  (3 * steepness) / shelf_life;

export const EXPONENTIAL = family("exponential", exponentialShape);

export const OTHER_FAMILIES: readonly DemandCase[] = [
  family("constant", () => 0),
  family("linear", ({ steepness }) => steepness),
  family("polynomial", ({ steepness }) => 4 * steepness),
  family("concave", ({ steepness }) => 0.5 / steepness),
];

export const OWN_DEMANDS: readonly DemandCase[] = [
  { name: "formula", demand: [["rate*EXP(-shape*t)"]], shapeOf: exponentialShape },
  {
    name: "table",
    demand: Array.from({ length: 12 }, (_, index) => [4 * index, 20 * 0.8 ** index]),
    shapeOf: () => 0,
  },
];

function family(name: string, shapeOf: DemandCase["shapeOf"]): DemandCase {
  return { name, demand: [[name]], shapeOf };
}

/** Draws numbers between two bounds, the same on every run. */
export function seededRange(seed: number): (low: number, high: number) => number {
  let state = seed;
  return (low, high) => {
    state = (state * 48271) % 2147483647;
    return low + ((high - low) * state) / 2147483647;
  };
}

/** Illustrative products, no two of which share an input. */
export function* makeProducts(count: number): Generator<Product> {
  const between = seededRange(2021);
  for (let index = 0; index < count; index++) {
    const cost = between(0.5, 10);
    yield {
      price: cost * between(1.3, 2.5),
      cost,
      holding: cost * between(0.002, 0.05),
      order_cost: between(5, 100),
      shelf_life: between(5, 45),
      rate: between(10, 200),
      steepness: between(0.05, 1),
    };
  }
}

/** The arguments of one call, as Excel passes them: a column for each number. */
export function argumentsFor(products: readonly Product[], demand: DemandCase): Matrix[] {
  const columnOf = (name: keyof Product): Matrix => products.map((product) => [product[name]]);
  return [
    ...(["price", "cost", "holding", "order_cost", "shelf_life"] as const).map(columnOf),
    demand.demand.map((row) => [...row]),
    columnOf("rate"),
    products.map((product) => [demand.shapeOf(product)]),
  ];
}

/** A catalogue with supplier terms, header first. */
export function* catalogueRows(count: number): Generator<(string | number)[]> {
  const inputs = ["price", "cost", "holding", "order_cost", "shelf_life", "rate"] as const;
  yield ["product", ...inputs, "demand", "shape", "case_pack", "min_order", "delivery_interval"];
  let index = 0;
  for (const product of makeProducts(count)) {
    const numbers = inputs.map((name) => Number(product[name].toFixed(4)));
    const shape = Number(exponentialShape(product).toFixed(4));
    const terms = [6 * (1 + (index % 4)), 24 * (index % 3), index % 2];
    yield [`Product ${++index}`, ...numbers, "exponential", shape, ...terms];
  }
}
