import type { ComponentType } from "preact";
import { FitScreen } from "./analysis/fit-screen";
import { PriceScreen } from "./analysis/price-screen";
import { SensitivityScreen } from "./analysis/sensitivity-screen";
import { TargetScreen } from "./analysis/target-screen";
import { CatalogueScreen } from "./catalogue/catalogue-screen";
import { ProductScreen } from "./product/product-screen";
import { FormulaScreen } from "./reports/formula-screen";
import { ScenarioGridScreen, ScenarioTableScreen } from "./reports/scenario-screens";
import {
  FamilyComparisonScreen,
  PaperExamplesScreen,
  ProductReportScreen,
} from "./reports/sheet-screens";

interface ScreenEntry {
  readonly tab: "Product" | "Reports" | "Analysis" | "Catalogue";
  /** Unique, and short: a tab with several screens lists them in a row of its own. */
  readonly title: string;
  readonly Screen: ComponentType;
}

/** Every screen of the pane, in order. It opens on the first. */
export const SCREENS: readonly ScreenEntry[] = [
  { tab: "Product", title: "Product", Screen: ProductScreen },
  { tab: "Reports", title: "Report", Screen: ProductReportScreen },
  { tab: "Reports", title: "Scenarios", Screen: ScenarioTableScreen },
  { tab: "Reports", title: "Grid", Screen: ScenarioGridScreen },
  { tab: "Reports", title: "Families", Screen: FamilyComparisonScreen },
  { tab: "Reports", title: "Paper", Screen: PaperExamplesScreen },
  { tab: "Reports", title: "Formula", Screen: FormulaScreen },
  { tab: "Analysis", title: "Fit", Screen: FitScreen },
  { tab: "Analysis", title: "Price", Screen: PriceScreen },
  { tab: "Analysis", title: "Target", Screen: TargetScreen },
  { tab: "Analysis", title: "Sensitivity", Screen: SensitivityScreen },
  { tab: "Catalogue", title: "Catalogue", Screen: CatalogueScreen },
];
