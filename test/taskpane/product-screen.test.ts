import { type Preview, usePreview } from "../support/preview";
import { FIRST_ANSWER, paneOf, STATE_KEY } from "./pane";
import version1 from "./saved-v1.json";

const openPreview = usePreview();
let preview: Preview;
let pane: ReturnType<typeof paneOf>;

beforeAll(async () => {
  preview = await openPreview();
  pane = paneOf(preview);
});

const stored = () =>
  preview.page.evaluate((key) => JSON.parse(localStorage.getItem(key)), STATE_KEY);
const storedName = (name: string) =>
  preview.page.waitForFunction(
    ([key, name]) => JSON.parse(localStorage.getItem(key))?.draft?.name === name,
    [STATE_KEY, name],
  );

test("the pane opens on an answer and three charts, and saves nothing yet", async () => {
  expect(await pane.answer()).toBe(FIRST_ANSWER);
  expect(await preview.pane.locator("figcaption").allInnerTexts()).toEqual([
    "Profit by cycle",
    "Demand by age",
    "Stock over time",
  ]);
  expect(await preview.pane.locator(".marker").allTextContents()).toEqual([
    "Margin limit",
    "Best",
    "Next delivery",
  ]);
  expect(await pane.field("Case size").isVisible()).toBe(false);
  expect(await stored()).toBeNull();
});

describe("from the paper's Example 3", () => {
  beforeEach(() => pane.startFrom("Example 3"));

  test("the answer follows the typing, and warns when every cycle loses money", async () => {
    await pane.field("Order cost").clear();
    await pane.field("Order cost").pressSequentially("200.0");
    expect(await pane.field("Order cost").inputValue()).toBe("200.0");
    expect(await pane.answer()).toBe(
      "Every cycle loses money. At best, 363 units every 20 days lose 0.63 a day.",
    );
  });

  test("an error stands beside its field, and no old answer or chart remains", async () => {
    await pane.fill({ "Selling price": "0.8" });
    expect(await pane.description("Selling price")).toContain(
      "Selling price (0.8) must be above unit cost (1).",
    );
    expect(await pane.field("Selling price").getAttribute("aria-invalid")).toBe("true");
    expect(await pane.text()).not.toMatch(/185|Profit by cycle/);
    await pane.go("Report");
    await pane.button("Go to the product").click();
    expect(await pane.answer()).toMatch(/^No answer yet/);
  });

  test("a blank form points at one field at a time, and at any that is cleared", async () => {
    await pane.startFrom("A blank form");
    await pane.fill({ "Selling price": "2", "Shelf life": "5" });
    await pane.field("Shelf life").clear();
    expect(await preview.pane.locator(".field-error:not(:empty)").allInnerTexts()).toEqual([
      "Unit cost needs a number.",
      "Shelf life needs a number.",
    ]);
  });

  test("the time unit labels the fields and the answer", async () => {
    await pane.field("Time in").selectOption("week");
    expect(await pane.description("Holding cost")).toContain("per unit per week");
    expect(await pane.answer()).toBe(FIRST_ANSWER.replace(/day/g, "week"));
  });

  test("a family has its line and its slider, and a look at it loses nothing", async () => {
    await pane.field("Polynomial").check();
    await pane.shows(/like milk/);
    await pane.field("Shape slider").fill("1");
    await pane.fill({ "Sales when fresh": "100" });
    expect(await pane.answer()).toMatch(/every 3.6 days, for a profit of 71.83 a day/);
    await pane.field("My table").check();
    await pane.field("Exponential").check();
    expect(await pane.field("Shape").inputValue()).toBe("0.01");
    expect(await pane.field("Sales when fresh").inputValue()).toBe("100");
  });

  test("my formula starts as the family's own, and a rising one is refused", async () => {
    await pane.field("My formula").check();
    expect(await pane.field("Demand formula").inputValue()).toBe("rate*EXP(-shape*t)");
    expect(await pane.answer()).toBe(FIRST_ANSWER);
    await pane.fill({ "Demand formula": "20+t" });
    expect(await pane.description("Demand formula")).toMatch(/rises from age 0/);
  });

  test("my table comes from the selection, and a bad one does not replace it", async () => {
    await preview.newSheet();
    await preview.set("A1", [
      ["Age", "Sales", "", 0, 5],
      [0, 100, "", 1, 9],
      [30, 0],
    ]);
    await pane.field("My table").check();
    await preview.select("A1:B3");
    await pane.button("Use selected table").click();
    await pane.shows("71.83 a day");
    await preview.select("D1:E2");
    await pane.button("Use selected table").click();
    await pane.shows(/table rises from 5 to 9/);
    expect(await pane.answer()).toContain("71.83 a day");
  });

  test("a cell in a table fills the form with its row, and that can be undone", async () => {
    await pane.fill({ "Product name": "Mine" });
    await preview.select("Paper examples!C9");
    await pane.button("Use selected cells").click();
    await pane.shows("71.83 a day");
    expect(await pane.field("Product name").inputValue()).toBe("Example 5");
    await pane.startFrom("Yoghurt");
    await pane.button("Undo").click();
    expect(await pane.field("Product name").inputValue()).toBe("Mine");
    expect(await pane.answer()).toBe(FIRST_ANSWER);
  });

  test("cells that say nothing of the last product's terms leave them, and say so", async () => {
    await pane.startFrom("Yoghurt");
    await preview.select("Paper examples!C9");
    await pane.button("Use selected cells").click();
    await pane.shows("Left as before: delivery interval and lead time.");
  });

  test("supplier terms and a yearly holding rate give stockpyl's order", async () => {
    await pane.field("Constant").check();
    await preview.pane.getByText("Supplier and stock").click();
    await pane.field("Time in").selectOption("year");
    await pane.fill({
      ...{ "Unit cost": "0.75", "Holding cost": "", "Order cost": "8", "Sales when fresh": "1300" },
      ...{
        "Holding rate": "30%",
        "Price break 1: from units": "400",
        "Price break 1: unit cost": "0.72",
      },
      ...{ "Price break 2: from units": "800", "Price break 2: unit cost": "0.68" },
    });
    // Revenue of 2,600 less stockpyl's cost of 978.60.
    expect(await pane.answer()).toMatch(/^Order 800 units every 0.62 years.* 1,621.40 a year/);
    await pane.fill({ "Minimum order": "900", "Maximum order": "500" });
    expect(await pane.description("Maximum order")).toContain("minimum order (900) is above");
  });
});

