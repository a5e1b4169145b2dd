import { orderForCycle } from "../../model/given-cycle";
import { type Plan, planItem } from "../../model/plan";
import { attempt, Refusal, requireFinite } from "../../refusal";
import { isInDays } from "../../tables/layout";
import { readRows, type RowOutcome, type Table } from "../../tables/rows/read-rows";

export interface Catalogue extends Table {
  /** Whether to compare each plan with today's cycle. */
  readonly compares?: boolean;
}

export interface Planned {
  readonly kind: "planned";
  readonly product: string | number;
  readonly plan: Plan;
  /** At today's cycle, where there is one to compare with. */
  readonly currentProfit?: number;
}

export type Outcome = RowOutcome<Planned>;

/** Yields one outcome for every row, in batches. */
export function planCatalogue(catalogue: Catalogue): AsyncGenerator<Outcome[]> {
  const { layout, compares, supplement } = catalogue;
  const timeUnit = supplement || isInDays(layout) ? "day" : undefined;
  const [column, rival] = layout.columns.filter(({ field }) => field === "current_cycle");
  const cycleFault = rival ? "is in two columns" : column?.fault;

  return readRows(catalogue, (row): Planned => {
    const item = row.item();
    const best = planItem(item, timeUnit);
    // A fault in today's cycle costs the row its comparison, not its plan.
    const current = attempt(() => {
      if (!compares) return undefined;
      if (cycleFault) throw new Refusal(`current_cycle ${cycleFault}.`);
      const cycle = row.number("current_cycle");
      return cycle ? requireFinite(orderForCycle(item, cycle).profit) : undefined;
    });
    const isFaulty = current instanceof Refusal;
    if (isFaulty) row.addNote(`Not compared with today's cycle: ${current.message}`);
    const plan = row.note ? { ...best, note: `${best.note} ${row.note}`.trim() } : best;
    const currentProfit = isFaulty ? undefined : current;
    return { kind: "planned", product: row.product, plan, currentProfit };
  });
}
