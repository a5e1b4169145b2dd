import { withNumbers } from "../../src/reports/product";
import { productReportSheet } from "../../src/reports/product-report";
import terms from "../fixtures/terms.json";
import { expectNear } from "../support/expectations";
import { IN_CASES, PLAIN } from "./products";
import { cellsIn } from "./sheets";

/** Each series of a product report's first chart by its name, as cycles and profits without gaps. */
function profitChartOf(product) {
  const sheet = productReportSheet(product, { live: false });
  const series = sheet.charts[0].series.map(({ name, x, y }) => {
    const [cycles, profits] = [x, y].map((cells) => cellsIn(sheet, cells).flat());
    const isDrawn = (_, index) => profits[index] !== null;
    return [name, { cycles: cycles.filter(isDrawn), profits: profits.filter(isDrawn) }];
  });
  return Object.fromEntries(series);
}

test("with cases the curve has one peak, and each number of cases is a point", () => {
  const chart = profitChartOf(IN_CASES);
  const { profits } = chart["Any order"];
  const turns = profits.slice(1).map((profit, index) => (profit > profits[index] ? "+" : "-"));
  expect(turns.join("")).toMatch(/^\++-+$/);

  // Sales of 20·e^(−0.01·t) use up n cases of 48 at this age.
  const soldOut = (cases) => expect.closeTo(-100 * Math.log(1 - (cases * 48) / 2000), 6);
  expect(chart["Allowed orders"].cycles).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9].map(soldOut));
});

test("delivery rounds are points at their multiples, as far as the maximum order allows", () => {
  const chart = profitChartOf(withNumbers(PLAIN, { delivery_interval: 3.5, max_order: 280 }));
  expect(chart["Allowed orders"].cycles).toEqual([3.5, 7, 10.5, 14]);
  expect(Math.max(...chart["Any order"].cycles)).toBeGreaterThan(20);
});

test("at the margin limit the curve ends at the best cycle", () => {
  const chart = profitChartOf(withNumbers(PLAIN, { order_cost: 200 }));
  expect(Object.keys(chart)).toEqual(["Any cycle", "Best order"]);
  expect(chart["Any cycle"].cycles.at(-1)).toBeCloseTo(20, 9);
});

test("the highest point is the reference's best order, however many cases or rounds that is", () => {
  const stepped = terms.filter(
    ({ options, expect }) =>
      expect !== "infeasible" && (options.case_pack || options.delivery_interval),
  );
  expect(stepped.length).toBeGreaterThan(30);
  for (const { item, options, expect: best } of stepped) {
    const { demand, ...numbers } = item;
    const { price_breaks: priceBreaks, ...others } = options;
    const chart = profitChartOf({
      ...PLAIN,
      demand,
      priceBreaks,
      numbers: { ...numbers, ...others },
    });
    expectNear(Math.max(...chart["Allowed orders"].profits), best.profit, 1e-7);
  }
});
