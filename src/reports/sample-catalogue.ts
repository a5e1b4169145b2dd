import { columnOf } from "./layout/address";
import { Draft } from "./layout/draft";
import type { Sheet, SheetCell } from "./sheet";

/** Header, width and number format. The headers are a shop's own words, not the model's names. */
const COLUMNS: readonly (readonly [header: string, width: number, numberFormat?: string])[] = [
  ["SKU", 8],
  ["Product", 26],
  ["Selling price", 9, "0.00"],
  ["Unit cost", 8, "0.00"],
  ["Daily sales", 8, "0"],
  ["Shelf life (days)", 10, "0"],
  ["Pack size", 8, "0"],
  ["Delivery fee", 10, "0.00"],
  ["Holding cost per day", 12, "0.000"],
  ["Demand curve", 13],
  ["Shape", 8, "0.00"],
  ["Current cycle (days)", 13, "0"],
];

const PRODUCTS: readonly (readonly SheetCell[])[] = [
  ["00101", "Whole milk 1 l", 1.29, 0.85, 120, 10, 12, 9, 0.01, "concave", 3, 3],
  ["00114", "Greek yoghurt 500 g", 2.49, 1.45, 26, 21, 6, 6, 0.01, "linear", 0.5, 7],
  ["00120", "Crème fraîche 200 g", 1.59, 0.92, 9, 18, 8, 6, 0.01, "linear", 0.4, 7],
  ["00133", "Free-range eggs, 6", 2.19, 1.4, 48, 24, 20, 8, 0.005, "linear", 0.3, 7],
  ["00147", "Mozzarella 125 g", 1.15, 0.66, 18, 20, 12, 6, 0.005, "concave", 2, 7],
  ["00205", "Baby spinach 200 g", 1.99, 1.05, 34, 6, 8, 7, 0.02, "exponential", 0.15, 3],
  ["00211", "Strawberries 400 g", 3.49, 2.1, 42, 4, 10, 12, 0.04, "polynomial", 1, 2],
  ["00218", "Bananas, 5", 1.39, 0.8, 85, 7, 18, 10, 0.01, "concave", 2, 3],
  ["00226", "Fresh basil, pot", 1.79, 1.1, 3, 5, 8, 7, 0.03, "polynomial", 1, 4],
  ["00302", "Sourdough loaf", 3.9, 1.75, 30, 3, 6, 8, 0.03, "polynomial", 1.5, 2],
  ["00309", "Butter croissants, 4", 2.6, 1.2, 22, 3, 8, 8, 0.02, "concave", 1.5, 1],
  ["00401", "Chicken breast 500 g", 5.49, 3.7, 28, 7, 8, 14, 0.04, "polynomial", 0.7, 4],
  ["00415", "Salmon fillets 240 g", 6.29, 4.35, 14, 5, 6, 14, 0.05, "polynomial", 0.8, 3],
  ["00503", "Orange juice 1 l", 2.79, 1.6, 20, 28, 6, 6, 0.01, "constant", null, 14],
];

const HEADER_ROW = 3;

function layOut(): Sheet {
  const draft = new Draft();
  draft.title(
    "Grocery catalogue",
    "Illustrative figures. Click any product, then open Catalogue in the pane to plan them all.",
  );
  const headers = COLUMNS.map(([header]) => header);
  draft.header(HEADER_ROW, 0, headers, [0, 1]);
  const body = draft.put(HEADER_ROW + 1, 0, PRODUCTS);
  COLUMNS.forEach(([, , numberFormat], index) => {
    if (numberFormat) draft.format(columnOf(body, index), { numberFormat });
  });
  draft.format(columnOf(body, headers.indexOf("Demand curve")), { align: "right" });
  const widths = COLUMNS.map(([, width]) => width);
  return { ...draft.finish("Sample catalogue", widths, HEADER_ROW + 1), gridlines: true };
}

/** A small made-up catalogue to try the planner on. */
export const sampleCatalogueSheet = layOut();
