import type { Pacer } from "../../numerics/pacer";
import { attempt } from "../../refusal";
import { type Span, stepAcross, STEPS } from "../../reports/curve";
import type { PlotSeries } from "../plot/plot";

export type Points = Pick<PlotSeries, "x" | "y">;

/** Even steps across `span`, and the `marked` values among them. */
export function stepsOver(span: Span, marked: readonly number[] = []): number[] {
  const steps = Array.from({ length: STEPS + 1 }, (_, step) => stepAcross(span, step));
  return [...steps, ...marked].sort((a, b) => a - b);
}

/** Each point is a search of its own, so there are rests between. A refused one leaves a gap. */
export async function pointsAt(
  x: readonly number[],
  valueAt: (x: number) => number,
  pacer: Pacer,
): Promise<Points> {
  return { x, y: await pacer.map(x, (at) => attempt(() => valueAt(at))) };
}