describe("saved inputs", () => {
  const reloadWith = async (state: unknown) => {
    await preview.page.goto(new URL("help.html", preview.page.url()).href);
    await preview.page.evaluate(
      ([key, text]) => localStorage.setItem(key, text),
      [STATE_KEY, JSON.stringify(state)],
    );
    await preview.load(new URL("index.html", preview.page.url()).href);
  };

  test("come back after a reload, even one right after the last keystroke", async () => {
    await pane.startFrom("Example 5");
    await pane.fill({ "Product name": "=1+1" });
    await preview.load();
    expect(await pane.field("Product name").inputValue()).toBe("=1+1");
    expect(await pane.answer()).toContain("71.83 a day");
  });

  test("of a newer version are left alone until the user replaces them", async () => {
    const newer = { ...version1, version: 2 };
    await reloadWith(newer);
    await pane.shows(/saved by a newer version/);
    await pane.fill({ "Product name": "Mine" });
    await preview.page.evaluate(() => dispatchEvent(new Event("pagehide")));
    expect(await pane.answer()).toBe(FIRST_ANSWER);
    expect(await stored()).toEqual(newer);
    await pane.button("Replace the saved inputs").click();
    await storedName("Mine");
  });

  test("that cannot be saved are owned up to", async () => {
    await preview.page.evaluate(
      "preview.workbook.saveState = () => Promise.reject(new Error('Read-only.')); 0",
    );
    await pane.fill({ "Product name": "Other" });
    await pane.shows("Your inputs are not saved in the workbook. Read-only.");
  });
});

test("a German user types and reads decimal commas", async () => {
  const german = paneOf(await openPreview({ locale: "de-DE" }));
  expect(await german.field("Holding cost").inputValue()).toBe("0,05");
  await german.fill({
    "Holding cost": "0,020",
    "Sales when fresh": "2.000",
    "Order cost": "5.000",
  });
  expect(await german.field("Sales when fresh").inputValue()).toBe("2000");
  expect(await german.answer()).toBe(
    "Order 26.051 units every 14 days, for a profit of 1.253,98 a day.",
  );
});
