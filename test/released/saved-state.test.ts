/** The fixture holds what version 1.0 saved in a workbook, and what its screens then showed. */
import released from "../fixtures/released-pane.json";
import { useTaskPane } from "../office/host/in-browser";
import { showScreen } from "../support/screens";

const open = useTaskPane();

test("a workbook saved by version 1.0 opens with every field as it was, and unchanged", async () => {
  const { page, problems } = await open({ host: { settings: released.settings } });
  expect(await page.getByRole("status", { name: "Answer" }).innerText()).toBe(released.answer);
  for (const [title, values] of Object.entries(released.screens)) {
    await showScreen(page, title);
    const shown = await page
      .locator(".screen :is(input[type=text], textarea, select)")
      .evaluateAll((fields) => fields.map(({ value }) => value));
    expect([title, ...shown.filter((value) => values.includes(value))]).toEqual([title, ...values]);
  }
  expect(await page.getByLabel("Values only").isChecked()).toBe(true);
  expect(await page.evaluate("[settings, canUndo]")).toEqual([released.settings, true]);
  expect(problems).toEqual([]);
});
