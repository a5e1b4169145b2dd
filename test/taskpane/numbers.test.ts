import fc from "fast-check";
import { Refusal } from "../../src/refusal";
import { attemptSafely, explain } from "../../src/taskpane/messages";
import { Numbers } from "../../src/taskpane/numbers";
import {
  editableList,
  packList,
  readList,
  unpackList,
} from "../../src/taskpane/reports/value-list";

const LOCALES = ["en-US", "de-DE", "fr-FR", "de-CH", "en-IN", "sv-SE", "ar-EG", "zh-CN"];
const english = new Numbers("en-US");
const german = new Numbers("de-DE");

test.each([
  ["en-US", "1,250", 1250],
  ["de-DE", "1,250", 1.25],
  ["de-DE", "1.250", 1250],
  ["de-DE", "1.234,5 €", 1234.5],
  ["de-DE", "0.05", 0.05],
  ["en-US", "2,5", 2.5],
  ["fr-FR", "1\u202f234,5", 1234.5],
  ["de-CH", "1’234.5", 1234.5],
  ["en-IN", "1,23,456", 123456],
  ["en-US", " $2. ", 2],
  ["en-US", "2%", 0.02],
  ["en-US", "  ", ""],
  ["en-US", "1.2.3", "1.2.3"],
  ["en-US", "12abc", "12abc"],
  ["en-US", "1e999", "1e999"],
  ["not a locale", "1,250", 1250],
])("in %s, %j is read as %j", (locale, text, entry) => {
  expect(new Numbers(locale).read(text)).toBe(entry);
});

test("a field in percent takes the sign or leaves it", () => {
  expect(["25", "25%", "25 % ", "", "x"].map((text) => english.read(text, true))).toEqual([
    0.25,
    0.25,
    0.25,
    "",
    "x",
  ]);
  expect(german.editable(0.075, true)).toBe("7,5");
});

test("what a field shows reads back as the same number, in any locale", () => {
  const number = fc
    .tuple(fc.integer(), fc.integer({ min: -30, max: 30 }))
    .map(([digits, power]) => Number(`${digits}e${power}`));
  fc.assert(
    fc.property(fc.constantFrom(...LOCALES), number, fc.boolean(), (locale, value, inPercent) => {
      const numbers = new Numbers(locale);
      expect(numbers.read(numbers.editable(value, inPercent), inPercent)).toBe(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});

test("figures keep their whole digits, and small amounts do not vanish", () => {
  expect([184.69, 9.6893, 123456.7, -0].map((value) => english.figure(value))).toEqual([
    "185",
    "9.69",
    "123,457",
    "0",
  ]);
  expect([9.3585, -0.0042, 25000.4].map((value) => german.money(value))).toEqual([
    "9,36",
    "−0,0042",
    "25.000",
  ]);
});

test("a message uses the form's labels and the user's numbers, but leaves quoted text alone", () => {
  const refusal = new Refusal(
    'price (0.8) must be above cost (1), not "1.5 order_cost". order_cost is 50,000.',
  );
  expect(explain(refusal, german)).toBe(
    'Selling price (0,8) must be above unit cost (1), not "1.5 order_cost". Order cost is 50.000.',
  );
});

test("advice on a formula keeps the names that the formula needs", () => {
  expect(explain(new Refusal("Use shelf_life or 0.5.", "demand"), german)).toBe(
    "Use shelf_life or 0.5.",
  );
});

test("a bug is reported as a refusal, and logged", () => {
  const log = jest.spyOn(console, "error").mockImplementation();
  expect(attemptSafely(() => BigInt(0.5))).toBeInstanceOf(Refusal);
  expect(log).toHaveBeenCalledTimes(1);
  log.mockRestore();
});

test.each([
  ["en-US", "10, 20, 30,", [10, 20, 30]],
  ["en-US", "100,200,300", [100, 200, 300]],
  ["en-US", "1,500; 2,500", [1500, 2500]],
  ["en-US", "1,500, 2,500", [1500, 2500]],
  ["en-US", "0.5 1 1.5", [0.5, 1, 1.5]],
  ["en-US", "1; two", [1, "two"]],
  ["de-DE", "1,5", [1.5]],
  ["de-DE", "1,5 2,5", [1.5, 2.5]],
  ["de-DE", "1,2,3", ["1,2,3"]],
  ["fr-FR", "1 000; 2 000", [1000, 2000]],
  ["en-US", "", []],
])("in %s, the list %j is %j", (locale, text, list) => {
  expect(readList(text, new Numbers(locale), false)).toEqual(list);
});

test("a list saved in one locale means the same in another", () => {
  const packed = packList(readList("1,250; 2; x", german, false));
  expect(editableList(unpackList(packed), english, false)).toBe("1.25; 2; x");
});
