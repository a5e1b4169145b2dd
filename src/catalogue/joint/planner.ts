import type { Item } from "../../model/item";
import { type Line, type LorryPlan, planLorry } from "../../model/joint/plan";
import { Rider } from "../../model/joint/rider";
import type { Pacer } from "../../numerics/pacer";
import { attempt, orThrow, Refusal } from "../../refusal";
import { isInDays } from "../../tables/layout";
import { type Passed, readAllRows, type Refused, type Table } from "../../tables/rows/read-rows";
import { bySupplier, type Entry, entryOf } from "./entries";
import { basisOf, cautionsOn, findingsOn, lineNotes } from "./notes";
import { onTerms, type SupplierTerms, termsOf } from "./supplier-terms";

/** A product that has its place on a lorry. */
export interface Carried extends Omit<Line, "order"> {
  readonly kind: "carried";
  readonly product: string | number;
  readonly supplier: string;
  readonly round: number;
  readonly item: Item;
  /** On the product alone. */
  readonly note: string;
  /** On its supplier's plan as a whole, which only the supplier's first product tells of. */
  readonly supplierNote: string;
}

export type JointOutcome = Carried | (Refused & { readonly supplier?: string }) | Passed;

export interface SupplierPlan extends Pick<LorryPlan, "round" | "profit" | "profitAlone"> {
  /** "" for the products without one. */
  readonly name: string;
  readonly terms: SupplierTerms;
  /** One at least, in the table's order. */
  readonly products: readonly Carried[];
  /** Sentences that repeat its figures. */
  readonly basis: readonly string[];
  /** What else a buyer should know, in sentences that name their products. */
  readonly findings: readonly string[];
}

export interface JointPlan {
  /** One for every row of the table, from the top. */
  readonly outcomes: readonly JointOutcome[];
  /** Those that have a plan. */
  readonly suppliers: readonly SupplierPlan[];
}

/** Plans each supplier's products together. `onProgress` hears the share of them that is done. */
export async function planJointly(
  table: Table,
  pacer: Pacer,
  onProgress?: (share: number) => void,
): Promise<JointPlan> {
  const rows = await readAllRows(table, entryOf);
  const entries = rows.filter((row) => row.kind === "entry");
  const byEntry = new Map<Entry, JointOutcome>();
  const suppliers: SupplierPlan[] = [];
  for (const group of bySupplier(entries)) {
    onProgress?.(byEntry.size / entries.length);
    const plan = await planSupplier(group, table, pacer, (entry, one) => byEntry.set(entry, one));
    if (plan) suppliers.push(plan);
  }
  const outcomes = rows.map((row) =>
    row.kind === "entry" ? (byEntry.get(row) as JointOutcome) : row,
  );
  return { outcomes, suppliers };
}

/** Tells `settle` what became of each entry. A fault in a product spoils that product alone. */
async function planSupplier(
  entries: readonly Entry[],
  table: Table,
  pacer: Pacer,
  settle: (entry: Entry, outcome: JointOutcome) => void,
): Promise<SupplierPlan | undefined> {
  const refuse = (entry: Entry, refusal: Refusal): void =>
    settle(entry, { kind: "refused", product: entry.product, supplier: entry.supplier, refusal });
  const terms = attempt(() => termsOf(entries, table));
  const aboard: Entry[] = [];
  const riders: Rider[] = [];
  await pacer.map(entries, (entry) => {
    const rider = attempt(() => {
      const item = orThrow(entry.item);
      return new Rider(onTerms(item, orThrow(terms), table), orThrow(terms).interval);
    });
    if (rider instanceof Refusal) return refuse(entry, rider);
    aboard.push(entry);
    riders.push(rider);
  });
  if (terms instanceof Refusal || riders.length === 0) return undefined;

  let plan: LorryPlan;
  try {
    plan = await planLorry({ ...terms, riders }, pacer);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    for (const entry of aboard) refuse(entry, error);
    return undefined;
  }

  const timeUnit = table.supplement || isInDays(table.layout) ? "day" : undefined;
  const { round, profit, profitAlone } = plan;
  const basis = basisOf(plan, terms, timeUnit);
  const cautions = cautionsOn(plan, terms, timeUnit);
  const products = await pacer.map(aboard, (entry, place): Carried => {
    const { order, ...line } = plan.lines[place];
    const carried: Carried = {
      ...line,
      kind: "carried",
      product: entry.product,
      supplier: entry.supplier,
      round,
      item: order.economics.item,
      note: [...lineNotes(plan, place, timeUnit), entry.note].join(" ").trim(),
      supplierNote: place === 0 ? [...basis, ...cautions].join(" ") : "",
    };
    settle(entry, carried);
    return carried;
  });
  const names = aboard.map(({ product, index }) => String(product) || `row ${index + 1}`);
  const findings = [...cautions, ...findingsOn(plan, names, timeUnit)];
  return {
    name: entries[0].supplier,
    terms,
    round,
    profit,
    profitAlone,
    products,
    basis,
    findings,
  };
}
