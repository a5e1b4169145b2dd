import { FAMILIES } from "../../src/demand/families";
import { INPUTS } from "../../src/model/inputs";
import { expectShown } from "../support/expectations";
import { evaluate } from "../support/formulas";
import { metadata } from "../support/functions";
import { examplesIn, isLinkable, PAGES } from "./manual";

const examples = PAGES.flatMap(({ path, text }) =>
  examplesIn(text).map((example) => ({ path, ...example })),
);

test.each(examples)("$path: $formula", async ({ formula, cellAt, expected }) => {
  const cells = await evaluate(formula, cellAt);
  expect(cells.map((row) => row.length)).toEqual(expected.map((row) => row.length));
  cells.forEach((row, at) =>
    row.forEach((cell, column) => expectShown(cell, expected[at][column])),
  );
});

describe.each(PAGES)("$path", ({ path, text }) => {
  test("has no formula outside the blocks that are run", () => {
    expect(text.replace(/```excel[^`]*```/g, "")).not.toMatch(/=SHELFLIFE\.\w+\([^…)]/);
  });

  test("links only to files that exist", () => {
    const targets = [...text.matchAll(/\]\((?!https:)([^)#]+)/g)].map(([, target]) => target);
    expect(targets.filter((target) => !isLinkable(path, target))).toEqual([]);
  });
});

test("the function reference has every function, input and family, in the product's words", () => {
  const { text } = PAGES.find(({ path }) => path === "docs/functions.md");
  const phrases = [
    ...metadata.functions.map(({ id }) => `\`${id}(`),
    ...Object.entries(INPUTS).flatMap(([name, { help }]) => [`\`${name}\``, help]),
    ...FAMILIES.flatMap(({ formula, description }) => [formula, description]),
  ];
  expect(phrases.filter((phrase) => !text.replaceAll("\\_", "_").includes(phrase))).toEqual([]);
});
