/** The look of a cell, from a workbook's description to Univer's terms and back. */
import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  isDefaultFormat,
  VerticalAlign,
  WrapStrategy,
  type IBorderData,
  type IColorStyle,
  type IStyleData,
  type Nullable,
} from "@univerjs/presets";
import { type Border, bordersOf, type CellStyle, type Side } from "../../../files/workbook/book";

const ALIGNMENTS = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const VERTICAL_ALIGNMENTS = {
  top: VerticalAlign.TOP,
  center: VerticalAlign.MIDDLE,
  bottom: VerticalAlign.BOTTOM,
};
const SIDES = { top: "t", right: "r", bottom: "b", left: "l" } as const;
const LINES: Readonly<Record<string, BorderStyleTypes>> = {
  thin: BorderStyleTypes.THIN,
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  dashDot: BorderStyleTypes.DASH_DOT,
  dashDotDot: BorderStyleTypes.DASH_DOT_DOT,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  mediumDashed: BorderStyleTypes.MEDIUM_DASHED,
  mediumDashDot: BorderStyleTypes.MEDIUM_DASH_DOT,
  mediumDashDotDot: BorderStyleTypes.MEDIUM_DASH_DOT_DOT,
  slantDashDot: BorderStyleTypes.SLANT_DASH_DOT,
  thick: BorderStyleTypes.THICK,
};

/** Holds only what the style sets, so that the rest shows through. */
export function toStyleData(style: CellStyle): IStyleData {
  const { numberFormat, bold, italic, fontSize, color, fill, align, verticalAlign, wrap } = style;
  const borders = Object.entries(bordersOf(style)).map(([side, { line, color: rgb }]) => [
    SIDES[side as Side],
    { s: LINES[line] ?? BorderStyleTypes.THIN, cl: { rgb } },
  ]);
  return {
    ...(numberFormat && { n: { pattern: numberFormat } }),
    ...(bold !== undefined && { bl: Number(bold) }),
    ...(italic !== undefined && { it: Number(italic) }),
    ...(style.underline && { ul: { s: 1 } }),
    ...(style.strike && { st: { s: 1 } }),
    ...(style.font && { ff: style.font }),
    ...(fontSize && { fs: fontSize }),
    ...(color && { cl: { rgb: color } }),
    ...(fill && { bg: { rgb: fill } }),
    ...(align && { ht: ALIGNMENTS[align] }),
    ...(verticalAlign && { vt: VERTICAL_ALIGNMENTS[verticalAlign] }),
    ...(wrap !== undefined && { tb: wrap ? WrapStrategy.WRAP : WrapStrategy.OVERFLOW }),
    ...(borders.length > 0 && { bd: Object.fromEntries(borders) as IBorderData }),
  };
}

export function toCellStyle(style: IStyleData): CellStyle {
  const borders = Object.entries(SIDES).flatMap(([side, key]): [string, Border][] => {
    const line = keyOf(LINES, style.bd?.[key]?.s);
    return line ? [[side, { line, color: colorOf(style.bd?.[key]?.cl) ?? "#000000" }]] : [];
  });
  return {
    numberFormat: isDefaultFormat(style.n?.pattern) ? undefined : style.n?.pattern,
    bold: Boolean(style.bl),
    italic: Boolean(style.it),
    underline: Boolean(style.ul?.s),
    strike: Boolean(style.st?.s),
    font: style.ff ?? undefined,
    fontSize: style.fs ?? undefined,
    color: colorOf(style.cl),
    fill: colorOf(style.bg),
    align: keyOf(ALIGNMENTS, style.ht),
    verticalAlign: keyOf(VERTICAL_ALIGNMENTS, style.vt),
    wrap: style.tb === WrapStrategy.WRAP || undefined,
    borders: Object.fromEntries(borders),
  };
}

/** As "#RRGGBB". Univer keeps whatever form a colour came in. */
export function colorOf(color: Nullable<IColorStyle>): string | undefined {
  const kit = color?.rgb ? new ColorKit(color.rgb) : undefined;
  const isSeen = kit?.isValid && kit.getAlpha() > 0;
  return isSeen ? kit.toHexString().slice(0, 7).toUpperCase() : undefined;
}

function keyOf<Key extends string>(table: Record<Key, unknown>, value: unknown): Key | undefined {
  return (Object.keys(table) as Key[]).find((key) => table[key] === value);
}
