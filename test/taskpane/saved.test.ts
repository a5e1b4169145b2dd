import fc from "fast-check";
import { planItem } from "../../src/model/plan";
import { readItem } from "../../src/cells/item";
import { answerFor } from "../../src/taskpane/answer/answer";
import { readDraft } from "../../src/taskpane/state/read-draft";
import { FIRST_STATE, fromStored, toStored } from "../../src/taskpane/state/saved";
import version1 from "./saved-v1.json";

const withDraft = (changes: object) => ({ ...version1, draft: { ...version1.draft, ...changes } });

test("a workbook saved in format 1 still opens, with the same answer", () => {
  const saved = fromStored(version1);
  const item = readItem({
    ...{ price: 4.5, cost: 2.9, holding: 0, order_cost: 30, shelf_life: 35 },
    demand: version1.draft.table,
    options: {
      age_at_receipt: 2,
      holding_rate: 0.25 / 365,
      case_pack: 6,
      price_breaks: "200: 2.75",
    },
  });
  expect(answerFor(readDraft(saved.draft).product).plan).toEqual(planItem(item, "day"));
  expect(saved.settings).toEqual(version1.settings);
  expect(toStored(saved)).toMatchObject(version1);
});

test("a workbook with nothing saved opens on the example", () => {
  expect(fromStored(null)).toBe(FIRST_STATE);
});

test("a half-typed form survives the trip through JSON", () => {
  const saved = { draft: { ...FIRST_STATE.draft, price: "2,,", cost: "" }, settings: {} };
  expect(fromStored(JSON.parse(JSON.stringify(toStored(saved))))).toEqual(saved);
});

test("an option added since the workbook was saved is off", () => {
  const older = Object.entries(version1.draft).filter(([field]) => field !== "salvage");
  expect(fromStored({ version: 1, draft: Object.fromEntries(older) }).draft.salvage).toBe("");
});

test("a later format, or an option that this version would ignore, is not used", () => {
  expect(fromStored({ ...version1, version: 2 })).toBe("newer");
  expect(fromStored(withDraft({ shortage_cost: 3 }))).toBe("newer");
});

test.each([
  ["text", "{oops"],
  ["a list", []],
  ["no version", { draft: version1.draft }],
  ["an empty draft", { version: 1, draft: {} }],
  ["a null price", withDraft({ price: null })],
  ["an unknown unit of time", withDraft({ timeUnit: "aeon" })],
  ["a ragged table", withDraft({ table: [[1]] })],
  ["a nested setting", { ...version1, settings: { valuesOnly: {} } }],
])("state with %s is unreadable", (_, stored) => {
  expect(fromStored(stored)).toBe("unreadable");
});

test("any value in any field gives a verdict or a form that can be read", () => {
  const field = fc.constantFrom(...Object.keys(version1.draft));
  fc.assert(
    fc.property(field, fc.jsonValue(), (name, value) => {
      const saved = fromStored(withDraft({ [name]: value }));
      if (typeof saved === "string") expect(saved).toBe("unreadable");
      else expect(readDraft(saved.draft).faults.join()).not.toContain("could not work");
    }),
    { seed: 1, numRuns: 500 },
  );
});
