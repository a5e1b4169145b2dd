import { expectRefusal } from "../../support/expectations";
import { ask, cellsOf, recordsOf } from "../../support/functions";

/** 2026-03-02. */
const MONDAY = 46_083;
const HEADER = ["SKU", "Product", "Supplier", "Price", "Cost", "Shelf life", "Daily sales"];
/** The newsvendor, who tops up to 22. */
const LOAF = ["001", "Loaf", "Bakery", 3, 1, 1, 20];
const SALAD = ["002", "Salad", "Farm", 3, 1.25, 3, 4];
const SALAD_ITEM = { price: 3, cost: 1.25, holding: 0, order_cost: 0, shelf_life: 3, demand: 4 };

const sheet = (table, today, ...pairs) =>
  cellsOf("ORDER_SHEET", table, today, "holding", 0, ...pairs);
const lines = async (...values) => recordsOf(await sheet(...values));
const loafWith = (columns) => [
  [...HEADER, ...Object.keys(columns)],
  [...LOAF, ...Object.values(columns)],
];

test("a line stands beside each row, and a bad row spoils only itself", async () => {
  const blank = HEADER.map(() => "");
  const table = [
    ["Our shop", ...blank.slice(1)],
    HEADER,
    LOAF,
    blank,
    ["003", "Bun", "", 1, 2, 1, 9],
  ];
  const [title, header, loaf, gap, bun] = await sheet(table, "Mon");
  expect(header.join()).toBe(
    "product,supplier,order,cases,value,arrives,par,fill_rate,waste_share,note",
  );
  expect(loaf.slice(0, 7)).toEqual(["Loaf", "Bakery", 22, "", 22, "Mon", 22]);
  expect([...title, ...gap, ...bun.slice(1, -1)].join("")).toBe("");
  expect([bun[0], bun[9]]).toEqual(["Bun", "price (1) must be above cost (2)."]);
});

test("a line agrees with the functions for one product", async () => {
  const table = [
    [...HEADER, "On hand", "On order", "Lead time", "Case size"],
    [...SALAD, 2, 3, 2, 3],
  ];
  const item = { ...SALAD_ITEM, lead_time: 2, case_pack: 3 };
  const order = await ask("ORDER_TODAY", item, MONDAY, 2, 3);
  const values = [3, 1.25, 0, 0, 3, 4, 0, 0, "lead_time", 2, "case_pack", 3];
  const [{ fill_rate, waste_share }] = recordsOf(await cellsOf("SIMULATE", ...values));
  const [{ par }] = recordsOf(await cellsOf("PAR_LEVELS", ...values));
  expect(order).toBeGreaterThan(0);
  expect(await lines(table, MONDAY)).toMatchObject([
    { order, cases: order / 3, value: order * 1.25, par, fill_rate, waste_share },
  ]);
});

test.each([
  [MONDAY, MONDAY + 2],
  ["2026-03-02", "2026-03-04"],
  ["Saturday", "Mon"],
])("with today as %p, the order arrives on %p", async (today, arrives) => {
  expect(await lines([HEADER, LOAF], today, "lead_time", 2)).toMatchObject([{ arrives }]);
});

test("a day without ordering names the next", async () => {
  const [line] = await lines(loafWith({ "Delivery days": "Thu", "Lead time": 1 }), "Mon");
  expect(line).toMatchObject({ order: 0, value: 0, arrives: "", par: "" });
  expect(line.note).toMatch("the next is on Wednesday");
});

test("the value is at the price break that the order reaches", async () => {
  const [{ order, value }] = await lines([HEADER, LOAF], "Mon", "price_breaks", "10: 0.9");
  expect(value).toBeCloseTo(0.9 * order, 9);
});

test("cases are those of the supplier, also where they hold no whole number", async () => {
  const [{ order, cases }] = await lines([HEADER, LOAF], "Mon", "case_pack", 2.5);
  expect(cases).toBe(order / 2.5);
});

test("a stock below 0 counts as none, and says so", async () => {
  const [{ order, note }] = await lines(loafWith({ "On hand": -4 }), "Mon");
  expect([order, note]).toEqual([22, "A stock of -4 is taken as none: count it."]);
});

