/** A report's formats, table look and highlights, in Univer's terms. */
import {
  CFRuleType,
  CFSubRuleType,
  CFValueType,
  createCfId,
  type IConditionalFormattingRuleConfig,
  type IConditionFormattingRule,
} from "@univerjs/preset-sheets-conditional-formatting";
import {
  HorizontalAlign,
  WrapStrategy,
  type ICellData,
  type IStyleData,
  type ObjectMatrix,
  type Styles,
} from "@univerjs/presets";
import type { Format, Highlight, Sheet, Style, Table } from "../../reports/sheet";
import { toRange } from "./ranges";

const TABLE_HEADER: Style = { bold: true, color: "#FFFFFF", fill: "#107C41" };
const TABLE_BAND: Style = { fill: "#F3F7F4" };

const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};

function tableLook({ area }: Table): Format[] {
  const look = [{ area: { ...area, rowCount: 1 }, style: TABLE_HEADER }];
  for (let band = 2; band < area.rowCount; band += 2) {
    look.push({ area: { ...area, row: area.row + band, rowCount: 1 }, style: TABLE_BAND });
  }
  return look;
}

/** Gives each cell the id, in `styles`, of the look that the sheet's formats add up to. */
export function applyFormats(sheet: Sheet, cells: ObjectMatrix<ICellData>, styles: Styles): void {
  // Univer has no tables, so their look goes under the report's own formats.
  const layers = [...sheet.tables.flatMap(tableLook), ...sheet.formats];
  const looks = new Map<Style, Map<ICellData["s"], ICellData["s"]>>();
  for (const { area, style } of layers) {
    const after = looks.get(style) ?? new Map<ICellData["s"], ICellData["s"]>();
    looks.set(style, after);
    for (let row = area.row; row < area.row + area.rowCount; row++) {
      for (let column = area.column; column < area.column + area.columnCount; column++) {
        const cell = cells.getValue(row, column) ?? {};
        if (!after.has(cell.s)) {
          after.set(cell.s, styles.setValue({ ...styles.get(cell.s), ...toStyleData(style) }));
        }
        cell.s = after.get(cell.s);
        cells.setValue(row, column, cell);
      }
    }
  }
}

/** Holds only what the style sets, so that the rest shows through. */
function toStyleData(style: Style): IStyleData {
  const { numberFormat, bold, italic, fontSize, color, fill, align, wrap } = style;
  return {
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(bold !== undefined && { bl: Number(bold) }),
    ...(italic !== undefined && { it: Number(italic) }),
    ...(fontSize && { fs: fontSize }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGNMENTS[align] }),
    ...(wrap !== undefined && { tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
  };
}

export function toRule(highlight: Highlight): IConditionFormattingRule {
  const ranges = [toRange(highlight.area)];
  return { cfId: createCfId(), ranges, stopIfTrue: false, rule: ruleConfig(highlight) };
}

function ruleConfig(highlight: Highlight): IConditionalFormattingRuleConfig {
  if (highlight.kind === "formula") {
    return {
      type: CFRuleType.highlightCell,
      subType: CFSubRuleType.formula,
      value: highlight.formula,
      style: toStyleData(highlight.style),
    };
  }
  return {
    type: CFRuleType.colorScale,
    config: [
      { index: 0, color: highlight.low, value: { type: CFValueType.min } },
      { index: 1, color: highlight.high, value: { type: CFValueType.max } },
    ],
  };
}
