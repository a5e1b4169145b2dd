/** Office has a theme of its own, which the system's dark mode knows nothing of. */
export function followOfficeTheme(element: HTMLElement): void {
  const highContrast = matchMedia("(forced-colors: active)");
  function update(): void {
    const theme = highContrast.matches ? undefined : officeTheme();
    if (theme) element.dataset.theme = theme;
    else delete element.dataset.theme;
  }

  update();
  highContrast.addEventListener("change", update);
  // Excel raises no event for a new theme.
  window.addEventListener("focus", update);
}

/** Judged by the background, because only recent versions say whether the theme is dark. */
function officeTheme(): "light" | "dark" | undefined {
  try {
    const channels = Office.context.officeTheme.bodyBackgroundColor.match(/[\da-f]{2}/gi) ?? [];
    if (channels.length !== 3) return undefined;
    return channels.every((channel) => parseInt(channel, 16) < 128) ? "dark" : "light";
  } catch {
    // Some versions have no theme to give.
    return undefined;
  }
}
