import type { Product } from "./products";

/** The paper's method for exponential demand, with no checking: bisection on Eq. 33 to 1e-12. */
export function bisectCycle(product: Product, shape: number): number {
  const { price, cost, holding, order_cost, shelf_life, rate } = product;
  const margin = price - cost;
  const optimality = (cycle: number): number => {
    const share = Math.exp(-shape * cycle);
    const earned =
      ((margin * rate) / shape) * (1 - share) -
      order_cost -
      ((holding * rate) / (shape * shape)) * (1 - share - shape * cycle * share);
    return cycle * (margin - holding * cycle) * rate * share - earned;
  };

  let low = 0;
  let high = Math.min(shelf_life, margin / holding);
  if (optimality(high) >= 0) return high;
  while (high - low > 1e-12) {
    const middle = (low + high) / 2;
    if (optimality(middle) > 0) low = middle;
    else high = middle;
  }
  return (low + high) / 2;
}
