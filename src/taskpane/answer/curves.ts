import { orderForCycle } from "../../model/given-cycle";
import { stockAt } from "../../model/order";
import { attempt, Refusal } from "../../refusal";
import { evenlySpaced } from "../../reports/scenarios";
import type { PlotData, PlotMarker, PlotSeries } from "../plot/data";
import type { Answer } from "./answer";
import type { Sentences } from "./sentences";

/** About one for every two pixels of the pane. */
const SAMPLES = 121;
/** A limit more than this many cycles away would squeeze the peak against the axis. */
const FURTHEST_LIMIT = 12;
const MOST_DELIVERY_DAYS = 40;
const CYCLES_SHOWN = 3;

export function profitByCycle(answer: Answer, words: Sentences): PlotData {
  const { item, plan, order, timeUnit } = answer;
  const { longestCycle, lifeLeft } = order.economics;
  const showsLimit = longestCycle <= FURTHEST_LIMIT * plan.cycle;
  // Towards a cycle of 0 the profit plunges without end, and would flatten the rest.
  const shortest = plan.cycle / 3;
  const longest = showsLimit ? longestCycle : 4 * plan.cycle;
  const seriesAt = (name: string, cycles: readonly number[]): PlotSeries => ({
    name,
    x: [0, ...cycles],
    y: [null, ...cycles.map(profitAt)],
  });
  function profitAt(cycle: number): number | null {
    const outcome = attempt(() => orderForCycle(item, cycle));
    return outcome instanceof Refusal ? null : outcome.profit;
  }

  const cycles = [...evenlySpaced(shortest, longest, SAMPLES), plan.cycle].sort((a, b) => a - b);
  const series = [seriesAt("Any cycle", cycles)];
  const interval = item.options.delivery_interval;
  if (longest / interval <= MOST_DELIVERY_DAYS) {
    const days = Array.from({ length: MOST_DELIVERY_DAYS }, (_, index) => (index + 1) * interval);
    const inSight = days.filter((day) => day >= shortest && day <= longest);
    series.push({ ...seriesAt("Supplier's rounds", inSight), mark: "points" });
  }

  const limit = longestCycle < lifeLeft ? "Margin limit" : "Expiry";
  const markers: PlotMarker[] = [{ label: "Best", x: plan.cycle, y: plan.profit }];
  if (showsLimit) markers.unshift({ label: limit, x: longestCycle });
  const farLimit = showsLimit ? "" : `; ${limit.toLowerCase()} at ${words.span(longestCycle)}`;
  return {
    title: `Profit by cycle${item.options.case_pack > 0 ? ", in whole cases" : ""}`,
    xTitle: `Cycle (${timeUnit}s${farLimit})`,
    yTitle: `Profit per ${timeUnit}`,
    description: `Best at ${words.span(plan.cycle)}. ${limit} at ${words.span(longestCycle)}.`,
    series,
    markers,
  };
}

export function demandByAge({ item, plan, timeUnit }: Answer, words: Sentences): PlotData {
  const demand = item.demand.curve(item);
  const ages = evenlySpaced(0, item.shelf_life, SAMPLES);
  const arrival = item.options.age_at_receipt;
  const replaced = Math.min(item.shelf_life, arrival + plan.cycle);
  const markers: PlotMarker[] = [
    { label: "Next delivery", x: replaced, y: demand.rateAt(replaced) },
  ];
  if (arrival > 0) markers.unshift({ label: "Arrives", x: arrival });
  return {
    title: "Demand by age",
    xTitle: `Age (${timeUnit}s)`,
    yTitle: `Sales per ${timeUnit}`,
    description: `The stock is replaced at an age of ${words.span(replaced)}.`,
    series: [{ name: "Sales", x: ages, y: ages.map((age) => demand.rateAt(age)) }],
    markers,
    fromZero: true,
  };
}

export function stockOverTime({ order, timeUnit }: Answer, words: Sentences): PlotData {
  const times = evenlySpaced(0, order.cycle, Math.ceil(SAMPLES / CYCLES_SHOWN));
  const stock = times.map((time) => stockAt(order, time));
  const starts = Array.from({ length: CYCLES_SHOWN }, (_, index) => index * order.cycle);
  const { lead_time } = order.economics.item.options;
  const ordering = order.cycle - (lead_time % order.cycle);
  return {
    title: "Stock over time",
    xTitle: `Time (${timeUnit}s)`,
    yTitle: "Units in stock",
    description: `A delivery of ${words.quantity} arrives ${words.cycle}.`,
    series: [
      {
        name: "Stock",
        // The drop to 0 is the clearing of what is left as the next delivery arrives.
        x: starts.flatMap((start) => [...times, order.cycle].map((time) => start + time)),
        y: starts.flatMap(() => [...stock, 0]),
      },
    ],
    markers: lead_time > 0 ? [{ label: "Order", x: ordering, y: stockAt(order, ordering) }] : [],
    fromZero: true,
  };
}
