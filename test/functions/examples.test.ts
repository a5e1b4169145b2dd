import { EXAMPLES } from "../../src/functions/examples";
import { expectShown } from "../support/expectations";
import { evaluate } from "../support/formulas";
import { metadata } from "../support/functions";

test.each(metadata.functions)("$id gives what its example says", async ({ id }) => {
  const { formula, result } = EXAMPLES[id];
  expect(formula).toMatch(`=SHELFLIFE.${id}(`);
  expectShown((await evaluate(formula))[0][0], result);
});
