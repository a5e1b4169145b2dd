import { cellsOf } from "../support/functions";
import { HEADER, MILK, milkWith, plans } from "../support/plan-formula";

/** Ω depends on the shelf life too, where the profit may not. */
function figuresOf({ profit, omega, reorder_point }) {
  return [profit, omega, reorder_point || 0];
}

async function expectReadAs(name, header, cells, values) {
  const read = await plans(milkWith(name, header, ...cells), "holding", 0.05);
  const clean = await plans(milkWith(name, name, ...values), "holding", 0.05);
  expect(clean.map(({ cycle }) => typeof cycle)).not.toContain("string");
  const close = (value) => expect.closeTo(value, 8);
  expect(read.map(figuresOf)).toEqual(clean.map((plan) => figuresOf(plan).map(close)));
}

test.each([
  ["rate", "Weekly demand", [140, "10 per day", "48/hour"], [20, 10, 1152]],
  ["rate", "Sales", ["140 units/week", "7300 a year", "70 weekly", "12 pcs"], [20, 20, 10, 12]],
  ["shelf_life", "Shelf life", ["2 weeks", "36h", "10 Days", "1,5 wks"], [14, 1.5, 10, 10.5]],
  ["shelf_life", "Shelf life (weeks)", [2, "3 days"], [14, 3]],
  ["shelf_life", "Shelf life", [{ basicValue: 2, numberFormat: '0 "weeks"' }], [14]],
  [
    "shelf_life",
    "Shelf life",
    ["3 - 5 days", "1–2 weeks", "4 to 6", "5 days - 1 week"],
    [3, 7, 4, 5],
  ],
  [
    "shelf_life",
    "Shelf life",
    ["36:00", "1 day 12 hours", "P1W", "2 days, 12:00:00"],
    [1.5, 1.5, 7, 2.5],
  ],
  [
    "shelf_life",
    "Shelf life",
    ["3 Tage", "2 semaines", "7天", "3~5日", "ca. 4 giorni"],
    [3, 14, 7, 3, 4],
  ],
  ["lead_time", "Lead time", ["1-2 days"], [2]],
  [
    "case_pack",
    "Pack size",
    ["24 CT", "6pk", "case of 12", "12 x 330ml", "1 dozen"],
    [24, 6, 12, 12, 12],
  ],
  ["case_pack", "Pack size", ["500 g", "1.5L", "each", "12 Stück", "24/1 EA"], [0, 0, 0, 12, 24]],
  ["holding", "Holding cost per year", [36.5], [0.1]],
  ["delivery_interval", "Delivery frequency", ["weekly", "every 2 weeks", "none"], [7, 14, 0]],
  ["lead_time", "Lead time (hours)", [48, "n/a"], [2, 0]],
  ["holding_rate", "Holding % per year", [25, "20%", 0.5], [0.25 / 365, 0.2 / 365, 0.005 / 365]],
  ["holding_rate", "Holding % per year", [0.25, 0.2], [0.25 / 365, 0.2 / 365]],
  ["holding_rate", "Carrying cost", ["25% a year"], [0.25 / 365]],
  ["decay", "Spoilage", ["2%", 0.01, "7 % per week"], [0.02, 0.01, 0.01]],
  ["decay", "Spoilage (% points per day)", [0.5], [0.005]],
  ["decay", "Spoilage (share per day)", [0.05], [0.05]],
  ["decay", "Spoilage % per day", [{ basicValue: 0.02, numberFormat: "0%" }], [0.02]],
  ["price", "Price", ["$2.50", " 3 ", "'4", "USD 1,234.50", "2.5 each"], [2.5, 3, 4, 1234.5, 2.5]],
  ["price", "Price", ["1.250", "2,50 €", "1 234,5"], [1250, 2.5, 1234.5]],
  ["price", "Price", ["1.250", "1,250", "2.5"], [1.25, 1250, 2.5]],
])("%s under %j reads %j as %j", expectReadAs);

test.each([
  ["price", "Price", "1,250", "ambiguous"],
  ["price", "Price", "50%", "is a percentage"],
  ["price", "Price", "2 per week", "price takes none"],
  ["holding", "Holding cost", "2%", "use holding_rate"],
  ["shelf_life", "Shelf life", "€14", "is money"],
  ["rate", "Sales", "140 per shift", "no fixed number of days"],
  ["shelf_life", "Shelf life", "5 working days", '"working days"'],
  ["rate", "Sales", "3-5", "must be a number"],
  ["shelf_life", "Shelf life", 46402, "looks like a date"],
  ["shelf_life", "Shelf life", "15.01.2027", "is a date"],
  ["shelf_life", "Shelf life", "2025-03-01", "must be a number"],
  ["shelf_life", "Shelf life", "2 m", "must be a number"],
  ["delivery_interval", "Delivery frequency", "2 per week", "length of time"],
  ["case_pack", "Pack size", "large", "must be a number"],
  ["min_order", "MOQ (cases)", 3, "needs a case_pack"],
  ["decay", "Spoilage % per day", 0.5, "could be 50% or 0.5%"],
  ["decay", "Spoilage per day", 2, "would be 200%"],
  ["holding_rate", "Holding %", 25, "needs its period"],
])("%s under %j refuses %j: %s", async (name, header, cell, cause) => {
  const [plan] = await plans(milkWith(name, header, cell));
  expect(plan).toMatchObject({ cycle: "", note: expect.stringContaining(cause) });
});

test("each column keeps its own decimal mark, and one with none follows the others", async () => {
  const row = (price, cost, rate) => ["Milk", price, cost, 0.05, 50, 30, rate];
  expect(await plans([HEADER, row("2,125", "1.125", 20), row("2,5", "1.5", 20)])).toEqual(
    await plans([HEADER, row(2.125, 1.125, 20), row(2.5, 1.5, 20)]),
  );
  expect(await plans([HEADER, row("2,5", "1,5", "1.250")])).toEqual(
    await plans([HEADER, row(2.5, 1.5, 1250)]),
  );
});

test("a price and a cost in different currencies are refused", async () => {
  const [plan] = await plans([HEADER, ["Milk", "€2", "$1", ...MILK.slice(3)]]);
  expect(plan.note).toContain("price is in € but cost is in $");
});

test("a minimum in cases is multiplied by the case size", async () => {
  const [plan] = await plans(milkWith("extra", "MOQ (cases)", 25), "case_pack", 12);
  expect(plan.quantity).toBe(300);
});

test("a row of units under the header counts as part of it", async () => {
  const units = ["", "€", "€", "€/day", "€", "weeks", "per week"];
  const cells = await cellsOf("PLAN", [HEADER, units, ["Milk", 2, 1, 0.05, 50, 1, 140]]);
  expect(cells[2].slice(0, 3)).toEqual(["Milk", 7, 140]);
});
