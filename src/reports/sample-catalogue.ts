import { columnOf } from "./layout/address";
import { Draft } from "./layout/draft";
import { SAMPLE_SHEET_NAMES } from "./sample-names";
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
  ["On hand", 8, "0"],
  ["Lead time (days)", 10, "0"],
  ["Supplier", 14],
  ["Delivery days", 14],
];

/** Each supplier's delivery fee and delivery days. All deliver the day after an order. */
const SUPPLIERS = {
  Dairy: [8, "Mon Wed Fri"],
  Greengrocer: [9, "Mon-Sat"],
  Bakery: [6, "Mon-Sun"],
  "Meat and fish": [14, "Tue Thu Sat"],
} as const;

type Sample = readonly [
  sku: string,
  name: string,
  supplier: keyof typeof SUPPLIERS,
  dailySales: number,
  ...others: SheetCell[],
];

/** The others: price, cost, shelf life, pack size, holding, curve, shape, cycle and stock. */
// prettier-ignore
export const SAMPLE_PRODUCTS: readonly Sample[] = [
  ["00101", "Whole milk 1 l", "Dairy", 120, 1.29, 0.85, 10, 12, 0.01, "concave", 3, 3, 190],
  ["00114", "Greek yoghurt 500 g", "Dairy", 26, 2.49, 1.45, 21, 6, 0.01, "linear", 0.5, 7, 41],
  ["00120", "Crème fraîche 200 g", "Dairy", 9, 1.59, 0.92, 18, 8, 0.01, "linear", 0.4, 7, 52],
  ["00133", "Free-range eggs, 6", "Dairy", 48, 2.19, 1.4, 24, 20, 0.005, "linear", 0.3, 7, 75],
  ["00147", "Mozzarella 125 g", "Dairy", 18, 1.15, 0.66, 20, 12, 0.005, "concave", 2, 7, 23],
  ["00205", "Baby spinach 200 g", "Greengrocer", 34, 1.99, 1.05, 6, 8, 0.02, "exponential", 0.15, 3, 38],
  ["00211", "Strawberries 400 g", "Greengrocer", 42, 3.49, 2.1, 4, 10, 0.04, "polynomial", 1, 2, 31],
  ["00218", "Bananas, 5", "Greengrocer", 85, 1.39, 0.8, 7, 18, 0.01, "concave", 2, 3, 96],
  ["00226", "Fresh basil, pot", "Greengrocer", 3, 1.79, 1.1, 5, 8, 0.03, "polynomial", 1, 4, 4],
  ["00302", "Sourdough loaf", "Bakery", 30, 3.9, 1.75, 3, 6, 0.03, "polynomial", 1.5, 2, 27],
  ["00309", "Butter croissants, 4", "Bakery", 22, 2.6, 1.2, 3, 8, 0.02, "concave", 1.5, 1, 19],
  ["00401", "Chicken breast 500 g", "Meat and fish", 28, 5.49, 3.7, 7, 8, 0.04, "polynomial", 0.7, 4, 35],
  ["00415", "Salmon fillets 240 g", "Meat and fish", 14, 6.29, 4.35, 5, 6, 0.05, "polynomial", 0.8, 3, 16],
  ["00503", "Orange juice 1 l", "Dairy", 20, 2.79, 1.6, 28, 6, 0.01, "constant", null, 14, 130],
];

function rowOf([sku, name, supplier, sales, ...rest]: Sample): SheetCell[] {
  const [price, cost, life, pack, ...others] = rest;
  const [fee, deliveryDays] = SUPPLIERS[supplier];
  return [sku, name, price, cost, sales, life, pack, fee, ...others, 1, supplier, deliveryDays];
}

const HEADER_ROW = 3;

function layOut(): Sheet {
  const draft = new Draft();
  draft.title(
    "Grocery catalogue",
    "Illustrative figures. The pane’s tab “What to order?” plans them all, and writes an order sheet.",
  );
  const headers = COLUMNS.map(([header]) => header);
  draft.header(HEADER_ROW, 0, headers, [0, 1]);
  const body = draft.put(HEADER_ROW + 1, 0, SAMPLE_PRODUCTS.map(rowOf));
  COLUMNS.forEach(([, , numberFormat], index) => {
    if (index > 1)
      draft.format(columnOf(body, index), numberFormat ? { numberFormat } : { align: "right" });
  });
  const widths = COLUMNS.map(([, width]) => width);
  return { ...draft.finish(SAMPLE_SHEET_NAMES.catalogue, widths, HEADER_ROW + 1), gridlines: true };
}

/** A small made-up catalogue to try the planner on. */
export const sampleCatalogueSheet = layOut();
