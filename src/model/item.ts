import type { DemandForm } from "../demand/demand";
import { type Bounds, describeBounds, isWithin } from "../numerics/bounds";
import { Refusal } from "../refusal";
import { given } from "../wording";
import {
  ARGUMENTS,
  DAILY_OPTION_NAMES,
  DAILY_OPTIONS,
  type DailyOptionName,
  type Input,
  INPUTS,
  isNumeric,
  isOption,
  type NumericName,
  OPTION_NAMES,
  type OptionName,
} from "./inputs";

/** Far above any real figure, and low enough that no product of inputs overflows. */
export const LARGEST_INPUT = 1e50;

export const PRICE_RESPONSES = ["linear", "constant_elasticity"] as const;
export type PriceResponse = (typeof PRICE_RESPONSES)[number];

export interface PriceBreak {
  readonly from: number;
  readonly cost: number;
}

export type NumericOption = OptionName & NumericName;

/** What only the day-to-day model uses. A number that is 0 is off. */
export interface DailyOptions {
  readonly sales_sd: number;
  /** Seven weights as given, Monday first: none negative, and not all 0. */
  readonly weekday_pattern: readonly number[];
  /** Whether the supplier delivers on each weekday, Monday first: on one at least. */
  readonly delivery_days: readonly boolean[];
  readonly freshest_first: number;
  readonly shortage_cost: number;
  readonly service_level: number;
}

export interface Options extends Readonly<Record<NumericOption, number>>, DailyOptions {
  /** By rising quantity. */
  readonly price_breaks: readonly PriceBreak[];
  readonly price_response: PriceResponse;
}

/** A product and its supplier's terms. The fields bear the names that users type. */
export interface Item {
  readonly price: number;
  readonly cost: number;
  readonly holding: number;
  readonly order_cost: number;
  readonly shelf_life: number;
  readonly demand: DemandForm;
  /** Like `shape`, 0 where the demand has no use for it. */
  readonly rate: number;
  readonly shape: number;
  readonly options: Options;
}

const NUMERIC_OPTIONS = OPTION_NAMES.filter((name): name is NumericOption => isNumeric(name));

export const NO_OPTIONS: Options = {
  ...(Object.fromEntries(NUMERIC_OPTIONS.map((name) => [name, 0])) as Record<NumericOption, 0>),
  price_breaks: [],
  price_response: "linear",
  sales_sd: 0,
  weekday_pattern: [1, 1, 1, 1, 1, 1, 1],
  delivery_days: [true, true, true, true, true, true, true],
  freshest_first: 0,
  shortage_cost: 0,
  service_level: 0,
};

const OPTION_INPUTS: Readonly<Record<string, Input>> = { ...INPUTS, ...DAILY_OPTIONS };

/** The day-to-day options that were given. */
export function dailyOptionsInUse(options: Options): DailyOptionName[] {
  return DAILY_OPTION_NAMES.filter((name) => options[name] !== NO_OPTIONS[name]);
}

export function valueOf(item: Item, name: NumericName): number {
  return isOption(name) ? item.options[name] : item[name];
}

/** An option as the user gave it: "case_pack (12)". */
export function term({ options }: Item, name: NumericOption): string {
  return `${name} (${given(options[name])})`;
}

/** The item with one number changed, checked anew. */
export function withValue(item: Item, name: NumericName, value: number): Item {
  return checkItem(
    isOption(name) ? withOptions(item, { [name]: value }) : { ...item, [name]: value },
  );
}

export function withOptions(item: Item, changes: Partial<Options>): Item {
  return { ...item, options: { ...item.options, ...changes } };
}

/** Whether the item's results can depend on this input. */
export function usesInput({ demand }: Item, name: NumericName): boolean {
  if (name === "rate") return demand.usesRate;
  return name !== "shape" || demand.usesShape;
}

export function checkBounds(name: string, value: number, bounds: Bounds, input = name): void {
  if (isWithin(value, bounds) && Math.abs(value) <= LARGEST_INPUT) return;
  const accepted = isWithin(value, bounds) ? `within ±${LARGEST_INPUT}` : describeBounds(bounds);
  throw new Refusal(`${name} (${given(value)}) must be ${accepted}.`, input);
}

/**
 * Refuses nonsense. A price at or below cost passes here, since a better price can still be
 * sought, and the demand form judges its own shape.
 */
export function checkItem(item: Item): Item {
  checkBounds("price", item.price, ARGUMENTS.price.bounds);
  checkBounds("cost", item.cost, ARGUMENTS.cost.bounds);
  checkBounds("holding", item.holding, ARGUMENTS.holding.bounds);
  checkBounds("order_cost", item.order_cost, ARGUMENTS.order_cost.bounds);
  checkDemandParameters(item);
  if (item.options !== NO_OPTIONS) checkOptions(item);
  return item;
}

export function checkDemandParameters(
  item: Pick<Item, "shelf_life" | "demand" | "rate" | "shape">,
): void {
  checkBounds("shelf_life", item.shelf_life, ARGUMENTS.shelf_life.bounds);
  if (item.demand.usesRate) checkBounds("rate", item.rate, ARGUMENTS.rate.bounds);
  checkBounds("shape", item.shape, ARGUMENTS.shape.bounds);
}

function checkOptions({ options, cost, shelf_life }: Item): void {
  // Every row of a catalogue comes through here, with most of its options off.
  for (const name in options) {
    const value = options[name as keyof Options];
    if (typeof value === "number" && value !== 0) {
      checkBounds(name, value, OPTION_INPUTS[name].bounds as Bounds);
    }
  }
  if (options.age_at_receipt >= shelf_life) {
    throw new Refusal(
      `age_at_receipt (${given(options.age_at_receipt)}) must be below shelf_life ` +
        `(${given(shelf_life)}), or the stock arrives expired.`,
      "age_at_receipt",
    );
  }

  let lowestCost = cost;
  for (const { from, cost: breakCost } of options.price_breaks) {
    if (breakCost > lowestCost) {
      throw new Refusal(
        `price_breaks raise the unit cost from ${given(lowestCost)} to ${given(breakCost)} at ` +
          `${given(from)} units. It must not be above cost, nor rise with quantity.`,
        "price_breaks",
      );
    }
    lowestCost = breakCost;
  }
  if (options.salvage > lowestCost) {
    const limit = lowestCost < cost ? "the lowest cost in price_breaks" : "cost";
    throw new Refusal(
      `salvage (${given(options.salvage)}) must not be above ${limit} (${given(lowestCost)}).`,
      "salvage",
    );
  }
}
