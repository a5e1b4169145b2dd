/** What stands in a scenario grid, and in the grid of statuses beside it. */
import type { ResultName } from "../model/results";
import { attempt, Refusal } from "../refusal";
import { type Terms, textLiteral } from "./call";
import { type FigureName, FIGURES } from "./figures";
import { columnName, relative } from "./layout/address";
import { addSolution, ifSolved } from "./plain/solution";
import { itemOf, type Product } from "./product";
import type { Report } from "./report";
import type { Variation } from "./scenarios";
import type { Area } from "./sheet";

export interface Grid {
  readonly down: Variation;
  readonly across: Variation;
  readonly result: ResultName;
}

/** Text, since an error among its cells can switch a whole colour scale off. */
export const REFUSED = "refused";
export const LOSS = "loss, ";

export type Expressions = Readonly<Record<"result" | "status", string>>;

/** Gives the expressions for a scenario, by its place in `body`. */
export function expressionsFor(
  { inputs, working }: Report,
  { down, across, result }: Grid,
  body: Area,
): (row: number, column: number) => Expressions {
  const termsAt = (row: number, column: number): Terms => ({
    [down.input]: `$${relative(body.row + row, 0)}`,
    [across.input]: `${columnName(body.column + column)}$${body.row}`,
  });
  const statusFrom = (figure: (name: FigureName) => string): string =>
    `IF(${figure("profit")}<0,"${LOSS}","")&${figure("regime")}`;

  if (!working) {
    return (row, column) => {
      const figure = (name: FigureName): string =>
        inputs.call(FIGURES[name].functionName, [], termsAt(row, column));
      return { result: `IFERROR(${figure(result)},"${REFUSED}")`, status: statusFrom(figure) };
    };
  }

  const { rowCount, columnCount } = body;
  // Below the grid, where deleting one of its rows takes no other scenario's working along.
  const at = working.longTable(body.row + rowCount + 2, rowCount * columnCount, (add, index) => {
    const [row, column] = [Math.floor(index / columnCount), index % columnCount];
    add("For the cell", textLiteral(relative(body.row + row, body.column + column)));
    const solution = addSolution(add, inputs.item(termsAt(row, column)));
    const { figures, status } = solution;
    return {
      result: ifSolved(solution, figures[result], `"${REFUSED}"`),
      status: ifSolved(
        solution,
        statusFrom((name) => figures[name]),
        `"Refused: "&${status}`,
      ),
    };
  });
  return (row, column) => at(row * columnCount + column);
}

export function statusOf(scenario: Product): string {
  const status = attempt(() => {
    const item = itemOf(scenario);
    return (FIGURES.profit.of(item) < 0 ? LOSS : "") + FIGURES.regime.of(item);
  });
  return status instanceof Refusal ? `Refused: ${status.message}` : status;
}
