import { MONEY_INPUTS } from "../cells/numbers";
import {
  DAILY_OPTIONS,
  type DailyOptionName,
  type Input,
  type InputName,
  INPUTS,
} from "../model/inputs";
import { ANY_NUMBER, type Bounds, ZERO_OR_MORE } from "../numerics/bounds";

function words(label: string, help: string): Input {
  return { label, unit: "", timePower: 0, help, aliases: [] };
}

function amount(label: string, unit: string, help: string, bounds: Bounds = ZERO_OR_MORE): Input {
  return { ...words(label, help), unit, bounds };
}

/** A sum over the time that a report covers. */
function total(label: string, unit: string, help: string): Input {
  return { ...amount(label, `${unit}per {time}`, help, ANY_NUMBER), timePower: -1 };
}

/** What a table can hold besides the model's inputs. Their other names are in vocabulary/. */
const OTHER_FIELDS = {
  code: {
    ...words("Product code", "By which a product is found in another table."),
    aliases: [
      ...["sku", "sku code", "sku id", "product code", "item code", "article code", "product id"],
      ...["item id", "item number", "item no", "article number", "article no", "code", "id"],
      ...["plu", "barcode", "ean", "upc", "gtin"],
    ],
  },
  variant: words("Variant", "A size or a flavour, shown after the product's name."),
  handle: words("Handle", "Ties the variants of a product to the row that names it."),
  revenue: total("Revenue", "", "The money taken. Divided by the units sold, it is the price."),
  cost_of_goods: total("Cost of goods sold", "", "Divided by the units sold, it is the cost."),
  refunded: total("Units refunded", "units ", "Units that came back."),
  supplier: words("Supplier", "Who delivers the product."),
  on_hand: amount("Stock on hand", "units", "The units in stock.", ANY_NUMBER),
  on_order: amount("Stock on order", "units", "The units ordered and not yet delivered."),
  shared_cost: amount("Shared cost", "per delivery", "What a supplier's visit costs in all."),
  min_value: amount("Minimum value", "per delivery", "The least that an order must be worth."),
  expiry: words("Expiry", "A lot's expiry date, or its days left."),
  units: amount("Units", "units", "The units in a lot.", ANY_NUMBER),
};

export type Field =
  InputName | DailyOptionName | "product" | "current_cycle" | keyof typeof OTHER_FIELDS;

/** What a column can hold. */
export const FIELDS: Readonly<Record<Field, Input>> = {
  product: {
    ...words("Product", "The name or code that the plan shows for each row."),
    // Best first: a catalogue often has several of these, and only one is shown.
    aliases: [
      ...["product name", "item name", "article name", "name", "item", "article"],
      ...["product description", "item description", "description"],
    ],
  },
  ...INPUTS,
  current_cycle: {
    ...amount("Today's cycle", "{times}", "The time between your orders today, to compare with."),
    timePower: 1,
    aliases: [
      ...["cycle", "cycle today", "order cycle", "order interval", "order every", "ordered every"],
      ...["reorder cycle", "reorder interval", "review period", "order frequency"],
      "between orders",
    ],
  },
  ...DAILY_OPTIONS,
  ...OTHER_FIELDS,
};

/** What a steady plan is made from. */
export const FIELD_NAMES = ["product", ...Object.keys(INPUTS), "current_cycle"] as readonly Field[];

/** Headers that mean a field only with a unit of time: "Units per week", "Expiry (days)". */
export const TIMED_ALIASES: Readonly<Partial<Record<Field, readonly string[]>>> = {
  rate: ["units", "quantity", "qty", "volume", "usage", "consumption"],
  shelf_life: ["expiry", "to expiry", "expires in", "expires after", "best before", "use by"],
  delivery_interval: ["between deliveries"],
  lead_time: ["lead"],
};

/** A share of something per unit of time, which people write as a percentage. */
export function isShare(field: Field | undefined): boolean {
  return field === "decay" || field === "holding_rate";
}

/** A share of the shoppers, which is never above 1. */
export function isFraction(field: Field | undefined): boolean {
  return field === "freshest_first" || field === "service_level";
}

const MONEY = new Set<string | undefined>([...MONEY_INPUTS, "revenue", "cost_of_goods"]);

export function isMoney(field: Field | undefined): boolean {
  return MONEY.has(field);
}

const BY_THE_UNIT = new Set<Field | undefined>([
  ...(["price", "cost", "salvage", "holding"] as const),
  ...(["rate", "min_order", "max_order", "on_hand", "on_order"] as const),
]);

/** It is a number of units, or money for one, so that a table may give it by the case instead. */
export function countsUnits(field: Field | undefined): boolean {
  return BY_THE_UNIT.has(field);
}

/** A product may have several codes, and vary in several ways. */
export function isRepeatable(field: Field | undefined): boolean {
  return field === "code" || field === "variant";
}

/** It says which product a row is, and nothing about it. */
export function isNaming(field: Field | undefined): boolean {
  return field === "product" || field === "handle" || isRepeatable(field);
}

export function unitInDays(field: Field): string {
  return FIELDS[field].unit.replace("{times}", "days").replace("{time}", "day");
}
