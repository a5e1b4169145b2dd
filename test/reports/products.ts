import type { Product } from "../../src/reports/product";

/** The paper's Example 3. */
export const PLAIN: Product = {
  name: "Salad",
  timeUnit: "day",
  numbers: {
    price: 2,
    cost: 1,
    holding: 0.05,
    order_cost: 50,
    shelf_life: 30,
    rate: 20,
    shape: 0.01,
  },
  demand: "exponential",
};

export const EVERY_OPTION: Product = {
  name: "=1+1",
  timeUnit: "week",
  numbers: {
    price: 3,
    cost: 1.2,
    holding: 0.02,
    order_cost: 40,
    shelf_life: 12,
    rate: 90,
    shape: 2,
    age_at_receipt: 1,
    decay: 0.02,
    holding_rate: 0.25,
    salvage: -0.1,
    case_pack: 12,
    min_order: 60,
    max_order: 240,
    delivery_interval: 0.5,
    lead_time: 3,
  },
  demand: "polynomial",
  priceBreaks: [
    [150, 1.1],
    [220, 1.05],
  ],
  priceResponse: "constant_elasticity",
  yearlyHoldingRate: true,
};

export const FROM_TABLE: Product = {
  name: "00123",
  timeUnit: "day",
  numbers: { price: 4, cost: 2.5, holding: 0.03, order_cost: 25, shelf_life: 10, case_pack: 6 },
  demand: [
    [0, 30],
    [4, 24],
    [4, 18],
    [9, 5],
  ],
  priceBreaks: [[100, 2.4]],
};

export const FROM_FORMULA: Product = {
  ...PLAIN,
  name: "",
  demand: "=IF(t<12,25,15)/(1+shape*t)",
};

export const CONSTANT: Product = { ...PLAIN, name: "Tins", demand: "constant" };

export const IN_CASES: Product = { ...PLAIN, numbers: { ...PLAIN.numbers, case_pack: 48 } };

export const PRODUCTS = { PLAIN, EVERY_OPTION, FROM_TABLE, FROM_FORMULA, CONSTANT };
