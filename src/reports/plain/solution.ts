import { FAMILIES } from "../../demand/families";
import type { Family } from "../../demand/families/family";
import type { Regime } from "../../model/optimum";
import { SLACK } from "../../numerics/rounding";
import { type Terms, textLiteral } from "../call";
import type { FigureName } from "../figures";
import type { Draft } from "../layout/draft";
import { STYLES } from "../layout/styles";
import type { Area } from "../sheet";
import { familyNumber, inputFault } from "./checks";
import { addSales, type SalesCells, type SheetDemand, sold } from "./sales";
import { addSearch } from "./search";
import type { AddCell } from "./working";

/** The cells of one product's inputs. */
export interface SheetItem {
  readonly terms: Terms;
  /** Turns a yearly holding rate into the model's, such as "/365". */
  readonly holdingDivisor?: string;
  /** Where the demand is not read from a cell. */
  readonly family?: Family;
}

/** The best order of one product, in a row of helper cells. */
export interface Solution {
  readonly demand: SheetDemand;
  /** The cell for each figure. It may hold anything unless the status is sound: use `ifSolved`. */
  readonly figures: Readonly<Record<FigureName, string>>;
  /** The cell that says "OK", or why there is no answer. */
  readonly status: string;
  /** Expressions for what a cycle with these sales would order, and earn per unit of time. */
  quantity(sales: SalesCells): string;
  profit(sales: SalesCells): string;
}

/** What stands in for a figure. The reason is shown once, nearby. */
export const NO_ANSWER = textLiteral("no answer");
const SOLVED = textLiteral("OK");
const UNCONVERGED = "The search did not converge. Check the inputs.";

export function ifSolved({ status }: Solution, expression: string, otherwise: string): string {
  return `IF(${status}=${SOLVED},${expression},${otherwise})`;
}

/** A figure as a report shows it. Where a chart reads the cell, no answer leaves a gap. */
export function shownFigure(solution: Solution, name: FigureName, isCharted = false): string {
  return ifSolved(solution, solution.figures[name], isCharted ? "NA()" : NO_ANSWER);
}

/** To the right of each of a table's rows, says why it has no answer, if it has none. */
export function addFaults(draft: Draft, body: Area, solutions: readonly Solution[]): void {
  const faults = solutions.map((solution) => [
    { formula: `=${ifSolved(solution, '""', `" "&${solution.status}`)}` },
  ]);
  draft.put(body.row, body.column + body.columnCount, faults, STYLES.loss);
}

/** Theorem 1, as `freeCycle` has it. Times are shares of the shelf life until the very end. */
export function addSolution(add: AddCell, item: SheetItem): Solution {
  const { terms, family, holdingDivisor = "" } = item;
  const { price, cost, holding, holding_rate, order_cost, rate, shape = "0" } = terms;
  const { shelf_life: shelfLife = "0", demand: name = "0" } = terms;
  const number = add("Family", family ? String(FAMILIES.indexOf(family) + 1) : familyNumber(name));
  const fault = add("Fault in the inputs", inputFault(terms, number));
  const demand = { family: family ?? number, shape, shelfLife };

  const margin = add("Margin, p − c", `${price}-${cost}`);
  const onCost = holding_rate ? `+${holding_rate}${holdingDivisor}*${cost}` : "";
  const upkeep = add("Holding for a whole life", `(${holding}${onCost})*${shelfLife}`);
  const volume = add("Fresh sales for a whole life", `${rate}*${shelfLife}`);
  const target = add("Target gain: K per such sale", `${order_cost}/${volume}`);
  /** F(T) − T·f(T), so H(T) is the target less this (Eq. 22). */
  const gain = ({ used, rate, freshnessGain, held }: SalesCells): string =>
    `${margin}*${freshnessGain}+${upkeep}*(${used}^2*${rate}-${held})`;
  const quantity = (sales: SalesCells): string => `${volume}*${sold(sales)}`;
  const profit = (sales: SalesCells): string =>
    `${rate}*(${margin}*${sold(sales)}-${upkeep}*${sales.held}-${target})/${sales.used}`;

  const lastsToExpiry = `${upkeep}<=${margin}*${1 + SLACK}`;
  const longest = addSales(add, demand, "Longest", `IF(${lastsToExpiry},1,${margin}/${upkeep})`);
  const mostGain = add("Longest: gain", gain(longest));
  const { cycle, isProven } = addSearch(add, {
    longest: longest.used,
    mostGain,
    target,
    gainAt: (label, share) => gain(addSales(add, demand, label, share)),
  });

  const best = addSales(add, demand, "Best", cycle);
  const regime = (name: Regime): string => textLiteral(name);
  const limit = `IF(${longest.used}<1,${regime("margin limit")},${regime("shelf-life limit")})`;
  const figures = {
    cycle: add("Answer: cycle", `${cycle}*${shelfLife}`),
    quantity: add("Answer: quantity", quantity(best)),
    profit: add("Answer: profit", profit(best)),
    omega: add("Answer: Ω", `${volume}*(${target}-${mostGain})`),
    regime: add("Answer: regime", `IF(${mostGain}>${target},${regime("interior")},${limit})`),
  };
  const isFinite = `ISNUMBER(${figures.quantity}+${figures.profit}+${figures.omega})`;
  const verdict = `IF(IFERROR(AND(${isProven},${isFinite}),FALSE),${SOLVED},${textLiteral(UNCONVERGED)})`;
  const status = add("Status", `IF(${fault}="",${verdict},${fault})`);
  return { demand, figures, status, quantity, profit };
}
