// Writes every report by the pane's own buttons and by the commands, and leaves the files in
// .cache/saved-reports, to be looked at. Needs LibreOffice's `soffice` on the path.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { readXlsx } from "hucre/xlsx";
import { deleteSheet } from "../reports/sheets";
import { shelflife, temporaryFolder } from "../support/command";
import { schemaErrors, useLibreOffice } from "../support/libreoffice";
import { type Preview, usePreview } from "../support/preview";
import { partOf } from "../support/preview-books";
import { saveFile } from "../support/preview-files";
import { SCREEN_TITLES } from "../support/screens";
import { csvOf, LIST, MORNING, TILL } from "../support/shop-files";
import { paneOf } from "../taskpane/pane";

const FOLDER = path.join(__dirname, "../../.cache/saved-reports");
const WRITE_NO_SHEET = ["Product", "Formula"];

const openPreview = usePreview();
const { valuesIn } = useLibreOffice();

let preview: Preview;
let pane: ReturnType<typeof paneOf>;
beforeAll(async () => {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  preview = await openPreview();
  pane = paneOf(preview);
  await deleteSheet(preview);
});

/** What a screen needs before it can write. */
const PREPARE = {
  Price: () => pane.fill({ "Price elasticity": "2.5" }),
  async Today() {
    await pane.go("Product");
    await preview.pane.getByText("Supplier and stock").click();
    await pane.fill({ "Shelf life": "3", "Order cost": "5", "Case size": "6", "Lead time": "1" });
    await pane.go("Today");
  },
  Sales: () => preview.pane.getByText("Write these figures to a sheet").click(),
  async Fit() {
    await preview.newSheet("Sales by age");
    await preview.set("A1", [
      ["Age", "Sales"],
      ...[41, 37, 30, 31, 22, 19].map((sold, at) => [at / 2, sold]),
    ]);
    await preview.select("A1");
    await pane.button("Use selected cells").click();
  },
};

async function expectSound(file: string) {
  const [errors, shown] = await Promise.all([schemaErrors(file), valuesIn(file)]);
  expect(errors).toEqual([]);
  const bytes = readFileSync(file);
  // LibreOffice calculates every array formula on opening, and it does not know our functions.
  const isLive = (sheet) =>
    partOf(bytes, `xl/worksheets/sheet${sheet + 1}.xml`).includes("_xldudf_");
  const changed = (await readXlsx(bytes)).sheets.flatMap(({ rows }, sheet) =>
    (isLive(sheet) ? [] : rows).flatMap((cells, row) =>
      cells.flatMap((value, column) => {
        const seen = shown[sheet][row]?.[column];
        return isSame(seen ?? "", value ?? "") ? [] : { sheet, row, column, value, seen };
      }),
    ),
  );
  expect(changed.slice(0, 5)).toEqual([]);
}

/** LibreOffice writes 15 digits, and Ω and others are differences. */
function isSame(seen, value) {
  if (typeof value !== "number") return String(seen) === String(value);
  return Math.abs(seen - value) <= 1e-8 * (1 + Math.abs(value));
}

test.each(SCREEN_TITLES.filter((title) => !WRITE_NO_SHEET.includes(title)))(
  "what the %s screen writes is a valid file, and LibreOffice shows its values",
  async (title) => {
    await pane.go(title);
    await PREPARE[title]?.();
    const write = preview.pane.getByRole("button", { name: /^Write /, disabled: false });
    await write.waitFor();
    const choices = await preview.pane.locator(".write-control [type=radio]:enabled").all();
    const count = Math.max(1, choices.length);
    for (let index = 0; index < count; index++) {
      await choices[index]?.check();
      expect(await pane.write(await write.innerText())).toContain("Added the sheet");
    }
    const file = path.join(FOLDER, `${title}.xlsx`);
    writeFileSync(file, (await saveFile(preview)).bytes);
    for (let index = 0; index < count; index++) await deleteSheet(preview);
    await expectSound(file);
  },
);

test.each([
  "plan",
  "plan --details",
  "plan --joint --set shared_cost=20",
  `order --today ${MORNING}`,
])("so is the workbook of shelflife %s", async (command) => {
  const folder = temporaryFolder();
  const refused = ["0401", "=1+1", "Dairy", 1, 2, 3, 6];
  writeFileSync(path.join(folder, "list.csv"), csvOf([...LIST, refused]));
  writeFileSync(path.join(folder, "till.csv"), csvOf(TILL));
  const file = path.join(FOLDER, `shelflife ${command}.xlsx`);
  const words = `${command} list.csv --sales till.csv --set order_cost=1 --set holding=0.01 --out`;
  expect(shelflife([...words.split(" "), file], { cwd: folder }).status).toBe(0);
  await expectSound(file);
});
