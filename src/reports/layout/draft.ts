import type {
  Area,
  Block,
  Chart,
  Format,
  Highlight,
  Sheet,
  SheetCell,
  Style,
  Table,
} from "../sheet";
import { area, relative } from "./address";
import { STYLES } from "./styles";

/** A sheet while it is being laid out. Whatever places cells returns the area that they took. */
export class Draft {
  readonly highlights: Highlight[] = [];
  readonly tables: Table[] = [];
  readonly charts: Chart[] = [];
  private readonly blocks: Block[] = [];
  private readonly formats: Format[] = [];
  private readonly pageBreaks: number[] = [];

  /** Places rows of equal length. */
  put(row: number, column: number, rows: readonly (readonly SheetCell[])[], style?: Style): Area {
    const place = area(row, column, rows.length, rows[0].length);
    return this.fill(place, (index) => rows[index], style);
  }

  /** Places rows that are made only when the host asks for them. */
  fill(place: Area, rowAt: Block["rowAt"], style?: Style): Area {
    this.blocks.push({ ...place, rowAt });
    if (style) this.format(place, style);
    return place;
  }

  text(row: number, column: number, text: string, style?: Style): Area {
    return this.put(row, column, [[text]], style);
  }

  /** A unit or a remark, set off from the number on its left. */
  remark(row: number, column: number, text: string): void {
    if (text) this.text(row, column, ` ${text}`, STYLES.note);
  }

  /** Takes the first two rows. */
  title(title: string, subtitle: string): void {
    this.text(0, 0, title, STYLES.title);
    this.text(1, 0, subtitle, STYLES.note);
  }

  /** A heading that starts a page in print, so that what is above it stands alone. */
  startPage(row: number, heading: string): void {
    this.text(row, 0, heading, STYLES.heading);
    this.pageBreaks.push(row);
  }

  /** Titles stand on the right, above their numbers, but for those at `textColumns`. */
  header(
    row: number,
    column: number,
    titles: readonly string[],
    textColumns: readonly number[] = [],
  ): Area {
    const place = this.put(row, column, [titles], { ...STYLES.header, align: "right" });
    for (const index of textColumns) this.format(area(row, column + index), { align: "left" });
    return place;
  }

  format(place: Area, style: Style): void {
    this.formats.push({ area: place, style });
  }

  /** Styles the cells for which `test`, given the first cell's address, writes a true formula. */
  highlight(place: Area, test: (cell: string) => string, style: Style): void {
    const formula = `=${test(relative(place.row, place.column))}`;
    this.highlights.push({ kind: "formula", area: place, formula, style });
  }

  markLosses(place: Area): void {
    this.highlight(place, (cell) => `IF(ISNUMBER(${cell}),${cell}<0,FALSE)`, STYLES.loss);
  }

  finish(name: string, columnWidths: readonly number[], frozenRows?: number): Sheet {
    const { blocks, formats, highlights, tables, charts, pageBreaks } = this;
    const print = { landscape: true, pageBreaks };
    return { name, columnWidths, frozenRows, print, blocks, formats, highlights, tables, charts };
  }
}
