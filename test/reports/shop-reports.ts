import { planJointly } from "../../src/catalogue/joint/planner";
import { undated } from "../../src/catalogue/order/lots";
import { orderCatalogue } from "../../src/catalogue/order/run";
import { bySupplier } from "../../src/catalogue/order/suppliers";
import { readSales } from "../../src/catalogue/sales/sales";
import { Pacer } from "../../src/numerics/pacer";
import { cataloguePlanSheet } from "../../src/reports/catalogue-plan";
import { availabilitySheet, studyAvailability } from "../../src/reports/daily/availability";
import { orderSheet, supplierSheet } from "../../src/reports/daily/order-sheet";
import { parSheet, studyPar } from "../../src/reports/daily/par-sheet";
import { replaySheet } from "../../src/reports/daily/replay";
import { studyReplay } from "../../src/reports/daily/replay-study";
import { rulesSheet, studyRules } from "../../src/reports/daily/rules";
import { studyToday, todaySheet } from "../../src/reports/daily/today";
import { deliveriesSheet } from "../../src/reports/joint/deliveries";
import { withNumbers } from "../../src/reports/product";
import { salesSheet } from "../../src/reports/sales-table";
import { findHistoryLayout } from "../../src/tables/history/layout";
import { findLayout } from "../../src/tables/layout";
import { JOINT_PLANNING, ORDERING, PLANNING } from "../../src/tables/purpose";
import { planShop } from "../../src/taskpane/catalogue/plan-shop";
import { TILL } from "../support/shop-files";
import { PLAIN } from "./products";

/** Small enough for the day-to-day model to solve at once. */
const BREAD = withNumbers(PLAIN, { shelf_life: 2, rate: 4, order_cost: 0.5, case_pack: 2 });
const TODAY = { weekday: 0 };
const MORNING = { today: TODAY, stock: undated(1), onOrder: undated(0) };

const LIST = [
  ["product", "supplier", "price", "cost", "rate", "shelf_life", "case_pack"],
  ["Baguette", "Bakery", 1.8, 0.6, 8, 1, 5],
  ["Cream", "Dairy", 2.4, 1.1, 4, 2, 2],
  ["Sold at a loss", "Dairy", 1, 2, 4, 2, 2],
];

function tableFor(purpose) {
  const defaults = { holding: 0.01, order_cost: 0.5, shared_cost: 2 };
  return { layout: findLayout(LIST, [], { purpose }), defaults, rows: () => [LIST] };
}

const sales = () =>
  readSales(
    { layout: findHistoryLayout(TILL), rows: () => [TILL] },
    { correct: String, dates: String },
  );

const orders = async () =>
  bySupplier(await orderCatalogue({ catalogue: tableFor(ORDERING), today: TODAY }, new Pacer()));

/** The day-to-day reports and those on a shop's tables, where the user has the choice of a live one. */
export const SHOP_REPORTS = {
  today: async (live) => todaySheet(await studyToday(BREAD, MORNING), { live }),
  par: async (live) => parSheet(await studyPar(BREAD), { live }),
  rules: async (live) => rulesSheet(await studyRules(BREAD), { live }),
  availability: async (live) => availabilitySheet(await studyAvailability(BREAD), { live }),
  sales: async (live) =>
    salesSheet({ sales: await sales(), origin: "Till", terms: ["Till!A1:D449"] }, { live }),
  async plan(live) {
    const formula = { table: "List!A1:G4", pairs: [] };
    const shop = { table: tableFor(PLANNING), firstRow: 0, origin: "List", formula, fillIns: [] };
    return cataloguePlanSheet(await planShop(shop, new Pacer()), { live });
  },
};

/** Those that never call the add-in. */
export const FIXED_REPORTS = {
  async replay() {
    const sold = (await sales()).products.find(({ name }) => name === "Rye loaf");
    return replaySheet(
      await studyReplay(BREAD, sold.daily(), { learnt: 28, replayed: 28 }),
      "best",
    );
  },
  order: async () => orderSheet(await orders()),
  "supplier's order": async () => supplierSheet((await orders()).suppliers[0], TODAY),
  async deliveries() {
    const pacer = new Pacer();
    return deliveriesSheet(await planJointly(tableFor(JOINT_PLANNING), pacer), "List", pacer);
  },
};
