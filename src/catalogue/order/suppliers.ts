import type { Refused, RowOutcome } from "../../tables/rows/read-rows";
import { supplierKey } from "../supplier-key";
import type { OrderLine } from "./order-line";
import type { Today } from "./today";

export interface SupplierOrder {
  /** "" for the products without one. */
  readonly name: string;
  /** One at least, in the catalogue's order. */
  readonly lines: readonly OrderLine[];
  readonly value: number;
}

/** A morning's work on a whole catalogue. */
export interface OrderRun {
  readonly today: Today;
  /** One for every row of the catalogue, from the top. */
  readonly outcomes: readonly RowOutcome<OrderLine>[];
  /** What was assumed for want of a figure, or passed over, in sentences. */
  readonly assumptions: readonly string[];
}

/** The same, as it is sent. */
export interface Orders extends OrderRun {
  /** Those with something to deliver, by name. */
  readonly suppliers: readonly SupplierOrder[];
  readonly value: number;
  readonly unordered: readonly OrderLine[];
  readonly refused: readonly Refused[];
}

export function bySupplier(run: OrderRun): Orders {
  const groups = new Map<string, OrderLine[]>();
  const unordered: OrderLine[] = [];
  const refused: Refused[] = [];
  run.outcomes.forEach((outcome, index) => {
    if (!("product" in outcome)) return;
    const named = { ...outcome, product: String(outcome.product) || `row ${index + 1}` };
    if (named.kind === "refused") refused.push(named);
    else if (named.order === 0) unordered.push(named);
    else {
      const key = supplierKey(named.supplier);
      if (!groups.get(key)?.push(named)) groups.set(key, [named]);
    }
  });
  const nameless = groups.size > 1 ? "No supplier" : "";
  const suppliers = [...groups]
    .sort(([one], [other]) => Number(!one) - Number(!other) || one.localeCompare(other, "en"))
    .map(([, lines]) => ({ name: lines[0].supplier || nameless, lines, value: valueOf(lines) }));
  return { ...run, suppliers, value: valueOf(suppliers), unordered, refused };
}

function valueOf(parts: readonly { value: number }[]): number {
  return parts.reduce((sum, { value }) => sum + value, 0);
}
