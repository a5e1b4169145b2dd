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
} from "@univerjs/presets";
import type { Format, Highlight, Sheet, Style, Table } from "../../reports/sheet";
import { toRange } from "./ranges";

const TABLE_HEADER: Style = { bold: true, color: "#FFFFFF", fill: "#217346" };
const TABLE_BAND: Style = { fill: "#F3F7F4" };

const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};

/** Univer has no tables, so their look goes under the report's own formats. */
export function layersOf({ tables, formats }: Sheet): Format[] {
  return [...tables.flatMap(tableLook), ...formats];
}

function tableLook({ area }: Table): Format[] {
  const look = [{ area: { ...area, rowCount: 1 }, style: TABLE_HEADER }];
  for (let band = 2; band < area.rowCount; band += 2) {
    look.push({ area: { ...area, row: area.row + band, rowCount: 1 }, style: TABLE_BAND });
  }
  return look;
}

export function applyLayers(cells: ObjectMatrix<ICellData>, layers: readonly Format[]): void {
  for (const { area, style } of layers) {
    const added = toStyleData(style);
    // Cells that looked alike still do, and share one object.
    const merged = new Map<ICellData["s"], IStyleData>();
    for (let row = area.row; row < area.row + area.rowCount; row++) {
      for (let column = area.column; column < area.column + area.columnCount; column++) {
        const cell = cells.getValue(row, column) ?? {};
        if (!merged.has(cell.s)) merged.set(cell.s, { ...(cell.s as IStyleData), ...added });
        cell.s = merged.get(cell.s);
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
