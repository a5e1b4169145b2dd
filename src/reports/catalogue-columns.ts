import type { Outcome } from "../catalogue/plan/planner";
import { type ResultColumn, resultRow } from "../catalogue/plan/result-columns";
import { FORMATS } from "./layout/number-format";

interface Look {
  readonly title: string;
  readonly width: number;
  /** None for words. */
  readonly numberFormat?: string;
  /** Whether the sheet does without the column when no product has anything in it. */
  readonly isOptional?: boolean;
}

export interface PlanColumn extends Look {
  readonly name: ResultColumn;
  readonly isHidden?: boolean;
}

/** In the sheet's order: what a buyer acts on, then what explains it to an analyst. */
export const LOOKS: Readonly<Record<ResultColumn, Look>> = {
  product: { title: "Product", width: 34 },
  cycle: { title: "Order every (days)", width: 12, numberFormat: FORMATS.money },
  quantity: { title: "Order (units)", width: 12, numberFormat: FORMATS.amount },
  cases: { title: "Cases", width: 12, numberFormat: FORMATS.whole, isOptional: true },
  profit: { title: "Profit per day", width: 12, numberFormat: FORMATS.money },
  waste: { title: "Waste per order", width: 12, numberFormat: FORMATS.amount },
  waste_rate: { title: "Waste per day", width: 12, numberFormat: FORMATS.amount },
  reorder_point: {
    title: "Reorder point",
    width: 12,
    numberFormat: FORMATS.amount,
    isOptional: true,
  },
  current_profit: {
    title: "Profit per day today",
    width: 12,
    numberFormat: FORMATS.money,
    isOptional: true,
  },
  gain: { title: "Gain per day", width: 12, numberFormat: FORMATS.money, isOptional: true },
  note: { title: "Note", width: 60, isOptional: true },
  omega: { title: "Criterion Ω", width: 12, numberFormat: FORMATS.money },
  regime: { title: "Regime", width: 16 },
  refused_for: { title: "Refused for", width: 16, isOptional: true },
};

const NAMES = Object.keys(LOOKS) as ResultColumn[];
const NOTE = NAMES.indexOf("note");
/** Excel's widest column is 255 characters. */
const WIDEST = 250;

/**
 * The columns that have something to show. A live plan may yet have to refuse a product, so it
 * keeps the note, and out of sight the causes that its summary counts.
 */
export function columnsFor(products: readonly Outcome[], live: boolean): PlanColumn[] {
  const isUsed = NAMES.map(() => false);
  const isWhole = NAMES.map((name) => name === "cycle" || name === "quantity");
  let longestNote = 0;
  for (const product of products) {
    const cells = resultRow(product, NAMES);
    cells.forEach((cell, index) => {
      isUsed[index] ||= cell !== "";
      isWhole[index] &&= cell === "" || Number.isInteger(cell);
    });
    longestNote = Math.max(longestNote, String(cells[NOTE]).length);
  }
  return NAMES.flatMap((name, index): PlanColumn[] => {
    const column = { name, ...LOOKS[name] };
    // Whole days and cases need no decimals, but must not hide any that a later change brings.
    if (isUsed[index] && isWhole[index]) column.numberFormat = "General";
    if (live && name === "refused_for") return [{ ...column, isHidden: true }];
    if (live && name === "note") {
      // Rows do not grow to fit what spills into them, so here a note has one line.
      return [{ ...column, width: Math.min(WIDEST, Math.max(column.width, longestNote * 0.9)) }];
    }
    return isUsed[index] || !column.isOptional ? [column] : [];
  });
}
