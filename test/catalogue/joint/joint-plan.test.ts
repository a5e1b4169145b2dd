import cases from "../../fixtures/joint.json";
import { CellError, cellsOf, recordsOf, solve } from "../../support/functions";
import { sum } from "../../support/lorries";
import { useCommand } from "../../support/plan-command";
import { forAll, productsWithTerms } from "../../support/products";

function tableOf(products) {
  const names = [...new Set(products.flatMap(Object.keys))];
  return [names, ...products.map((product) => names.map((name) => product[name] ?? ""))];
}

const plan = async (products, ...pairs) =>
  recordsOf(await cellsOf("JOINT_PLAN", tableOf(products), ...pairs));
const figuresOf = (rows) => rows.map((row) => ({ ...row, note: undefined }));

const BASE = { price: 2, cost: 1, holding: 0.02, shelf_life: 30 };
const MILK = { product: "Milk", supplier: "Dairy", ...BASE, rate: 40, case_pack: 12 };
const BUTTER = { product: "Butter", supplier: "Dairy", ...BASE, rate: 3, case_pack: 24 };
const CREAM = { product: "Cream", supplier: "Dairy", ...BASE, rate: 3, case_pack: 24 };
const KALE = { product: "Kale", supplier: "Farm", ...BASE, rate: 15, case_pack: 5 };

test.each(cases.map((one, index) => [index, one]))("reference case %i", async (_, one) => {
  const { products, options, expect: known } = one;
  const rows = await plan(products, ...Object.entries(options).flat());
  const slack = 1e-6 * Math.abs(known.cost ?? known.profit);
  expect(Math.abs(sum(rows.map(({ profit }) => profit)) - known.profit)).toBeLessThan(slack);
});

test("beats the heuristic on Silver's example", async () => {
  const { products, options, expect: known } = cases[0];
  const rows = await plan(products, "shared_cost", options.shared_cost);
  const margin = sum(products.map(({ price, cost, rate }) => (price - cost) * rate));
  expect(margin - sum(rows.map(({ profit }) => profit))).toBeCloseTo(218.2516, 4);
  expect(known.stockpyl_cost).toBeCloseTo(218.6863, 4);
  expect(rows.map(({ every }) => every)).toEqual([1, 1, 2, 3, 3]);
});

test("one product alone is SOLVE with the two costs added, wherever that makes a profit", () =>
  forAll(productsWithTerms, 150, async (item) => {
    const solved = await solve(item);
    if (solved instanceof CellError || solved.profit <= 0 || item.order_cost === 0) return;
    const { price, cost, order_cost, ...rest } = item;
    const pairs = Object.entries(rest).filter(
      ([name, value]) => value || /holding$|shape/.test(name),
    );
    const halves = ["order_cost", order_cost / 4, "shared_cost", (3 * order_cost) / 4];
    const [row] = await plan([{ price, cost }], ...pairs.flat(), ...halves);
    expect(Math.abs(row.profit - solved.profit)).toBeLessThan(1e-9 * price * item.rate);
    expect(row.every).toBe(1);
  }));

test("lines up beside the table, and plans each supplier by itself", async () => {
  const [header, milk, kale, butter] = tableOf([MILK, KALE, { ...BUTTER, supplier: " dairy" }]);
  const cells = await cellsOf(
    "JOINT_PLAN",
    [header, milk, header.map(() => ""), kale, butter],
    "shared_cost",
    10,
  );
  expect(cells[0].join()).toBe(
    "product,supplier,round,every,first,cycle,quantity,cases,profit,waste,note",
  );
  expect(cells[2].join("")).toBe("");
  const rows = recordsOf(cells);
  const dairy = await plan([MILK, BUTTER], "shared_cost", 10);
  expect([rows[0].profit, rows[3].profit]).toEqual(dairy.map(({ profit }) => profit));
  expect(rows[2]).toEqual((await plan([KALE], "shared_cost", 10))[0]);
});

test("shares the cost of the visits by purchases, and staggers the slow products", async () => {
  const rows = await plan(
    [{ ...MILK, shelf_life: 5 }, BUTTER, CREAM],
    "shared_cost",
    8,
    "delivery_interval",
    4,
  );
  expect(rows.map(({ round, every, first }) => [round, every, first])).toEqual([
    [4, 1, 1],
    [4, 2, 1],
    [4, 2, 2],
  ]);
  // Butter sells its case in 8 days: a margin of 3 a day, less holding on 12 units on average.
  const purchases = rows.map(({ quantity, cycle }) => quantity / cycle);
  expect(rows[1].profit).toBeCloseTo(3 - 0.24 - ((8 / 4) * purchases[1]) / sum(purchases), 9);
});

test.each([
  ["Acme Ltd.", "ACME, Ltd", true],
  ["Cr\u00e8merie", "Cre\u0300merie", true],
  ["Ｄａｉｒｙ", "Dairy", true],
  ["Fresh Co", "FreshCo", true],
  ["Depot 1-2", "Depot 12", false],
  ["Depot (north)", "Depot (south)", false],
])("%s and %s share a lorry: %s", async (one, other, isShared) => {
  const products = [
    { ...MILK, supplier: one },
    { ...BUTTER, supplier: other },
  ];
  const [milk, butter] = await plan(products, "shared_cost", 10);
  expect(milk.round === butter.round).toBe(isShared);
});

