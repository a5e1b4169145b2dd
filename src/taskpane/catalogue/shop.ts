import type { Sales } from "../../catalogue/sales/sales";
import {
  asList,
  carriedColumns,
  purposeWith,
  supplementOf,
} from "../../catalogue/sales/supplement";
import type { Range } from "../../cells/cell";
import { Pacer } from "../../numerics/pacer";
import { call } from "../../reports/call";
import { defaultsOf, type FillIns } from "../../reports/catalogue-plan";
import { type Correction, findLayout, type Layout } from "../../tables/layout";
import { problemWith } from "../../tables/layout-refusals";
import type { Purpose } from "../../tables/purpose";
import type { Table } from "../../tables/rows/read-rows";
import type { Selection } from "../workbook";
import { correctionsTerm } from "./choices";
import type { SalesReading } from "./sales/use-sales";
import { placeOf, referenceTo } from "./sources/source";

/** The shop's data, ready to work on. It is the same object for as long as nothing changes. */
export interface Shop {
  /** For `readRows`: the products, with their sales. A history alone is made into such a list. */
  readonly table: Table;
  readonly sales?: Sales;
  readonly stock?: Selection;
  readonly fillIns: FillIns;
  /** The sheet's row at which `table` starts, from 0. */
  readonly firstRow: number;
  /** Such as "Dairy, A1:F20, with the sales in Till, A1:D900". */
  readonly origin: string;
  /**
   * The arguments by which a formula reads the same, but for the fill-ins: its table from the header
   * down, and its pairs. Missing where no formula can.
   */
  readonly formula?: { readonly table: string; readonly pairs: readonly string[] };
  /** These two are for `WriteFromCells`. */
  readonly selections: readonly Selection[];
  from(selections: readonly Selection[], signal: AbortSignal): Promise<Shop>;
}

/** What a shop is made from. It has a list, a history, or both. */
export interface ShopParts {
  readonly purpose: Purpose;
  readonly list?: Selection;
  readonly corrections: readonly Correction[];
  readonly history?: { readonly reading: SalesReading; readonly sales: Sales };
  readonly stock?: Selection;
}

/** The list's rows, or those made of the history, and what they are read for. */
export function listOf({
  purpose,
  list,
  history,
}: Omit<ShopParts, "corrections">): Pick<Table, "supplement"> & { rows: Range; purpose: Purpose } {
  if (!history) return { rows: list?.values ?? [[""]], purpose };
  const { sales } = history;
  if (list)
    return {
      rows: list.values,
      purpose: purposeWith(purpose, sales),
      supplement: supplementOf(sales),
    };
  return { ...asList(sales, carriedColumns(sales.layout, purpose, []), []), purpose };
}

/** `layout` is that of `listOf(parts)`, and has no problem. */
export function shopOf(parts: ShopParts, layout: Layout, fillIns: FillIns): Shop {
  const { list, history, stock, corrections } = parts;
  const { rows, supplement } = listOf(parts);
  const sold = history?.reading.source.selection;
  const selections = [list, sold, stock].filter((selection) => selection !== undefined);
  return {
    table: { layout, defaults: defaultsOf(fillIns), rows: () => [rows], supplement },
    sales: history?.sales,
    stock,
    fillIns,
    firstRow: list?.row ?? 0,
    origin: [list, sold].flatMap((one) => (one ? placeOf(one) : [])).join(", with the sales in "),
    formula: formulaOf(parts, layout),
    selections,
    async from(others, signal): Promise<Shop> {
      const other = (one?: Selection): Selection | undefined =>
        one && others[selections.indexOf(one)];
      const sales = await history?.reading.from(other(sold) as Selection, new Pacer(signal));
      const next = {
        ...parts,
        list: other(list),
        stock: other(stock),
        history: history && sales && { ...history, sales },
      };
      const { rows, purpose } = listOf(next);
      const defaults = defaultsOf(fillIns);
      const found = findLayout(rows, corrections, { purpose, defaults });
      const problem = problemWith(found, defaults, { supply: String, correct: String });
      if (problem) throw problem;
      return shopOf(next, found, fillIns);
    },
  };
}

function formulaOf(
  { purpose, list, history, stock, corrections }: ShopParts,
  layout: Layout,
): Shop["formula"] {
  const sold = history && referenceTo(history.reading.source.selection);
  const stockPair = stock ? ['"stock"', referenceTo(stock)] : [];
  if (list) {
    const salesPairs = sold ? ['"sales"', sold, ...history.reading.pairs("sales_columns")] : [];
    const pairs = [...correctionsTerm("columns", corrections), ...salesPairs, ...stockPair];
    return { table: referenceTo(list, layout.headerRow), pairs };
  }
  // SALES gives no shelf lives or suppliers, though the history may have them.
  if (!sold || carriedColumns(history.sales.layout, purpose, []).length > 0) return undefined;
  return { table: call("SALES", [sold, ...history.reading.pairs("columns")]), pairs: stockPair };
}
