import { type Preview, usePreview } from "../support/preview";
import { showScreen } from "../support/screens";

const openPreview = usePreview();
let preview: Preview;
beforeAll(async () => {
  preview = await openPreview();
});

const field = (label: string) =>
  preview.pane.getByLabel(label, { exact: true }).and(preview.pane.locator("input, select"));
const button = (name: string) => preview.pane.getByRole("button", { name, exact: true });
const shown = (text: string | RegExp) => preview.pane.getByText(text).first().waitFor();
const answers = () => preview.pane.locator(".answer");

const show = (title: string) => showScreen(preview.pane, title);

/** Sets the paper's Example 3, with some changes, and opens a screen. */
async function start(screen: string, changes: Record<string, string> = {}) {
  await show("Product");
  const inputs = { "Selling price": "2", "Order cost": "50", "Shelf life": "30", ...changes };
  for (const [label, value] of Object.entries(inputs)) await field(label).fill(value);
  await show(screen);
}

async function expectFault(label: string, message: string) {
  await shown(message);
  const beside = await field(label).evaluate((control) => control.closest(".field").textContent);
  expect(beside).toContain(message);
  expect(await field(label).getAttribute("aria-invalid")).toBe("true");
  expect(await preview.pane.locator(".answer, figure, .write-control").count()).toBe(0);
}

async function write(label: string, sheet: string, chart: string) {
  await button(label).press("Enter");
  await shown(`Added the sheet “${sheet}`);
  expect(await preview.charts()).toEqual([expect.stringContaining(chart)]);
}

const resultOf = async (label: string) => preview.value(await preview.find(label, 1));

/** In every theme and at the narrowest width, the screen has no fault and does not scroll sideways. */
async function expectAccessible() {
  await preview.narrowPane();
  for (const [theme, forcedColors] of [
    ["dark", "none"],
    ["light", "active"],
    ["light", "none"],
  ] as const) {
    await preview.setTheme(theme, forcedColors);
    expect(await preview.axe()).toEqual([]);
  }
  const screen = preview.pane.getByRole("tabpanel");
  expect(await screen.evaluate((panel) => panel.scrollWidth - panel.clientWidth)).toBe(0);
}

describe("price", () => {
  test("shows today's price against the best, and writes a report that follows its cells", async () => {
    await start("Price");
    await shown(
      "Sell at 2.30 instead of 2.00, for a profit of 10.57 per day: 1.22 more than today.",
    );
    await expectAccessible();
    await write("Write price report", "Price", "Profit by price");
    expect(await resultOf("Best price")).toBeCloseTo(2.3, 2);
    await preview.set(await preview.find("Price elasticity", 1), 2.5);
    expect(await resultOf("Best price")).toBeCloseTo(2.021, 3);
  });

  test("finds a price that pays when today's is below cost", async () => {
    await start("Price", { "Selling price": "0.9", "Order cost": "1" });
    await field("Price elasticity").fill("0.5");
    await shown("Today’s price is not above the unit cost");
    expect(await answers().innerText()).toMatch(/^Sell at 1\.\d\d instead of 0\.90/);
  });

  test("warns where rounding the best price would fall off an edge", async () => {
    const terms = { "Delivery interval": "5", "Maximum order": "40" };
    await show("Product");
    await preview.pane.locator("summary", { hasText: "Supplier and stock" }).click();
    for (const [label, value] of Object.entries(terms)) await field(label).fill(value);
    await start("Price", { "Order cost": "5" });
    await field("Price elasticity").fill("1.5");
    // Below 2.786, five days' sales are more than the 40 units allowed.
    await shown(/Round with care: 2\.78 earns nothing, and 2\.79 earns \d/);
    await show("Product");
    if (!(await field("Maximum order").isVisible()))
      await preview.pane.getByText("Supplier and stock").click();
    for (const label of Object.keys(terms)) await field(label).fill("");
  });

  test("says so when no price pays", async () => {
    await start("Price", { "Order cost": "5000" });
    await shown("No price makes a profit");
    expect(await answers().count()).toBe(0);
  });

  test("refuses an elasticity beside its field", async () => {
    await start("Price");
    await field("Price elasticity").fill("-1.5");
    await expectFault("Price elasticity", "Leave out the minus sign.");
    await field("Price elasticity").fill("0.8");
    await field("Response to price").selectOption("constant_elasticity");
    await expectFault("Price elasticity", "must be above 1");
  });
});

