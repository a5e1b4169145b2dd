import { bestOrder } from "../../src/model/best-order";
import { itemOf, withNumbers } from "../../src/reports/product";
import { scenarioGridSheet } from "../../src/reports/scenario-grid";
import { scenarioTableSheet } from "../../src/reports/scenario-table";
import {
  evenlySpaced,
  MOST_SCENARIOS,
  suggestedRange,
  variableInputs,
  type Variation,
} from "../../src/reports/scenarios";
import type { Formula } from "../../src/reports/sheet";
import { CONSTANT, EVERY_OPTION, PLAIN, PRODUCTS } from "./products";
import { cellsIn, cellsOf } from "./sheets";

function tableOf(product, variation: Variation, live = false) {
  const sheet = scenarioTableSheet(product, variation, { live });
  return cellsIn(sheet, sheet.tables[0].area);
}

describe("the scenario table", () => {
  test("gives the paper's Examples 3 and 1 for order costs of 50 and 200", () => {
    const close = (value: number) => expect.closeTo(value, 8);
    expect(tableOf(PLAIN, { input: "order_cost", values: [50, 200] })).toEqual([
      [
        "Order cost (per delivery)",
        "Best cycle (days)",
        "Order quantity (units)",
        "Profit (per day)",
        "Note",
        "Criterion Ω",
        "Regime",
      ],
      [
        50,
        close(9.68934083891),
        close(184.694501708),
        close(9.358498133),
        "Makes a profit",
        close(-137.30753078),
        "interior",
      ],
      [
        200,
        20,
        close(362.538493844),
        close(-0.634623461),
        "Loses money",
        close(12.69246922),
        "margin limit",
      ],
    ]);
  });

  test("says why a scenario is refused, and plans the next", () => {
    const [, refused, planned] = tableOf(PLAIN, { input: "price", values: [0.8, 2] });
    expect(refused).toEqual([
      0.8,
      null,
      null,
      null,
      "Refused: price (0.8) must be above cost (1).",
      null,
      null,
    ]);
    expect(planned[1]).toBeCloseTo(9.68934, 5);
  });

  test("takes a yearly holding rate as a share a year", () => {
    const [header, row] = tableOf(EVERY_OPTION, { input: "holding_rate", values: [3.65] });
    const weekly = {
      ...withNumbers(EVERY_OPTION, { holding_rate: 0.07 }),
      yearlyHoldingRate: false,
    };
    expect(header[0]).toBe("Holding rate (share of cost per year)");
    expect(row[3]).toBeCloseTo(bestOrder(itemOf(weekly)).profit, 10);
  });

  test("has one formula a column, with the row as its only moving part", () => {
    const sheet = scenarioTableSheet(
      EVERY_OPTION,
      { input: "cost", values: [1.2, 1.3, 1.4] },
      { live: true },
    );
    const { area } = sheet.tables[0];
    const rows = cellsIn(sheet, area)
      .slice(1)
      .map((cells, index) =>
        cells
          .slice(1)
          .map((cell) =>
            (cell as Formula).formula.replace(
              new RegExp(`(?<=[A-Z])${area.row + 2 + index}\\b`, "g"),
              "@",
            ),
          ),
      );
    expect(rows[1]).toEqual(rows[0]);
    expect(rows[2]).toEqual(rows[0]);
    expect(rows[0][1]).toMatch(/^=SHELFLIFE\.OPTIMAL_Q\(\$B\$5,\$A@,\$B\$7,/);
  });

  test("holds the most scenarios allowed, and solves a row only when it is asked for", () => {
    const values = evenlySpaced(1, MOST_SCENARIOS, MOST_SCENARIOS);
    const { blocks } = scenarioTableSheet(PLAIN, { input: "order_cost", values }, { live: false });
    const body = blocks.find(({ rowCount }) => rowCount === MOST_SCENARIOS);
    values[MOST_SCENARIOS - 1] = 50;
    expect(body.rowAt(MOST_SCENARIOS - 1)[1]).toBeCloseTo(9.68934, 5);
  });

  test("joins its points only if the values run one way", () => {
    const markOf = (values: number[]) =>
      scenarioTableSheet(PLAIN, { input: "rate", values }, { live: true }).charts[0].series[0].mark;
    expect([[1, 2, 3], [3, 2, 1], [2, 1, 3], [2]].map(markOf)).toEqual([
      "line",
      "line",
      "points",
      "points",
    ]);
  });

  test.each<[Variation, string]>([
    [{ input: "shape", values: [1] }, "Shape changes none of these results"],
    [{ input: "price", values: [] }, "Selling price needs numbers"],
    [{ input: "price", values: [NaN] }, "Selling price needs numbers"],
    [{ input: "price", values: Array(50_001).fill(2) }, "50,001 scenarios. The limit is 50,000"],
  ])("refuses a variation that makes no table (%#)", (variation, message) => {
    expect(() => tableOf(CONSTANT, variation)).toThrow(message);
  });
});

describe("the scenario grid", () => {
  const down: Variation = { input: "order_cost", values: [0, 50, 200] };
  const across: Variation = { input: "holding", values: [0.05, 0.02] };
  const gridOf = (changes = {}) =>
    scenarioGridSheet(PLAIN, { down, across, result: "cycle", ...changes }, { live: false });

  test("gives the paper's Examples 3, 4 and 1, with the status of each", () => {
    const sheet = gridOf();
    const { area } = sheet.highlights.find(({ kind }) => kind === "colorScale");
    const [refused, interior, limit] = cellsIn(sheet, area);
    expect([refused, interior, limit[0]]).toEqual([
      ["refused", "refused"],
      [expect.closeTo(9.6893408, 6), expect.closeTo(13.9554726, 6)],
      20,
    ]);
    expect(
      cellsOf(sheet)
        .slice(area.row)
        .map((row) => row.at(-2)),
    ).toEqual([
      expect.stringMatching(/^Refused: order_cost \(0\) has no best cycle/),
      "interior",
      "loss, margin limit",
    ]);
  });

  test.each([
    [{ across: down }, "Order cost is chosen twice"],
    [{ across: { ...across, values: Array(1001).fill(1) } }, "1,000 values across"],
    [{ down: { ...down, values: Array(25_001).fill(1) } }, "50,002 scenarios"],
  ])("refuses what makes no grid (%#)", (changes, message) => {
    expect(() => gridOf(changes)).toThrow(message);
  });
});

test("evenly spaced values are those that a person would write", () => {
  expect(evenlySpaced(-0.1, 0.4, 6)).toEqual([-0.1, 0, 0.1, 0.2, 0.3, 0.4]);
  expect(evenlySpaced(3e-20, 1e-20, 3)).toEqual([3e-20, 2e-20, 1e-20]);
  expect(() => evenlySpaced(0, 1, 1e12)).toThrow("The limit is 50,000");
});

const COSTLY_TO_KEEP = withNumbers(PLAIN, { holding: 500, order_cost: 0.01 });

test.each(Object.entries({ ...PRODUCTS, COSTLY_TO_KEEP }))(
  "every suggested range for %s has a plan at both ends",
  (_, product) => {
    for (const input of variableInputs(product)) {
      const { from, to } = suggestedRange(product, input);
      expect([input, from < to]).toEqual([input, true]);
      for (const end of [from, to]) {
        expect(bestOrder(itemOf(withNumbers(product, { [input]: end }))).cycle).toBeGreaterThan(0);
      }
    }
  },
);
