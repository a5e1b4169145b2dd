/** Files into and out of the preview, by its own buttons. */
import { readFileSync } from "node:fs";
import type { Preview } from "./preview";

export type Files = Record<string, string | Uint8Array>;

/** What the notices say once no work is under way. They are then closed, but for those with a button. */
export async function notices({ page }: Preview) {
  await page.locator(".notice progress").first().waitFor({ state: "detached" });
  return page.evaluate(() => {
    const texts = [...document.querySelectorAll(".notice p")].map((text) => text.textContent);
    const next = () => document.querySelector<HTMLElement>(".notice p + .close");
    while (next()) next().click();
    return texts;
  });
}

/** Chooses the files, given by name, with Open…. Resolves to the notices. */
export async function openFiles(preview: Preview, files: Files) {
  const choosing = preview.page.waitForEvent("filechooser");
  await preview.page.getByRole("button", { name: "Open…" }).click();
  const chosen = Object.entries(files).map(([name, content]) => ({
    name,
    mimeType: "application/octet-stream",
    buffer: Buffer.from(content),
  }));
  await (await choosing).setFiles(chosen);
  return notices(preview);
}

/** Drops the files on the grid. Resolves to the notices. */
export async function dropFiles(preview: Preview, files: Files) {
  const dataTransfer = await preview.page.evaluateHandle(
    (files) => {
      const transfer = new DataTransfer();
      for (const [name, bytes] of files)
        transfer.items.add(new File([new Uint8Array(bytes)], name));
      return transfer;
    },
    Object.entries(files).map(([name, content]) => [name, [...Buffer.from(content)]] as const),
  );
  await preview.page.dispatchEvent("#grid", "drop", { dataTransfer });
  return notices(preview);
}

/** Clicks Save as xlsx, and resolves to the download. */
export async function saveFile(preview: Preview) {
  const downloading = preview.page.waitForEvent("download");
  await preview.page.getByRole("button", { name: "Save as xlsx" }).click();
  const download = await downloading;
  const bytes = readFileSync(await download.path());
  return { name: download.suggestedFilename(), bytes, notices: await notices(preview) };
}

/** What the user sees of each sheet, and the formulas behind it. */
export async function contentsOf(preview: Preview) {
  const active = await preview.activeSheet();
  const sheets = [];
  for (const name of await preview.sheetNames()) {
    await preview.showSheet(name);
    await preview.drawn();
    sheets.push({
      name,
      texts: await preview.texts(),
      formulas: await preview.formulas(),
      charts: await preview.page
        .locator(".sheet-chart")
        .evaluateAll((charts) => charts.map(({ textContent }) => textContent)),
      ...(await preview.onSheet((sheet) => ({
        widths: [0, 1, 2, 3].map((column) => sheet.getColumnWidth(column)),
        fills: sheet.getRange("A1:H30").getBackgrounds().join().toUpperCase(),
        frozenRows: sheet.getFrozenRows(),
        rules: sheet.getConditionalFormattingRules().length,
      }))),
    });
  }
  await preview.showSheet(active);
  return { active, sheets };
}
