/** A small made-up shop's three tables, as its systems would export them. */
import { isoDate } from "../../src/tables/dates/day";

/** Monday, 5 January 2026. */
const FIRST_DAY = 46_027;
const DAY_COUNT = 56;
const WEEK = [0.8, 0.8, 0.9, 1, 1.2, 1.6, 0.7];

/** The Monday after the last sale. */
export const MORNING = isoDate(FIRST_DAY + DAY_COUNT);

export const LIST = [
  ["SKU", "Item", "Vendor", "Retail price", "Unit cost", "Shelf life (days)", "Case size"],
  ["0101", "Milk", "Dairy", 1.5, 0.8, 3, 6],
  ["0201", "Baguette", "Bakery", 1.8, 0.6, 1, 5],
  ["0102", "Cream", "Dairy", 2.4, 1.1, 2, 2],
  ["0202", "Rye loaf", "Bakery", 3.5, 1.5, 3, 4],
  ["0301", "Saffron", "Spices", 9, 5, 300, 10],
];

const RATES = { Milk: 14, Baguette: 30, Cream: 5, "Rye loaf": 3 };

/** Two lines a product and day. Saffron never sold. */
export const TILL = [
  ["Date", "Receipt", "Item", "Qty"],
  ...Array.from({ length: DAY_COUNT }, (_, day) =>
    Object.entries(RATES).flatMap(([item, rate], place) => {
      const wobble = Math.sin(day * day + place) * Math.sqrt(rate);
      const units = Math.max(2, Math.round(rate * WEEK[day % 7] + wobble));
      const date = isoDate(FIRST_DAY + day);
      return [
        [`${date} 09:1${place}`, `R${day}-${place}a`, item, 1],
        [`${date} 16:4${place}`, `R${day}-${place}b`, item, units - 1],
      ];
    }),
  ).flat(),
];

export const COUNT = [
  ["Item", "Best before", "Qty"],
  ["Milk", MORNING, 4],
  ["Milk", isoDate(FIRST_DAY + DAY_COUNT + 1), 5],
  ["Rye loaf", isoDate(FIRST_DAY + DAY_COUNT + 2), 20],
  ["Quince", MORNING, 2],
];

export const csvOf = (rows) => rows.map((row) => `${row.join()}\n`).join("");
