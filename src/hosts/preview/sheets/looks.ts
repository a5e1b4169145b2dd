import type { Styles } from "@univerjs/presets";
import type { BookSheet, CellStyle } from "../../../files/workbook/book";
import { toStyleData } from "./styles";

/** Univer has no tables, so their look goes under that of their cells. */
const TABLE_HEADER: CellStyle = { bold: true, color: "#FFFFFF", fill: "#107C41" };
export const TABLE_BAND: CellStyle = { fill: "#F3F7F4" };
/** In Univer a column's number format shows through a cell that has none. In a file it does not. */
const UNFORMATTED: CellStyle = { numberFormat: "General" };

/** Gives the cells of a sheet the ids of their looks in `styles`. */
export class Looks {
  private readonly ids = new Map<CellStyle | undefined, Map<CellStyle | undefined, string>>();

  constructor(
    private readonly sheet: Omit<BookSheet, "rows">,
    private readonly styles: Styles,
  ) {}

  /** What lies under the cells of a row, by column. */
  groundOf(row: number): CellStyle[] {
    const ground: CellStyle[] = [];
    for (const { area } of this.sheet.tables ?? []) {
      const down = row - area.row;
      if (down < 0 || down >= area.rowCount || down % 2 === 1) continue;
      for (let across = 0; across < area.columnCount; across++) {
        ground[area.column + across] = down === 0 ? TABLE_HEADER : TABLE_BAND;
      }
    }
    return ground;
  }

  idOfCell(column: number, style?: CellStyle, ground?: CellStyle): string | undefined {
    const isInFormattedColumn = this.sheet.columnLines?.get(column)?.style?.numberFormat;
    // A header with a fill of its own has chosen its colours.
    const under = style?.fill ? undefined : ground;
    return this.idOf(style, under ?? (isInFormattedColumn ? UNFORMATTED : undefined));
  }

  idOf(style?: CellStyle, ground?: CellStyle): string | undefined {
    if (!style && !ground) return undefined;
    const known = this.ids.get(ground) ?? new Map<CellStyle | undefined, string>();
    if (!known.has(style)) {
      known.set(style, this.styles.setValue(toStyleData({ ...ground, ...style })) as string);
      this.ids.set(ground, known);
    }
    return known.get(style);
  }
}
