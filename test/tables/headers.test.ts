import { FIELD_NAMES } from "../../src/tables/fields";
import { findLayout } from "../../src/tables/layout";

/** The column as it is read beside a product's name and a shape. */
function columnOf(header, cell = 2) {
  const { columns } = findLayout([
    ["Product", "Shape", header],
    ["Milk", 1, cell],
  ]);
  return columns[2];
}

test.each(
  Object.entries({
    price: [
      "Selling price",
      " PRICE ",
      "Unitprice",
      "Price (€)",
      "Price/unit",
      "Price (p)",
      "price_eur",
      "Retail price (ex VAT)",
    ],
    cost: [
      "Unit cost (€)",
      "cost",
      "Purchase price [USD]",
      "Supplier price",
      "Cost per unit",
      "Avg. unit cost",
      "unitCost",
      "Supplier unit price",
    ],
    holding: ["Holding cost (h)", "Holding cost (€/unit/day)", "Storage cost per unit"],
    order_cost: [
      "order_cost",
      "Order-Cost",
      "Cost per order",
      "Order cost ($/order)",
      "Fixed order cost (K)",
    ],
    shelf_life: [
      "Shelf life (days)",
      "ShelfLifeDays",
      "Shelf\nlife",
      "Days to expiry",
      "Days of shelf life",
      "Shelf life (T0)",
    ],
    rate: [
      "Daily sales",
      "Demand",
      "Demand (units/day)",
      "Units per day",
      "Avg daily sales (last 30 days)",
      "Unit sales",
    ],
    min_order: ["MOQ", "Min. order", "Supplier MOQ (units)"],
    case_pack: ["Pack size", "Units per case", "Units/case"],
    lead_time: ["Lead time (d)", "Lead days", "Vendor lead time in days"],
    holding_rate: ["Holding %", "Carrying rate"],
  }).flatMap(([field, headers]) => headers.map((header) => [header, field])),
)("%j is %s, in days", (header, field) => {
  const column = columnOf(header);
  expect([column.field, column.fault, column.period?.days ?? 1]).toEqual([field, undefined, 1]);
});

test.each([
  ["Weekly demand", "rate", 7],
  ["Sales/wk", "rate", 7],
  ["Sales (last 4 weeks)", "rate", 28],
  ["30-day sales", "rate", 30],
  ["Annual demand", "rate", 365],
  ["Monthly units", "rate", 365 / 12],
  ["Holding % per year", "holding_rate", 365],
  ["Carrying cost (% p.a.)", "holding_rate", 365],
  ["Holding cost per unit per week", "holding", 7],
  ["Shelf life (h)", "shelf_life", 1 / 24],
  ["shelf_life_weeks", "shelf_life", 7],
])("%j is %s, in a unit of %d days", (header, field, days) => {
  expect(columnOf(header)).toMatchObject({ field, fault: undefined, period: { days } });
});

test.each([
  "Total cost",
  "Cost of sales",
  "Cost %",
  "Cost centre",
  "Sales unit",
  "Order quantity",
  "Min order value",
  "Units",
  "Old price",
])("%j is not taken for anything", (header) => {
  expect(columnOf(header).field).toBeUndefined();
});

test.each(["Sales (€)", "Net sales", "Daily sales $", "Sales value", "Umsatz"])(
  "%j is money, and is not taken for units unasked",
  (header) =>
    expect(columnOf(header)).toMatchObject({
      field: "revenue",
      fault: expect.stringContaining("money"),
    }),
);

test.each([
  ["Price (incl. VAT)", 'says "incl vat"'],
  ["Cost (pence)", 'says "pence"'],
  ["Sales (000)", 'says "000"'],
  ["Sales YTD", "no fixed number of days"],
  ["Biweekly sales", "no fixed number of days"],
  ["Lead time (working days)", '"working days"'],
  ["Average sales (last 30 days)", "average over"],
  ["Order cost per month", "order_cost takes none"],
  ["Shelf life per week", "length of time"],
  ["Holding days", "is a rate"],
])("%j is held back: %s", (header, fault) => {
  expect(columnOf(header).fault).toContain(fault);
});

test("a family is a demand only if its cells name curves", () => {
  expect(columnOf("Family", "Exponential").field).toBe("demand");
  expect(columnOf("Family", "exponental").field).toBe("demand");
  expect(columnOf("Product family", "Dairy").field).toBeUndefined();
});

test.each([
  [["SKU", "Product name"], 1],
  [["SKU", "Category"], 0],
  [["Vegetable", "Origin"], 0],
])("of %j, column %d names the products", (headers, index) => {
  const { columns } = findLayout([
    [...headers, "Price", "Cost"],
    ["a", "b", 2, 1],
  ]);
  expect(columns.filter(({ field }) => field === "product")).toMatchObject([{ index }]);
});

function corrected(header, name) {
  return findLayout([["Product", "Price", header]], [["#3", name]]).columns[2];
}

test("a correction can name any field", () => {
  expect(FIELD_NAMES.map((name) => corrected("X", name).field)).toEqual(FIELD_NAMES);
});

test.each([
  ["Moved weekly", "rate", { field: "rate", period: { days: 7 } }],
  ["Moved weekly", "demand", { field: "rate", period: { days: 7 } }],
  ["Lead time (working days)", "lead_time days", { period: { days: 1 } }],
  ["Price this week", "price", { field: "price", period: undefined }],
  ["Loss %", "decay % points per week", { scale: "points", period: { days: 7 } }],
])("%j corrected to %j keeps or replaces its units", (header, name, expected) => {
  expect(corrected(header, name)).toMatchObject({ ...expected, fault: undefined });
});
