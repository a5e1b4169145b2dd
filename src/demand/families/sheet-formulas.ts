/** References to the cells that a family's sheet formulas read. */
export interface SheetCells {
  /** The cycle, as a share of the shelf life: from 0 to 1. */
  readonly used: string;
  readonly shape: string;
  readonly shelfLife: string;
}

type Formula<Earlier extends string> = (cells: SheetCells & Record<Earlier, string>) => string;

/**
 * A family's `tally` in Excel 2010's own functions, with the shelf life as the unit of time and a
 * fresh rate of 1. Each formula gets a cell, which the later ones may read.
 *
 * A sheet has no expm1 or log1p, so a series stands in wherever a closed form would cancel. Powers
 * go through EXP, since 0^0 is an error in Excel, and a power that underflows is one in LibreOffice.
 */
export interface SheetFormulas {
  /** Whatever the others would have to repeat. */
  readonly term?: Formula<never>;
  readonly rate: Formula<"term">;
  readonly freshnessGain: Formula<"term" | "rate">;
  readonly held: Formula<"term" | "rate" | "freshnessGain">;
}

/** The integral of s·e^(−s) from 0 to `x`, which is a reference or a product. */
export function gammaTerm(x: string): string {
  const series = `${x}*${x}*(1/2-${x}*(1/3-${x}*(1/8-${x}*(1/30-${x}/144))))`;
  return `IF(${x}<0.01,${series},1-EXP(-${x})*(1+${x}))`;
}
