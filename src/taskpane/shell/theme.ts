import { type Theme, webDarkTheme, webLightTheme } from "@fluentui/tokens";

/** The Fluent tokens that the style sheets use, under the names that they use. */
const TOKENS = {
  font: "fontFamilyBase",
  text: "colorNeutralForeground1",
  "text-quiet": "colorNeutralForeground3",
  "text-disabled": "colorNeutralForegroundDisabled",
  surface: "colorNeutralBackground1",
  "surface-hover": "colorNeutralBackground1Hover",
  "surface-shaded": "colorNeutralBackground3",
  "surface-disabled": "colorNeutralBackgroundDisabled",
  border: "colorNeutralStroke1",
  "border-quiet": "colorNeutralStroke2",
  "border-strong": "colorNeutralStrokeAccessible",
  focus: "colorStrokeFocus2",
  "error-text": "colorPaletteRedForeground1",
  "error-surface": "colorStatusDangerBackground1",
  "error-border": "colorStatusDangerBorder1",
  "warning-surface": "colorStatusWarningBackground1",
  "warning-border": "colorStatusWarningBorder1",
  "success-surface": "colorStatusSuccessBackground1",
  "success-border": "colorStatusSuccessBorder1",
  "plot-background": "colorNeutralBackground1",
} as const satisfies Record<string, keyof Theme>;

/** Excel's green stands in for Fluent's blue. */
const GREENS = { "--accent-fill": "#107c41", "--accent-fill-hover": "#0e6b38" };

const LIGHT = declarations(webLightTheme, {
  ...GREENS,
  "color-scheme": "light",
  "--accent": "#0f703b",
  "--accent-surface": "#eef8f1",
});

const DARK = declarations(webDarkTheme, {
  ...GREENS,
  "color-scheme": "dark",
  "--accent": "#60bd82",
  "--accent-surface": "#1b3325",
  "--plot-0": "#60bd82",
  "--plot-1": "#faa06b",
  "--plot-2": "#62abf5",
  "--plot-3": "#d696e0",
  "--plot-4": "#e6c84f",
  "--plot-5": "#b3bfc2",
});

/** A `data-theme` on the pane or around it wins. Without one, the system's preference does. */
export const THEME_RULES = `
  .shelflife-pane { ${LIGHT} }
  .shelflife-pane[data-theme="dark"], [data-theme="dark"] .shelflife-pane { ${DARK} }
  @media (prefers-color-scheme: dark) {
    .shelflife-pane:not([data-theme], [data-theme] *) { ${DARK} }
  }`;

function declarations(theme: Theme, own: Record<string, string>): string {
  const tokens = Object.entries(TOKENS).map(([name, token]) => [`--${name}`, theme[token]]);
  return [...tokens, ...Object.entries(own)].map((pair) => pair.join(":")).join(";");
}
