import { NO_OPTIONS } from "../../model/item";
import { type Day, isoDate } from "../../tables/dates/day";
import { counted, listed, quoted } from "../../wording";
import { totalOf } from "./lots";
import type { Request } from "./requests";

const MOST_NAMED = 5;
/** A history that ends longer ago than this may be of another season, or the wrong file. */
const STALE_AFTER_DAYS = 28;

/** What stands in for a figure that was not given, and how to tell that it does. */
const ASSUMPTIONS: readonly (readonly [string, (request: Request) => boolean])[] = [
  ["Nothing is in stock", ({ morning }): boolean => totalOf(morning.stock) === 0],
  [
    "Stock without expiry dates is taken to be from the latest deliveries",
    ({ morning: { stock } }): boolean => stock.lots.length === 0 && stock.undated > 0,
  ],
  [
    "With no lead time, an order arrives the same morning",
    ({ item }): boolean => !item.options.lead_time,
  ],
  [
    "Nothing is on order, although an order takes more than a day",
    ({ item, morning }): boolean => item.options.lead_time > 1 && totalOf(morning.onOrder) === 0,
  ],
  [
    "With no delivery days, the supplier can come on any day",
    ({ item }): boolean => item.options.delivery_days === NO_OPTIONS.delivery_days,
  ],
  ["With no order cost, a delivery is free", ({ item }): boolean => item.order_cost === 0],
  [
    "With no weekday pattern, all days are alike",
    ({ item }): boolean => item.options.weekday_pattern === NO_OPTIONS.weekday_pattern,
  ],
  [
    "With no spread of sales, they vary by chance alone",
    ({ item }): boolean => !item.options.sales_sd,
  ],
  ["Shoppers take the oldest unit", ({ item }): boolean => !item.options.freshest_first],
  [
    "With no service level, the order is the one that earns the most",
    ({ item }): boolean => !item.options.service_level,
  ],
];

/** In sentences, each with the number of products that it holds for. */
export function assumptionsAbout(
  requests: readonly Request[],
  strangers: readonly string[],
): string[] {
  const sentences = ASSUMPTIONS.flatMap(([sentence, holdsFor]) => {
    const { length } = requests.filter(holdsFor);
    if (length === 0) return [];
    const isGeneral = length === requests.length;
    return isGeneral
      ? `${sentence}.`
      : `${sentence}: ${counted(length)} of ${counted(requests.length)} products.`;
  });
  if (strangers.length === 0) return sentences;
  const rest = strangers.length - MOST_NAMED;
  const names = [
    ...strangers.slice(0, MOST_NAMED).map(quoted),
    ...(rest > 0 ? [`${counted(rest)} more`] : []),
  ];
  return [`In the stock count but not in the list: ${listed(names)}.`, ...sentences];
}

/** A sentence if the history ends long before the order, and none otherwise. */
export function onStaleSales(lastSale: Day | undefined, today: Day | undefined): string[] {
  if (lastSale === undefined || today === undefined) return [];
  if (today - lastSale <= STALE_AFTER_DAYS) return [];
  return [
    `The sales history ends on ${isoDate(lastSale)}, ${counted(today - lastSale)} days ago. ` +
      "Sales are taken to be as they were then.",
  ];
}
