import { ABOVE_ZERO, ANY_NUMBER, type Bounds, ZERO_OR_MORE } from "../numerics/bounds";

/** One argument or option. Checking, header matching, the pane and the help all read this. */
export interface Input {
  readonly label: string;
  /** As in the paper, where it has one. */
  readonly symbol?: string;
  /** "{time}" stands for the user's unit of time, and "{times}" for its plural. */
  readonly unit: string;
  /** The power of time in the unit: 1 for a duration, −1 for a rate. The family sets shape's. */
  readonly timePower: -1 | 0 | 1;
  /** Only an input that is a number has bounds. */
  readonly bounds?: Bounds;
  /** At most 128 characters, for Excel to show while the user types. */
  readonly help: string;
  /** Other headers that a catalogue may give it, in lower case and without units. */
  readonly aliases: readonly string[];
}

const commaSeparated = (names: string): string[] => names.split(/,\s+/);

/** The arguments that describe an item, in the order that every function takes them. */
export const ARGUMENTS = {
  price: {
    label: "Selling price",
    symbol: "p",
    unit: "per unit",
    timePower: 0,
    bounds: ABOVE_ZERO,
    help: "What you sell one unit for.",
    aliases: commaSeparated(`sale price, sales price, sell price, retail price, unit price,
      retail, shelf price, list price, selling unit price`),
  },
  cost: {
    label: "Unit cost",
    symbol: "c",
    unit: "per unit",
    timePower: 0,
    bounds: ZERO_OR_MORE,
    help: "What you pay the supplier for one unit.",
    aliases: commaSeparated(`cost price, purchase price, purchase cost, buying price,
      wholesale price, buy price, buying cost, wholesale cost, supplier price, supplier cost,
      vendor price, vendor cost, landed cost`),
  },
  holding: {
    label: "Holding cost",
    symbol: "h",
    unit: "per unit per {time}",
    timePower: -1,
    bounds: ZERO_OR_MORE,
    help: "What it costs to keep one unit in stock for one day (or your unit of time). May be 0.",
    aliases: commaSeparated(`carrying cost, storage cost, inventory holding cost,
      inventory carrying cost, stockholding cost`),
  },
  order_cost: {
    label: "Order cost",
    symbol: "K",
    unit: "per delivery",
    timePower: 0,
    bounds: ZERO_OR_MORE,
    help: "The fixed cost of one delivery, whatever its size.",
    aliases: commaSeparated(`ordering cost, setup cost, delivery cost, delivery fee,
      cost per order, cost per delivery, delivery charge, order fee, reorder cost`),
  },
  shelf_life: {
    label: "Shelf life",
    symbol: "T₀",
    unit: "{times}",
    timePower: 1,
    bounds: ABOVE_ZERO,
    help: "The age at which the product expires, in days (or your unit of time).",
    aliases: ["life", "product life", "lifetime"],
  },
  demand: {
    label: "Demand",
    symbol: "λ(t)",
    unit: "",
    timePower: 0,
    help: 'How sales fall with age: a family such as "linear" or "exponential", a number, a table of ages and rates, or a formula in t.',
    aliases: commaSeparated(`family, demand family, demand type, demand curve, demand model,
      demand pattern, demand function`),
  },
  rate: {
    label: "Sales when fresh",
    symbol: "λ₀",
    unit: "units per {time}",
    timePower: -1,
    bounds: ABOVE_ZERO,
    help: "Units sold per day (or your unit of time) while the product is fresh.",
    aliases: commaSeparated(`sales, demand rate, sales rate, units sold, fresh rate, sold,
      quantity sold, qty sold, sales quantity, sales qty, sales volume, fresh sales,
      fresh demand, initial demand, rate of sale`),
  },
  shape: {
    label: "Shape",
    unit: "",
    timePower: 0,
    bounds: ANY_NUMBER,
    help: "How demand falls. linear: share lost by expiry. exponential: fall per day. polynomial, concave: 1 is a straight line.",
    aliases: ["demand shape", "shape parameter"],
  },
} as const satisfies Record<string, Input>;