describe("target", () => {
  test("finds the break-even order cost, and writes its report", async () => {
    await start("Target");
    await field("By changing").selectOption("order_cost");
    // The paper's Example 1 has Ω = 12.69 at an order cost of 200.
    await shown("You break even with order cost at 187.3 per delivery. Today it is 50.");
    await expectAccessible();
    await write("Write break-even report", "Break-even", "Profit by order cost");
    expect(await resultOf("Order cost needed")).toBeCloseTo(187.3075308, 6);
    expect(await resultOf("Profit with that")).toBeCloseTo(0, 8);
  });

  test("puts the value for a target into the product", async () => {
    await start("Target");
    await field("Aim").selectOption("cycle");
    await field("By changing").selectOption("order_cost");
    await field("Target").fill("7");
    await shown("Best cycle is 7 days with order cost at");
    await button("Use this value in the product").press("Enter");
    await shown("as it is today");
    await show("Product");
    expect(await preview.pane.innerText()).toContain("every 7 days");
  });

  test("gives the range that can be reached, and refuses a target that is no number", async () => {
    await start("Target");
    await field("Aim").selectOption("cycle");
    await field("By changing").selectOption("order_cost");
    await field("Target").fill("50");
    await shown(/No order cost makes cycle 50\..*from 0 to 20\./);
    await field("Target").fill("weekly");
    await expectFault("Target", 'must be a number, not "weekly"');
  });
});

describe("sensitivity", () => {
  test("names what matters most, and writes the tornado chart", async () => {
    await start("Sensitivity");
    await shown("Selling price matters most: a change of 10% puts profit between 5.55 and 13.17");
    await expectAccessible();
    await write("Write sensitivity report", "Sensitivity", "What moves profit most");
    expect(await resultOf("Selling price")).toBeCloseTo(5.55, 2);
  });

  test("says which change is not valid, and keeps the rest", async () => {
    await start("Sensitivity");
    await field("Change each input by").fill("60");
    await shown("A lower selling price is not valid. Selling price (0.8) must be above");
    const row = preview.pane.getByRole("row", { name: /^Selling price/ });
    expect(await row.first().getByRole("cell").allInnerTexts()).toEqual(["not valid", "32.29"]);
    await field("Change each input by").fill("0");
    await expectFault("Change each input by", "above 0% and at most 100%");
  });

  test("sends the user back to a product that has no plan", async () => {
    await start("Sensitivity", { "Selling price": "0.5" });
    await field("Change each input by").fill("10");
    await button("Go to the product").press("Enter");
    expect(await field("Selling price").inputValue()).toBe("0.5");
  });
});

describe("fit", () => {
  async function fit(rows: (number | string)[][]) {
    await start("Fit", { "Shelf life": "10" });
    await preview.newSheet();
    await preview.set("A1", rows);
    await preview.select("A1");
    await button("Use selected cells").press("Enter");
  }

  /** 100·(1 − age/10)², by the days left. */
  const EXACT = [
    ["Days left", "Units sold"],
    [8, "closed"],
    ...[10, 9, 7, 5, 2].map((left) => [left, left * left]),
  ];

  test("ranks the families, adopts one, and writes a report that follows its cells", async () => {
    await fit(EXACT);
    await shown("Polynomial demand fits best: 100 per day when fresh, and 25 halfway");
    await shown("Rows marked with text and left out: 1.");
    await button("Use polynomial").press("Enter");
    await shown("The product now has this demand.");
    await expectAccessible();
    await write("Write fit report", "Demand fit", "Sales by age");
    expect(await resultOf("Polynomial")).toBeCloseTo(100, 5);
    const header = await preview.find("Days left to expiry", 2);
    await preview.set(
      header.replace(/\d+/, (row) => `${Number(row) + 1}`),
      [[200], [162], [98], [50], [8]],
    );
    expect(await resultOf("Polynomial")).toBeCloseTo(200, 5);
    await button("See its order").press("Enter");
    expect(await field("Sales when fresh").inputValue()).toBe("100");
    expect(await field("Shape").first().inputValue()).toBe("2");
  });

  test("adopts the closest table", async () => {
    await fit([
      [0, 30],
      [2, 20],
      [4, 24],
      [6, 10],
    ]);
    await button("Use table").press("Enter");
    await show("Sensitivity");
    await write("Write sensitivity report", "Sensitivity", "What moves profit most");
    const corner = await preview.find("Sales per day");
    expect(
      await preview.values(corner.replace(/^(\D+)5$/, (_, column) => `${column}6:${column}9`)),
    ).toEqual([[30], [22], [22], [10]]);
  });

  test("warns of sales that rise with age", async () => {
    await fit(EXACT);
    await field("What it counts").selectOption("age");
    await shown("These sales rise with age");
    expect(await answers().innerText()).toMatch(/^Constant demand fits best/);
  });

  test("refuses too few points, and an age past the shelf life", async () => {
    await fit([
      [0, 30],
      [8, 20],
    ]);
    await expectFault("Sales column", "Too few points");
    await field("Shelf life").fill("5");
    await expectFault("Time column", "Cell A2 (8) makes the stock's age 8");
  });

  test("drops the last fit when the new selection is not usable", async () => {
    await fit(EXACT);
    await answers().waitFor();
    await fit([["Milk"]]);
    await shown("Select two columns of numbers");
    expect(await answers().count()).toBe(0);
    await expectAccessible();
  });
});
