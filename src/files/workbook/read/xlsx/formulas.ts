/** The preview's grid knows cells by their address alone, so other references are spelt out. */
import { parseStructRef, type ReferenceStruct, tokenize } from "@borgar/fx";
import { absolute, area, columnName } from "../../../../reports/layout/address";
import type { Area, Table } from "../../../../reports/sheet";
import type { BookSheet } from "../../book";
import { overlap, parseArea, sheetPrefix } from "../../references";
import type { Reading } from "../reading";

export interface StoredTable extends Table {
  readonly sheet: string;
  readonly columns: readonly string[];
  readonly headerRows: number;
  readonly totalRows: number;
}

export interface Place {
  readonly sheet?: string;
  readonly row: number;
  readonly column: number;
}

/** As a file refers to another workbook: [1]Prices!A1, '[1]Price list'!A1 or [1]!Rate. */
const OTHER_WORKBOOK = /^'?\[\d+\]/;
/** Older versions of LibreOffice write its address instead: ['file:///prices.xlsx']Prices!A1. */
const WORKBOOK_ADDRESS = /\['(file|https?):/;

export class Addresses {
  constructor(
    private readonly sheets: readonly BookSheet[],
    private readonly tables: readonly StoredTable[],
    private readonly reading: Reading,
  ) {}

  /** Undefined for a formula that reads what this file does not hold. */
  speltOut(formula: string, place: Place): string | undefined {
    if (this.tables.length === 0 && !/\[|ANCHORARRAY/.test(formula)) return formula;
    if (WORKBOOK_ADDRESS.test(formula)) return undefined;
    const tokens = tokenize(formula);
    const texts: (string | undefined)[] = [];
    for (let index = 0; index < tokens.length; index++) {
      const { type, value } = tokens[index];
      if (OTHER_WORKBOOK.test(value)) return undefined;
      if (value === "ANCHORARRAY") {
        texts.push(this.spill(tokens[index + 2]?.value ?? "", place));
        index += 3;
      } else if (type === "structured") {
        texts.push(this.partOfTable(parseStructRef(value), place));
      } else if (type === "range_named" && this.tableCalled(value)) {
        texts.push(this.partOfTable({ table: value }, place));
      } else texts.push(value);
    }
    return texts.includes(undefined) ? undefined : texts.join("");
  }

  private spill(reference: string, place: Place): string | undefined {
    const { area: first, sheet = place.sheet } = parseArea(reference) ?? {};
    if (!first) return undefined;
    const cell = this.sheets.find(({ name }) => name === sheet)?.rows[first.row]?.[first.column];
    this.reading.remarks.add("References to spills, such as A1#, are now fixed ranges.");
    return prefix(sheet, place) + absolute({ ...first, ...cell?.spill });
  }

  private tableCalled(wanted: string): StoredTable | undefined {
    return this.tables.find(({ name }) => name.toUpperCase() === wanted.toUpperCase());
  }

  private partOfTable(reference: ReferenceStruct | undefined, place: Place): string | undefined {
    if (!reference) return undefined;
    const { table: name, columns = [], sections = [] } = reference;
    const isAround = (table: StoredTable): boolean =>
      table.sheet === place.sheet && overlap(table.area, area(place.row, place.column));
    const table = name ? this.tableCalled(name) : this.tables.find(isAround);
    if (!table) return undefined;
    const headers = table.columns.map((header) => header.toUpperCase());
    const wanted = columns.map((column) => headers.indexOf(column.toUpperCase()));
    if (wanted.includes(-1)) return undefined;
    const across = wanted.length > 0 ? wanted : [0, headers.length - 1];
    const [left, right] = [Math.min(...across), Math.max(...across)].map(
      (index) => table.area.column + index,
    );
    this.reading.remarks.add("References to tables, such as Sales[Price], are now fixed ranges.");
    const start = prefix(table.sheet, place);
    if (sections.includes("this row")) {
      const ends = [...new Set([left, right])].map((end) => `$${columnName(end)}${place.row + 1}`);
      return start + ends.join(":");
    }
    const rows = rowsOf(table, sections);
    if (rows.rowCount < 1) return "#REF!";
    return start + absolute({ ...rows, column: left, columnCount: right - left + 1 });
  }
}

function prefix(sheet: string | undefined, place: Place): string {
  return sheet === undefined || sheet === place.sheet ? "" : sheetPrefix(sheet);
}

function rowsOf(table: StoredTable, sections: readonly string[]): Pick<Area, "row" | "rowCount"> {
  const { row: top, rowCount } = table.area;
  const [body, totals, end] = [table.headerRows, rowCount - table.totalRows, rowCount];
  const bounds: Partial<Record<string, number[]>> = {
    headers: [0, body],
    totals: [totals, end],
    all: [0, end],
  };
  const edges = (sections.length > 0 ? sections : ["data"]).flatMap(
    (section) => bounds[section] ?? [body, totals],
  );
  return { row: top + Math.min(...edges), rowCount: Math.max(...edges) - Math.min(...edges) };
}
