import fc from "fast-check";
import { FAMILY_NAMES } from "../../src/demand/families";
import { Refusal } from "../../src/refusal";
import { itemOf } from "../../src/reports/product";
import { answerFor } from "../../src/taskpane/answer/answer";
import { demandByAge, stockOverTime } from "../../src/taskpane/answer/curves";
import { profitByCycle } from "../../src/taskpane/answer/profit-curve";
import { Sentences } from "../../src/taskpane/answer/sentences";
import { Numbers } from "../../src/taskpane/numbers";
import { axisOver } from "../../src/taskpane/plot/scale";
import { STARTING_POINTS } from "../../src/taskpane/product/starting-points";
import { BLANK_DRAFT, draftOf, FIRST_DRAFT } from "../../src/taskpane/state/draft";
import { readDraft } from "../../src/taskpane/state/read-draft";

const read = (changes: object) => readDraft({ ...FIRST_DRAFT, ...changes });
const answerTo = (changes: object) => answerFor(read(changes).product);
const wordsFor = (changes: object) => new Sentences(answerTo(changes), new Numbers("en-US"));
const chartFor = (chart, changes: object) => chart(answerTo(changes), wordsFor(changes));

describe("the form", () => {
  test("shows every faulty field at once", () => {
    const { faults } = read({ price: "two", cost: -1, shelf_life: "", price_breaks: [[5, ""]] });
    expect(faults.map(({ input, message }) => [input, message])).toEqual([
      ["price", 'Selling price must be a number, not "two".'],
      ["cost", "Unit cost must be 0 or more."],
      ["shelf_life", "Shelf life needs a number."],
      ["price_breaks", "Each price break needs two numbers: a quantity and a cost."],
    ]);
  });

  test.each([
    [{ demand: "linear", shape: 2 }, "shape"],
    [{ demand: "formula", formula: "rate*(1+t)" }, "demand"],
    [{ demand: "formula", formula: " " }, "demand"],
    [{ demand: "table" }, "demand"],
    [{ holding: "" }, "holding"],
    [{ price: 0.8 }, "price"],
    [{ order_cost: 0 }, "order_cost"],
    [{ min_order: 100, max_order: 50 }, "max_order"],
    [{ age_at_receipt: 30 }, "age_at_receipt"],
    [{ price_breaks: [[100, 1.5]] }, "price_breaks"],
  ])("lays the fault of %j at %s", (changes, input) => {
    expect(answerTo(changes)).toMatchObject({ input });
  });

  test("ignores what the demand has no use for", () => {
    const { plan } = answerTo({ demand: "constant", shape: "junk" });
    expect(plan.cycle).toBeCloseTo(10, 10);
    expect(answerTo({ demand: "formula", formula: "20", rate: 7 }).plan).toEqual(plan);
  });

  test.each([
    ["day", 365],
    ["week", 365 / 7],
    ["month", 12],
  ])("spreads a yearly holding rate over each %s", (timeUnit, periods) => {
    const yearly = answerTo({ timeUnit, holding: "", holding_rate: 0.25 });
    expect(yearly.plan.cycle).toBeCloseTo(answerTo({ holding: 0.25 / periods }).plan.cycle, 9);
  });

  test.each(Object.values(STARTING_POINTS).flat())("holds $label exactly", ({ product }) => {
    const { item } = answerFor(readDraft(draftOf(product, BLANK_DRAFT)).product);
    expect(item).toEqual(itemOf(product));
  });
});

