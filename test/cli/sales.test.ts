import { iso, MONDAY } from "../support/histories";
import { useCommand } from "../support/plan-command";

const { plan, save } = useCommand();
const TERMS = ["--set", "holding=0.02", "--set", "order_cost=8"];
const LIST = "Product,Price,Cost,Shelf life\nMilk,2,1,10\nBrie,5,3,20\n";
const TILL = "Date;Item;Qty\n02/03/2026;MILK;30,5\n03/03/2026;Milk;49,5\n";

const figuresOf = ({ rows }) => rows.map(({ product, cycle, profit }) => [product, cycle, profit]);
const milk = () => plan("Product,Price,Cost,Shelf life,Daily sales\nMilk,2,1,10,40\n", ...TERMS);

test("--sales gives a list its demand, once the order of its dates is settled", async () => {
  const flags = ["--sales", save(TILL), ...TERMS];
  const asked = await plan(LIST, ...flags);
  expect(asked).toMatchObject({ code: 1, stderr: expect.stringContaining('--dates "day first"') });

  const answered = await plan(LIST, ...flags, "--dates", "day first");
  expect(figuresOf(answered)).toEqual([...figuresOf(await milk()), ["Brie", "", ""]]);
  expect(answered.rows[1].note).toMatch(/No sales/);
  expect(answered.stderr).toMatch(/1 product, by the days from 2026-03-02 to 2026-03-03/);
});

test("a history is planned one line a product, with the terms that its rows carry", async () => {
  const rows = [30, 50, 40].map((units, day) => `${iso(MONDAY + day)},Milk,2,1,10,${units},9\n`);
  const history = `Date,Product,Price,Cost,Shelf life,Units sold,Demand forecast\n${rows.join("")}`;
  expect(figuresOf(await plan(history, ...TERMS))).toEqual(figuresOf(await milk()));
});