describe("a supplier's terms", () => {
  test("may be written on one row, even one that is refused", async () => {
    const rows = await plan([MILK, BUTTER, { ...CREAM, price: 0.5, shared_cost: 10 }]);
    expect(rows.slice(0, 2)).toEqual(await plan([MILK, BUTTER], "shared_cost", 10));
    expect(rows[2]).toMatchObject({
      supplier: "Dairy",
      round: "",
      note: expect.stringContaining("price (0.5)"),
    });
  });

  test.each(["shared_cost", "min_value", "delivery_interval"])("must agree on %s", async (name) => {
    const rows = await plan(
      [{ ...MILK, [name]: 1 }, { ...BUTTER, [name]: 2 }, KALE],
      "shared_cost",
      5,
    );
    const note = `${name} must have one value for all of "Dairy", but it is 1 for "Milk" and 2 for "Butter".`;
    expect(rows.map((row) => row.note).slice(0, 2)).toEqual([note, note]);
    expect(rows[2].profit).toBeGreaterThan(0);
  });

  test("take a common delivery fee as shared, and one that differs as each product's", async () => {
    const withFees = (name, ...fees) =>
      [MILK, BUTTER].map((one, at) => ({ ...one, [name]: fees[at] }));
    expect(figuresOf(await plan(withFees("Delivery fee", 10, 10)))).toEqual(
      figuresOf(await plan([MILK, BUTTER], "shared_cost", 10)),
    );
    expect(await plan(withFees("Delivery fee", 1, 2), "shared_cost", 10)).toEqual(
      await plan(withFees("order_cost", 1, 2), "shared_cost", 10),
    );
    expect((await plan(withFees("Delivery fee", 1, 2)))[0].note).toMatch(
      /^shared_cost is missing.*differs by row/,
    );
    expect((await plan(withFees("order_cost", 10, 10)))[0].note).toMatch(/^shared_cost is missing/);
  });

  test("take a delivery fee beside an order cost as shared", async () => {
    const products = [MILK, BUTTER].map((one) => ({ ...one, "Order cost": 1 }));
    expect(figuresOf(await plan(products.map((one) => ({ ...one, "Delivery fee": 10 }))))).toEqual(
      figuresOf(await plan(products, "shared_cost", 10)),
    );
  });

  test("leave out a product that expires between two visits", async () => {
    const rows = await plan(
      [MILK, { ...BUTTER, shelf_life: 2 }],
      "shared_cost",
      5,
      "delivery_interval",
      3,
    );
    expect(rows[0].round % 3).toBe(0);
    expect(rows[1].note).toContain("delivery_interval (3) is longer than shelf_life (2)");
  });

  test("refuse a minimum value that no visit can reach", async () => {
    const rows = await plan([BUTTER, CREAM], "shared_cost", 5, "min_value", 500);
    expect(rows[1].note).toMatch(/^No visit reaches min_value \(500\).* is worth 192\.$/);
  });
});

describe("the notes", () => {
  const totalOf = (rows) => sum(rows.map(({ profit }) => profit));
  const numberAfter = (words, { note }) =>
    Number(new RegExp(`${words} ([\\d.]+\\d)`).exec(note)[1]);

  test("tell the gain over ordering each product alone", async () => {
    const rows = await plan([MILK, BUTTER], "shared_cost", 10);
    const alone = [MILK, BUTTER].map(({ rate, case_pack }) =>
      solve({ ...BASE, order_cost: 10, demand: "constant", rate, case_pack }),
    );
    const gain = totalOf(rows) - totalOf(await Promise.all(alone));
    expect(numberAfter("products earn", rows[0])).toBeCloseTo(gain, 3);
    expect(rows[1].note).toBe("");
  });

  test("name the product that forces extra visits, and what that costs the others", async () => {
    const fish = { ...MILK, product: "Fish", shelf_life: 2, rate: 6 };
    const rows = await plan([MILK, fish], "shared_cost", 30);
    const [calm] = await plan([MILK], "shared_cost", 30);
    const { round, quantity, cycle } = rows[0];
    const milk = (2 * 40 * cycle - quantity) / cycle - 0.02 * (quantity - 20 * cycle);
    expect(round).toBeLessThanOrEqual(2);
    expect(rows[1].note).toContain("Its short life (2) forces extra visits");
    expect(numberAfter("other products", rows[1])).toBeCloseTo(
      calm.profit - (milk - 30 / round),
      1,
    );
  });

  test("name a product that loses money", async () => {
    const rows = await plan([MILK, { ...BUTTER, rate: 0.2 }], "shared_cost", 10);
    expect(rows[1].profit).toBeLessThan(0);
    expect(rows[1].note).toMatch(/^It loses money/);
  });

  test("tell the most that a minimum value costs", async () => {
    const free = await plan([MILK, BUTTER], "shared_cost", 2);
    const bound = await plan([MILK, BUTTER], "shared_cost", 2, "min_value", 400);
    expect(numberAfter("costs at most", bound[0])).toBeCloseTo(totalOf(free) - totalOf(bound), 2);
  });
});

describe("the command", () => {
  const command = useCommand();
  const products = [MILK, KALE, BUTTER, { ...CREAM, product: "=Cream", price: 0.5 }];
  const csv = tableOf(products).join("\n");

  test("gives the function's figures", async () => {
    const { rows, stderr, code } = await command.plan(csv, "--joint", "--set", "shared_cost=10");
    const expected = await plan(products, "shared_cost", 10);
    expect(code).toBe(0);
    expect(rows.map(({ profit }) => profit && Number(profit))).toEqual(
      expected.map(({ profit }) => profit && expect.closeTo(profit, 9)),
    );
    expect(stderr).toContain("3 planned, 1 refused.");
    expect(stderr).toContain("Suppliers: 2.");
  });
});
