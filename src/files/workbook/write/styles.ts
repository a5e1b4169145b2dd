import { bordersOf, type CellStyle } from "../book";
import { colorTag, list, MAIN, tag } from "./xml";

const DEFAULT_FONT = { font: "Calibri", fontSize: 11 };
/** Lower numbers are Excel's own formats. */
const FIRST_CUSTOM_FORMAT = 164;
const PLAIN: CellStyle = {};

/** A list in which each entry stands once. */
class Register {
  private readonly places = new Map<string, number>();

  constructor(...first: string[]) {
    first.forEach((entry) => this.placeOf(entry));
  }

  get entries(): string[] {
    return [...this.places.keys()];
  }

  placeOf(entry: string): number {
    if (!this.places.has(entry)) this.places.set(entry, this.places.size);
    return this.places.get(entry) as number;
  }
}

/** Gathers the looks of a workbook's cells, which refer to them by number. */
export class StyleSheet {
  private readonly formats = new Register();
  private readonly fonts = new Register();
  // Excel takes the first two fills to be these, whatever they say.
  private readonly fills = new Register(fill("none"), fill("gray125"));
  private readonly borders = new Register();
  private readonly cells = new Register();
  private readonly rules = new Register();
  private readonly known = new WeakMap<CellStyle, number[]>();

  constructor() {
    this.ofCell();
  }

  /** Quoted text stays text after the user edits it, as if typed behind an apostrophe. */
  ofCell(style = PLAIN, isQuoted = false): number {
    let places = this.known.get(style);
    if (!places) this.known.set(style, (places = []));
    return (places[Number(isQuoted)] ??= this.cells.placeOf(this.cellXml(style, isQuoted)));
  }

  /** A rule's style holds only what it changes. */
  ofRule(style: CellStyle): number {
    const { numberFormat: formatCode, fill: color } = style;
    const xml = tag(
      "dxf",
      {},
      font({ ...style, font: undefined, fontSize: undefined }),
      formatCode && tag("numFmt", { numFmtId: this.formatId(formatCode), formatCode }),
      color && fill("solid", colorTag("fgColor", color), colorTag("bgColor", color)),
    );
    return this.rules.placeOf(xml);
  }

  xml(): string {
    const formats = this.formats.entries.map((formatCode, place) =>
      tag("numFmt", { numFmtId: FIRST_CUSTOM_FORMAT + place, formatCode }),
    );
    return tag(
      "styleSheet",
      { xmlns: MAIN },
      list("numFmts", formats),
      list("fonts", this.fonts.entries),
      list("fills", this.fills.entries),
      list("borders", this.borders.entries),
      list("cellStyleXfs", [tag("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      list("cellXfs", this.cells.entries),
      list("cellStyles", [tag("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      list("dxfs", this.rules.entries),
    );
  }

  private formatId(code = "General"): number {
    return code === "General" ? 0 : FIRST_CUSTOM_FORMAT + this.formats.placeOf(code);
  }

  private cellXml(style: CellStyle, isQuoted: boolean): string {
    const { align, verticalAlign, wrap } = style;
    const isAligned = Boolean(align ?? verticalAlign ?? wrap);
    const { font: name = DEFAULT_FONT.font, fontSize = DEFAULT_FONT.fontSize } = style;
    return tag(
      "xf",
      {
        numFmtId: this.formatId(style.numberFormat),
        fontId: this.fonts.placeOf(font({ ...style, font: name, fontSize })),
        fillId: style.fill ? this.fills.placeOf(fill("solid", colorTag("fgColor", style.fill))) : 0,
        borderId: this.borders.placeOf(border(style)),
        xfId: 0,
        quotePrefix: isQuoted || undefined,
        applyNumberFormat: true,
        applyFont: true,
        applyFill: true,
        applyBorder: true,
        applyAlignment: isAligned,
      },
      isAligned && tag("alignment", { horizontal: align, vertical: verticalAlign, wrapText: wrap }),
    );
  }
}

function font(style: CellStyle): string {
  return tag(
    "font",
    {},
    style.bold && tag("b"),
    style.italic && tag("i"),
    style.strike && tag("strike"),
    style.underline && tag("u"),
    style.fontSize !== undefined && tag("sz", { val: style.fontSize }),
    style.color && colorTag("color", style.color),
    style.font && tag("name", { val: style.font }),
  );
}

function fill(patternType: string, ...colors: string[]): string {
  return tag("fill", {}, tag("patternFill", { patternType }, colors));
}

function border(style: CellStyle): string {
  const all = bordersOf(style);
  const sides = (["left", "right", "top", "bottom"] as const).map((name) => {
    const side = all[name];
    return tag(name, { style: side?.line }, side && colorTag("color", side.color));
  });
  return tag("border", {}, sides, tag("diagonal"));
}