test("a history gives the demand, with its week", async () => {
  const history = Array.from({ length: 56 }, (_, day) => [
    MONDAY + day,
    "LOAF",
    day % 7 === 5 ? 40 : 10,
  ]);
  const table = [HEADER, LOAF, SALAD].map((row) => row.slice(0, -1));
  const on = (today) => lines(table, today, "sales", [["Date", "Product", "Quantity"], ...history]);
  const [[friday, salad], [saturday]] = [await on("Fri"), await on("Sat")];
  expect(Math.abs(friday.order - 10)).toBeLessThanOrEqual(2);
  expect(Math.abs(saturday.order - 40)).toBeLessThanOrEqual(3);
  expect(salad).toMatchObject({ order: "", note: expect.stringMatching(/^No sales/) });
});

describe("a stock count", () => {
  const loafOn = async (count, ...pairs) =>
    (await lines(loafWith({ "On hand": 10 }), MONDAY, "stock", count, ...pairs))[0];

  test.each([
    [
      "with a header",
      [
        ["product", "expiry", "units"],
        ["Loaf", MONDAY, 3],
        [" loaf", 1, 2],
      ],
    ],
    [
      "without a header",
      [
        ["Loaf", MONDAY, 3],
        ["Loaf", "2026-03-02", 2],
        ["", "", ""],
      ],
    ],
    [
      "by code",
      [
        ["Qty", "SKU", "Best before"],
        [5, "001", "2 Mar 2026"],
      ],
    ],
    [
      "by days left",
      [
        ["Item", "Days left", "On hand"],
        ["Loaf", 1, 5],
      ],
    ],
    [
      "of totals",
      [
        ["Product", "Counted"],
        ["Loaf", 5],
      ],
    ],
    ["with a blank expiry that arrives as 0", [["Loaf", 0, 5]]],
  ])("%s takes the place of on_hand", async (_, count) => {
    expect(await loafOn(count)).toMatchObject({ order: 17 });
  });

  test("gives each lot its age", async () => {
    const count = [
      ["Salad", MONDAY, 9],
      ["Salad", MONDAY + 2, 1],
    ];
    const [{ order }] = await lines([HEADER, SALAD], MONDAY, "stock", count, "lead_time", 1);
    const lots = [
      [1, 9],
      [3, 1],
    ];
    expect(order).toBe(await ask("ORDER_TODAY", { ...SALAD_ITEM, lead_time: 1 }, "Mon", lots, 0));
  });

  test.each([
    [[["Loaf", MONDAY - 1, 5]], 22, "Expired and not counted: 5."],
    [[["Loaf", MONDAY + 9, 5]], 17, "Stock dated past the shelf life counts as fresh."],
    [[["Cake", MONDAY, 5]], 12, "Not in the stock count: on_hand is used."],
    [[["Loaf", "soon", 5]], "", 'In the stock count: expiry ("soon") must be a date'],
    [
      [
        ["Loaf", 1, 5],
        ["Loaf", 1, "few"],
      ],
      "",
      "In the stock count: units",
    ],
  ])("of %j gives %p, and says why", async (count, order, note) => {
    expect(await loafOn(count)).toMatchObject({ order, note: expect.stringContaining(note) });
  });

  test("asks what it cannot tell, and takes the answer", async () => {
    const refusal = async (count) => (await sheet([HEADER, LOAF], MONDAY, "stock", count))[0][0];
    const dated = [["Loaf", "02/03/2026", 5]];
    expectRefusal(await refusal(dated), /add "stock_dates", "day first"/);
    expect(await loafOn(dated, "stock_dates", "day first")).toMatchObject({ order: 17 });

    const headed = [
      ["Product", "Shelf", "Seen"],
      ["Loaf", "A", 5],
    ];
    expectRefusal(await refusal(headed), /^In the stock count: No column for units.*stock_columns/);
    expect(await loafOn(headed, "stock_columns", "Seen=units")).toMatchObject({ order: 17 });
  });
});

test("a table or a day that cannot be used is refused as a whole", async () => {
  expectRefusal((await sheet([HEADER, LOAF], ""))[0][0], /^today is blank/);
  expectRefusal(
    (await sheet([HEADER.slice(0, 4), LOAF.slice(0, 4)], "Mon"))[0][0],
    /No column for cost/,
  );
});
