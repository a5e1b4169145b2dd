import { NUMERIC_NAMES, type NumericName } from "../../model/inputs";
import type { PriceResponse } from "../../model/item";
import type { Entry } from "../numbers";

/** The units of time on offer, and how many of each make a year. */
export const TIMES_A_YEAR = { hour: 365 * 24, day: 365, week: 365 / 7, month: 12, year: 1 };
export type TimeUnit = keyof typeof TIMES_A_YEAR;
export const TIME_UNITS = Object.keys(TIMES_A_YEAR) as readonly TimeUnit[];

export type Pair<Value> = readonly [Value, Value];

/**
 * The product's form as the user left it, right or wrong. Each number is in the model's unit,
 * except `holding_rate`, which is a percentage a year.
 */
export interface Draft extends Readonly<Record<NumericName, Entry>> {
  readonly name: string;
  readonly timeUnit: TimeUnit;
  /** A family's name, "table" or "formula". */
  readonly demand: string;
  /** Ages and rates. Like `formula`, it is kept while another kind of demand is in use. */
  readonly table: readonly Pair<number>[];
  readonly formula: string;
  /** From-quantities and unit costs. */
  readonly price_breaks: readonly Pair<Entry>[];
  readonly price_response: PriceResponse;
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

/** What the draft shows for an input that is 1 in the model. */
export function entryScale(name: NumericName, timeUnit: TimeUnit): number {
  return name === "holding_rate" ? 100 * TIMES_A_YEAR[timeUnit] : 1;
}

/** The change that gives an input this value of the model's. */
export function withInput(draft: Draft, name: NumericName, value: number): Partial<Draft> {
  return { [name]: value * entryScale(name, draft.timeUnit) };
}
