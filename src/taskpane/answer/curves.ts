import { stockAt } from "../../model/order";
import { evenlySpaced } from "../../reports/scenarios";
import type { PlotData, PlotMarker } from "../plot/data";
import type { Answer } from "./answer";
import type { Sentences } from "./sentences";

/** About one for every two pixels of the pane. */
export const SAMPLES = 121;
const CYCLES_SHOWN = 3;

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
