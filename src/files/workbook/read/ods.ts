/**
 * The values of an OpenDocument spreadsheet. hucre's reader silently skips the rows that are grouped
 * or that head each printed page, and does not tell which sheets are hidden.
 */
import type { Area } from "../../../reports/sheet";
import { MOST_COLUMNS, MOST_SHEET_ROWS } from "../../limits";
import { DATE, DATE_AND_TIME, TIME } from "../../xlsx/built-in-formats";
import type { Attribute, XmlHandler } from "../../xlsx/xml";
import type { Book, BookCell, CellStyle, Line } from "../book";
import { dayNumberOf } from "./dates";
import type { Parts } from "./parts";
import type { Reading } from "./reading";

interface OdsSheet {
  readonly name: string;
  readonly isHidden: boolean;
  readonly rows: BookCell[][];
  readonly rowLines: Map<number, Line>;
  readonly merges: Area[];
}

const STYLES = {
  percentage: { numberFormat: "0.00%" },
  date: { numberFormat: DATE },
  moment: { numberFormat: DATE_AND_TIME },
  time: { numberFormat: TIME },
} satisfies Record<string, CellStyle>;

const LONGEST_RUN_OF_SPACES = 1000;
const WHITE_SPACE: Partial<Record<string, string>> = { s: " ", tab: "\t", "line-break": "\n" };

export async function readOds(parts: Parts, reading: Reading): Promise<Book> {
  const manifest = await parts.tree("META-INF/manifest.xml");
  if (manifest.search("encryption-data").length > 0) throw reading.locked();
  const reader = new OdsReader(reading);
  await parts.read("content.xml", reader);
  return { sheets: reader.sheets };
}

class OdsReader implements XmlHandler {
  readonly sheets: OdsSheet[] = [];
  /** The names of the open elements. */
  private readonly path: string[] = [];
  private readonly hiddenStyles = new Set<string | undefined>();
  private style: string | undefined;
  private row = { index: 0, repeats: 1, isHidden: false, cells: [] as BookCell[] };
  private column = 0;
  private cell: { repeats: number; depth: number; stated?: BookCell; lines: string[] } | undefined;

  constructor(private readonly reading: Reading) {}

  open(name: string, attribute: Attribute): void {
    const parent = this.path[this.path.length - 1];
    this.path.push(name);
    const count = (key: string): number => Math.max(1, Number(attribute(key)) || 1);
    if (this.cell) {
      if (name === "p" && this.isInCellText()) this.cell.lines.push("");
      this.text(WHITE_SPACE[name]?.repeat(Math.min(count("c"), LONGEST_RUN_OF_SPACES)) ?? "");
    } else if (name === "style") this.style = attribute("name");
    else if (name === "table-properties" && attribute("display") === "false") {
      this.hiddenStyles.add(this.style);
    } else if (name === "table" && parent === "spreadsheet") {
      const isHidden = this.hiddenStyles.has(attribute("style-name"));
      const empty = { rows: [], rowLines: new Map(), merges: [] };
      this.sheets.push({ name: attribute("name") ?? "", isHidden, ...empty });
      this.row.index = 0;
    } else if (this.path.includes("dde-links")) return;
    else if (name === "table-row") {
      const isHidden = (attribute("visibility") ?? "visible") !== "visible";
      this.row = { ...this.row, repeats: count("number-rows-repeated"), isHidden, cells: [] };
      this.column = 0;
    } else if (name === "table-cell" || name === "covered-table-cell") {
      const repeats = count("number-columns-repeated");
      this.cell = { repeats, depth: this.path.length, stated: statedCell(attribute), lines: [] };
      const [rowCount, columnCount] = ["rows", "columns"].map((way) =>
        count(`number-${way}-spanned`),
      );
      const merge = { row: this.row.index, column: this.column, rowCount, columnCount };
      if (rowCount * columnCount > 1) this.sheets[this.sheets.length - 1].merges.push(merge);
    }
  }

  text(text: string): void {
    if (this.cell && this.isInCellText()) this.cell.lines[this.cell.lines.length - 1] += text;
  }

  close(name: string): void {
    if (this.cell?.depth === this.path.length) this.endCell(this.cell);
    else if (name === "table-row" && !this.cell) this.endRow();
    this.path.pop();
  }

  /** As opposed to the text of its comment, or of a shape. */
  private isInCellText(): boolean {
    return this.path[this.cell?.depth ?? 0] === "p";
  }

  private endCell({ repeats, stated, lines }: NonNullable<OdsReader["cell"]>): void {
    const text = lines.join("\n");
    const isError = /^(#[A-Z/0]+[!?]?|Err:\d+)$/.test(text);
    const cell = isError ? { value: { error: text } } : (stated ?? (text && { value: text }));
    if (cell && this.column + repeats > MOST_COLUMNS) throw new Error("a cell is off the sheet");
    if (cell) this.reading.countCells(repeats * this.row.repeats);
    for (let copy = 0; cell && copy < repeats; copy++) this.row.cells[this.column + copy] = cell;
    this.column += repeats;
    this.cell = undefined;
  }

  private endRow(): void {
    const { index, repeats, isHidden, cells } = this.row;
    this.row = { ...this.row, index: index + repeats, cells: [] };
    if (cells.length === 0) return;
    if (index + repeats > MOST_SHEET_ROWS) throw new Error("a row is off the sheet");
    const { rows, rowLines } = this.sheets[this.sheets.length - 1];
    for (let row = index; row < index + repeats; row++) {
      rows[row] = cells;
      if (isHidden) rowLines.set(row, { isHidden });
    }
  }
}

/** A cell whose value is in its attributes, as all but a text's is. */
function statedCell(attribute: Attribute): BookCell | undefined {
  const type = attribute("value-type");
  if (type === undefined || type === "string") return undefined;
  if (type === "boolean") return { value: attribute("boolean-value") === "true" };
  if (type === "date") {
    const value = dayNumberOf(attribute("date-value") ?? "");
    if (value === undefined) return undefined;
    return { value, style: Number.isInteger(value) ? STYLES.date : STYLES.moment };
  }
  if (type === "time") {
    const [, ...parts] = /^PT(\d+)H(\d+)M([\d.]+)S$/.exec(attribute("time-value") ?? "") ?? [];
    const seconds = parts.reduce((sum, part) => sum * 60 + Number(part), 0);
    return parts.length > 0 ? { value: seconds / 86_400, style: STYLES.time } : undefined;
  }
  const value = parseFloat(attribute("value") ?? "");
  if (!Number.isFinite(value)) return undefined;
  return { value, style: type === "percentage" ? STYLES.percentage : undefined };
}
