import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT } from "./add-in";
import { seededRange } from "./products";

/** The arguments and the options side by side. */
export type DailyProduct = Readonly<Record<string, string | number>>;

const WEEKS = ["9; 10; 10; 10; 13; 18; 16", "1; 1; 1; 1; 1.5; 2; 0"];
const DELIVERY_DAYS = ["Mon Wed Fri", "Tue Thu Sat", "Mon-Fri", "Mon Thu"];
const CURVES = [
  ["constant", ""],
  ["constant", ""],
  ["linear", 0.5],
  ["concave", 3],
] as const;

/** An illustrative grocer's list: from 1 a week to 500 a day, lasting 1 to 60 days. */
export function mixedProducts(count: number): DailyProduct[] {
  const between = seededRange(12);
  const pick = <Choice>(choices: readonly Choice[]): Choice =>
    choices[Math.floor(between(0, choices.length))];
  const sometimes = <Value>(chance: number, value: Value): Value | "" =>
    between(0, 1) < chance ? value : "";
  const rounded = (value: number): number => Number(value.toPrecision(3));
  return Array.from({ length: count }, () => {
    const rate = rounded(Math.exp(between(Math.log(1 / 7), Math.log(500))));
    const shelf_life = pick(
      [1, 2, 3, 4, 5, 7, 10, 14, 21, 30, 60].filter((life) => life * rate > 2),
    );
    const cost = rounded(between(0.3, 8));
    const [demand, shape] = pick(CURVES);
    return {
      ...{
        price: rounded(cost * between(1.3, 3)),
        cost,
        holding: rounded(cost * between(0, 0.01)),
      },
      ...{ order_cost: rounded(cost * pick([0, 0, 0.5, 3])), shelf_life, demand, rate, shape },
      lead_time: pick([0, 1, 1, 1, 2, 3, 7].filter((days) => days <= shelf_life)),
      case_pack: pick([1, 1, 6, 12, 24].filter((pack) => pack < rate * shelf_life)),
      sales_sd: rounded(Math.sqrt(rate + (between(0, 0.35) * rate) ** 2)),
      weekday_pattern: sometimes(0.75, pick(WEEKS)),
      delivery_days: sometimes(shelf_life >= 4 ? 0.5 : 0, pick(DELIVERY_DAYS)),
      freshest_first: sometimes(0.3, 0.4),
      decay: sometimes(0.1, 0.02),
      service_level: sometimes(0.15, pick([0.95, 0.98])),
    };
  });
}

const EVERYTHING = {
  ...{ price: 3, cost: 1, holding: 0.001, order_cost: 0, demand: "linear", shape: 0.5 },
  ...{ weekday_pattern: WEEKS[0], freshest_first: 0.4, decay: 0.002, service_level: 0.99 },
};

/** The slowest that were found, with every option that costs time. */
export const EXTREMES: readonly (readonly [string, DailyProduct])[] = [
  [
    "1 a week, life 365, lead time 28",
    { ...EVERYTHING, rate: 1 / 7, shelf_life: 365, lead_time: 28 },
  ],
  [
    "5,000 a day, life 30, lead time 28",
    { ...EVERYTHING, rate: 5000, sales_sd: 1500, shelf_life: 30, lead_time: 28 },
  ],
  [
    "100,000 a day, life 1,100, lead time 60",
    { ...EVERYTHING, rate: 1e5, sales_sd: 30_000, shelf_life: 1100, lead_time: 60 },
  ],
];

export interface PublishedCase {
  readonly product: DailyProduct;
  readonly optimum: number;
}

interface Reference {
  readonly kind: string;
  readonly item: DailyProduct;
  readonly options: DailyProduct;
  readonly published: { readonly optimum: number };
}

export function publishedCases(): PublishedCase[] {
  const text = readFileSync(join(PROJECT, "test/fixtures/daily.json"), "utf8");
  return (JSON.parse(text) as Reference[])
    .filter(({ kind }) => kind === "published optimum")
    .map(({ item, options, published }) => ({ product: { ...item, ...options }, ...published }));
}
