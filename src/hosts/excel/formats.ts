import type { Highlight, Style } from "../../reports/sheet";

const ALIGNMENTS = { left: "Left", center: "Center", right: "Right" } as const;

/** A column is 7 pixels a character and 5 of padding in the default font; a pixel is 3/4 point. */
export function widthInPoints(characters: number): number {
  return (7 * characters + 5) * 0.75;
}

export function applyStyle(range: Excel.Range, style: Style): void {
  applyEmphasis(range.format, style);
  // Excel spreads a single format over the whole range.
  if (style.numberFormat !== undefined) range.numberFormat = [[style.numberFormat]];
  if (style.fontSize !== undefined) range.format.font.size = style.fontSize;
  if (style.align !== undefined) range.format.horizontalAlignment = ALIGNMENTS[style.align];
  if (style.wrap !== undefined) range.format.wrapText = style.wrap;
  if (style.ruleAbove) {
    for (const edge of ["EdgeTop", "InsideHorizontal"] as const) {
      range.format.borders.getItem(edge).style = "Continuous";
    }
  }
}

/** Excel puts the new rule above all others. */
export function addHighlight(range: Excel.Range, highlight: Highlight): void {
  if (highlight.kind === "colorScale") {
    range.conditionalFormats.add("ColorScale").colorScale.criteria = {
      minimum: { type: "LowestValue", color: highlight.low },
      maximum: { type: "HighestValue", color: highlight.high },
    };
  } else {
    const { rule, format } = range.conditionalFormats.add("Custom").custom;
    rule.formula = highlight.formula;
    applyEmphasis(format, highlight.style);
  }
}

function applyEmphasis(
  format: Excel.RangeFormat | Excel.ConditionalRangeFormat,
  { bold, italic, color, fill }: Style,
): void {
  if (bold !== undefined) format.font.bold = bold;
  if (italic !== undefined) format.font.italic = italic;
  if (color !== undefined) format.font.color = color;
  if (fill !== undefined) format.fill.color = fill;
}
