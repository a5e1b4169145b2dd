import type { Pacer } from "../../numerics/pacer";
import { Refusal } from "../../refusal";
import type { Refused, RowOutcome, Table } from "../../tables/rows/read-rows";
import { assumptionsAbout, onStaleSales } from "./assumptions";
import { adviceOn, type OrderLine } from "./order-line";
import { readRequests, type Request } from "./requests";
import type { CountedLot } from "./stock-count";
import type { OrderRun } from "./suppliers";
import type { Today } from "./today";

export interface OrderJob {
  readonly catalogue: Table;
  readonly today: Today;
  readonly count?: readonly CountedLot[];
}

/** Works out every product's order. `onProgress` hears how many of them are done. */
export async function orderCatalogue(
  { catalogue, today, count }: OrderJob,
  pacer: Pacer,
  onProgress?: (done: number, total: number) => void,
): Promise<OrderRun> {
  const { rows, strangers } = await readRequests(catalogue, today, count, pacer);
  const requests = rows.filter((row) => row.kind === "request");
  const outcomes: RowOutcome<OrderLine>[] = [];
  let done = 0;
  for (const row of rows) {
    if (pacer.isDue()) await pacer.rest();
    if (row.kind === "request") onProgress?.(done++, requests.length);
    outcomes.push(row.kind === "request" ? await lineFor(row, pacer) : row);
  }
  const assumptions = [
    ...onStaleSales(catalogue.supplement?.lastDay, today.day),
    ...assumptionsAbout(requests, strangers),
  ];
  return { today, outcomes, assumptions };
}

async function lineFor(request: Request, pacer: Pacer): Promise<OrderLine | Refused> {
  const { product, code, supplier, item, morning } = request;
  try {
    const advice = await adviceOn(item, morning, pacer);
    const note = `${advice.note} ${request.note}`.trim();
    return { ...advice, kind: "ordered", product, code, supplier, note };
  } catch (error) {
    if (error instanceof Refusal) return { kind: "refused", product, refusal: error };
    throw error;
  }
}
