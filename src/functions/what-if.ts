import { singleCell } from "../cells/cell";
import { readName } from "../cells/names";
import { readMoney, readNumber } from "../cells/numbers";
import { breakEvenValue, seekValue } from "../model/analysis/seek";
import { SENSITIVITY_FIELDS, sensitivityOf } from "../model/analysis/sensitivity";
import { NUMERIC_NAMES } from "../model/inputs";
import { RESULT_NAMES } from "../model/results";
import { forEachItem, forOneItem, tableOf } from "./answers";

/**
 * The value of one input at which the product just stops making money.
 * @customfunction BREAK_EVEN BREAK_EVEN
 * @param input The name of the input to change, such as "price", "cost", "order_cost" or "rate".
 */
export function breakEven(
  input: unknown[][],
  price: unknown[][],
  cost: unknown[][],
  holding: unknown[][],
  order_cost: unknown[][],
  shelf_life: unknown[][],
  demand: unknown[][],
  rate?: unknown[][],
  shape?: unknown[][],
  options?: unknown[][][],
): Promise<unknown[][]> {
  return forEachItem(
    [price, cost, holding, order_cost, shelf_life, demand, rate, shape, options],
    (item, cells, pacer) => breakEvenValue(item, readName("input", cells[0], NUMERIC_NAMES), pacer),
    { input },
  );
}

/**
 * Goal Seek for these functions: the value of one input at which a result hits your target.
 * @customfunction SEEK SEEK
 * @param result What should hit the target: "cycle", "quantity", "profit" or "omega".
 * @param target The value that you want the result to have.
 * @param input The name of the input to change, such as "price", "cost", "order_cost" or "rate".
 */
export function seek(
  result: unknown[][],
  target: unknown[][],
  input: unknown[][],
  price: unknown[][],
  cost: unknown[][],
  holding: unknown[][],
  order_cost: unknown[][],
  shelf_life: unknown[][],
  demand: unknown[][],
  rate?: unknown[][],
  shape?: unknown[][],
  options?: unknown[][][],
): Promise<unknown[][]> {
  return forEachItem(
    [price, cost, holding, order_cost, shelf_life, demand, rate, shape, options],
    (item, cells, pacer) => {
      const sought = readName("result", cells[0], RESULT_NAMES);
      const readTarget = sought === "profit" || sought === "omega" ? readMoney : readNumber;
      const goal = {
        result: sought,
        target: readTarget("target", cells[1]),
        input: readName("input", cells[2], NUMERIC_NAMES),
      };
      return seekValue(item, goal, pacer);
    },
    { result, target, input },
  );
}

/**
 * Which inputs matter most: cycle and profit when each is a little lower, and a little higher.
 * @customfunction SENSITIVITY SENSITIVITY
 * @param change How far to move each input down and up: 0.1 for 10%.
 */
export function sensitivity(
  change: unknown[][],
  price: unknown[][],
  cost: unknown[][],
  holding: unknown[][],
  order_cost: unknown[][],
  shelf_life: unknown[][],
  demand: unknown[][],
  rate?: unknown[][],
  shape?: unknown[][],
  options?: unknown[][][],
): Promise<unknown[][]> {
  return forOneItem(
    [price, cost, holding, order_cost, shelf_life, demand, rate, shape, options],
    async (item) => {
      const share = readNumber("change", singleCell("change", change));
      return tableOf(SENSITIVITY_FIELDS, await sensitivityOf(item, share));
    },
  );
}
