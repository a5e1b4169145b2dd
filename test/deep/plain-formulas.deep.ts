// Needs LibreOffice's `soffice` on the path, and for Goal Seek its Python bridge.
import fc from "fast-check";
import { FAMILIES } from "../../src/demand/families";
import { paperExamplesSheet } from "../../src/reports/paper-examples";
import { withNumbers } from "../../src/reports/product";
import {
  DELICATE_ITEMS,
  examples,
  expectAsAddIn,
  expectMessage,
  EXTREME_ITEMS,
  FAULTS,
  inEights,
  ORDINARY_ITEMS,
  PAPER_ITEMS,
  PLAIN_REPORTS,
  plainSheet,
  REGIMES,
  WITH_OPTIONS,
} from "../reports/plain-cases";
import { PLAIN } from "../reports/products";
import { cellsOf, differences, REPORTS } from "../reports/sheets";
import { expectNear } from "../support/expectations";
import { solve } from "../support/functions";
import { edited, useLibreOffice } from "../support/libreoffice";
import { spreadOver } from "../support/products";

const { calculate, goalSeek } = useLibreOffice();

async function answersFor(items) {
  const batches = inEights(items);
  const { sheet, firstInput, inputsOf, answerIn } = examples;
  const sheets = await calculate(
    batches.map((batch) => edited(sheet, firstInput, inputsOf(batch))),
  );
  return batches.flatMap((batch, at) => batch.map((_, index) => answerIn(sheets[at], index)));
}

const seededItems = fc.sample(
  fc
    .record({
      family: fc.constantFrom(...FAMILIES),
      cost: spreadOver(0.01, 1000),
      markup: spreadOver(0.01, 10),
      shelf_life: spreadOver(0.1, 1000),
      rate: spreadOver(0.01, 1e5),
      shape: fc.oneof(spreadOver(1e-12, 0.1), spreadOver(0.1, 50), fc.integer({ min: 1, max: 6 })),
      holding: fc.oneof(fc.constant(0), spreadOver(1e-9, 0.1), spreadOver(0.1, 30)),
      order_cost: fc.oneof(spreadOver(1e-10, 0.01), spreadOver(0.01, 2)),
    })
    .map(({ family, cost, markup, shelf_life, rate, shape, holding, order_cost }) => ({
      price: cost * (1 + markup),
      cost,
      holding: (holding * cost * markup) / shelf_life,
      order_cost: order_cost * cost * markup * rate * shelf_life,
      shelf_life,
      demand: family.name,
      rate,
      shape:
        Math.min(shape, family.shape?.bounds.high ?? 0) *
        shelf_life ** (family.shape?.timePower ?? 0),
    })),
  { seed: 2021, numRuns: 200 * Number(process.env.PROPERTY_RUNS ?? 1) },
);

test.each([
  ["the paper's examples", PAPER_ITEMS],
  ["the ordinary reference cases", ORDINARY_ITEMS],
  ["the extreme reference cases", EXTREME_ITEMS],
  ["delicate cases", DELICATE_ITEMS],
  ["seeded products", seededItems],
])("plain formulas agree with the add-in on %s", async (_, items) => {
  const answers = await answersFor(items);
  for (const [index, item] of items.entries()) await expectAsAddIn(answers[index], item);
});

test("plain formulas show a message, and no number, where there is no answer", async () => {
  const answers = await answersFor(FAULTS.map(({ item }) => item));
  FAULTS.forEach(({ message }, index) => expectMessage(answers[index], message));
});

test("the paper's sheet calculates as it was written", async () => {
  const [cells] = await calculate([examples.sheet]);
  expect(differences(cells, paperExamplesSheet({ live: false }))).toEqual([]);
});

const rowOf = (sheet, label) => cellsOf(sheet).findIndex(([first]) => first === label);
const typedInto = (sheet, label, rows) =>
  edited(sheet, { row: rowOf(sheet, label), column: 1 }, rows);

/** Every family in every regime, with the rows to type into a report from its holding cost down. */
const WITH_HOLDING_RATE = FAMILIES.flatMap(({ name: demand, shape: kind }) =>
  Object.entries(REGIMES).map(([regime, { order_cost, holding_rate }]) => {
    const [holding, shape] = [0.01, kind?.typical(30) ?? 0];
    const item = { ...PLAIN.numbers, holding, order_cost, demand, shape };
    return {
      regime,
      item: { ...item, holding_rate: holding_rate / (365 / 7) },
      typed: [holding, order_cost, 30, demand, 20, shape, holding_rate].map((value) => [value]),
    };
  }),
);

/** The results of a product report, from its calculated cells. */
function reportAnswerIn(cells) {
  const beside = (label) => cells.find(([first]) => first === label)[1];
  const labels = ["Best cycle", "Order quantity", "Profit", "Criterion Ω", "Regime"];
  const [cycle, quantity, profit, omega, regime] = labels.map(beside);
  return { cycle, quantity, profit, omega, regime, fault: "" };
}

test.each(PLAIN_REPORTS)("the %s report follows a changed order cost", async (report) => {
  const costs = [0.5, 20, 400];
  const sheet = plainSheet(report, WITH_OPTIONS);
  const sheets = await calculate(costs.map((cost) => typedInto(sheet, "Order cost, K", [[cost]])));
  for (const [index, order_cost] of costs.entries()) {
    const expected = await REPORTS[report](withNumbers(WITH_OPTIONS, { order_cost }), false);
    expect(differences(sheets[index], expected).filter(isNotTheNote)).toEqual([]);
  }
});

test("one product report takes every input of the paper's and the ordinary cases", async () => {
  const items = [...PAPER_ITEMS, ...ORDINARY_ITEMS];
  const sheet = plainSheet("product", PLAIN);
  const columns = examples.inputsOf(items).map((inputs) => inputs.map((value) => [value]));
  const sheets = await calculate(columns.map((rows) => typedInto(sheet, "Selling price, p", rows)));
  for (const [index, item] of items.entries()) {
    await expectAsAddIn(reportAnswerIn(sheets[index]), item);
  }
});

test("a product report takes every family with a holding rate, in every regime", async () => {
  const sheet = plainSheet("product", WITH_OPTIONS);
  const sheets = await calculate(
    WITH_HOLDING_RATE.map(({ typed }) => typedInto(sheet, "Holding cost, h", typed)),
  );
  for (const [index, { regime, item }] of WITH_HOLDING_RATE.entries()) {
    const answer = reportAnswerIn(sheets[index]);
    expect(answer.regime).toBe(regime);
    await expectAsAddIn(answer, item);
  }
});

/** LibreOffice stops within 1e-6 of the target. */
const SEEK_ACCURACY = 1e-5;

test.each([
  ["Profit", 0, "Order cost, K", "profit", "order_cost"],
  ["Best cycle", 7, "Holding cost, h", "cycle", "holding"],
  ["Profit", 20, "Selling price, p", "profit", "price"],
])("Goal Seek brings %s to %d by changing %s", async (label, target, changing, result, input) => {
  const sheet = plainSheet("product", PLAIN);
  const [resultCell, inputCell] = [label, changing].map((each) => `B${rowOf(sheet, each) + 1}`);
  const found = await goalSeek(sheet, resultCell, target, inputCell);
  const plan = await solve({ ...PLAIN.numbers, demand: PLAIN.demand, [input]: found });
  expectNear(plan[result], target, SEEK_ACCURACY, 1);
});

/** The add-in's note on a loss gives figures, and the plain one does not. */
function isNotTheNote(difference) {
  return !/ is Every cycle loses money.*, not Every cycle loses money/.test(difference);
}
