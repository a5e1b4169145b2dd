import { attempt, Refusal } from "../../refusal";
import type { Cell, Range } from "../../cells/cell";
import { normalName } from "../../cells/names";
import { countFields, readHeading } from "../columns/heading";
import { type Field, FIELD_NAMES, isNaming } from "../fields";
import { columnFor, type Layout, textOf } from "../layout";
import type { Row } from "./row";
import { isEmpty, isFigure } from "../text/cell-parts";

/** "other" is a title, a total or a repeated header. A "stray" lies under different headers. */
export type RowKind = "blank" | "other" | "product" | "stray";

const TOTAL =
  "(?:grand |sub[ -]?|overall )?totals?|sum|averages?|summe|gesamt(?:summe)?|totale|totaal|totales|totais|total général|total geral|" +
  "合计|合計|总计|總計|小计|итого";
export const TOTAL_ALONE = new RegExp(
  `^[\\s*=-]*(?:${TOTAL})(?: \\(?\\d+ (?:items|products|rows|skus)\\)?)?[\\s*=:.-]*$`,
  "i",
);
const TOTAL_WITH_NAME = new RegExp(`^(?:${TOTAL})(?: for)?[ :]| (?:${TOTAL}):?$`, "i");
/** Reports nest their groups no deeper. */
const MOST_OPEN_GROUPS = 20;

/** The prices and costs of a run of products. */
class Sums {
  count = 0;
  price = 0;
  cost = 0;

  add(price: number, cost: number): void {
    this.count++;
    this.price += price;
    this.cost += cost;
  }

  /** To the cent, since an export rounds its totals. */
  match(price: number, cost: number, fewest: number): boolean {
    const gap = Math.max(Math.abs(price - this.price), Math.abs(cost - this.cost));
    return this.count >= fewest && price > 0 && gap <= 0.005 + 1e-9 * price;
  }
}

/** Tells products from the other rows under a header. It must see the rows in order. */
export class RowSorter {
  private readonly all = new Sums();
  private section = new Sums();
  /** The latest names that stood alone in their row, as a group's heading does. */
  private groups: string[] = [];
  private isUnderOtherHeader = false;
  /** Past the last price, and past a blank row or a total. */
  private isInFooter = false;
  private readonly nameColumn: number | undefined;
  private readonly figureColumns: readonly number[];
  /** The two columns whose sums give a row of totals away. */
  private readonly summed: readonly [Field, Field];

  constructor(
    layout: Layout,
    /** The header's one or two rows. */
    private readonly headers: Range,
    /** Of the whole price column: its last row with a figure, and its sum. */
    private readonly prices: { readonly lastRow: number; readonly sum: number },
  ) {
    this.nameColumn = columnFor(layout, "product")?.index;
    const isReport = columnFor(layout, "revenue")?.gives === "price";
    this.summed = isReport ? ["revenue", "cost_of_goods"] : ["price", "cost"];
    this.figureColumns = layout.columns
      .filter(({ field }) => field && !isNaming(field) && field !== "supplier")
      .map(({ index }) => index);
  }

  kindOf(row: Row): RowKind {
    const kind = this.sort(row);
    this.isInFooter ||= row.index > this.prices.lastRow && (kind === "blank" || kind === "other");
    return kind;
  }

  private sort(read: Row): RowKind {
    const row = read.cells;
    if (row.every((cell) => isEmpty(cell) || cell === "0")) return "blank";
    if (!this.figureColumns.some((column) => isFigure(row[column]))) {
      if (read.naming.isContinuation || this.takeHeader(row) || this.isTitle(row)) return "other";
      this.groups = [normalName(String(read.product)), ...this.groups].slice(0, MOST_OPEN_GROUPS);
    }
    if (this.isUnderOtherHeader) return "stray";

    const price = ownFigure(this.summed[0], read);
    const cost = ownFigure(this.summed[1], read);
    if (this.isTotal(read, price, cost)) {
      this.section = new Sums();
      return "other";
    }
    this.all.add(price, cost);
    this.section.add(price, cost);
    return "product";
  }

  /** Printed reports repeat their header. A different one would put figures in wrong columns. */
  private takeHeader(row: readonly Cell[]): boolean {
    const isSame = this.headers.some((header) =>
      this.figureColumns.every((column) =>
        saysTheSame(textOf(row[column]), textOf(header[column])),
      ),
    );
    if (!(isSame && this.figureColumns.length > 0) && !isHeader(row)) return false;
    this.isUnderOtherHeader = !isSame;
    return true;
  }

  /** A lone name may as well be a product that lacks its figures, so it is reported as one. */
  private isTitle(row: readonly Cell[]): boolean {
    const texts = row.map(textOf).filter((text) => text !== "");
    if (texts.length > 1) return false;
    if (this.isInFooter || /^(#|\/\/) /.test(texts[0])) return true;
    const name = this.nameColumn === undefined ? "" : textOf(row[this.nameColumn]);
    return name === "" && this.figureColumns.every((column) => isEmpty(row[column]));
  }

  /** A name proves little, since "Total 0% yoghurt" is a product: the figures must agree. */
  private isTotal(read: Row, price: number, cost: number): boolean {
    const { cells: row, index } = read;
    const addsUp = (fewest: number): boolean =>
      this.all.match(price, cost, fewest) || this.section.match(price, cost, fewest);
    const name = this.nameColumn === undefined ? undefined : textOf(row[this.nameColumn]);
    const label = name || textOf(row.find((cell) => !isEmpty(cell)));
    if (TOTAL_ALONE.test(label)) {
      // Only the bare word can be a product's name, as it is of a toothpaste.
      if (label.toLowerCase() !== "total" || !price || !cost) return true;
      const sumsAllOthers = Math.abs(2 * price - this.prices.sum) <= 0.01;
      return index >= this.prices.lastRow || addsUp(1) || sumsAllOthers;
    }
    if (!TOTAL_WITH_NAME.test(label)) return name === "" && addsUp(2);
    if (this.groups.includes(normalName(label.replace(TOTAL_WITH_NAME, "")))) return true;
    const sumsSalesOnly = !price && !cost && !ownFigure("shelf_life", read) && row.some(isFigure);
    return sumsSalesOnly || addsUp(2);
  }
}

/** A product's accounts may be called "Sales", "Cost of goods" and "Inventory", and make no header. */
function isHeader(row: readonly Cell[]): boolean {
  const inputs = row.map(textOf).filter((text) => {
    const { field } = readHeading(text);
    return field === "code" || (field && FIELD_NAMES.includes(field));
  });
  return countFields(inputs) >= 3;
}

function saysTheSame(one: string, other: string): boolean {
  return normalName(one) === normalName(other);
}

/** 0 where the row has none that can be read. */
function ownFigure(field: Field, row: Row): number {
  const value = attempt(() => row.ownNumber(field));
  return value instanceof Refusal ? 0 : (value ?? 0);
}
