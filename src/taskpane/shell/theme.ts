type Shades = Readonly<Record<string, readonly [light: string, dark: string]>>;

/**
 * The Fluent colours that the style sheets use. A test holds them to @fluentui/tokens, whose
 * themes cannot be imported in part and would take a twentieth of the download allowed.
 */
export const FLUENT_COLORS: Shades = {
  text: ["#242424", "#ffffff"],
  "text-quiet": ["#616161", "#adadad"],
  "text-disabled": ["#bdbdbd", "#5c5c5c"],
  surface: ["#ffffff", "#292929"],
  "surface-hover": ["#f5f5f5", "#3d3d3d"],
  "surface-shaded": ["#f5f5f5", "#141414"],
  "surface-disabled": ["#f0f0f0", "#141414"],
  border: ["#d1d1d1", "#666666"],
  "border-quiet": ["#e0e0e0", "#525252"],
  "border-strong": ["#616161", "#adadad"],
  focus: ["#000000", "#ffffff"],
  "error-text": ["#bc2f32", "#e37d80"],
  "error-surface": ["#fdf3f4", "#3b0509"],
  "error-border": ["#eeacb2", "#c50f1f"],
  "warning-surface": ["#fff9f5", "#4a1e04"],
  "warning-border": ["#fdcfb4", "#f7630c"],
  "success-surface": ["#f1faf1", "#052505"],
  "success-border": ["#9fd89f", "#107c10"],
  "plot-background": ["#ffffff", "#292929"],
};

/** Excel's green stands in for Fluent's blue. */
const EXCEL_COLORS: Shades = {
  accent: ["#0f703b", "#60bd82"],
  "accent-fill": ["#107c41", "#107c41"],
  "accent-fill-hover": ["#0e6b38", "#0e6b38"],
  "accent-surface": ["#eef8f1", "#1b3325"],
};

const DARK_SERIES = ["#60bd82", "#faa06b", "#62abf5", "#d696e0", "#e6c84f", "#b3bfc2"];

const LIGHT = declarations("light");
const DARK =
  declarations("dark") + DARK_SERIES.map((color, at) => `--plot-${at}:${color};`).join("");

/** A `data-theme` on the pane or around it wins. Without one, the system's preference does. */
export const THEME_RULES = `
  .shelflife-pane { ${LIGHT} }
  .shelflife-pane[data-theme="dark"], [data-theme="dark"] .shelflife-pane { ${DARK} }
  @media (prefers-color-scheme: dark) {
    .shelflife-pane:not([data-theme], [data-theme] *) { ${DARK} }
  }`;

function declarations(scheme: "light" | "dark"): string {
  const colors = Object.entries({ ...FLUENT_COLORS, ...EXCEL_COLORS }).map(
    ([name, [light, dark]]) => `--${name}:${scheme === "light" ? light : dark};`,
  );
  return `color-scheme:${scheme};${colors.join("")}`;
}
