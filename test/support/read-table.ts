import { Splitter } from "../../src/files/text/splitter";
import { readCorrection } from "../../src/tables/corrections";
import { assumptionsOf, findLayout } from "../../src/tables/layout";
import { problemWith } from "../../src/tables/layout-refusals";
import { PLANNING } from "../../src/tables/purpose";
import { readAllRows } from "../../src/tables/rows/read-rows";

const REMEDIES = {
  supply: ([field]) => `set ${field}`,
  correct: (header, name) => `use --column "${header}=${name}"`,
};

/** Illustrative lines, with "|" between their cells, as rows. Any indent is dropped. */
export function rowsIn(text) {
  return new Splitter("|").push(text.trim().replace(/^ +/gm, ""), true);
}

/**
 * A table as the reader sees it. Holding and order costs are always given; `set` gives more.
 * Each product is its inputs, or its `refusal`.
 */
export async function readTable(table, { set = {}, columns = [], purpose = PLANNING } = {}) {
  const rows = typeof table === "string" ? rowsIn(table) : table;
  const defaults = { holding: 0.02, order_cost: 8, ...set };
  const layout = findLayout(rows, columns.map(readCorrection), { purpose, defaults });
  const told = assumptionsOf(layout).join(" ");
  const problem = problemWith(layout, defaults, REMEDIES);
  if (problem) return { problem, told };
  const outcomes = await readAllRows({ layout, defaults, rows: () => [rows] }, (row) => {
    const { options, ...inputs } = row.item();
    return { product: row.product, ...inputs, ...options, note: row.note };
  });
  return { told, products: outcomes.filter((outcome) => "product" in outcome) };
}

/** The corrections that a refusal offers, in its order. */
export function adviceIn({ message }) {
  return [...message.matchAll(/--column "([^"]+)"/g)].map(([, correction]) => correction);
}

/** Expected inputs, with room for the rounding of a conversion. */
export function near(inputs) {
  const entries = Object.entries(inputs).map(([name, value]) => [
    name,
    typeof value === "number" && name !== "product" ? expect.closeTo(value, 9) : value,
  ]);
  return Object.fromEntries(entries);
}

/** Each case is a table, the values for all rows, its first products, and what must be told. */
export function eachReads(cases) {
  test.each(Object.entries(cases))("%s", async (_, [table, set, expected, told = ""]) => {
    const read = await readTable(table, { set });
    expect(read.problem).toBeUndefined();
    expect(read.products).toMatchObject(expected.map(near));
    expect(read.told).toMatch(told);
  });
}
