export interface Example {
  readonly formula: string;
  /** The result's first cell, to the digits that are worth showing. */
  readonly result: string;
  /** How to read the result. */
  readonly meaning: string;
}

/** The paper's Example 3. */
const ITEM = '2, 1, 0.05, 50, 30, "exponential", 20, 0.01';

/** Day to day: a loaf that keeps for one day. */
const LOAF = "3, 1, 0, 0, 1, 20";

/** What the arguments that most examples share stand for. */
export const EXAMPLE_PRODUCT =
  "The examples use a product that sells at 2 and costs 1. Keeping a unit costs 0.05 a day, a " +
  "delivery costs 50, and it lasts 30 days. It sells 20 a day when fresh, and about 1% less each day.";

/** One worked call for each function, by its id. */
export const EXAMPLES: Readonly<Record<string, Example>> = {
  OPTIMAL_T: example(`OPTIMAL_T(${ITEM})`, "9.6893", "Order every 9.7 days."),
  OPTIMAL_Q: example(`OPTIMAL_Q(${ITEM}, "case_pack", 24)`, "192", "Order 8 cases of 24."),
  MAX_PROFIT: example(`MAX_PROFIT(${ITEM})`, "9.3585", "The best order earns 9.36 a day."),
  OMEGA: example(`OMEGA(${ITEM})`, "-137.31", "Below 0, so it pays to reorder early."),
  REGIME: example(`REGIME(${ITEM})`, "interior", "Neither expiry nor margin limits the cycle."),
  PROFIT: example(`PROFIT(7, ${ITEM})`, "8.8323", "Ordering weekly earns 8.83 a day."),
  ORDER_Q: example(`ORDER_Q(7, ${ITEM})`, "135.21", "A week takes 135 units."),
  H_VALUE: example(`H_VALUE(7, ${ITEM})`, "23.02", "Above 0, so a week is too short."),
  STOCK: example(`STOCK(3, 7, ${ITEM})`, "76.10", "76 units are left 3 days into the week."),
  DEMAND: example(
    'DEMAND(10, 30, "exponential", 20, 0.01)',
    "18.10",
    "At 10 days old it sells 18 a day.",
  ),
  SOLVE: example(
    `SOLVE(${ITEM}, "case_pack", 24, "lead_time", 2)`,
    "cycle",
    "Spills nine labels, each with its value: 8 cases every 10.1 days, ordered when 37 units are left.",
  ),
  PLAN: example(
    'PLAN({"Product","Price","Cost","Shelf life","Daily sales";"Milk",1.2,0.8,8,40}, "order_cost", 5, "holding", 0.02)',
    "product",
    "Spills a header and a plan for each product. In a sheet, select the catalogue's range instead of typing it.",
  ),
  SALES: example(
    'SALES({"Date","Item","Quantity";"2026-03-02","Milk",44;"2026-03-03","Milk",36})',
    "product",
    "Spills a header and a row for each product: milk sells 40 a day. Two weeks of sales give a weekday pattern too.",
  ),
  OPTIMAL_PRICE: example(
    `OPTIMAL_PRICE(1.5, ${ITEM})`,
    "2.2992",
    "If a 1% rise loses 1.5% of sales, sell at 2.30.",
  ),
  PRICE_PROFIT: example(
    `PRICE_PROFIT(2.2, 1.5, ${ITEM})`,
    "10.442",
    "A price of 2.20 would earn 10.44 a day.",
  ),
  BREAK_EVEN: example(
    `BREAK_EVEN("order_cost", ${ITEM})`,
    "187.31",
    "If a delivery cost more than 187.31, every order would lose money.",
  ),
  SEEK: example(
    `SEEK("cycle", 7, "order_cost", ${ITEM})`,
    "26.978",
    "Weekly orders would be best if a delivery cost 26.98.",
  ),
  SENSITIVITY: example(
    `SENSITIVITY(0.1, ${ITEM})`,
    "input",
    "Spills a row for each input. Price comes first: 10% either way takes profit from 5.55 to 13.17.",
  ),
  FIT: example(
    "FIT({0;1;2;3;4;5}, {40;36;29;25;22;17}, 7)",
    "demand",
    "Spills a row for each family. Exponential comes first, with rate 40.8 and shape 0.164.",
  ),
  ORDER_TODAY: example(
    `ORDER_TODAY("Mon", 5, 0, ${LOAF})`,
    "17",
    "A loaf sells at 3, costs 1 and keeps a day. With about 20 shoppers and 5 loaves in stock, order 17.",
  ),
  PAR_LEVELS: example(
    `PAR_LEVELS(${LOAF})`,
    "day",
    "Spills a row for each weekday. For a loaf that keeps a day and sells about 20, top up to 22.",
  ),
  SIMULATE: example(
    `SIMULATE(${LOAF})`,
    "rule",
    "Spills a row for each rule. For a loaf that keeps a day and sells about 20, the best earns 35 a day and serves 95% of shoppers.",
  ),
  REPLAY: example(
    `REPLAY({"2026-03-02";"2026-03-03";"2026-03-04"}, {18;25;22}, ${LOAF})`,
    "rule",
    "Spills a row for each rule. With 22 loaves a day, the best would have earned 40 a day.",
  ),
  ORDER_SHEET: example(
    'ORDER_SHEET({"Product","Price","Cost","Shelf life","Daily sales","On hand";"Loaf",3,1,1,20,5}, "Mon", "holding", 0)',
    "product",
    "Spills a header and this morning's order for each product: here 17 loaves. In a sheet, select the catalogue's range.",
  ),
  JOINT_PLAN: example(
    'JOINT_PLAN({"Product","Price","Cost","Shelf life","Daily sales","Case";"Milk",1.3,0.9,7,40,12;"Butter",2.5,1.8,40,3,20}, "holding", 0.01, "shared_cost", 15)',
    "product",
    "Spills a header and each product's place on the lorry. In a sheet, select the catalogue's range.",
  ),
};

function example(call: string, result: string, meaning: string): Example {
  return { formula: `=SHELFLIFE.${call}`, result, meaning };
}
