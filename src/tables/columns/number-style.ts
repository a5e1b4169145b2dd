import type { Cell, Range } from "../../cells/cell";
import { type DecimalMark, markShownBy } from "../../cells/number-text";
import { FIELDS } from "../fields";
import type { Column } from "./column";
import { firstReading, partsOf } from "../text/cell-parts";

/** How a column writes its numbers, which no single cell can tell. */
export interface NumberStyle {
  /** Settles "1,250". Missing where nothing does. */
  readonly mark?: DecimalMark;
  /** Whether any figure without a % sign is 1 or more: under a "%" header, 25 is then 25%. */
  readonly reachesOne?: boolean;
}

/** A few strays do not unsettle a column. */
const CLEAR_MAJORITY = 0.9;

export type MarkCounts = Record<DecimalMark, number>;

/** Looks through all the rows of a catalogue before any is planned. */
export class NumberStyleSurvey {
  private readonly tallies: { column: Column; marks: MarkCounts; reachesOne: boolean }[];

  constructor(columns: readonly Column[]) {
    this.tallies = columns
      .filter(({ field }) => field && (FIELDS[field].bounds || field === "demand"))
      .map((column) => ({ column, marks: { ".": 0, ",": 0 }, reachesOne: false }));
  }

  add(row: readonly Cell[]): void {
    for (const tally of this.tallies) {
      const parts = partsOf(row[tally.column.index]);
      if (!parts) continue;
      const mark = markShownBy(parts.readings);
      // Looking a count up by its mark would cost more than all the rest.
      if (mark === ".") tally.marks["."]++;
      else if (mark === ",") tally.marks[","]++;
      tally.reachesOne ||= !parts.isPercent && firstReading(parts.readings) >= 1;
    }
  }

  /** A column that never shows its mark takes the user's word, or else that of all the others. */
  styleOf(column: Column, statedMark?: DecimalMark): NumberStyle {
    const own = this.tallies.find((tally) => tally.column === column);
    if (!own) return {};
    const showsNone = own.marks["."] + own.marks[","] === 0;
    const counts = showsNone ? this.allMarks() : own.marks;
    const mark = showsNone ? (statedMark ?? usualMark(counts)) : (usualMark(counts) ?? statedMark);
    return { mark, reachesOne: own.reachesOne };
  }

  private allMarks(): MarkCounts {
    const columnsWith = (mark: DecimalMark): number =>
      this.tallies.filter(({ marks }) => usualMark(marks) === mark).length;
    return { ".": columnsWith("."), ",": columnsWith(",") };
  }
}

/** The mark that one column of a small table shows. */
export function markOfColumn(rows: Range, index: number): DecimalMark | undefined {
  const counts: MarkCounts = { ".": 0, ",": 0 };
  for (const row of rows) {
    const readings = partsOf(row[index])?.readings;
    const mark = readings && markShownBy(readings);
    if (mark) counts[mark]++;
  }
  return usualMark(counts);
}

/** The decimal mark that nearly all of these cells show, if there is one. */
export function usualMark(counts: MarkCounts): DecimalMark | undefined {
  const total = counts["."] + counts[","];
  return ([".", ","] as const).find((mark) => total > 0 && counts[mark] >= CLEAR_MAJORITY * total);
}
