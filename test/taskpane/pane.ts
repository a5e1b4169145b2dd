/** The pane in the preview, by the names that a user sees. */
import type { Preview } from "../support/preview";
import { showScreen } from "../support/screens";

export const STATE_KEY = "shelflife.pane";
export const FIRST_ANSWER = "Order 185 units every 9.7 days, for a profit of 9.36 a day.";

export function paneOf(preview: Preview) {
  const { pane } = preview;
  const field = (label: string) => pane.getByLabel(label, { exact: true });
  const button = (name: string) => pane.getByRole("button", { name, exact: true });
  const status = pane.locator(".write-status");
  return {
    field,
    button,
    status,
    text: () => pane.innerText(),
    shows: (text: string | RegExp) => pane.getByText(text).first().waitFor(),
    answer: () => pane.getByRole("status", { name: "Answer" }).innerText(),
    startFrom: (label: string | RegExp) =>
      pane
        .locator("option", { hasText: label })
        .first()
        .textContent()
        .then((found) => field("Start from").selectOption(found)),

    go: (title: string) => showScreen(pane, title),

    async fill(texts: Record<string, string>) {
      for (const [label, text] of Object.entries(texts)) await field(label).fill(text);
    },

    /** What assistive technology reads out with the field. */
    description: (label: string) =>
      field(label).evaluate((input) =>
        input
          .getAttribute("aria-describedby")
          .split(" ")
          .map((id) => document.getElementById(id).textContent)
          .join(" "),
      ),

    /** Resolves to what the pane says once it has finished. */
    async write(label: string) {
      await button(label).click();
      await button("Close").waitFor();
      const outcome = await status.locator("p").innerText();
      await button("Close").click();
      return outcome;
    },
  };
}
