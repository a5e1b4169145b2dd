import type { Style } from "../sheet";

/** Dark enough for text and lines on white, and told apart with any colour vision. */
export const COLORS = {
  green: "#107C41",
  orange: "#C55A11",
  blue: "#0F6CBD",
  purple: "#8764B8",
  gold: "#986F0B",
  red: "#B10E1C",
  grey: "#616161",
} as const;

export const STYLES = {
  title: { bold: true, fontSize: 16, color: COLORS.green },
  heading: { bold: true, fontSize: 12, color: COLORS.green },
  note: { color: COLORS.grey },
  header: { bold: true, color: "#FFFFFF", fill: COLORS.green, wrap: true },
  /** Blue on pale yellow is how modellers mark the cells that are there to be changed. */
  input: { color: "#0000C0", fill: "#FFF9E5" },
  total: { bold: true, ruleAbove: true },
  loss: { color: COLORS.red },
  refused: { color: COLORS.red, italic: true },
  /** Sets words off from the figure on their left. */
  indented: { numberFormat: 'General;-General;General;"  "@' },
  aside: { color: COLORS.grey, italic: true },
} as const satisfies Record<string, Style>;

/** The colour for one of several series that share a chart. */
export function seriesColor(index: number): string {
  const colors = Object.values(COLORS);
  return colors[index % colors.length];
}
