import { some } from "../../catalogue/joint/notes";
import { comingVisits, gainOf, supplierName, totalsOf } from "../../catalogue/joint/overview";
import type { JointPlan, SupplierPlan } from "../../catalogue/joint/planner";
import type { Pacer } from "../../numerics/pacer";
import { area } from "../layout/address";
import { Draft } from "../layout/draft";
import { inLines } from "../layout/lines";
import { FORMATS } from "../layout/number-format";
import { STYLES } from "../layout/styles";
import type { Sheet } from "../sheet";
import { type ListColumn, putList } from "./list";
import { DAYS } from "./plan-list";
import { putProfitCharts } from "./profit-charts";

const { whole, amount, money } = FORMATS;
const WIDTHS = [30, 24, ...Array<number>(8).fill(13), 40];
/** In characters: what fits across the page. */
const SENTENCE_LENGTH = 150;

/**
 * Each supplier's visits: a summary, charts, a calendar and the products. It holds values only, since
 * the calendar's very shape depends on the answer.
 */
export async function deliveriesSheet(
  plan: JointPlan,
  origin: string,
  pacer: Pacer,
): Promise<Sheet> {
  const draft = new Draft();
  draft.title("Shared deliveries", `For ${origin}. Values only: they do not follow changes.`);
  const belowSummary = putFindings(draft, putSuppliers(draft, 3, plan), plan);
  const belowCharts = await putProfitCharts(draft, belowSummary, WIDTHS.length + 1, plan, pacer);
  const end = putProducts(draft, await putCalendar(draft, belowCharts, plan, pacer), plan);
  return {
    ...draft.finish("Deliveries", WIDTHS),
    print: { landscape: true, area: area(0, 0, end, WIDTHS.length) },
  };
}

function daysFormat({ suppliers }: JointPlan): string {
  return suppliers.every(({ round }) => Number.isInteger(round)) ? whole : DAYS;
}

function putSuppliers(draft: Draft, top: number, plan: JointPlan): number {
  const { suppliers } = plan;
  const columns: ListColumn<SupplierPlan>[] = [
    ["Supplier", (supplier): string => supplierName(supplier, plan)],
    ["A visit every (days)", ({ round }): number => round, daysFormat(plan)],
    ["Products", ({ products }): number => products.length, whole],
    ["Cost of a visit", ({ terms }): number => terms.sharedCost, money],
    ["Profit per day", ({ profit }): number => profit, money],
    ["If each came alone", ({ profitAlone }): number | undefined => profitAlone, money],
    ["Gain per day", gainOf, money],
  ];
  const below = putList(draft, top, "Suppliers", columns, suppliers);
  if (suppliers.length < 2) return below;
  const { profit, gain } = totalsOf(plan);
  const count = suppliers.reduce((sum, { products }) => sum + products.length, 0);
  const totals = ["All suppliers", null, count, null, profit, profit - gain, gain];
  draft.put(below - 1, 0, [totals], { ...STYLES.total, numberFormat: money });
  draft.format(area(below - 1, 2), { numberFormat: whole });
  return below + 1;
}

function putFindings(draft: Draft, top: number, plan: JointPlan): number {
  const rows = plan.suppliers.flatMap((supplier) =>
    supplier.findings
      .flatMap((sentence) => inLines(sentence, SENTENCE_LENGTH))
      .map((line, index) => [index === 0 ? supplierName(supplier, plan) : null, line]),
  );
  if (rows.length === 0) return top;
  draft.text(top, 0, "What to know", STYLES.heading);
  draft.put(top + 1, 0, rows);
  return top + rows.length + 2;
}

async function putCalendar(
  draft: Draft,
  top: number,
  plan: JointPlan,
  pacer: Pacer,
): Promise<number> {
  const calendars = await pacer.map(plan.suppliers, (supplier) =>
    comingVisits(supplier).map(({ products, ...visit }) => {
      const aboard = new Set(products);
      const missing = supplier.products.filter((product) => !aboard.has(product));
      return {
        ...visit,
        supplier: supplierName(supplier, plan),
        count: products.length,
        contents: contentsOf(products, missing),
      };
    }),
  );
  const visits = calendars.flat();
  const columns: ListColumn<(typeof visits)[number]>[] = [
    ["Supplier", ({ supplier }): string => supplier],
    ["Days after the first visit", ({ time }): number => time, daysFormat(plan)],
    ["Visit", ({ number }): number => number, whole],
    ["Products", ({ count }): number => count, whole],
    ["Cases", ({ cases }): number | undefined => cases || undefined, whole],
    ["Value", ({ value }): number => value, money],
    ["Brings", ({ contents }): string => contents],
  ];
  return putList(draft, top, "Coming visits", columns, visits);
}

type Named = readonly { product: string | number }[];

function contentsOf(aboard: Named, missing: Named): string {
  const namesOf = (products: Named): string => some(products.map(({ product }) => String(product)));
  if (missing.length === 0) return "Everything";
  if (aboard.length === 0) return "Nothing";
  return missing.length < aboard.length ? `All but ${namesOf(missing)}` : namesOf(aboard);
}

function putProducts(draft: Draft, top: number, plan: JointPlan): number {
  const products = plan.suppliers.flatMap((supplier) => supplier.products);
  const columns: ListColumn<(typeof products)[number]>[] = [
    ["Product", ({ product }): string => String(product)],
    ["Supplier", ({ supplier }): string => supplier || "—"],
    ["On one visit in", ({ every }): number => every, whole],
    ["From visit", ({ first }): number => first, whole],
    ["Order every (days)", ({ cycle }): number => cycle, daysFormat(plan)],
    ["Order (units)", ({ quantity }): number => quantity, amount],
    ["Cases", ({ cases }): number | undefined => cases, whole],
    ["Value", ({ value }): number => value, money],
    ["Profit per day", ({ profit }): number => profit, money],
    ["Waste per order", ({ waste }): number => waste, amount],
    ["Note", ({ note }): string => note],
  ];
  const below = putList(draft, top, "Products", columns, products);
  const refused = plan.outcomes.flatMap((outcome, index) =>
    outcome.kind === "refused"
      ? [[String(outcome.product) || `row ${index + 1}`, outcome.refusal.message]]
      : [],
  );
  if (refused.length === 0) return below;
  draft.text(below, 0, "Left out", STYLES.heading);
  draft.put(below + 1, 0, refused, STYLES.loss);
  return below + 1 + refused.length;
}
