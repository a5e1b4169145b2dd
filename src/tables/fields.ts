import { type Input, type InputName, INPUTS, unitOf } from "../model/inputs";

/** What a catalogue's column can hold: any input of the model, and two things besides. */
export const FIELDS: Readonly<Record<Field, Input>> = {
  product: {
    label: "Product",
    unit: "",
    timePower: 0,
    help: "The name or code that the plan shows for each row.",
    // Best first: a catalogue often has several of these, and only one is shown.
    aliases: [
      ...["product name", "item name", "article name", "name", "item", "article"],
      ...["product description", "item description", "sku", "sku code", "sku id"],
      ...["product code", "item code", "article code", "product id", "item id", "description"],
      ...["item number", "item no", "article number", "article no", "code", "id"],
      ...["plu", "barcode", "ean", "upc", "gtin"],
    ],
  },
  ...INPUTS,
  current_cycle: {
    label: "Today's cycle",
    unit: "{times}",
    timePower: 1,
    bounds: INPUTS.lead_time.bounds,
    help: "The time between your orders today, to compare the plan with.",
    aliases: [
      ...["cycle", "cycle today", "order cycle", "order interval", "order every", "ordered every"],
      ...["reorder cycle", "reorder interval", "review period", "order frequency"],
      "between orders",
    ],
  },
};

export type Field = InputName | "product" | "current_cycle";

export const FIELD_NAMES = Object.keys(FIELDS) as readonly Field[];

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

export function isMoney(field: Field | undefined): boolean {
  return ["price", "cost", "holding", "order_cost", "salvage"].includes(field ?? "");
}

export function unitInDays(field: Field): string {
  return field === "product" ? "" : unitOf(field === "current_cycle" ? "lead_time" : field, "day");
}
