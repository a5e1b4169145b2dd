import type { ComponentType } from "preact";
import { ProductScreen } from "./product/product-screen";
import { onDemand } from "./shell/on-demand";

/**
 * The tabs, each a buyer's question, with the screens that answer it by their titles. A title is
 * unique and short. The pane opens on the first, and has room for five tabs.
 */
const TABS: Readonly<Record<string, Readonly<Record<string, ComponentType>>>> = {
  "How much?": {
    Product: ProductScreen,
    Report: onDemand(() => import("./reports/sheet-screens"), "ProductReportScreen"),
    Formula: onDemand(() => import("./reports/formula-screen"), "FormulaScreen"),
  },
  "What if?": {
    Scenarios: onDemand(() => import("./reports/scenario-screens"), "ScenarioTableScreen"),
    Grid: onDemand(() => import("./reports/scenario-screens"), "ScenarioGridScreen"),
    Sensitivity: onDemand(() => import("./analysis/sensitivity-screen"), "SensitivityScreen"),
    Target: onDemand(() => import("./analysis/target-screen"), "TargetScreen"),
    Price: onDemand(() => import("./analysis/price-screen"), "PriceScreen"),
    Families: onDemand(() => import("./reports/sheet-screens"), "FamilyComparisonScreen"),
    Paper: onDemand(() => import("./reports/sheet-screens"), "PaperExamplesScreen"),
  },
  "Will I run out?": {
    Today: onDemand(() => import("./daily/today-screen"), "TodayScreen"),
    "Par sheet": onDemand(() => import("./daily/par-screen"), "ParScreen"),
    Rules: onDemand(() => import("./daily/rules-screen"), "RulesScreen"),
    Availability: onDemand(() => import("./daily/availability-screen"), "AvailabilityScreen"),
    Replay: onDemand(() => import("./daily/replay-screen"), "ReplayScreen"),
  },
  "What sells?": {
    Sales: onDemand(() => import("./catalogue/sales/sales-screen"), "SalesScreen"),
    Fit: onDemand(() => import("./analysis/fit-screen"), "FitScreen"),
  },
  "What to order?": {
    "Order sheet": onDemand(() => import("./daily/sheet/order-screen"), "OrderScreen"),
    Plan: onDemand(() => import("./catalogue/plan-screen"), "PlanScreen"),
    Deliveries: onDemand(() => import("./catalogue/joint/deliveries-screen"), "DeliveriesScreen"),
  },
};

export const SCREENS = Object.entries(TABS).flatMap(([tab, screens]) =>
  Object.entries(screens).map(([title, Screen]) => ({ tab, title, Screen })),
);
