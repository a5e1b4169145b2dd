import { readItem } from "../cells/item";
import {
  type DailyOptionName,
  INPUTS,
  type InputName,
  isNumeric,
  isOption,
  type NumericName,
  OPTION_NAMES,
  unitOf,
} from "../model/inputs";
import { type Item, type PriceResponse, usesInput, valueOf } from "../model/item";
import { PERIODS_PER_YEAR, type TimeUnit } from "../model/time-units";

/** Ages and rates, or from-quantities and unit costs. */
export type Pairs = readonly (readonly [number, number])[];

/** An option that is left out, or 0, is off. */
export type Numbers = Readonly<Partial<Record<NumericName, number>>>;

/** The day-to-day options as they were typed, right or wrong. No steady report looks at them. */
export type DailyEntries = Readonly<Partial<Record<DailyOptionName, number | string>>>;

/** A product as its user describes it: what a report shows in its input cells. */
export interface Product {
  /** Any text, or "". */
  readonly name: string;
  readonly timeUnit: TimeUnit;
  readonly numbers: Numbers;
  /** A family's name, a formula in t, or a table. */
  readonly demand: string | Pairs;
  readonly priceBreaks?: Pairs;
  readonly priceResponse?: PriceResponse;
  /** Whether `holding_rate` is a share of the cost per year (0.25), not per unit of time. */
  readonly yearlyHoldingRate?: boolean;
  readonly daily?: DailyEntries;
}

/** The checked item. Throws a Refusal that names the input at fault. */
export function itemOf(product: Product): Item {
  const { numbers } = product;
  const cells = {
    ...numbers,
    holding_rate: (numbers.holding_rate ?? 0) / divisorOf(product, "holding_rate"),
    price_breaks: product.priceBreaks,
    price_response: product.priceResponse,
  };
  const options = Object.fromEntries(OPTION_NAMES.map((name) => [name, cells[name]]));
  return readItem({ ...numbers, demand: product.demand, options });
}

export type ProductInput = number | string | Pairs;

/** The inputs that bear on the product's results, and those in `also`, in the functions' order. */
export function inputsInUse(
  product: Product,
  also: readonly InputName[] = [],
): [InputName, ProductInput][] {
  const item = itemOf(product);
  const others = {
    demand: product.demand,
    price_breaks: product.priceBreaks ?? [],
    price_response: item.options.price_response,
  };
  const isInUse = (name: InputName): boolean => {
    if (!isNumeric(name)) {
      return name === "demand" || (name === "price_breaks" && others.price_breaks.length > 0);
    }
    const canBeLeftOut = isOption(name) || name === "rate";
    return usesInput(item, name) && !(canBeLeftOut && !product.numbers[name]);
  };
  return (Object.keys(INPUTS) as InputName[])
    .filter((name) => also.includes(name) || isInUse(name))
    .map((name) => [
      name,
      isNumeric(name) ? product.numbers[name] || valueOf(item, name) : others[name],
    ]);
}

export function withNumbers(product: Product, changes: Numbers): Product {
  return { ...product, numbers: { ...product.numbers, ...changes } };
}

/** What the user's figure is divided by to give the model's: 1, but for a yearly holding rate. */
export function divisorOf(product: Product, name: NumericName): number {
  return isYearly(product, name) ? PERIODS_PER_YEAR[product.timeUnit] : 1;
}

export function isYearly(product: Product, name: NumericName): boolean {
  return name === "holding_rate" && product.yearlyHoldingRate === true;
}

/** The unit that the user gives an input in, such as "per unit per day". */
export function unitFor(product: Product, name: NumericName): string {
  return unitOf(name, isYearly(product, name) ? "year" : product.timeUnit);
}

/** An input as a header or an axis shows it, such as "Shelf life (days)". */
export function titleFor(product: Product, name: NumericName): string {
  const unit = unitFor(product, name);
  return unit ? `${INPUTS[name].label} (${unit})` : INPUTS[name].label;
}
