import { orderForCycle } from "../../model/given-cycle";
import type { Item } from "../../model/item";
import { type Plan, planItem } from "../../model/plan";
import { Pacer } from "../../numerics/pacer";
import { attempt, Refusal, requireFinite } from "../../refusal";
import type { Cell, Range } from "../../cells/cell";
import type { DecimalMark } from "../../cells/number-text";
import type { Defaults } from "../../tables/defaults";
import { NumberStyleSurvey } from "../../tables/columns/number-style";
import { columnFor, isInDays, type Layout } from "../../tables/layout";
import { RowReader } from "../../tables/rows/row-reader";
import { RowSorter } from "../../tables/rows/row-sorter";
import { isEmpty, nameIn, partsOf } from "../../tables/text/cell-parts";

/** A catalogue whose layout has no problem. */
export interface Catalogue {
  readonly layout: Layout;
  readonly defaults: Defaults;
  /** All its rows from the top, a batch at a time. It is called twice. */
  readonly rows: () => AsyncIterable<Range> | Iterable<Range>;
  /** Whether to compare each plan with today's cycle. */
  readonly compares?: boolean;
  /** The user's word on decimal marks, for columns that do not show theirs. */
  readonly decimalMark?: DecimalMark;
  /** The character between the cells, if it came as delimited text. */
  readonly delimiter?: string;
}

export interface Planned {
  readonly kind: "planned";
  readonly product: string | number;
  readonly plan: Plan;
  /** At today's cycle, where there is one to compare with. */
  readonly currentProfit?: number;
}

export interface Refused {
  readonly kind: "refused";
  readonly product: string | number;
  readonly refusal: Refusal;
}

/** What became of a row. "other" is a title, a total or a repeated header. */
export type Outcome = Planned | Refused | { readonly kind: "header" | "blank" | "other" };

/**
 * Yields one outcome for every row, in batches, and shares the thread meanwhile. It reads the
 * rows twice, since the last cell of a column can settle what "1,250" means in the first.
 */
export async function* planCatalogue(catalogue: Catalogue): AsyncGenerator<Outcome[]> {
  const pacer = new Pacer();
  const planner = await survey(catalogue, pacer);
  let index = 0;
  for await (const batch of catalogue.rows()) {
    let outcomes: Outcome[] = [];
    for (const row of batch) {
      outcomes.push(planner.outcomeOf(row, index++));
      if (!pacer.isDue()) continue;
      yield outcomes;
      outcomes = [];
      await pacer.rest();
    }
    yield outcomes;
  }
}

async function survey(catalogue: Catalogue, pacer: Pacer): Promise<RowPlanner> {
  const { layout, defaults, decimalMark, delimiter } = catalogue;
  const styles = new NumberStyleSurvey(layout.columns);
  const priceColumn = columnFor(layout, "price")?.index ?? -1;
  let header: readonly Cell[] = [];
  const prices = { lastRow: 0, sum: 0 };
  let index = 0;
  for await (const batch of catalogue.rows()) {
    for (const row of batch) {
      if (pacer.isDue()) await pacer.rest();
      if (index === layout.headerRow) header = row;
      if (index >= layout.firstDataRow) styles.add(row);
      const readings = partsOf(row[priceColumn])?.readings;
      const price = readings?.["."] ?? readings?.[","];
      if (price) [prices.lastRow, prices.sum] = [index, prices.sum + price];
      index++;
    }
  }
  const columns = layout.columns.map((column) => ({
    ...column,
    ...styles.styleOf(column, decimalMark),
    trustsPoint: delimiter === ",",
    isInDays: isInDays(layout),
  }));
  const reader = new RowReader(columns, defaults);
  return new RowPlanner(catalogue, reader, new RowSorter(layout, header, reader, prices));
}

class RowPlanner {
  private readonly timeUnit: string | undefined;
  private readonly cycleFault: string | undefined;

  constructor(
    private readonly catalogue: Catalogue,
    private readonly reader: RowReader,
    private readonly sorter: RowSorter,
  ) {
    const { columns } = catalogue.layout;
    this.timeUnit = isInDays(catalogue.layout) ? "day" : undefined;
    const [cycle, rival] = columns.filter(({ field }) => field === "current_cycle");
    this.cycleFault = rival ? "is in two columns" : cycle?.fault;
  }

  outcomeOf(row: readonly Cell[], index: number): Outcome {
    const { headerRow, firstDataRow } = this.catalogue.layout;
    if (index === headerRow) return { kind: "header" };
    if (index < firstDataRow) return { kind: row.every(isEmpty) ? "blank" : "other" };
    const kind = this.sorter.kindOf(row, index);
    if (kind === "blank" || kind === "other") return { kind };

    const product = nameIn(this.reader.cellOf("product", row));
    const outcome = attempt((): Planned => {
      if (kind === "stray") {
        throw new Refusal("This row is under a second, different header. Plan that table apart.");
      }
      this.checkWidth(row);
      const item = this.reader.itemIn(row);
      const plan = planItem(item, this.timeUnit);
      return { kind: "planned", product, ...this.compared(item, plan, row) };
    });
    return outcome instanceof Refusal ? { kind: "refused", product, refusal: outcome } : outcome;
  }

  /** A delimiter inside a cell shifts every figure after it into the wrong column. */
  private checkWidth(row: readonly Cell[]): void {
    const { delimiter, layout } = this.catalogue;
    const width = layout.columns.length;
    if (!delimiter || row.length <= width || row.slice(width).every(isEmpty)) return;
    throw new Refusal(
      `This row has ${row.length} cells, but the header has ${width}. ` +
        `Put quotes around any cell that holds ${JSON.stringify(delimiter)}.`,
    );
  }

  /** A fault in today's cycle costs the row its comparison, not its plan. */
  private compared(
    item: Item,
    plan: Plan,
    row: readonly Cell[],
  ): Pick<Planned, "plan" | "currentProfit"> {
    if (!this.catalogue.compares) return { plan };
    const currentProfit = attempt(() => {
      if (this.cycleFault) throw new Refusal(`current_cycle ${this.cycleFault}.`);
      const cycle = this.reader.valueOf("current_cycle", row);
      return cycle ? requireFinite(orderForCycle(item, cycle).profit) : undefined;
    });
    if (!(currentProfit instanceof Refusal)) return { plan, currentProfit };
    const note = `${plan.note} Not compared with today's cycle: ${currentProfit.message}`.trim();
    return { plan: { ...plan, note } };
  }
}
