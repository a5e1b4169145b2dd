import type { Element } from "../tree";

/** The order in which cells count a theme's colours. */
const THEME_SLOTS =
  "lt1 dk1 lt2 dk2 accent1 accent2 accent3 accent4 accent5 accent6 hlink folHlink";

const BASIC = "000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF";
/** The numbered colours of old workbooks (ECMA-376, 18.8.27). */
const INDEXED = `${BASIC} ${BASIC} 800000 008000 000080 808000 800080 008080 C0C0C0 808080
  9999FF 993366 FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000
  008080 0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00
  FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`.split(/\s+/);

/** The colours that a workbook refers to by number or by name. */
export class Palette {
  private readonly theme = new Map<string, string | undefined>();
  private readonly indexed: readonly (string | undefined)[];

  constructor(theme: Element | undefined, styles: Element | undefined) {
    for (const { name, children } of theme?.search("clrScheme")[0]?.children ?? []) {
      this.theme.set(name, children[0]?.attributes.lastClr ?? children[0]?.attributes.val);
    }
    const own = styles?.all("colors", "indexedColors", "rgbColor") ?? [];
    this.indexed = own.length > 0 ? own.map(({ attributes }) => attributes.rgb) : INDEXED;
  }

  /** Of a cell or a rule. Undefined for the automatic colour. */
  ofCell(color: Element | undefined): string | undefined {
    if (!color) return undefined;
    const hex =
      color.attributes.rgb ??
      this.theme.get(THEME_SLOTS.split(" ")[color.number("theme") ?? -1]) ??
      this.indexed[color.number("indexed") ?? -1];
    return tinted(hex, color.number("tint") ?? 0);
  }

  /** Of a chart's `solidFill`. */
  ofDrawing(fill: Element | undefined): string | undefined {
    return tinted(fill?.setting("srgbClr") ?? this.theme.get(fill?.setting("schemeClr") ?? ""), 0);
  }
}

/** Mixed with white, or for a negative tint with black, which comes close to Excel's shades. */
function tinted(hex: string | undefined, tint: number): string | undefined {
  const channels = /([\da-f]{2})([\da-f]{2})([\da-f]{2})$/i.exec(hex ?? "")?.slice(1);
  const share = Math.min(1, Math.abs(tint));
  const mixed = channels?.map((channel) => {
    const value = parseInt(channel, 16) * (1 - share) + (tint > 0 ? 255 * share : 0);
    return Math.round(value).toString(16).padStart(2, "0");
  });
  return mixed && `#${mixed.join("").toUpperCase()}`;
}
