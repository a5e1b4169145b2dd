import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { PROJECT } from "./add-in";
import { EXPONENTIAL, type Product } from "./products";

export interface SciPyRun {
  readonly cycles: readonly number[];
  readonly milliseconds: number;
}

/** Nothing where no Python has SciPy. */
export function runSciPy(products: readonly Product[]): SciPyRun | undefined {
  const rows = products.map((product) => {
    const { price, cost, holding, order_cost, shelf_life, rate } = product;
    return [price, cost, holding, order_cost, shelf_life, rate, EXPONENTIAL.shapeOf(product)];
  });
  for (const python of ["python3", "/usr/bin/python3", "python"]) {
    const { status, stdout } = spawnSync(python, [join(PROJECT, "bench/scipy_baseline.py")], {
      input: JSON.stringify(rows),
      encoding: "utf8",
    });
    if (status === 0) return JSON.parse(stdout) as SciPyRun;
  }
  return undefined;
}
