import { webDarkTheme, webLightTheme } from "@fluentui/tokens";
import { FLUENT_COLORS } from "../../src/taskpane/shell/theme";

const TOKENS = {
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
};

test("the colours of the pane are Fluent's own, in light and in dark", () => {
  const fluent = Object.entries(TOKENS).map(([name, token]) => [
    name,
    [webLightTheme[token], webDarkTheme[token]],
  ]);
  expect(FLUENT_COLORS).toEqual(Object.fromEntries(fluent));
});
