import { isoDate } from "../../src/tables/dates/day";
import { ask, cellsOf, column, recordsOf } from "../support/functions";
import { type Preview, usePreview } from "../support/preview";
import { paneOf } from "./pane";

const openPreview = usePreview();
let preview: Preview;
let pane: ReturnType<typeof paneOf>;

const SALAD = { price: 3, cost: 1.5, holding: 0.01, order_cost: 0, shelf_life: 2, demand: 4 };
const ITEM = [...Object.values(SALAD), 0, 0, "lead_time", 1];

beforeAll(async () => {
  preview = await openPreview();
  pane = paneOf(preview);
  await preview.narrowPane();
  await pane.field("Constant").check();
  await pane.fill({
    "Product name": "Salad",
    "Selling price": "3",
    "Unit cost": "1.5",
    "Holding cost": "0.01",
    "Order cost": "0",
    "Shelf life": "2",
    "Sales when fresh": "4",
  });
  await pane.go("Today");
  await preview.pane.getByText("Deliveries and shoppers").click();
  await pane.fill({ "Lead time": "1" });
});

const beside = async (label: string, columns = 1) =>
  preview.value(await preview.find(label, columns));

const tableRows = () =>
  preview.pane
    .locator("tbody tr")
    .evaluateAll((rows) => rows.map((row) => [...row.children].map((cell) => cell.textContent)));

/** Writes the report live and as values, which must agree. The live one is left showing. */
async function write(label: string) {
  await preview.pane.getByLabel(/^Values only/).check();
  expect(await preview.axe()).toEqual([]);
  await pane.write(label);
  const values = await preview.texts();
  await preview.pane.getByLabel(/^Live formulas/).check();
  await pane.write(label);
  expect((await preview.formulas()).join()).toContain("SHELFLIFE.");
  expect((await preview.texts()).slice(2)).toEqual(values.slice(2));
}

test("today's order follows the lots that are typed in, and so does its sheet", async () => {
  const order = (stock) => ask("ORDER_TODAY", { ...SALAD, lead_time: 1 }, "Tue", stock, 0);
  await pane.field("Today is").selectOption("Tuesday");
  await pane.fill({ "On the shelf, lot 1: units": "2", "On the shelf, lot 1: days left": "1" });
  await pane.fill({ "On the shelf, lot 2: units": "3" });
  await pane.shows("Give whole days, 1 or more, in every row or in none.");
  await pane.fill({ "On the shelf, lot 2: days left": "9" });
  await pane.shows(/9 days left, but a unit arrives with only 2/);
  await pane.fill({ "On the shelf, lot 2: days left": "2" });
  const units = await order([
    [1, 2],
    [2, 3],
  ]);
  await pane.shows(
    `Order ${units} units, worth ${(1.5 * units).toFixed(2)}, to arrive on Wednesday.`,
  );

  await write("Write today’s order");
  expect(await beside("Order today")).toBe(units);
  await preview.set(await preview.find("Days left"), [
    ["Days left", "Units"],
    [2, 40],
  ]);
  expect(await beside("Order today")).toBe(0);
});

test("the par sheet says in words what PAR_LEVELS gives, on the days that are ticked", async () => {
  await pane.go("Par sheet");
  const days = ["Monday", "Wednesday", "Friday"];
  for (const day of days) await pane.field(`Delivers on ${day}`).check();
  await pane.fill({ "Saturday’s weight": "2" });
  const week = ["delivery_days", "Mon Wed Fri", "weekday_pattern", "1;1;1;1;1;2;1"];
  const levels = recordsOf(await cellsOf("PAR_LEVELS", ...ITEM, ...week));
  await pane.button("Write par sheet").waitFor();
  const rows = await tableRows();
  expect(rows.map(([, , arrives]) => arrives)).toEqual(["", "Wed", "", "Fri", "", "", "Mon"]);
  expect(rows.map(([, words]) => words)).toEqual(
    levels.map(({ par }) => (par ? expect.stringMatching(RegExp(`op up to ${par}$`)) : "No order")),
  );

  await write("Write par sheet");
  expect(await beside("Thursday", 3)).toBe(rows[3][1]);
  expect(await preview.charts()).toHaveLength(1);
  for (const day of days) await pane.field(`Delivers on ${day}`).uncheck();
  await pane.fill({ "Saturday’s weight": "" });
});

