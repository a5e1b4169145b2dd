/** What plain formulas are held to, in the preview and in LibreOffice alike. */
import { ARGUMENT_NAMES } from "../../src/model/inputs";
import { FAMILY_NAMES } from "../../src/demand/families";
import { paperExamplesSheet } from "../../src/reports/paper-examples";
import { withNumbers } from "../../src/reports/product";
import type { Sheet } from "../../src/reports/sheet";
import model from "../fixtures/model.json";
import paper from "../fixtures/paper.json";
import { expectNear } from "../support/expectations";
import { solve } from "../support/functions";
import { PLAIN } from "./products";
import { REPORTS } from "./sheets";

export const AS_PLAIN = { live: true, plain: true };
export const PLAIN_REPORTS = ["product", "table", "grid", "families"];
const ACCURACY = 1e-8;

/** Everything that plain formulas allow beyond the paper's inputs. */
export const WITH_OPTIONS = {
  ...withNumbers(PLAIN, {
    holding: 0.01,
    shape: 1.5,
    holding_rate: 0.25,
    lead_time: 9,
    salvage: 0.2,
  }),
  timeUnit: "week",
  demand: "polynomial",
  yearlyHoldingRate: true,
} as const;

/** For `WITH_OPTIONS`, an order cost and a yearly holding rate that lead to each regime. */
export const REGIMES = {
  interior: { order_cost: 10, holding_rate: 0.5 },
  "margin limit": { order_cost: 900, holding_rate: 3 },
  "shelf-life limit": { order_cost: 900, holding_rate: 0.1 },
};

export const plainSheet = (report, product) => REPORTS[report](product, true, true) as Sheet;

const itemsOf = (kind) =>
  model
    .filter((each) => each.kind === kind && FAMILY_NAMES.includes(each.item.demand as string))
    .map(({ item }) => item);

/** In another order than the sheet's, so that every row has to recalculate. */
export const PAPER_ITEMS = paper.map(({ item }) => item).reverse();
export const ORDINARY_ITEMS = itemsOf("ordinary");
export const EXTREME_ITEMS = itemsOf("extreme");

const SALAD = { ...PLAIN.numbers, demand: "exponential" };

/** Where closed forms cancel, divide by zero, or put the root hard against the shelf life. */
export const DELICATE_ITEMS = [
  { shape: 1e-12, holding: 0, order_cost: 1e-9 },
  { shape: 0, holding: 0 },
  { demand: "polynomial", shape: 1e-9, holding: 0 },
  { demand: "polynomial", shape: 0.1, holding: 0, order_cost: 430 },
  { demand: "polynomial", shape: 0, holding: 0.02, order_cost: 500 },
  { demand: "polynomial", shape: 2, order_cost: 1e-10 },
  { demand: "concave", shape: 1e-9, order_cost: 1e-8 },
  { demand: "concave", shape: 200, holding: 0 },
].map((changes) => ({ ...SALAD, ...changes }));

/** Inputs without an answer, and the start of the message for each. */
export const FAULTS = [
  [{ price: 1 }, "Selling price must be above unit cost"],
  [{ price: "2" }, "Selling price must be a number"],
  [{ holding: null }, "Holding cost must be a number"],
  [{ order_cost: 0 }, "Order cost must be a number, above 0"],
  [{ shelf_life: -30 }, "Shelf life must be a number, above 0"],
  [{ rate: 1e60 }, "Sales when fresh must be a number"],
  [{ demand: null }, "Demand must be constant, linear"],
  [{ demand: "concave", shape: 0 }, "Shape must be a number, above 0"],
  [{ shape: "steep" }, "Shape must be a number, 0 or more"],
  [{ demand: "exponental" }, "Demand must be constant, linear"],
  [{ demand: "*" }, "Demand must be constant, linear"],
  [{ demand: "linear", shape: 1.5 }, "Shape must be a number, from 0 to 1"],
  // The best cycle is 1e-21 of the shelf life, which is shorter than the search reaches.
  [{ order_cost: 1e-40 }, "The search did not converge"],
].map(([changes, message]) => ({ item: { ...SALAD, ...(changes as object) }, message }));

/** The paper's sheet takes a product a row, so it serves to calculate eight at once. */
export const examples = {
  sheet: paperExamplesSheet(AS_PLAIN),
  firstInput: { row: 4, column: 1 },
  inputsOf: (items) => items.map((item) => ARGUMENT_NAMES.map((name) => item[name] ?? null)),
  answerIn(cells, index) {
    const [cycle, , profit, , omega, , quantity, regime, fault] = cells[4 + index].slice(9);
    return { cycle, quantity, profit, omega, regime, fault: fault?.trim() ?? "" };
  },
};

export function inEights<Item>(items: readonly Item[]) {
  return Array.from({ length: Math.ceil(items.length / 8) }, (_, index) =>
    items.slice(8 * index, 8 * index + 8),
  );
}

/** Ω is a difference, and the order cost is the size of its parts where they cancel. */
export async function expectAsAddIn(answer, item) {
  const plan = await solve(item);
  expect({ item, ...answer }).toMatchObject({ item, fault: "", regime: plan.regime });
  for (const name of ["cycle", "quantity", "profit"])
    expectNear(answer[name], plan[name], ACCURACY);
  expectNear(answer.omega, plan.omega, ACCURACY, Math.max(Math.abs(plan.omega), item.order_cost));
}

export function expectMessage({ fault, ...figures }, message) {
  expect(fault).toContain(message);
  expect(Object.values(figures).filter((value) => typeof value === "number")).toEqual([]);
}
