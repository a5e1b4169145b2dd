import { render } from "preact";
import "./styles";
import { Shell } from "./shell/shell";
import { THEME_RULES } from "./shell/theme";
import { loadSaved } from "./state/use-saved-state";
import type { Workbook } from "./workbook";

/** Fills `element` with the pane. The host gives it a height, and makes it a landmark. */
export function mountPane(element: HTMLElement, workbook: Workbook): void {
  element.classList.add("shelflife-pane");
  const theme = <style>{THEME_RULES}</style>;
  render(theme, element);
  void loadSaved(workbook).then((loaded) =>
    render([theme, <Shell workbook={workbook} loaded={loaded} />], element),
  );
}
