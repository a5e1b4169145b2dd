import fc from "fast-check";
import { OPTION_NAMES } from "../../src/model/inputs";
import { argumentsOf, CellError, cellsOf, metadata } from "../support/functions";
import { EXAMPLE, forAll, productsWithTerms, spreadOver } from "../support/products";

const LEADING = {
  cycle: 0.5,
  time: 0.25,
  elasticity: 2,
  new_price: 2.5,
  input: "rate",
  result: "cycle",
  target: 1,
  change: 0.1,
};

/** Too slow for hundreds of products: test/deep/daily-functions.deep.ts tries them likewise. */
const DAY_TO_DAY = ["ORDER_TODAY", "PAR_LEVELS", "SIMULATE", "REPLAY"];

const ITEM_FUNCTIONS = metadata.functions
  .map(({ id, parameters }) => ({ id, names: parameters.map(({ name }) => name) }))
  .filter(({ id, names }) => names.includes("price") && !DAY_TO_DAY.includes(id))
  .map(({ id, names }) => [
    id,
    ...names.slice(0, names.indexOf("price")).map((name) => LEADING[name]),
  ]);

const extremes = fc.oneof(
  spreadOver(1e-300, 1e300),
  spreadOver(1e-20, 1e20),
  fc.constantFrom(0, 5e-324, 1e50),
);
const cells = fc.oneof(
  fc.double(),
  extremes,
  fc.string(),
  fc.constantFrom(
    null,
    "",
    true,
    "#N/A",
    "1,250",
    "concave",
    "t",
    ...OPTION_NAMES,
    {},
    { code: "#REF!" },
  ),
);
const ranges = fc.integer({ min: 1, max: 3 }).chain((width) =>
  fc.array(fc.array(cells, { minLength: width, maxLength: width }), {
    minLength: 1,
    maxLength: 3,
  }),
);

const { formula: formulas } = fc.letrec((tie) => ({
  formula: fc.oneof(
    { maxDepth: 5 },
    fc.constantFrom("t", "t", "rate", "shape", "shelf_life", "0", "1", "2", "0.5", "1e308", "1e-9"),
    fc
      .tuple(tie("formula"), fc.constantFrom(..."+-*/^<>="), tie("formula"))
      .map((parts) => `(${parts.join("")})`),
    fc
      .tuple(fc.constantFrom("EXP", "LN", "SQRT", "ABS", "-"), tie("formula"))
      .map(([name, inner]) => `${name}(${inner})`),
    fc
      .tuple(
        fc.constantFrom("IF", "MIN", "MAX"),
        fc.array(tie("formula"), { minLength: 2, maxLength: 3 }),
      )
      .map(([name, inner]) => `${name}(${inner})`),
  ),
}));

async function expectAnswerOrMessage(id, values) {
  for (const cell of (await cellsOf(id, ...values)).flat()) {
    if (cell instanceof CellError) expect(cell.message).not.toMatch(/^$|unexpectedly|\[object/);
    else if (typeof cell !== "string") expect(Number.isFinite(cell)).toBe(true);
  }
}

test("any cells, in any argument of any function, give a finite answer or a message", () => {
  const changes = fc.array(fc.tuple(fc.nat(), fc.oneof(cells, ranges)), {
    minLength: 1,
    maxLength: 3,
  });
  return forAll(
    fc.tuple(fc.constantFrom(...ITEM_FUNCTIONS), productsWithTerms, changes),
    600,
    (drawn) => {
      const [[id, ...leading], item, replacements] = drawn;
      const values = [...leading, ...argumentsOf(item)];
      for (const [index, value] of replacements) values[index % values.length] = value;
      return expectAnswerOrMessage(id, values);
    },
  );
});

test("so do numbers of any size", () => {
  const changes = fc.array(fc.tuple(fc.nat(), extremes), { minLength: 1, maxLength: 4 });
  return forAll(
    fc.tuple(fc.constantFrom(...ITEM_FUNCTIONS), productsWithTerms, changes),
    600,
    (drawn) => {
      const [[id, ...leading], product, replacements] = drawn;
      const item = { ...product };
      const names = Object.keys(item).filter((name) => typeof item[name] === "number");
      for (const [index, value] of replacements) item[names[index % names.length]] = value;
      return expectAnswerOrMessage(id, [...leading, ...argumentsOf(item)]);
    },
  );
});

test("so do any ranges in DEMAND and FIT", () =>
  forAll(
    fc.tuple(fc.constantFrom("DEMAND", "FIT"), fc.array(ranges, { minLength: 3, maxLength: 5 })),
    200,
    ([id, values]) => expectAnswerOrMessage(id, values),
  ));

test("so does any formula text", () => {
  const scraps = fc
    .array(fc.constantFrom(..."t1.e()+-*/^,;:!\"'{}[]%&<>=#@ $", "IF(", "rate"))
    .map((parts) => parts.join(""));
  return forAll(fc.oneof(formulas, scraps, fc.string({ unit: "binary" })), 1500, (demand) =>
    expectAnswerOrMessage("SOLVE", argumentsOf({ ...EXAMPLE, demand })),
  );
});

test("a formula that is accepted never rises", () =>
  forAll(formulas, 500, async (demand) => {
    const ages = [Array.from({ length: 300 }, (_, index) => index / 10)];
    const [rates] = await cellsOf("DEMAND", ages, 30, demand, 20, 0.01);
    if (rates[0] instanceof CellError) return;
    const rises = rates.slice(1).map((rate, index) => rate - rates[index]);
    expect(Math.max(...rises)).toBeLessThanOrEqual(1e-9 * rates[0]);
  }));
