import { DAILY_OPTIONS } from "../../../src/model/inputs";
import { PAGES } from "../../docs/manual";
import { expectNoAnswer, expectRefusal } from "../../support/expectations";
import { argumentsOf, ask, cellsOf, column, recordsOf, solve } from "../../support/functions";

/** 2026-03-02. */
const MONDAY = 46_083;
const BASE = { price: 3, cost: 1, holding: 0, order_cost: 0, demand: "constant" };
/** The newsvendor: 22 is the least that 20 Poisson shoppers stay within two times in three. */
const LOAF = { ...BASE, shelf_life: 1, rate: 20 };
const SALAD = { ...BASE, shelf_life: 3, rate: 4, lead_time: 2 };

const order = (item, today, stock = 0, onOrder = 0) =>
  ask("ORDER_TODAY", item, today, stock, onOrder);
const table = (id, item, ...leading) => cellsOf(id, ...leading, ...argumentsOf(item));
const records = async (...values) => recordsOf(await table(...values));

describe("ORDER_TODAY", () => {
  test("tops a day's product up to the newsvendor's order, for a column of stocks", async () => {
    expect(await table("ORDER_TODAY", LOAF, "Mon", column([0, 5, 22, 40]), 0)).toEqual(
      column([22, 17, 0, 0]),
    );
  });

  test("orders a lead time before each delivery day, and nothing on the others", async () => {
    const week = [["Mon", "Tue", "Wed", "Thu", "Fri", "Sat", "Sun"]];
    const item = { ...LOAF, lead_time: 1, delivery_days: "Mon Thu" };
    expect(await table("ORDER_TODAY", item, week, 0, 0)).toEqual([[0, 0, 22, 0, 0, 0, 22]]);
  });

  test.each([MONDAY + 5, MONDAY + 5.4, "2026-03-07", "7 March 2026", "saturday", " SAT "])(
    "takes %p for a Saturday",
    async (today) => {
      expect(await order({ ...LOAF, delivery_days: "Sat" }, today)).toBe(22);
    },
  );

  test("orders more beside stock that is about to expire than beside fresh", async () => {
    const [old, fresh] = [
      await order(SALAD, "Mon", [[1, 12]]),
      await order(SALAD, "Mon", [[3, 12]]),
    ];
    expect(old).toBeGreaterThan(fresh);
    expect(old).toBe(await order(SALAD, "Mon"));
  });

  test("sells a lot on its expiry date, and not after", async () => {
    const lots = (...expiries) => [["Expiry", "Units"], ...expiries.map((day) => [day, 5]), [0, 0]];
    expect(await order(LOAF, MONDAY, lots(MONDAY))).toBe(17);
    expect(await order(LOAF, MONDAY, lots(MONDAY - 1))).toBe(22);
    expect(await order(LOAF, "2026-03-02", lots("2026-03-02", "2026-03-02"))).toBe(12);
  });

  test("counts what is on order alike as a total, by days and by date", async () => {
    const total = await order(SALAD, MONDAY, 0, 12);
    expect(total).toBeLessThan(await order(SALAD, MONDAY, 0, ""));
    expect(await order(SALAD, MONDAY, 0, [[1, 12]])).toBe(total);
    expect(await order(SALAD, MONDAY, 0, [[MONDAY + 1, 12]])).toBe(total);
  });

  test("keeps to cases, the minimum and the maximum", async () => {
    const item = { ...LOAF, case_pack: 4, min_order: 8, max_order: 16 };
    const stocks = column(Array.from({ length: 30 }, (_, units) => units));
    const orders = (await table("ORDER_TODAY", item, "Mon", stocks, 0)).flat();
    expect(new Set(orders)).toEqual(new Set([16, 12, 8, 0]));
  });

  test.each([
    [["", 0, 0], /^today is blank/],
    [["soon", 0, 0], /^today \("soon"\) must be a date/],
    [[3, 0, 0], /^today \(3\) must be a date/],
    [["Mon", -1, 0], /^stock \(-1\) must be/],
    [["Mon", "plenty", 0], /^stock.*"plenty"/],
    [["Mon", [[0, 5]], 0], /row 1 of stock is 0\. It must be an expiry date, or whole days left/],
    [["Mon", [[1.5, 5]], 0], /row 1 of stock is 1\.5/],
    [["Mon", [[2, -5]], 0], /units in row 1 of stock \(-5\)/],
    [["Mon", [[12, 2]], 0], /12 days left, but a unit arrives with only 3/],
    [["Mon", [[MONDAY, 5]], 0], /today must be a date too/],
    [[MONDAY, 0, [[MONDAY, 5]]], /What came this morning belongs in stock/],
    [["Mon", 0, [[9, 5]]], /9 days away, but today's order would take only 2/],
  ])("refuses %j", async (own, message) => {
    expectRefusal(await order(SALAD, ...own), message);
  });

  test("spoils only the cell of a bad stock, and leaves an unused row empty", async () => {
    const item = { ...LOAF, price: column([3, 3, ""]), cost: column([1, 1, ""]) };
    const [[good], [bad], [unused]] = await table(
      "ORDER_TODAY",
      item,
      "Mon",
      column([5, "x", 1]),
      0,
    );
    expect([good, unused]).toEqual([17, ""]);
    expectRefusal(bad, /^stock/);
  });
});

test("PAR_LEVELS has a row for each day of ordering, and empty levels for the others", async () => {
  const [header, ...rows] = await table("PAR_LEVELS", { ...LOAF, delivery_days: "Tue" });
  expect(header).toEqual(["day", "reorder_at", "par"]);
  expect(rows.map(([day]) => day).join(" ")).toBe("Mon Tue Wed Thu Fri Sat Sun");
  expect(rows.map(([, , par]) => par)).toEqual(["", 22, "", "", "", "", ""]);
  expect(rows.map(([, level]) => level === "")).toEqual(rows.map(([day]) => day !== "Tue"));
});

test("SIMULATE gives the newsvendor's profit for each rule, within its stated error", async () => {
  const profitOf = (units) => {
    let [sold, chance] = [0, Math.exp(-20)];
    for (let count = 1; count < 100; count++)
      sold += Math.min(count, units) * (chance *= 20 / count);
    return 3 * sold - units;
  };
  const [header, ...rows] = await table("SIMULATE", LOAF);
  expect(header).toEqual(["rule", "profit", "error", "fill_rate", "waste_share", "deliveries"]);
  expect(rows.map(([rule]) => rule)).toEqual(["best", "par", "steady"]);
  rows.forEach(([rule, profit, error, , , deliveries]) => {
    const expected = profitOf(rule === "steady" ? 20 : 22);
    expect(Math.abs(profit - expected)).toBeLessThan(2 * error + 1e-4);
    expect(deliveries).toBeCloseTo(7, 3);
  });
});

describe("REPLAY", () => {
  const days = column([MONDAY, MONDAY + 1, MONDAY + 2]);
  const best = async (dates, sales, item = LOAF) =>
    (await records("REPLAY", item, dates, sales))[0];

  test("takes the sales for shoppers, and states no error", async () => {
    const rows = await records("REPLAY", LOAF, days, column([18, 25, 22]));
    expect(rows.map(({ rule, profit, error }) => [rule, profit, error])).toEqual([
      ["best", 40, ""],
      ["par", 40, ""],
      ["steady", 38, ""],
    ]);
    expect(rows[0].fill_rate).toBeCloseTo(62 / 65, 12);
    expect(rows[0].waste_share).toBeCloseTo(4 / 66, 12);
  });

  test("adds up till lines in any order, below a header, in a row or a column", async () => {
    const dates = ["Date", "2026-03-04 09:15", "2026-03-02", "2026-03-04 17:00", "2026-03-03", ""];
    const sales = ["Sold", 10, 18, 12, "25", ""];
    expect((await best(column(dates), column(sales))).profit).toBe(40);
    expect((await best([dates], [sales])).profit).toBe(40);
  });

  test("takes a day without a row, or marked closed, to have sold nothing", async () => {
    const profit = (3 * 40 - 66) / 3;
    expect((await best(column([MONDAY, MONDAY + 2]), column([18, 22]))).profit).toBe(profit);
    expect((await best(days, column([18, "closed", 22]))).profit).toBe(profit);
  });

  test("starts on the weekday of its first date", async () => {
    const item = { ...LOAF, delivery_days: "Tue" };
    expect((await best(days, column([0, 22, 0]), item)).fill_rate).toBe(1);
  });

  test.each([
    [days, column([1, 2]), /do not fit together/],
    [column([MONDAY, "later"]), column([1, 2]), /^Row 2 of dates \("later"\)/],
    [days, column([1, "many", 2]), /^Row 2 of sales/],
    [days, column([1, -2, 2]), /sales on 2026-03-03 come to -2/],
    [column(["02/03/2026", "04/03/2026"]), column([1, 2]), /order of day and month/],
    [column([MONDAY, MONDAY + 4000]), column([1, 2]), /The limit is 3,660 days/],
    ["", "", /^dates holds no date/],
  ])("refuses %j with %j", async (dates, sales, message) => {
    expectRefusal((await table("REPLAY", LOAF, dates, sales))[0][0], message);
  });
});

describe("the options", () => {
  test("of the week may be a row, a column or text", async () => {
    const weights = [1, 1, 1, 1, 1, 2, 0];
    const forms = [[weights], column(weights), weights.join("; ")];
    const orders = await Promise.all(
      forms.map((weekday_pattern) => order({ ...LOAF, weekday_pattern }, "Sat")),
    );
    // The newsvendor's order for 40 shoppers.
    expect(orders).toEqual([43, 43, 43]);
  });

  test.each([{ sales_sd: 12 }, { shortage_cost: 5 }, { service_level: 0.99 }])(
    "%j raise the order",
    async (option) => {
      expect(await order({ ...LOAF, ...option }, "Mon")).toBeGreaterThan(22);
    },
  );

  test("of shoppers who take the freshest raises the waste", async () => {
    const [[oldest], [freshest]] = await Promise.all(
      [0, 1].map((freshest_first) => records("SIMULATE", { ...SALAD, freshest_first })),
    );
    expect(freshest.waste_share).toBeGreaterThan(oldest.waste_share);
  });

  test("say what can be reached where the service level cannot", async () => {
    const item = { ...LOAF, max_order: 10, service_level: 0.9 };
    expectNoAnswer(await order(item, "Mon"), /service_level.*(0\.[45]|[45]\d(\.\d+)?%)/);
  });

  test.each([
    [{ delivery_interval: 7 }, /delivery_days/],
    [{ service_level: 98 }, /^service_level \(98\)/],
    [{ weekday_pattern: "1; 2; 3" }, /seven weights/],
    [{ delivery_days: "often" }, /must name weekdays/],
    [{ price: 0.5 }, /^price \(0\.5\) must be above cost/],
  ])("%j are refused", async (option, message) => {
    expectRefusal((await table("PAR_LEVELS", { ...LOAF, ...option }))[0][0], message);
  });

  test("leave the steady answer as it is, and its note says so", async () => {
    const item = { ...SALAD, order_cost: 2 };
    const { note, ...plan } = await solve({ ...item, sales_sd: 3, delivery_days: "Mon" });
    expect(await solve(item)).toMatchObject(plan);
    expect(note).toMatch(/sales_sd.*delivery_days/);
  });

  test("are in the manual, in the product's words", () => {
    const { text } = PAGES.find(({ path }) => path === "docs/daily.md");
    for (const { help } of Object.values(DAILY_OPTIONS)) expect(text).toContain(help);
  });
});
