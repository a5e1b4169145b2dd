import { hasTerms } from "../../model/best-order";
import { economicsOf } from "../../model/economics";
import { orderForCycle } from "../../model/given-cycle";
import { type Item, withOptions } from "../../model/item";
import { longestCycleOnTerms } from "../../model/optimum";
import type { Order } from "../../model/order";
import { bestOnTerms } from "../../model/terms/search";
import { hasSteps, Quantities, withoutLimits } from "../../model/terms/tiers";
import { atMost, multiple } from "../../numerics/rounding";
import { attempt, Refusal } from "../../refusal";
import type { Span } from "../../reports/curve";
import { evenlySpaced } from "../../reports/scenarios";
import type { PlotData, PlotMarker, PlotSeries } from "../plot/data";
import type { Answer } from "./answer";
import { SAMPLES } from "./curves";
import type { Sentences } from "./sentences";

/** A limit more than this many cycles away would squeeze the peak against the axis. */
const FURTHEST_LIMIT = 12;
/** More would run together, and hide the curve. */
const MOST_POINTS = 30;

/**
 * With cases or a supplier's rounds, profit by cycle is a saw-tooth too fine to draw. The line is
 * then that of a supplier without limits, and the orders that are allowed are points on or below it.
 */
export function profitByCycle(answer: Answer, words: Sentences): PlotData {
  const { item, plan, order, timeUnit } = answer;
  const { longestCycle, lifeLeft } = order.economics;
  const span = cyclesInSight(answer);
  const series = hasSteps(item.options)
    ? [
        profitLine("Any order", withOptions(item, withoutLimits(item.options)), span, plan.cycle),
        allowedOrders(answer, span),
      ]
    : [profitLine("Any cycle", item, span, plan.cycle)];

  const marginLimit = span.to > longestCycle ? "Margin used up" : "Margin limit";
  const limit = longestCycle < lifeLeft ? marginLimit : "Expiry";
  const showsLimit = longestCycle <= span.to;
  const markers: PlotMarker[] = [{ label: "Best", x: plan.cycle, y: plan.profit }];
  if (showsLimit) markers.unshift({ label: limit, x: longestCycle });
  const farLimit = showsLimit ? "" : `; ${limit.toLowerCase()} at ${words.span(longestCycle)}`;
  return {
    title: "Profit by cycle",
    xTitle: `Cycle (${timeUnit}s${farLimit})`,
    yTitle: `Profit per ${timeUnit}`,
    description: `Best at ${words.span(plan.cycle)}. ${limit} at ${words.span(longestCycle)}.`,
    series,
    markers,
  };
}

function cyclesInSight({ item, order, cycleWithoutTerms }: Answer): Span {
  const { cycle, economics } = order;
  const { longestCycle } = economics;
  // Towards a cycle of 0 the profit plunges without end, and would flatten the rest.
  const from = Math.min(cycle / 3, 0.75 * (cycleWithoutTerms || Infinity));
  const to = longestCycle <= FURTHEST_LIMIT * cycle ? longestCycle : 4 * cycle;
  if (!hasTerms(item.options)) return { from, to };
  return { from, to: Math.max(to, Math.min(1.5 * cycle, longestCycleOnTerms(economics))) };
}

function profitLine(name: string, item: Item, { from, to }: Span, best: number): PlotSeries {
  const cycles = [...evenlySpaced(from, to, SAMPLES), best].sort((a, b) => a - b);
  const profits = cycles.map((cycle) => orderLasting(item, cycle)?.profit ?? null);
  // The first point draws nothing, but starts the axis at 0.
  return { name, x: [0, ...cycles], y: [null, ...profits] };
}

function allowedOrders(answer: Answer, span: Span): PlotSeries {
  const ladder = answer.item.options.delivery_interval > 0 ? rounds : cases;
  const { least, best, most, orderOf } = ladder(answer, span);
  const stride = Math.ceil((most - least + 1) / MOST_POINTS);
  const first = best - stride * Math.floor((best - least) / stride);
  const orders = Array.from({ length: MOST_POINTS }, (_, index) => first + index * stride)
    .filter((count) => count <= most)
    .flatMap((count) => orderOf(count) ?? [])
    .filter(({ cycle }) => cycle >= span.from && atMost(cycle, span.to));
  return {
    name: stride > 1 ? "Some allowed orders" : "Allowed orders",
    x: orders.map(({ cycle }) => cycle),
    y: orders.map(({ profit }) => profit),
    mark: "points",
  };
}

/** The orders in sight, counted in rounds or in cases. */
interface Ladder {
  readonly least: number;
  readonly best: number;
  readonly most: number;
  readonly orderOf: (count: number) => Order | undefined;
}

function rounds({ item, order }: Answer, { from, to }: Span): Ladder {
  const interval = item.options.delivery_interval;
  return {
    least: Math.ceil(from / interval),
    best: Math.round(order.cycle / interval),
    most: Math.round(to / interval),
    orderOf: (count) => orderLasting(item, multiple(count, interval)),
  };
}

/** Each number of cases has its own best cycle: that of a supplier who allows no other number. */
function cases({ item, order }: Answer, { from, to }: Span): Ladder {
  const { options } = item;
  const economics = economicsOf(item);
  const quantities = new Quantities(options);
  const casesIn = (quantity: number): number => Math.round(quantity / options.case_pack);
  const casesFor = (cycle: number): number =>
    casesIn(quantities.covering(economics.needed(economics.glance(cycle))) ?? quantities.most);
  const best = casesIn(order.quantity);
  return {
    least: Math.min(best, casesFor(from)),
    best,
    most: Math.max(best, casesFor(to)),
    orderOf(count): Order | undefined {
      const quantity = multiple(count, options.case_pack);
      return bestOnTerms(economics, { ...options, min_order: quantity, max_order: quantity });
    },
  };
}

function orderLasting(item: Item, cycle: number): Order | undefined {
  const outcome = attempt(() => orderForCycle(item, cycle));
  return outcome instanceof Refusal ? undefined : outcome;
}
