import type { Cell, Range } from "../../cells/cell";
import type { DecimalMark } from "../../cells/number-text";
import { Pacer } from "../../numerics/pacer";
import { attempt, Refusal } from "../../refusal";
import type { Defaults } from "../defaults";
import type { Layout } from "../layout";
import { isEmpty } from "../text/cell-parts";
import type { Supplement } from "./item-reader";
import type { Row } from "./row";
import { type RowMaker, Survey } from "./survey";

/** A table whose layout has no problem. */
export interface Table {
  readonly layout: Layout;
  readonly defaults: Defaults;
  /** All its rows from the top, a batch at a time. It is called twice. */
  readonly rows: () => AsyncIterable<Range> | Iterable<Range>;
  /** The user's word on decimal marks, for columns that do not show theirs. */
  readonly decimalMark?: DecimalMark;
  /** The character between the cells, if it came as delimited text. */
  readonly delimiter?: string;
  readonly supplement?: Supplement;
}

export interface Refused {
  readonly kind: "refused";
  readonly product: string | number;
  readonly refusal: Refusal;
}

/** A row that is no product. "other" is a title, a total or a repeated header. */
export interface Passed {
  readonly kind: "header" | "more header" | "blank" | "other";
}

export type RowOutcome<Result> = Result | Refused | Passed;

/**
 * Yields one outcome for every row from the top, in batches, and shares the thread meanwhile. A
 * product's outcome is what `use` makes of it, and a Refusal from `use` spoils that row alone. The
 * rows are read twice, since the last cell of a column can settle what "1,250" means in the first.
 */
export async function* readRows<Result>(
  table: Table,
  use: (row: Row) => Result,
): AsyncGenerator<RowOutcome<Result>[]> {
  const pacer = new Pacer();
  const maker = await surveyed(table, pacer);
  const { headerRow, firstDataRow } = table.layout;

  function outcomeOf(cells: readonly Cell[], index: number): RowOutcome<Result> {
    if (index === headerRow) return { kind: "header" };
    if (index < headerRow) return { kind: cells.every(isEmpty) ? "blank" : "other" };
    if (index < firstDataRow) return { kind: "more header" };
    const row = maker.rowOf(cells, index);
    const { product } = row;
    const kind = maker.sorter.kindOf(row);
    if (kind === "blank" || kind === "other") return { kind };
    const outcome = attempt(() => {
      if (kind === "stray") {
        throw new Refusal("This row is under a second, different header. Plan that table apart.");
      }
      checkWidth(table, cells);
      return use(row);
    });
    return outcome instanceof Refusal ? { kind: "refused", product, refusal: outcome } : outcome;
  }

  let index = 0;
  for await (const batch of table.rows()) {
    let outcomes: RowOutcome<Result>[] = [];
    for (const cells of batch) {
      outcomes.push(outcomeOf(cells, index++));
      if (!pacer.isDue()) continue;
      yield outcomes;
      outcomes = [];
      await pacer.rest();
    }
    yield outcomes;
  }
}

/** The same in one list, for work that needs all the products at once. */
export async function readAllRows<Result>(
  table: Table,
  use: (row: Row) => Result,
): Promise<RowOutcome<Result>[]> {
  const outcomes: RowOutcome<Result>[] = [];
  for await (const batch of readRows(table, use)) for (const one of batch) outcomes.push(one);
  return outcomes;
}

async function surveyed(table: Table, pacer: Pacer): Promise<RowMaker> {
  const survey = new Survey(table);
  for await (const batch of table.rows()) {
    for (const cells of batch) {
      if (pacer.isDue()) await pacer.rest();
      survey.add(cells);
    }
  }
  return survey.finish();
}

/** A delimiter inside a cell shifts every figure after it into the wrong column. */
function checkWidth({ delimiter, layout }: Table, cells: readonly Cell[]): void {
  const width = layout.columns.length;
  if (!delimiter || cells.length <= width || cells.slice(width).every(isEmpty)) return;
  throw new Refusal(
    `This row has ${cells.length} cells, but the header has ${width}. ` +
      `Put quotes around any cell that holds ${JSON.stringify(delimiter)}.`,
  );
}
