import { SLACK } from "../../numerics/rounding";
import { textLiteral } from "../call";
import { type Curve, STEPS } from "../curve";
import type { FigureName } from "../figures";
import type { InputCells } from "../input-cells";
import { addRate, addSales } from "./sales";
import { addSolution, ifSolved, NO_ANSWER, shownFigure, type Solution } from "./solution";
import type { AddCell, Working } from "./working";

const LOSS = "Every cycle loses money: no delivery earns its order cost.";

/** A product report's plain formulas. Make it just before the first result is added. */
export class ProductCells {
  private readonly life: string;
  private readonly solution: Solution;

  constructor(
    private readonly working: Working,
    private readonly inputs: InputCells,
  ) {
    this.life = inputs.termFor("shelf_life");
    [this.solution] = working.table(inputs.nextRow, [inputs.item()], addSolution);
  }

  figure(name: FigureName): string {
    return shownFigure(this.solution, name);
  }

  note(): string {
    const { figures, status } = this.solution;
    return ifSolved(this.solution, `IF(${figures.profit}<0,${textLiteral(LOSS)},"")`, status);
  }

  /** The reorder point, since cases and waste come only with options that are not covered. */
  extra(): string {
    const { cycle, quantity } = this.solution.figures;
    const leadTime = this.inputs.termFor("lead_time");
    const [point] = this.working.table(this.inputs.nextRow, [leadTime], (add) => {
      const underWay = add("Orders under way", `INT(${leadTime}/${cycle}*${1 + SLACK})`);
      const time = `MAX(0,${cycle}-MAX(0,${leadTime}-${underWay}*${cycle}))`;
      return `${this.stockAt(add, time)}+${underWay}*${quantity}`;
    });
    return ifSolved(this.solution, point, NO_ANSWER);
  }

  /** The report's curves of profit, demand and stock, in that order, with data from `row` down. */
  curves(curves: readonly Curve[], row: number): Curve[] {
    const { solution, inputs } = this;
    const heights = [
      (add, cycle): string =>
        solution.profit(addSales(add, solution.demand, "Cycle", this.share(cycle))),
      (add, age): string =>
        `${inputs.termFor("rate")}*${addRate(add, solution.demand, "Age", this.share(age)).rate}`,
      (add, time): string => this.stockAt(add, time),
    ] satisfies ((add: AddCell, x: string) => string)[];
    const orGap = (expression: string): string => ifSolved(solution, expression, "NA()");
    const steps = Array.from({ length: STEPS + 1 }, (_, step) => step);
    const points = this.working.table(row, steps, (add, step) =>
      curves.map((curve, index) => add(curve.title, heights[index](add, curve.xFormula(step)))),
    );
    return curves.map((curve, index) => ({
      ...curve,
      xFormula: (step) => orGap(curve.xFormula(step)),
      yFormula: (_x, step) => orGap(points[step][index]),
    }));
  }

  private stockAt(add: AddCell, time: string): string {
    const { solution } = this;
    const sales = addSales(add, solution.demand, "So far", this.share(time));
    return `MAX(0,${solution.figures.quantity}-${solution.quantity(sales)})`;
  }

  private share(time: string): string {
    return `MIN(1,(${time})/${this.life})`;
  }
}
