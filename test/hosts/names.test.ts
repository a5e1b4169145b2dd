import fc from "fast-check";
import { freeSheetName, freeTableName } from "../../src/hosts/names";

describe("freeSheetName", () => {
  test.each([
    ["keeps a legal name", "Milk", [], "Milk"],
    ["numbers a name that is taken in any letter case", "Milk", ["MILK", "milk (2)"], "Milk (3)"],
    ["replaces forbidden characters", "Milk [1/2]: fresh?", [], "Milk 1 2 fresh"],
    ["drops apostrophes at the ends only", "'Baker's dozen'", [], "Baker's dozen"],
    ["avoids the name that Excel reserves", "history", [], "history (2)"],
    ["names a sheet whose wish has nothing legal", "???", [], "Sheet"],
    ["makes room for the number", "x".repeat(40), ["x".repeat(31)], `${"x".repeat(27)} (2)`],
    ["never cuts an emoji in half", "🥛".repeat(20), [], "🥛".repeat(15)],
  ])("%s", (_, wish, taken, name) => {
    expect(freeSheetName(wish, taken)).toBe(name);
  });

  test("any wish gives a legal name, and another one the second time", () => {
    const wishes = fc.string({ unit: fc.constantFrom(..."aB' /[\n鮮🥛"), size: "medium" });
    fc.assert(
      fc.property(wishes, (wish) => {
        const first = freeSheetName(wish, []);
        const second = freeSheetName(wish, [first]);
        expect(second).not.toBe(first);
        for (const name of [first, second]) expect(name).toMatch(/^(?!')[^[\]:*?/\\]{1,31}(?<!')$/);
      }),
      { seed: 1 },
    );
  });
});

describe("freeTableName", () => {
  test.each([
    ["keeps a legal name", "Scenarios", [], "Scenarios"],
    ["numbers a name that is taken", "Scenarios", ["SCENARIOS"], "Scenarios_2"],
    ["joins words and keeps accents", "Crème fraîche (1 l)", [], "Crème_fraîche_1_l_"],
    ["starts with a letter", "00123", [], "Table_00123"],
    ["avoids a cell address", "EOQ1", [], "Table_EOQ1"],
    ["avoids R1C1 references", "r", [], "Table_r"],
    ["stays within 255 characters", "x".repeat(300), [], "x".repeat(255)],
  ])("%s", (_, wish, taken, name) => {
    expect(freeTableName(wish, taken)).toBe(name);
  });
});
