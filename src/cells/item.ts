import type { Demand, DemandForm } from "../demand/demand";
import type { ArgumentName } from "../model/inputs";
import { checkDemandParameters, checkItem, type Item, type Options } from "../model/item";
import { type Cell, isBlankOrZero } from "./cell";
import { readDemandForm, readRate, readShape } from "./demand";
import { readNumber } from "./numbers";
import { type OptionCells, readOptions } from "./options";

/** An item as a user gave it, a cell for each input. `demand` and `price_breaks` may be ranges. */
export type ItemCells = Readonly<Partial<Record<ArgumentName, Cell>>> & {
  readonly options?: OptionCells;
};

/** What all rows of a spill share, read beforehand. */
export interface SharedParts {
  readonly demand?: DemandForm;
  readonly options?: Options;
}

/** The checked item. Throws a Refusal that names the input at fault. */
export function readItem(cells: ItemCells, shared?: SharedParts): Item {
  const price = readNumber("price", cells.price);
  const cost = readNumber("cost", cells.cost);
  const holding = readNumber("holding", cells.holding);
  const order_cost = readNumber("order_cost", cells.order_cost);
  const shelf_life = readNumber("shelf_life", cells.shelf_life);
  const demand = shared?.demand ?? readDemandForm(cells.demand);
  const rate = readRate(demand, cells.rate);
  const shape = readShape(demand, cells.shape);
  const options = readOptions(cells.options, shared?.options);
  return checkItem({ price, cost, holding, order_cost, shelf_life, demand, rate, shape, options });
}

/** The checked demand alone, from `shelf_life`, `demand`, `rate` and `shape`. */
export function readDemand(cells: ItemCells, form = readDemandForm(cells.demand)): Demand {
  const parameters = {
    shelf_life: readNumber("shelf_life", cells.shelf_life),
    demand: form,
    rate: readRate(form, cells.rate),
    shape: readShape(form, cells.shape),
  };
  checkDemandParameters(parameters);
  return form.curve(parameters);
}

/** A row that a formula was dragged over, but that holds no product. */
export function isUnused({ price, cost }: ItemCells): boolean {
  return isBlankOrZero(price) && isBlankOrZero(cost);
}
