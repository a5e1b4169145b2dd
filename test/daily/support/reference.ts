import { readFileSync } from "node:fs";

const cases = JSON.parse(readFileSync("test/fixtures/daily.json", "utf8"));

export const casesOf = (kind) =>
  cases
    .filter((each) => each.kind === kind)
    .map(({ item, options, published, expect }) => ({
      product: { ...item, ...options },
      ...published,
      ...expect,
    }));

/** The published figures are costs of 100 for each lost sale and each wasted unit. */
export const publishedCost = ({ profit }) => 400 - profit;

/** Zipkin (2008): the least cost with lost sales, by the margin and by lead times of 1 to 4. */
export const ZIPKIN = Object.entries({
  4: [4.04, 4.4, 4.6, 4.73],
  19: [6.68, 7.66, 8.36, 8.89],
}).flatMap(([margin, costs]) =>
  costs.map((optimum, index) => ({
    product: {
      price: 1 + Number(margin),
      cost: 1,
      holding: 1,
      order_cost: 0,
      shelf_life: 30,
      demand: "constant",
      rate: 5,
      lead_time: index + 1,
    },
    optimum,
    costOf: ({ profit }) => 5 * Number(margin) - profit,
  })),
);
