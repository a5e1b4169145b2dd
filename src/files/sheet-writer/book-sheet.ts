import type { Highlight, Print, Sheet } from "../../reports/sheet";
import type { BookSheet, Line, PrintSetup, Row, Rule } from "../workbook/book";
import { rowsOf } from "./rows";

/** A report as a sheet of a workbook. Its rows are made on demand, and its names are still wishes. */
export function bookSheetOf(sheet: Sheet): BookSheet<Iterable<Row | undefined>> {
  const { name, frozenRows, tables, charts, print } = sheet;
  return {
    name,
    rows: { [Symbol.iterator]: () => rowsOf(sheet) },
    hidesGridlines: !sheet.gridlines,
    frozenRows,
    columnLines: columnLinesOf(sheet),
    rules: sheet.highlights.map(ruleOf),
    tables,
    charts,
    print: print && printSetupOf(print),
  };
}

function columnLinesOf({ columnWidths, hiddenColumns = [] }: Sheet): Map<number, Line> {
  const lines = new Map<number, Line>(columnWidths.map((size, column) => [column, { size }]));
  for (const { column: first, columnCount } of hiddenColumns) {
    for (let column = first; column < first + columnCount; column++) {
      lines.set(column, { ...lines.get(column), isHidden: true });
    }
  }
  return lines;
}

function ruleOf(highlight: Highlight): Rule {
  const areas = [highlight.area];
  if (highlight.kind === "formula") {
    return { areas, formula: highlight.formula, style: highlight.style };
  }
  return {
    areas,
    stops: [
      { at: "min", color: highlight.low },
      { at: "max", color: highlight.high },
    ],
  };
}

function printSetupOf({ landscape, area, headerRow, pageBreaks }: Print): PrintSetup {
  return {
    isLandscape: landscape,
    fitsWidth: true,
    area,
    titleRows: headerRow === undefined ? undefined : { row: headerRow, rowCount: 1 },
    breaks: pageBreaks,
  };
}
