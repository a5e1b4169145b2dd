import { builtInFormat } from "../../../xlsx/built-in-formats";
import type { Border, CellStyle, Side } from "../../book";
import type { Element } from "../tree";
import { Palette } from "./colors";

export interface Styles {
  /** By a cell's number. Undefined for the plain look. */
  readonly ofCells: readonly (CellStyle | undefined)[];
  readonly ofRules: readonly CellStyle[];
  readonly palette: Palette;
}

const BLACK = "#000000";
const SIDES: readonly Side[] = ["top", "right", "bottom", "left"];

export function stylesOf(sheet: Element | undefined, theme: Element | undefined): Styles {
  const palette = new Palette(theme, sheet);
  if (!sheet) return { ofCells: [], ofRules: [], palette };
  const formats = new Map(
    sheet
      .all("numFmts", "numFmt")
      .map((one) => [one.number("numFmtId"), one.attributes.formatCode]),
  );
  const fonts = sheet.all("fonts", "font").map((font) => fontOf(font, palette));
  const fills = sheet.all("fills", "fill").map((fill) => fill.first("patternFill"));
  const borders = sheet.all("borders", "border").map((border) => bordersOf(border, palette));

  const ofCells = sheet.all("cellXfs", "xf").map((style) => {
    const id = (kind: string): number => style.number(`${kind}Id`) ?? 0;
    const font = fonts[id("font")] ?? {};
    const fill = fills[id("fill")];
    const format = formats.get(id("numFmt")) ?? builtInFormat(id("numFmt"));
    const isSolid = fill?.attributes.patternType === "solid";
    const whole = defined({
      ...font,
      // The workbook's usual font becomes that of whatever shows it.
      font: font.font === fonts[0]?.font ? undefined : font.font,
      fontSize: font.fontSize === fonts[0]?.fontSize ? undefined : font.fontSize,
      color: font.color === BLACK ? undefined : font.color,
      numberFormat: /^general$/i.test(format ?? "") ? undefined : format,
      fill: isSolid ? palette.ofCell(fill.first("fgColor")) : undefined,
      borders: borders[id("border")],
      ...alignmentOf(style.first("alignment")),
    });
    return Object.keys(whole).length > 0 ? whole : undefined;
  });
  const ofRules = sheet.all("dxfs", "dxf").map((style) => {
    const font = style.first("font");
    const fill = style.first("fill", "patternFill");
    return defined({
      ...(font && fontOf(font, palette)),
      fill: palette.ofCell(fill?.first("bgColor") ?? fill?.first("fgColor")),
    });
  });
  return { ofCells, ofRules, palette };
}

function fontOf(font: Element, palette: Palette): CellStyle {
  const has = (name: string): true | undefined =>
    (font.first(name) && !/^(0|false|none)$/.test(font.setting(name) ?? "")) || undefined;
  return {
    font: font.setting("name"),
    fontSize: font.first("sz")?.number("val"),
    color: palette.ofCell(font.first("color")),
    bold: has("b"),
    italic: has("i"),
    underline: has("u"),
    strike: has("strike"),
  };
}

function bordersOf(border: Element, palette: Palette): CellStyle["borders"] {
  const sides = SIDES.flatMap((name): [Side, Border][] => {
    const side = border.first(name);
    const line = side?.attributes.style ?? "none";
    const color = palette.ofCell(side?.first("color")) ?? BLACK;
    return line === "none" ? [] : [[name, { line, color }]];
  });
  return sides.length > 0 ? Object.fromEntries(sides) : undefined;
}

function alignmentOf(alignment: Element | undefined): CellStyle {
  const { horizontal, vertical } = alignment?.attributes ?? {};
  return {
    align: (["left", "center", "right"] as const).find((side) => horizontal?.startsWith(side)),
    verticalAlign: (["top", "center"] as const).find((side) => side === vertical),
    wrap: alignment?.flag("wrapText") || undefined,
  };
}

function defined(style: CellStyle): CellStyle {
  return Object.fromEntries(Object.entries(style).filter(([, value]) => value !== undefined));
}
