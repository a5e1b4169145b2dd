/** The built functions.js, called as Excel calls it: through the dispatcher in Office.js. */
import { builtFile } from "../support/build";
import { metadata } from "../support/functions";
import { Executor } from "./host/executor";
import { startOfficeJs } from "./host/office-js";
import { Workbook } from "./host/workbook";

jest.setTimeout(120_000);

const FUNCTION_EVENT = 5;
const INVOCATION = { messageCategory: 1, messageType: 1000 };
const FLAG = { errorsAsInput: 4, dataTypes: 8 };
const ERROR_CODE = { notAvailable: 1, invalidValue: 7 };
const EXAMPLE_3 = [2, 1, 0.05, 50, 30, "exponential", 20, 0.01];

let office;
const waiting = [];

beforeAll(async () => {
  const executor = new Executor(new Workbook());
  executor.onResults = (results) =>
    results.forEach(([callId, succeeded, value, code]) =>
      waiting[callId](succeeded ? value : { code, message: value }),
    );
  const scripts = [builtFile("functions.js")];
  office = await startOfficeJs((body, flags) => executor.execute(body, flags), { scripts });
  while (!office.isListeningTo(FUNCTION_EVENT)) await new Promise((done) => setTimeout(done, 10));
});
afterAll(() => office.close());

const asRange = (value) => (value === null || Array.isArray(value) ? value : [[value]]);

/** Omitted arguments arrive as null, and repeated ones as one array. */
function call(id, given, flags = FLAG.errorsAsInput) {
  const { parameters } = metadata.functions.find((declared) => declared.id === id);
  const values = parameters.map(({ repeating }, index) =>
    repeating && given.length > index
      ? given.slice(index).map(asRange)
      : asRange(given[index] ?? null),
  );
  return new Promise((resolve) => {
    const message = [waiting.push(resolve) - 1, id, values, "Sheet1!A1", flags];
    office.raiseEvent(FUNCTION_EVENT, { entries: [{ ...INVOCATION, message }] });
  });
}

test("the functions associated are exactly those declared", () => {
  const associated = Object.keys(office.window.CustomFunctions._association.mappings);
  expect(associated.sort()).toEqual(metadata.functions.map(({ id }) => id).sort());
});

// Office.js pauses for half a second after each batch of results, so the calls go together.
test.concurrent("the paper's Example 3 has its best cycle at 9.6893", async () => {
  expect(await call("OPTIMAL_T", EXAMPLE_3)).toEqual([[expect.closeTo(9.6893, 4)]]);
});

test.concurrent("options arrive as one repeating parameter, after omitted arguments", async () => {
  const constant = [2, 1, 0.05, 50, 30, 20, null, null];
  const options = ["case_pack", 12, "max_order", 100];
  expect(await call("OPTIMAL_Q", [...constant, ...options])).toEqual([[96]]);
});

test.concurrent("bad input is #VALUE! with its message", async () => {
  expect(await call("OPTIMAL_T", EXAMPLE_3.with(0, 0.8))).toEqual({
    code: ERROR_CODE.invalidValue,
    message: expect.stringContaining("price (0.8) must be above cost (1)"),
  });
});

test.concurrent("terms that no order can meet are #N/A with their message", async () => {
  expect(await call("OPTIMAL_Q", [...EXAMPLE_3, "min_order", 500, "max_order", 100])).toEqual({
    code: ERROR_CODE.notAvailable,
    message: expect.stringMatching(/min_order.*max_order|max_order.*min_order/),
  });
});

test.concurrent("a bad row of a spill spoils only its own cell", async () => {
  const prices = [[2], [0.8], [{ type: "CustomFunctionError", code: "#N/A" }]];
  const error = (message) => ({ type: "Error", message: expect.stringMatching(message) });
  expect(await call("OPTIMAL_T", EXAMPLE_3.with(0, prices))).toMatchObject([
    [expect.closeTo(9.6893, 4)],
    [{ ...error(/price \(0.8\)/), basicValue: "#VALUE!" }],
    [error(/price.*#N\/A/)],
  ]);
});

test.concurrent("a number that Excel sends as a data type counts as its value", async () => {
  const price = { value: JSON.stringify({ type: "Double", basicValue: 2, numberFormat: "$0.00" }) };
  const result = await call("OPTIMAL_T", EXAMPLE_3.with(0, price), FLAG.dataTypes);
  expect(result).toEqual([[expect.closeTo(9.6893, 4)]]);
});

test.concurrent("a spill of 20,000 rows comes back whole", async () => {
  const result = await call("OPTIMAL_T", EXAMPLE_3.with(3, Array(20_000).fill([50])));
  expect(result).toHaveLength(20_000);
  expect(result.at(-1)).toEqual([expect.closeTo(9.6893, 4)]);
});

test("on the web a result too large to deliver is refused, and one that fits arrives", async () => {
  office.window.shelflifeIsOnTheWeb = () => true;
  const header = ["Product", "Price", "Cost", "Holding", "Order cost", "Shelf life", "Daily sales"];
  const product = (_, index) => [`${"奶".repeat(200)} ${index}`, 2, 1, 0.05, 50, 30, 20];
  const plan = (length) => call("PLAN", [[header, ...Array.from({ length }, product)]]);
  const { message } = await plan(8000);
  expect(message).toMatch(/8,001 rows is too large for Excel on the web, which takes about 6,200/);
  expect(await plan(6100)).toHaveLength(6101);
});

test.concurrent("every function refuses nonsense with a message of its own", async () => {
  const nonsense = ({ id, parameters }) =>
    call(
      id,
      parameters.filter(({ optional }) => !optional).map(() => "?"),
    );
  const refusal = {
    code: ERROR_CODE.invalidValue,
    message: expect.stringMatching(/^(?!ShelfLife failed).{20}/),
  };
  const results = await Promise.all(metadata.functions.map(nonsense));
  expect(results).toEqual(metadata.functions.map(() => refusal));
});
