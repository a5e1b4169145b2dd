import Papa from "papaparse";
import { salesTable } from "../../src/catalogue/sales/sales";
import { readSalesArgument } from "../../src/functions/sales-arguments";

/** Monday, 2 March 2026, as Excel numbers it. */
export const MONDAY = 46083;

export const dateOf = (day) => new Date(Date.UTC(1899, 11, 30 + day));
export const iso = (day) => dateOf(day).toISOString().slice(0, 10);

/** Indented CSV as rows of text, all as wide as the widest, like a range. */
export function rowsOf(csv) {
  const { data } = Papa.parse(csv.trim().replace(/^ +/gm, ""), { delimiter: "," });
  const width = Math.max(...data.map((row) => row.length));
  return data.map((row) => Array.from({ length: width }, (_, at) => row[at] ?? ""));
}

/** The rows of SALES, by product. `history` is rows or CSV. */
export async function salesIn(history, options = {}) {
  const rows = typeof history === "string" ? rowsOf(history) : history;
  const pairs = new Map(Object.entries(options).map(([name, value]) => [name, [[value]]]));
  const [header, ...lines] = salesTable(await readSalesArgument(rows, pairs, "columns"));
  const recordOf = (line) => Object.fromEntries(header.map((name, at) => [name, line[at]]));
  return Object.fromEntries(lines.map((line) => [line[0], recordOf(line)]));
}

/** Each product's rate, with its price and cost where it has them. */
export async function ratesIn(history, options = {}) {
  const products = Object.values(await salesIn(history, options));
  return Object.fromEntries(
    products.map(({ product, rate, price, cost }) => [
      product,
      price === "" && cost === "" ? rate : cost === "" ? [rate, price] : [rate, price, cost],
    ]),
  );
}

/** Does as a refusal advises, the first way that it names. */
export async function followingAdvice(csv, pattern) {
  const error = await salesIn(csv).catch((refusal) => refusal);
  expect(error.message).toMatch(pattern);
  const [, name, value] = /add "(\w+)", "([^"]+)"/.exec(error.message);
  return ratesIn(csv, { [name]: value });
}

/** A column a product, from `MONDAY` on. Each product is a function of the day, counted from 0. */
export function byProduct(dayCount, products) {
  const days = Array.from({ length: dayCount }, (_, day) => day);
  return [
    ["Date", ...Object.keys(products)],
    ...days.map((day) => [MONDAY + day, ...Object.values(products).map((sold) => sold(day))]),
  ];
}

/** Uniform numbers from 0 to 1, by the generator mulberry32. */
export function seeded(seed) {
  return () => {
    seed = (seed + 0x6d2b79f5) | 0;
    let mixed = Math.imul(seed ^ (seed >>> 15), 1 | seed);
    mixed = (mixed + Math.imul(mixed ^ (mixed >>> 7), 61 | mixed)) ^ mixed;
    return ((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32;
  };
}

export function poisson(random, mean) {
  let count = 0;
  for (let time = -Math.log(random()); time < mean; time -= Math.log(random())) count++;
  return count;
}
