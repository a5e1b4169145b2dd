import { fitSheet } from "../../src/reports/analysis/fit";
import { type ClockName, studyFit } from "../../src/reports/analysis/fit-study";
import { goalSheet, studyGoal } from "../../src/reports/analysis/goal";
import { priceSheet, studyPrice } from "../../src/reports/analysis/price";
import { sensitivitySheet, studySensitivity } from "../../src/reports/analysis/sensitivity";
import { familyComparisonSheet } from "../../src/reports/family-comparison";
import { relative } from "../../src/reports/layout/address";
import type { Product } from "../../src/reports/product";
import { productReportSheet } from "../../src/reports/product-report";
import { scenarioGridSheet } from "../../src/reports/scenario-grid";
import { scenarioTableSheet } from "../../src/reports/scenario-table";
import type { Area, Sheet, SheetCell } from "../../src/reports/sheet";

/** The first price is refused, and the second loses money. */
const prices = ({ numbers: { price, cost } }: Product) => ({
  input: "price" as const,
  values: [cost / 2, cost * 1.1, price, price * 1.2, price * 1.4, price * 1.6, price * 2],
});

/** Every report on a product, with a question that also reaches its refusals. */
export const REPORTS: Record<
  string,
  (product: Product, live: boolean, plain?: boolean) => Sheet | Promise<Sheet>
> = {
  product: (product, live, plain) => productReportSheet(product, { live, plain }),
  table: (product, live, plain) => scenarioTableSheet(product, prices(product), { live, plain }),
  grid(product, live, plain) {
    const across = { input: "holding_rate" as const, values: [0, 0.01, 0.05, 0.2] };
    return scenarioGridSheet(
      product,
      { down: prices(product), across, result: "cycle" },
      { live, plain },
    );
  },
  families: (product, live, plain) => familyComparisonSheet(product, { live, plain }),
  price: async (product, live) => priceSheet(await studyPrice(product, 2.5), { live }),
  async goal(product, live) {
    const goal = { result: "profit", target: 5, input: "order_cost" } as const;
    return goalSheet(await studyGoal(product, goal), { live });
  },
  sensitivity: async (product, live) =>
    sensitivitySheet(await studySensitivity(product, 0.6), { live }),
};

export async function fitReport(clock: ClockName, live: boolean) {
  const sales = [41, 37, 30, 31, 22, 19, 18, 11];
  const records = sales.map((sales, index) => ({
    time: clock === "left" ? 8 - index : index + 1,
    sales,
  }));
  const life = { shelf_life: 12, age_at_receipt: 2 };
  return fitSheet(await studyFit({ name: "Milk", timeUnit: "day", clock, records, ...life }), {
    live,
  });
}

/** All of a sheet's cells, by row and column. Throws if two blocks claim the same one. */
export function cellsOf({ blocks }: Sheet) {
  const cells: SheetCell[][] = [];
  for (const block of blocks) {
    for (let down = 0; down < block.rowCount; down++) {
      const row = (cells[block.row + down] ??= []);
      const content = block.rowAt(down);
      if (content.length !== block.columnCount)
        throw new Error(`Row ${block.row + down} is ragged.`);
      content.forEach((cell, across) => {
        if (block.column + across in row)
          throw new Error(`Row ${block.row + down} is written twice.`);
        row[block.column + across] = cell;
      });
    }
  }
  return Array.from(cells, (row = []) => Array.from(row, (cell) => cell ?? null));
}

export function cellsIn(sheet: Sheet, { row, column, rowCount, columnCount }: Area) {
  return cellsOf(sheet)
    .slice(row, row + rowCount)
    .map((cells) => cells.slice(column, column + columnCount));
}

/** The cells to the right of a label in the first column. */
export function beside(sheet: Sheet, label: string) {
  return cellsOf(sheet)
    .findLast((row) => row[0] === label)
    ?.slice(1);
}

/** Where calculated cells differ from a sheet with values only, the subtitle and reasons aside. */
export function differences(shown, valuesOnly: Sheet, tolerance = 1e-8) {
  const subtitleRow = 1;
  return cellsOf(valuesOnly).flatMap((cells, row) =>
    cells.flatMap((expected, column) => {
      const actual = shown[row]?.[column] ?? "";
      if (row === subtitleRow || agrees(actual, expected, tolerance)) return [];
      return `${relative(row, column)} is ${actual}, not ${expected}`;
    }),
  );
}

function agrees(actual, expected, tolerance) {
  if (typeof expected === "number") {
    return (
      typeof actual === "number" &&
      Math.abs(actual - expected) <= tolerance * (1 + Math.abs(expected))
    );
  }
  // A live sheet keeps the reason for a refusal in the cell's error, and a plain one words its own.
  if (expected === null) return ["", "#N/A", "#VALUE!", "no answer"].includes(actual);
  if (expected.startsWith("Refused: ")) return /^(Refused: |#VALUE!|#N\/A)/.test(actual);
  return actual === expected;
}

/** Deletes the preview's active sheet. Each report that stayed would slow the next. */
export const deleteSheet = ({ page }) =>
  page.evaluate(`{
    const book = preview.api.getActiveWorkbook();
    book.deleteSheet(book.getActiveSheet());
  }; 0`);
