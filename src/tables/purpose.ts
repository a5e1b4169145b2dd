import { DAILY_OPTION_NAMES } from "../model/inputs";
import { type Field, FIELD_NAMES } from "./fields";

/** What a table is read for. */
export interface Purpose {
  /** A column that holds anything else is left alone, and so can never stand in the way. */
  readonly fields: readonly Field[];
  /** What a column or a default must give. An `order_cost` that is not needed may be blank. */
  readonly needs: readonly Field[];
  /** A history gives the rate of sale, so a column of sales that is in doubt is passed over. */
  readonly hasSales?: boolean;
}

const NAMING: readonly Field[] = ["code", "variant", "handle"];

export const PLANNING: Purpose = {
  fields: [...FIELD_NAMES, ...NAMING, "revenue", "cost_of_goods", "refunded", "units"],
  needs: ["price", "cost", "holding", "order_cost", "shelf_life", "rate", "shape"],
};

function bySupplier(...more: Field[]): Purpose {
  return {
    fields: [...PLANNING.fields.filter((field) => field !== "current_cycle"), "supplier", ...more],
    needs: PLANNING.needs.filter((field) => field !== "order_cost"),
  };
}

export const JOINT_PLANNING = bySupplier("shared_cost", "min_value");
export const ORDERING = bySupplier(...DAILY_OPTION_NAMES, "on_hand", "on_order");

/** A row for each lot on the shelf. */
export const STOCK_COUNT: Purpose = {
  fields: ["product", ...NAMING, "expiry", "units"],
  needs: ["product", "units"],
};

/** What sold at each age. The fit itself looks for the ages. */
export const SALES_BY_AGE: Purpose = { fields: ["rate", "revenue"], needs: [] };

/** The purpose when a history supplies `rate`, and `supplied` besides. */
export function withSales(purpose: Purpose, supplied: readonly Field[] = []): Purpose {
  const needs = purpose.needs.filter((field) => field !== "rate" && !supplied.includes(field));
  return { ...purpose, needs, hasSales: true };
}