/** 0 or a blank switches any of these off. */
export const OPTIONS = {
  age_at_receipt: {
    label: "Age on arrival",
    symbol: "a",
    unit: "{times}",
    timePower: 1,
    bounds: ZERO_OR_MORE,
    help: "How much of the shelf life is already gone when the stock arrives.",
    aliases: commaSeparated(`age on receipt, age at delivery, age at arrival, age on delivery,
      arrival age`),
  },
  decay: {
    label: "Spoilage",
    symbol: "θ",
    unit: "share of stock per {time}",
    timePower: -1,
    bounds: ZERO_OR_MORE,
    help: "The share of stock that spoils per unit of time: 0.02 is about 2% a day.",
    aliases: ["decay rate", "spoilage rate", "deterioration", "deterioration rate"],
  },
  holding_rate: {
    label: "Holding rate",
    unit: "share of cost per {time}",
    timePower: -1,
    bounds: ZERO_OR_MORE,
    help: "Holding cost as a share of unit cost per unit of time, on top of holding: 25% a year is 0.25/365 a day.",
    aliases: ["carrying rate", "holding cost rate", "carrying cost rate"],
  },
  salvage: {
    label: "Salvage value",
    unit: "per unit",
    timePower: 0,
    bounds: ANY_NUMBER,
    help: "What you get for each unit left when the next delivery arrives. Negative for a disposal fee.",
    aliases: ["salvage price", "clearance price", "clearance value"],
  },
  case_pack: {
    label: "Case size",
    unit: "units",
    timePower: 0,
    bounds: ZERO_OR_MORE,
    help: "The units in one case. Orders are whole cases.",
    aliases: commaSeparated(`pack size, units per case, case quantity, case qty, order multiple,
      pack quantity, pack qty, units per pack, units per box, units per carton, qty per case,
      case pack size, carton size`),
  },
  min_order: {
    label: "Minimum order",
    unit: "units",
    timePower: 0,
    bounds: ZERO_OR_MORE,
    help: "The fewest units that the supplier will deliver.",
    aliases: commaSeparated(`moq, minimum order quantity, min order quantity, min order qty,
      minimum order qty, minimum quantity, min qty`),
  },
  max_order: {
    label: "Maximum order",
    unit: "units",
    timePower: 0,
    bounds: ZERO_OR_MORE,
    help: "The most units that one delivery can bring, or that your shelf can take.",
    aliases: commaSeparated(`maximum order quantity, max order quantity, max order qty,
      maximum order qty, shelf capacity`),
  },
  delivery_interval: {
    label: "Delivery interval",
    unit: "{times}",
    timePower: 1,
    bounds: ZERO_OR_MORE,
    help: "The time between the supplier's rounds, such as 7 days. The cycle is a whole number of them.",
    aliases: ["delivers every", "delivery every", "delivery frequency"],
  },
  lead_time: {
    label: "Lead time",
    unit: "{times}",
    timePower: 1,
    bounds: ZERO_OR_MORE,
    help: "The time from order to delivery. It sets the reorder point and nothing else.",
    aliases: ["delivery time", "supplier lead time", "delivery lead time"],
  },
  price_breaks: {
    label: "Price breaks",
    unit: "",
    timePower: 0,
    help: 'From each quantity on, every unit costs the lower price: a two-column range, or text such as "400: 0.72; 800: 0.68".',
    aliases: ["quantity discounts", "volume discounts"],
  },
  price_response: {
    label: "Response to price",
    unit: "",
    timePower: 0,
    help: 'How demand answers a change of price: "linear" (the default) or "constant_elasticity".',
    aliases: [],
  },
} as const satisfies Record<string, Input>;

const SHARE: Bounds = { low: 0, high: 1, aboveLow: false };

