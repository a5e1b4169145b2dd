import { familyNamed } from "../../demand/families";
import { type InputName, isOption, NUMERIC_NAMES, type NumericName } from "../../model/inputs";
import type { PriceResponse } from "../../model/item";
import { PERIODS_PER_YEAR, type TimeUnit } from "../../model/time-units";
import type { DailyEntries, Pairs, Product } from "../../reports/product";
import type { Entry } from "../numbers";

export const TIME_UNITS = Object.keys(PERIODS_PER_YEAR) as readonly TimeUnit[];

/** The product's form as the user left it, right or wrong. `holding_rate` is a share a year. */
export interface Draft extends Readonly<Record<NumericName, Entry>> {
  readonly name: string;
  readonly timeUnit: TimeUnit;
  /** A family's name, "table" or "formula". */
  readonly demand: string;
  /** Ages and rates. Like `formula`, it is kept while another kind of demand is in use. */
  readonly table: Pairs;
  readonly formula: string;
  /** From-quantities and unit costs. */
  readonly price_breaks: readonly (readonly [Entry, Entry])[];
  readonly price_response: PriceResponse;
  /** Left out until one is typed, so that a release without them can still open the workbook. */
  readonly daily?: DailyEntries;
}

export const BLANK_DRAFT: Draft = {
  ...(Object.fromEntries(NUMERIC_NAMES.map((name) => [name, ""])) as Record<NumericName, Entry>),
  name: "",
  timeUnit: "day",
  demand: "constant",
  table: [],
  formula: "",
  price_breaks: [],
  price_response: "linear",
  daily: undefined,
};

/** What the pane opens on, so that there is an answer to look at before anything is typed. */
export const FIRST_DRAFT: Draft = {
  ...BLANK_DRAFT,
  name: "Example product",
  price: 2,
  cost: 1,
  holding: 0.05,
  order_cost: 50,
  shelf_life: 30,
  demand: "exponential",
  rate: 20,
  shape: 0.01,
};

/** The form filled in with a product. A table or formula that it does not use is kept. */
export function draftOf(product: Product, { table, formula }: Draft): Draft {
  const { name, timeUnit, numbers, demand } = product;
  const filled = Object.entries(numbers).filter(([, value]) => value !== undefined);
  const toYearly = product.yearlyHoldingRate ? 1 : PERIODS_PER_YEAR[timeUnit];
  const draft: Draft = {
    ...BLANK_DRAFT,
    ...Object.fromEntries(filled),
    name,
    timeUnit,
    table,
    formula,
    holding_rate: numbers.holding_rate ? numbers.holding_rate * toYearly : "",
    price_breaks: product.priceBreaks ?? [],
    price_response: product.priceResponse ?? BLANK_DRAFT.price_response,
    daily: product.daily,
  };
  if (typeof demand !== "string") return { ...draft, demand: "table", table: demand };
  return familyNamed(demand)
    ? { ...draft, demand }
    : { ...draft, demand: "formula", formula: demand };
}

export function optionsInUse(draft: Draft): InputName[] {
  const numbers = NUMERIC_NAMES.filter(isOption).filter((name) => draft[name]);
  return draft.price_breaks.flat().some(Boolean) ? [...numbers, "price_breaks"] : numbers;
}
