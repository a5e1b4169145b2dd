import { tokenize } from "@borgar/fx";
import { FAMILIES } from "../../src/demand/families";
import { relative } from "../../src/reports/layout/address";
import { whyNotPlain } from "../../src/reports/plain/coverage";
import { withNumbers } from "../../src/reports/product";
import { evenlySpaced } from "../../src/reports/scenarios";
import { type Preview, usePreview } from "../support/preview";
import {
  DELICATE_ITEMS,
  examples,
  expectAsAddIn,
  expectMessage,
  FAULTS,
  inEights,
  ORDINARY_ITEMS,
  PAPER_ITEMS,
  PLAIN_REPORTS,
  plainSheet,
  REGIMES,
  WITH_OPTIONS,
} from "./plain-cases";
import { CONSTANT, EVERY_OPTION, FROM_FORMULA, FROM_TABLE, PLAIN } from "./products";
import { cellsOf, deleteSheet, differences, REPORTS } from "./sheets";

const openPreview = usePreview();
let preview: Preview;
beforeAll(async () => {
  preview = await openPreview();
});

describe("the paper's examples with other inputs", () => {
  beforeAll(() => preview.addSheet(examples.sheet));
  afterAll(() => deleteSheet(preview));

  async function answersFor(items) {
    const { row, column } = examples.firstInput;
    await preview.set(relative(row, column), examples.inputsOf(items));
    const cells = await preview.values("A1:R12");
    return items.map((_, index) => examples.answerIn(cells, index));
  }

  test.each(
    inEights([...PAPER_ITEMS, ...ORDINARY_ITEMS, ...DELICATE_ITEMS]).map((items) => [items]),
  )("agree with the add-in, batch %#", async (items) => {
    const answers = await answersFor(items);
    for (const [index, item] of items.entries()) await expectAsAddIn(answers[index], item);
  });

  test("show a message, and no number, where there is no answer", async () => {
    for (const faults of inEights(FAULTS)) {
      const answers = await answersFor(faults.map(({ item }) => item));
      faults.forEach(({ message }, index) => expectMessage(answers[index], message));
    }
  });
});

test.each(["product", "table", "grid"])("the %s report follows a changed input", async (report) => {
  await preview.addSheet(plainSheet(report, WITH_OPTIONS));
  await preview.set(await preview.find("Order cost, K", 1), 20);
  const changed = await REPORTS[report](withNumbers(WITH_OPTIONS, { order_cost: 20 }), false);
  expect(differences(await preview.values(), changed)).toEqual([]);
  await deleteSheet(preview);
});

test("every family takes a holding rate, in every regime", async () => {
  await preview.addSheet(plainSheet("families", WITH_OPTIONS));
  for (const [regime, numbers] of Object.entries(REGIMES)) {
    await preview.set(await preview.find("Order cost, K", 1), numbers.order_cost);
    await preview.set(await preview.find("Holding rate", 1), numbers.holding_rate);
    const changed = await REPORTS.families(withNumbers(WITH_OPTIONS, numbers), false);
    expect(differences(await preview.values(), changed)).toEqual([]);
    expect(cellsOf(changed).filter((row) => row.includes(regime))).toHaveLength(FAMILIES.length);
  }
  await deleteSheet(preview);
});

test("a product report with a blank input says so, and charts nothing", async () => {
  await preview.addSheet(plainSheet("product", PLAIN));
  await preview.set(await preview.find("Unit cost, c", 1), [[null]]);
  const rows = await preview.values("A13:F120");
  expect(rows.flat()).toContain("Unit cost must be a number, 0 or more.");
  expect(rows.flat().filter((value) => typeof value === "number")).toEqual([]);
});

test("every formula is within Excel's limits, and calls only what Excel 2010 has", () => {
  const sheets = [examples.sheet, ...PLAIN_REPORTS.map((name) => plainSheet(name, WITH_OPTIONS))];
  const formulas = sheets
    .flatMap((sheet) => cellsOf(sheet).flat())
    .flatMap((cell) => (cell && typeof cell === "object" ? cell.formula : []));
  const called = formulas
    .flatMap((formula) => tokenize(formula))
    .flatMap(({ type, value }) => (type === "func" ? value : []));
  expect([...new Set(called)].sort().join(" ")).toBe(
    "AND CHOOSE EXP IF IFERROR INT ISBLANK ISNUMBER LN LOWER MAX MIN NA NOT OR SIGN TRIM",
  );
  expect(formulas.filter(({ length }) => length > 8192)).toEqual([]);
});

test.each([
  [FROM_TABLE, [], "this product's demand is a table"],
  [FROM_FORMULA, [], "this product's demand is a formula"],
  [withNumbers(PLAIN, { decay: 0.01, case_pack: 6 }), [], "cannot allow for spoilage or case size"],
  [PLAIN, [{ input: "min_order", values: [0, 10] }], "cannot allow for minimum order"],
  [CONSTANT, [{ input: "price", values: evenlySpaced(2, 3, 1001) }], "up to 1,000 scenarios"],
] as const)("plain formulas say why they are off, case %#", (product, variations, reason) => {
  expect(whyNotPlain(product, variations)).toContain(reason);
});

test.each(PLAIN_REPORTS)("the %s report refuses to leave an option out", (report) => {
  expect(() => plainSheet(report, EVERY_OPTION)).toThrow("Plain formulas cannot allow for");
});