/**
 * The options of the day-to-day model, also switched off by 0 or a blank. Every function accepts
 * them, but they change no steady answer, so they stand apart from `INPUTS` and its lists.
 */
export const DAILY_OPTIONS = {
  sales_sd: {
    label: "Spread of daily sales",
    unit: "units",
    timePower: 0,
    bounds: ZERO_OR_MORE,
    help: "The standard deviation of an average day's sales, around its weekday's mean. Left out, it is the square root of the mean.",
    aliases: commaSeparated(`sales standard deviation, sales std dev, sales stdev, demand sd,
      demand standard deviation, demand std dev, standard deviation, std dev, stdev`),
  },
  weekday_pattern: {
    label: "Weekday pattern",
    unit: "",
    timePower: 0,
    help: 'How busy each weekday is: seven weights, Monday first, as a row, a column or text such as "1; 1; 1; 1; 1.5; 2; 0".',
    aliases: ["weekday weights", "weekly pattern", "day of week pattern", "weekday profile"],
  },
  delivery_days: {
    label: "Delivery days",
    unit: "",
    timePower: 0,
    help: 'The weekdays on which the supplier delivers, such as "Mon Wed Fri" or "Mon-Fri". Left out, every day.',
    aliases: ["delivery day", "delivery weekdays", "delivers on", "delivery schedule"],
  },
  freshest_first: {
    label: "Take the freshest",
    unit: "share of shoppers",
    timePower: 0,
    bounds: SHARE,
    help: "The share of shoppers who take the freshest unit, from 0 to 1. The others take the oldest.",
    aliases: ["freshest first share", "lifo share"],
  },
  shortage_cost: {
    label: "Shortage cost",
    unit: "per shopper",
    timePower: 0,
    bounds: ZERO_OR_MORE,
    help: "The cost of a shopper who finds nothing, beyond the lost margin.",
    aliases: ["stockout cost", "stock out cost", "out of stock cost", "lost sale cost"],
  },
  service_level: {
    label: "Service level",
    unit: "share of shoppers",
    timePower: 0,
    bounds: SHARE,
    help: "The least share of shoppers who must find stock, such as 0.98.",
    aliases: commaSeparated(`target service level, service level target, target fill rate,
      fill rate target, target availability, availability target`),
  },
} as const satisfies Record<string, Input>;

export type ArgumentName = keyof typeof ARGUMENTS;
export type OptionName = keyof typeof OPTIONS;
export type DailyOptionName = keyof typeof DAILY_OPTIONS;
export type AnyOptionName = OptionName | DailyOptionName;
export type InputName = ArgumentName | OptionName;
export type NumericName = Exclude<InputName, "demand" | "price_breaks" | "price_response">;

export const INPUTS: Readonly<Record<InputName, Input>> = { ...ARGUMENTS, ...OPTIONS };
export const ARGUMENT_NAMES = Object.keys(ARGUMENTS) as readonly ArgumentName[];
export const OPTION_NAMES = Object.keys(OPTIONS) as readonly OptionName[];
export const DAILY_OPTION_NAMES = Object.keys(DAILY_OPTIONS) as readonly DailyOptionName[];
export const ALL_OPTION_NAMES: readonly AnyOptionName[] = [...OPTION_NAMES, ...DAILY_OPTION_NAMES];
export const NUMERIC_NAMES = [...ARGUMENT_NAMES, ...OPTION_NAMES].filter(isNumeric);

export function isNumeric(name: InputName): name is NumericName {
  return INPUTS[name].bounds !== undefined;
}

export function isOption(name: string): name is OptionName {
  return (OPTION_NAMES as readonly string[]).includes(name);
}

/** An input's unit in words, for a unit of time such as "day". */
export function unitOf(name: InputName, timeUnit: string): string {
  return unitInWords(INPUTS[name], timeUnit);
}

export function unitInWords({ unit }: Input, timeUnit: string): string {
  return unit.replace("{times}", `${timeUnit}s`).replace("{time}", timeUnit);
}