test("the par sheet warns where par levels earn far less than the best rule", async () => {
  const warning = preview.pane.getByText(/^Par levels suit this product poorly.* a day more\.$/);
  await pane.fill({ "Lead time": "3", "Take the freshest": "100" });
  await warning.waitFor();
  await pane.fill({ "Lead time": "0", "Take the freshest": "" });
  await pane.button("Write par sheet").waitFor();
  expect(await warning.count()).toBe(0);
  await pane.fill({ "Lead time": "1" });
});

test("the three rules stand side by side, as SIMULATE gives them", async () => {
  await pane.go("Rules");
  await pane.fill({ "Saturday’s weight": "2" });
  await pane.shows(/Ordering by the shelf earns/);
  await pane.fill({ "Saturday’s weight": "" });
  await pane.shows("The steady plan is enough here.");
  const rules = recordsOf(await cellsOf("SIMULATE", ...ITEM));
  const [profits, errors] = await tableRows();
  expect(profits).toEqual(["Profit per day", ...rules.map(({ profit }) => profit.toFixed(2))]);
  expect(errors.slice(1).map((text) => text === "exact")).toEqual(rules.map(({ error }) => !error));

  await write("Write comparison");
  expect(await beside("Steady")).toBeCloseTo(rules[2].profit, 9);
  expect(await preview.charts()).toHaveLength(1);
});

test("availability says what 98% costs, and charts it against waste", async () => {
  await pane.go("Availability");
  const [free] = recordsOf(await cellsOf("SIMULATE", ...ITEM));
  const [held] = recordsOf(await cellsOf("SIMULATE", ...ITEM, "service_level", 0.98));
  await pane.shows(RegExp(`Serving 98% .* costs ${(free.profit - held.profit).toFixed(2)} a day`));
  await preview.pane.getByRole("img", { name: /^Waste against availability/ }).waitFor();

  await write("Write availability report");
  expect(await preview.charts()).toHaveLength(1);
});

test("a fault shows beside its field, which stays to be mended", async () => {
  for (const [label, text, message] of [
    ["Service level", "120", "It must be from 0% to 100%."],
    ["Lead time", "soon", 'Lead time must be a number, not "soon".'],
  ]) {
    const before = await pane.field(label).inputValue();
    await pane.fill({ [label]: text });
    await pane.shows(message);
    expect(await pane.description(label)).toContain(message);
    await pane.fill({ [label]: before });
  }
});

test("a replay learns from the earlier days alone, and is judged on the later", async () => {
  // Sales double once the replay starts, so a rate that had seen them would show it.
  const days = Array.from({ length: 42 }, (_, day) => isoDate(46_027 + day));
  const sold = days.map((_, day) => (day < 21 ? 4 : 8) + (day % 3) - 1);
  await preview.newSheet("Till");
  await preview.set("A1", [
    ["Date", "Product", "Sold"],
    ...days.map((day, at) => [day, "Salad", sold[at]]),
  ]);
  await pane.go("Replay");
  await pane.shows("On 21 days that it had not seen");
  await pane.shows(/Learnt from Jan 5, 2026 to Jan 25, 2026\. Replayed from Jan 26, 2026/);
  await preview.pane.getByRole("img", { name: /^Sales, waste and stock/ }).waitFor();
  expect(await preview.axe()).toEqual([]);

  await pane.write("Write replay report");
  expect(await beside("Sales when fresh, λ₀")).toBeCloseTo(4, 9);
  const learnt = [
    ...["sales_sd", await beside("Spread of daily sales")],
    ...["weekday_pattern", await beside("Weekday pattern")],
  ];
  const later = [column(days.slice(21)), column(sold.slice(21))];
  const [best] = recordsOf(await cellsOf("REPLAY", ...later, ...ITEM, ...learnt));
  expect(await beside("Best")).toBeCloseTo(best.profit, 6);
  expect((await preview.values()).slice(-21).map((row) => row[2])).toEqual(sold.slice(21));
  expect(await preview.charts()).toHaveLength(1);

  await pane.fill({ "Replay the latest": "42" });
  await pane.shows("It must be whole days from 1 to 28, which leaves two weeks to learn from.");
});
