/** Each of the shops' exports, opened in the preview, is planned by the pane as by the command. */
import path from "node:path";
import { FIELDS } from "../../src/tables/fields";
import CASES from "../fixtures/exports/cases.json";
import { useCommand } from "../support/plan-command";
import { usePreview } from "../support/preview";
import { paneOf } from "../taskpane/pane";

const FILLED = ["order_cost", "holding", "shelf_life", "rate", "price", "cost"];
/** No header of these names an input, so the user has to say which sheet is the list. */
const UNKNOWN = ["life-unit-column.csv"];

const { run } = useCommand();
const openPreview = usePreview();
let preview;
let pane;

beforeAll(async () => {
  preview = await openPreview();
  pane = paneOf(preview);
  await preview.newSheet("Mine");
  await pane.go("Plan");
  await pane.field("Order on whole days only").uncheck();
});

/** So that no export is taken for the next one's sales. */
afterEach(() =>
  preview.page.evaluate(() => {
    const book = preview.api.getActiveWorkbook();
    const names = book.getSheets().map((sheet) => sheet.getSheetName());
    for (const name of names.slice(names.indexOf("Mine") + 1)) {
      book.deleteSheet(book.getSheetByName(name));
    }
  }),
);

const valuesOf = (flags, flag) =>
  flags.filter((_, at) => flags[at - 1] === flag).map((value) => value.split("="));

async function open(file) {
  await preview.page.locator("input[type=file]").setInputFiles(file);
  await preview.page.getByText(`Added ${path.basename(file)}`).waitFor();
  await pane.button("Read the sheets again").click();
  await preview.pane.locator(".shop-sources[aria-busy=false]").waitFor();
  if (UNKNOWN.includes(path.basename(file))) {
    await pane.field("Product list").selectOption(path.parse(file).name);
  }
  await preview.pane.getByRole("region", { name: "Result" }).waitFor();
}

/** Does in the pane what the flags do on the command line. */
async function follow(flags) {
  await preview.pane
    .locator("details")
    .evaluateAll((all) => all.forEach((one) => (one.open = true)));
  for (const [header, name] of valuesOf(flags, "--column")) {
    const [, field, period] = /^(\S+) ?(.*)$/.exec(name);
    await preview.pane.getByRole("combobox", { name: header, exact: true }).selectOption(field);
    if (period) await pane.field(`Time unit of “${header}”`).selectOption(period);
  }
  const values = Object.fromEntries(valuesOf(flags, "--set"));
  for (const field of FILLED) {
    const name = FIELDS[field].label;
    await preview.pane.getByRole("textbox", { name, exact: true }).fill(values[field] ?? "");
  }
}

test.each(CASES)("$file: $kind", async ({ file, flags, refusal, says }) => {
  const place = path.join(__dirname, "../fixtures/exports", file);
  const { rows, stderr } = await run(place, ...flags);
  const planned = rows.filter(({ cycle }) => cycle);
  await open(place);
  await follow(flags);
  await preview.pane.locator(".findings[aria-busy=true]").waitFor({ state: "detached" });

  if (planned.length === 0) {
    expect(await pane.text()).not.toMatch(/products? planned/);
    const warnings = await preview.pane.locator(".message, .field-error").allInnerTexts();
    return expect(warnings.join(" ")).toMatch(new RegExp(refusal ?? "."));
  }
  const told = await preview.pane.getByRole("list", { name: "Assumptions" }).allInnerTexts();
  expect(told.join()).toMatch(new RegExp(says ?? ""));
  const assumptions = stderr.split("\n").filter((line) => /^(Taken |"[^"]+" [a-z])/.test(line));
  for (const line of assumptions) expect(told.join()).toContain(/"[^"]+"/.exec(line)[0]);

  await pane.write("Write plan");
  const cells = await preview.values();
  for (const { product, profit } of planned) {
    expect(cells.find(([name]) => name === product)).toContainEqual(
      expect.closeTo(Number(profit), 5),
    );
  }
  await pane.shows(new RegExp(`^${planned.length} products?$`));
});
