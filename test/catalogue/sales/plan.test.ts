import { cellsOf } from "../../support/functions";
import { byProduct, iso, MONDAY } from "../../support/histories";
import { plans, refusal } from "../../support/plan-formula";

const TERMS = ["holding", 0.02, "order_cost", 8, "shelf_life", 10];
const TILL = [
  ["Date", "SKU", "Item", "Qty", "Unit price"],
  ...[0, 1].flatMap((day) => [
    [iso(MONDAY + day), "007", "Milk 1l", 30 + 20 * day, 2],
    [iso(MONDAY + day), "", "CRÈME  fraîche", 6, 3],
  ]),
];

/** The figures of a plan for each product, were its price and rate typed in. */
async function planned(...products) {
  const rows = products.map((figures) => ["Any", ...figures]);
  const results = await plans([["product", "price", "rate"], ...rows], "cost", 1, ...TERMS);
  return results.map(({ cycle, quantity, profit }) => ({ cycle, quantity, profit }));
}

test("the result of SALES is ready to pass to PLAN", async () => {
  const sales = await cellsOf("SALES", TILL);
  expect(sales[0].join()).toBe("product,rate,sales_sd,weekday_pattern,price,cost,days,note");
  expect(await plans(sales, "cost", 1, ...TERMS)).toMatchObject(await planned([2, 40], [3, 6]));
});

test("so it is with a weekday pattern", async () => {
  const sales = await cellsOf(
    "SALES",
    byProduct(28, { Milk: (day) => (day % 7 === 5 ? 100 : 30) }),
  );
  expect(await plans(sales, "price", 2, "cost", 1, ...TERMS)).toMatchObject(await planned([2, 40]));
});

test("PLAN refuses a history, and points to SALES", async () => {
  expect(await refusal(TILL, "cost", 1, ...TERMS)).toMatch(/sales history.*SALES/);
});

describe('the pair "sales"', () => {
  const withSales = (list, ...pairs) => plans(list, "sales", TILL, "cost", 1, ...TERMS, ...pairs);

  test("matches by code or name, whatever the case and spacing", async () => {
    const list = [
      ["Code", "Product", "Price"],
      ["x1", "crème Fraîche", 4],
      [7, "Whole milk", 2.5],
    ];
    expect(await withSales(list)).toMatchObject(await planned([4, 6], [2.5, 40]));
  });

  test("goes by the name before an ID, which may only number the rows", async () => {
    const list = [
      ["ID", "Product", "Price"],
      [7, "Crème fraîche", 4],
    ];
    expect(await withSales(list)).toMatchObject(await planned([4, 6]));
  });

  test("beats the list's own rate, and gives a price where the list has none", async () => {
    const list = [
      ["Product", "Weekly sales"],
      ["Milk 1 l", 7000],
    ];
    expect(await withSales(list)).toMatchObject(await planned([2, 40]));
    expect(await withSales(list, "days", 1)).toMatchObject(await planned([2, 50]));
  });

  test("says of a product that it has no sales, and plans the others", async () => {
    const list = [
      ["Product", "Price", "Daily sales"],
      ["Brie", 4, ""],
      ["Feta", 4, 5],
      ["Milk 1l", 2, ""],
    ];
    const [brie, ...others] = await withSales(list);
    expect(brie).toMatchObject({ cycle: "", note: expect.stringMatching(/No sales/) });
    expect(others).toMatchObject(await planned([4, 5], [2, 40]));
    expect(others[0].note).toMatch(/No sales.*its own rate/);
  });

  test('finds "Milk" under the header "Milk sold"', async () => {
    const history = byProduct(2, { "Milk sold": () => 40 });
    const list = [
      ["Product", "Price", "Cost"],
      ["Milk", 2, 1],
    ];
    expect(await plans(list, "sales", history, ...TERMS)).toMatchObject(await planned([2, 40]));
  });
});
