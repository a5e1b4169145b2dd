import { DAYS_A_WEEK } from "../../model/weekdays";
import { gapAfter, type Product } from "../product";
import { type Delivery, DeliveryModel } from "./delivery-model";

/** Every span of days up to this is tried, and longer ones in steps of a fifth. */
const SHORT_SPANS = 14;
const HALVINGS = 24;

/** A rough plan for the stock at each arrival, by the day of the period on which it is ordered. */
export interface Sketch {
  /** The most stock at which to order; negative for none. */
  readonly triggers: readonly number[];
  readonly levels: readonly number[];
  /** The days that an order is meant to last, on average. */
  readonly cycle: number;
  /** Per day. */
  readonly profit: number;
}

/**
 * A start for tuning that already has a good pattern of days to order on, which small steps would
 * never find: the round of deliveries, each valued on its own, that earns the most per day.
 */
export function sketchOf(product: Product): Sketch {
  const { period } = product;
  const days = Array.from({ length: period }, (_, day) => day);
  const models = days.map((day) => new DeliveryModel(product, day));
  const choices = days.map((day) => spansFrom(product, day).map((span) => models[day].best(span)));
  const { gain, worths } = bestRound(choices);
  const worthOf = (day: number, { profit, span }: Delivery): number =>
    profit - gain * span + worths[(day + span) % period];

  const triggers = days.map(() => -1);
  const levels = days.map(() => 0);
  const spans: number[] = [];
  for (const day of days.filter((each) => product.ordersOn[each])) {
    const best = choices[day].reduce((one, other) =>
      worthOf(day, other) > worthOf(day, one) ? other : one,
    );
    const gap = gapAfter(product, day);
    const waits = (stock: number): boolean =>
      worthOf(day, models[day].without(gap, stock)) >= worthOf(day, best);
    levels[day] = best.level;
    spans.push(best.span);
    if (waits(0)) continue;
    const ample = Math.min(best.level, models[day].best(gap, "in stock").level);
    triggers[day] = waits(ample) ? lowest(waits, 0, ample) : ample;
  }
  const cycle = spans.reduce((sum, span) => sum + span) / spans.length;
  return { triggers, levels, cycle, profit: gain };
}

function spansFrom(product: Product, day: number): number[] {
  const spans: number[] = [];
  if (!product.ordersOn[day]) return spans;
  for (let span = 1; span < product.life + DAYS_A_WEEK; span++) {
    const isNew = span <= SHORT_SPANS || span >= 1.2 * spans[spans.length - 1];
    if (product.ordersOn[(day + span) % DAYS_A_WEEK] && isNew) spans.push(span);
  }
  return spans;
}

/** The best profit per day of any round, and what it is worth to start from each day. */
function bestRound(choices: readonly Delivery[][]): { gain: number; worths: number[] } {
  const period = choices.length;
  let worths: number[] = [];
  // Worths settle within as many passes as there are days, unless some round earns over `gain`.
  const settles = (gain: number): boolean => {
    worths = choices.map(() => 0);
    for (let pass = 0; pass <= period; pass++) {
      let hasRisen = false;
      choices.forEach((deliveries, day) => {
        for (const { profit, span } of deliveries) {
          const next = (day + span) % period;
          const worth = profit - gain * span + worths[next];
          if (worth <= worths[day]) continue;
          worths[day] = worth;
          hasRisen = true;
        }
      });
      if (!hasRisen) return true;
    }
    return false;
  };
  const gains = choices.flat().map(({ profit, span }) => profit / span);
  const gain = lowest(settles, Math.min(...gains), Math.max(...gains));
  // A day that no good round passes through is still worth what its best way into one earns.
  settles(gain);
  for (let pass = 0; pass < 2 * period; pass++) {
    for (let day = period - 1; day >= 0; day--) {
      const options = choices[day].map(
        ({ profit, span }) => profit - gain * span + worths[(day + span) % period],
      );
      worths[day] = Math.max(...options);
    }
  }
  return { gain, worths };
}

function lowest(holds: (value: number) => boolean, low: number, high: number): number {
  for (let halving = 0; halving < HALVINGS; halving++) {
    const middle = (low + high) / 2;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}
