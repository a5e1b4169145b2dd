import { readCells } from "../../src/taskpane/product/read-cells";
import { FIRST_DRAFT } from "../../src/taskpane/state/draft";

const read = (cells: unknown[][], activeRow = 0, timeUnit = "day", mark = ".") =>
  readCells(cells, activeRow, { ...FIRST_DRAFT, timeUnit }, mark);

const TABLE = [
  ["Stock list", "", "", "", "", ""],
  ["SKU", "Selling price", "Unit cost (€)", "Weekly sales", "Shelf life (days)", "MOQ"],
  ["00123", 3, 1.5, 70, 14, 24],
  ["Kale", "2,50 €", 1, 35, "1 week", ""],
];
const FIVE = { price: 3, cost: 1, holding: 0.1, order_cost: 20, shelf_life: 9 };

test("a table gives the product in the active row, in the form's unit of time", () => {
  expect(read(TABLE, 3)).toEqual({
    changes: { name: "Kale", price: 2.5, cost: 1, rate: 5, shelf_life: 7, min_order: "" },
    problems: [],
  });
  expect(read(TABLE, 2, "week").changes).toMatchObject({ name: "00123", rate: 70, shelf_life: 2 });
});

test("on or above the header, a table gives its first product", () => {
  expect(read(TABLE, 0).changes.name).toBe("00123");
});

test("labels down the side are read with their units, as a product report writes them", () => {
  const cells = [
    ["Inputs", "", ""],
    ["Selling price, p", 3, "per unit"],
    ["Holding cost, h", 0.7, "per unit per week"],
    ["Demand, λ(t)", "Exponential", ""],
    ["Shape", 0.2, "per day"],
    ["Holding rate", 0.25, "share of cost per year"],
    ["Price breaks", "400: 0.72; 800: 0.68", ""],
    ["Regime", "interior", ""],
  ];
  expect(read(cells)).toEqual({
    changes: {
      ...{
        price: 3,
        holding: expect.closeTo(0.1, 12),
        demand: "exponential",
        shape: 0.2,
        holding_rate: 0.25,
      },
      price_breaks: [
        [400, 0.72],
        [800, 0.68],
      ],
    },
    problems: [],
  });
});

test("one label and its value fill one field", () => {
  expect(read([["Order cost", 12]]).changes).toEqual({ order_cost: 12 });
  expect(read([["Order cost"], [12]]).changes).toEqual({ order_cost: 12 });
});

test("bare cells count in the order of the form, or of a formula", () => {
  const five = Object.values(FIVE);
  expect(read([five]).changes).toEqual(FIVE);
  expect(read([...five, 40].map((value) => [value])).changes).toEqual({ ...FIVE, rate: 40 });
  expect(read([["Figs", ...five, "linear", 40, 0.5]]).changes).toEqual({
    ...FIVE,
    name: "Figs",
    demand: "linear",
    rate: 40,
    shape: 0.5,
  });
});

test("another family does not inherit the last one's shape", () => {
  expect(read([[...Object.values(FIVE), "concave"]]).changes.shape).toBe("");
});

test("the locale settles a number stored as text", () => {
  const cells = [
    ["Price", "1,250"],
    ["Cost", 1],
  ];
  expect([".", ","].map((mark) => read(cells, 0, "day", mark).changes.price)).toEqual([1250, 1.25]);
});

test.each([
  ["Cost per case", 12, "cost", /needs a case_pack/],
  ["Unit cost", "#N/A", "cost", /#N\/A/],
  ["MOQ (cases)", 3, "min_order", /needs a case_pack/],
  ["Holding rate", 0.25, "holding_rate", /needs its period/],
  ["Shelf life (working days)", 5, "shelf_life", /no fixed number of days/],
])("%s (%j) is not taken, and its field keeps no old value", (header, cell, field, problem) => {
  expect(
    read([
      ["Price", header],
      [3, cell],
    ]),
  ).toMatchObject({
    changes: { price: 3, [field]: "" },
    problems: [expect.stringMatching(problem)],
  });
});

test.each([
  [[]],
  [[[""]]],
  [[[5]]],
  [
    [
      [1, 2],
      [3, 4],
    ],
  ],
  [[["Price", "Cost"]]],
  [[["a", "b", "c", "d", "e", "f"]]],
  [[[1, 2, 3, 4, 5, 6, 7, 8, 9]]],
])("%j gets advice on what to select", (cells) => {
  expect(() => read(cells)).toThrow(/^Select a product's row/);
});
