import { FAMILIES } from "../../demand/families";
import type { Family } from "../../demand/families/family";
import type { SheetCells, SheetFormulas } from "../../demand/families/sheet-formulas";
import type { AddCell } from "./working";

/** A demand as a sheet holds it: a family that is fixed, or the cell with the number of one. */
export interface SheetDemand extends Omit<SheetCells, "used"> {
  readonly family: Family | string;
}

/** References to what `Sales` holds, with the shelf life as unit of time and a fresh rate of 1. */
export type SalesCells = Readonly<Record<"used" | keyof SheetFormulas, string>>;

/** Adds the cells for demand at an age, which the expression `share` gives as a share of the life. */
export function addRate(
  add: AddCell,
  demand: SheetDemand,
  label: string,
  share: string,
): Pick<SalesCells, "used" | "term" | "rate"> {
  const used = add(`${label}: share of life`, share);
  const term = add(
    `${label}: family's term`,
    byFamily(demand, ({ term }) => term?.({ ...demand, used }) ?? "0"),
  );
  const rate = add(
    `${label}: demand left`,
    byFamily(demand, ({ rate }) => rate({ ...demand, used, term })),
  );
  return { used, term, rate };
}

/** Adds the cells for the sales of a cycle that lasts this `share` of the shelf life. */
export function addSales(
  add: AddCell,
  demand: SheetDemand,
  label: string,
  share: string,
): SalesCells {
  const cells = { ...demand, ...addRate(add, demand, label, share) };
  const freshnessGain = add(
    `${label}: sales to freshness`,
    byFamily(demand, (formulas) => formulas.freshnessGain(cells)),
  );
  const held = add(
    `${label}: stock held`,
    byFamily(demand, (formulas) => formulas.held({ ...cells, freshnessGain })),
  );
  return { ...cells, freshnessGain, held };
}

/** In brackets. */
export function sold({ used, rate, freshnessGain }: SalesCells): string {
  return `(${freshnessGain}+${used}*${rate})`;
}

function byFamily({ family }: SheetDemand, formula: (formulas: SheetFormulas) => string): string {
  if (typeof family !== "string") return formula(family.sheet);
  return `CHOOSE(${family},${FAMILIES.map(({ sheet }) => formula(sheet)).join(",")})`;
}