describe("the sentences", () => {
  test("give the paper's Example 3", () => {
    const { quantity, cycle, result, lossWarning, limit } = wordsFor({});
    expect([quantity, cycle, result, lossWarning]).toEqual([
      "185 units",
      "every 9.7 days",
      "9.36 a day",
      undefined,
    ]);
    expect(limit).toMatch(/^Nothing limits the cycle: stock could stay for 20 days/);
  });

  test("warn of Example 1, which loses money at any cycle (Theorem 2)", () => {
    const words = wordsFor({ order_cost: 200 });
    expect([words.lossWarning, words.result]).toEqual(["Every cycle loses money.", "0.63 a day"]);
    expect(words.limit).toMatch(/^The margin limits the cycle: after 20 days/);
  });

  test("blame the terms for a loss only if they cause it", () => {
    expect(wordsFor({ min_order: 2000 }).lossWarning).toBe(
      "Every order on these terms loses money.",
    );
    expect(wordsFor({ order_cost: 200, case_pack: 6 }).lossWarning).toBe(
      "Every cycle loses money.",
    );
  });

  test("do not warn of Example 2, which earns at its limit", () => {
    const words = wordsFor({ holding: 0.5, order_cost: 7, shelf_life: 1, timeUnit: "hour" });
    expect([words.lossWarning, words.cycle, words.result]).toEqual([
      undefined,
      "every hour",
      "7.93 an hour",
    ]);
    expect(words.limit).toBe("The shelf life limits the cycle: the stock expires after 1 hour.");
  });

  test("name the term that binds, and never round whole cases", () => {
    const words = wordsFor({ case_pack: 112.25 });
    expect(words.quantity).toBe("224.5 units (2 cases)");
    expect(words.limit).toMatch(/^The supplier's terms set the cycle/);
    expect(words.note).toMatch(/^Case size \(112.25\) binds and costs/);
  });

  test("say what the classic EOQ orders and loses", () => {
    expect(wordsFor({}).classic).toMatch(/200 units every 10 days.* 7.90 a day: 1.46 a day worse/);
    expect(wordsFor({ demand: "constant" }).classic).toMatch(/does just as well/);
    expect(wordsFor({ holding: 0 }).classic).toMatch(/has no answer/);
  });
});

describe("the charts", () => {
  test("mark the optimum at the top of the profit curve, and the limit", () => {
    const { series, markers } = chartFor(profitByCycle, {});
    expect(markers).toEqual([
      { label: "Margin limit", x: 20 },
      { label: "Best", x: expect.closeTo(9.6893, 4), y: Math.max(...series[0].y) },
    ]);
  });

  test("end at the limit, beyond which a smaller loss would seem to beat the best", () => {
    const { series, markers } = chartFor(profitByCycle, { order_cost: 2000 });
    expect(Math.max(...series[0].y.slice(1))).toBe(markers[1].y);
  });

  test("draw the free curve with cases, and each number of cases as a point", () => {
    const { series, markers } = chartFor(profitByCycle, { case_pack: 48, min_order: 100 });
    const [curve, points] = series;
    expect(Math.max(...curve.y)).toBeCloseTo(answerTo({}).plan.profit, 3);
    expect(points).toMatchObject({ name: "Allowed orders", mark: "points" });
    const plans = [3, 4, 5, 6, 7, 8].map(
      (cases) => answerTo({ min_order: 48 * cases, max_order: 48 * cases }).plan,
    );
    const inSight = plans.filter(({ cycle }) => cycle <= 20);
    expect(points.x).toEqual(inSight.map(({ cycle }) => expect.closeTo(cycle, 9)));
    expect(points.y).toEqual(inSight.map(({ profit }) => expect.closeTo(profit, 9)));
    expect(Math.max(...points.y)).toBeCloseTo(markers[1].y, 12);
  });

  test.each([{ case_pack: 1 }, { delivery_interval: 0.01, case_pack: 12 }])(
    "thin out the many orders that %j allows, but keep the best",
    (changes) => {
      const { series, markers } = chartFor(profitByCycle, changes);
      expect(series[1].name).toBe("Some allowed orders");
      expect(series[1].x.length).toBeGreaterThan(15);
      expect(series[1].x).toContainEqual(expect.closeTo(markers[1].x, 9));
    },
  );

  test("go on past the margin limit where the terms take the cycle there", () => {
    const ageing = { demand: "constant", holding: 0.15, order_cost: 20, shelf_life: 14 };
    const { series, markers } = chartFor(profitByCycle, { ...ageing, min_order: 180 });
    expect(markers.map(({ label }) => label)).toEqual(["Margin used up", "Best"]);
    expect(markers[1]).toMatchObject({ x: 9, y: Math.max(...series[0].y) });
    expect(series[0].x.at(-1)).toBe(13.5);
    expect(chartFor(profitByCycle, { ...ageing, delivery_interval: 7 }).series[1].x).toEqual([7]);
  });

  test("name a limit that is too far off to draw", () => {
    const { xTitle } = chartFor(profitByCycle, {
      shelf_life: 1000,
      holding: 0.0001,
      order_cost: 1,
    });
    expect(xTitle).toBe("Cycle (days; expiry at 1,000 days)");
  });

  test("show the stock falling from the order to what is cleared, and when to order", () => {
    const changes = { demand: "constant", min_order: 450, lead_time: 5 };
    const { plan } = answerTo(changes);
    const { series, markers } = chartFor(stockOverTime, changes);
    expect(series[0].y[0]).toBeCloseTo(450, 9);
    expect(series[0].y.at(-2)).toBeCloseTo(plan.waste, 9);
    expect(markers[0].y).toBeCloseTo(plan.reorder_point, 9);
  });

  test.each([
    [
      [0.1, 0.1 + 0.2],
      [0.1, 0.15, 0.2, 0.25, 0.3],
    ],
    [
      [-13, "#N/A", null, 22],
      [-20, -10, 0, 10, 20, 30],
    ],
    [
      [5, 5],
      [4.4, 4.6, 4.8, 5, 5.2, 5.4, 5.6],
    ],
    [[NaN], [0, 0.2, 0.4, 0.6, 0.8, 1]],
  ])("put round ticks around %j", (values, ticks) => {
    expect(axisOver(values, 4).ticks).toEqual(ticks);
  });
});

test("any form gives a refusal, or sentences and charts with no broken number", () => {
  const size = fc.double({ min: -6, max: 6, noNaN: true }).map((power) => 10 ** power);
  const sometimes = (value) => fc.oneof({ weight: 4, arbitrary: fc.constant("") }, value);
  const form = fc.record({
    ...{ cost: size, holding: size, order_cost: size, shelf_life: size, rate: size },
    margin: size,
    demand: fc.constantFrom(...FAMILY_NAMES),
    shape: fc.double({ min: 0, max: 2, noNaN: true }),
    ...Object.fromEntries(
      [
        "age_at_receipt",
        "decay",
        "holding_rate",
        "case_pack",
        "min_order",
        "max_order",
        "delivery_interval",
        "lead_time",
      ].map((name) => [name, sometimes(size)]),
    ),
  });
  let answered = 0;
  fc.assert(
    fc.property(form, ({ margin, ...changes }) => {
      const answer = answerTo({ ...changes, price: changes.cost + margin });
      if (answer instanceof Refusal) return void expect(answer.message).not.toMatch(/not work/);
      answered++;
      const words = new Sentences(answer, new Numbers("de-DE"));
      const text = [words.quantity, words.cycle, words.result, words.limit, words.classic];
      expect(text.join()).not.toMatch(/NaN|∞|undefined/);
      for (const chart of [profitByCycle, demandByAge, stockOverTime]) {
        const { series, markers } = chart(answer, words);
        const values = [...series, ...markers].flatMap(({ x, y = 0 }) => [x, y].flat());
        expect(values.filter((value) => value !== null && !Number.isFinite(value))).toEqual([]);
      }
    }),
    { seed: 1, numRuns: 300 },
  );
  expect(answered).toBeGreaterThan(100);
});
