/**
 * The preview's cells. An address is "B2" or "A1:C9" on the active sheet, or "Sheet name!B2".
 * Reading waits for calculation to end. `click`, `type`, `dragFill` and `paste` use the real mouse
 * and keyboard; the others go through Univer's API, which is quicker.
 */
import type { FRange, FWorksheet } from "@univerjs/preset-sheets-core";
import type { Page } from "playwright-core";
import type { Scripting } from "../../src/hosts/preview/scripting";

declare global {
  /** In the page, not in the test. */
  const preview: Scripting;
}

type Value = number | string | boolean;

export class PreviewGrid {
  private sway = 5;

  constructor(readonly page: Page) {}

  protected get canvas() {
    return this.page.locator("canvas[id^=univer-sheet-main-canvas]");
  }

  calculated() {
    return this.page.evaluate(() => preview.calculated());
  }

  /** Waits until the latest changes are on the screen. */
  async drawn() {
    await this.calculated();
    for (let frame = 0; frame < 3; frame++) {
      await this.page.evaluate(() => new Promise(requestAnimationFrame));
    }
  }

  sheetNames() {
    return this.page.evaluate(() =>
      preview.api
        .getActiveWorkbook()
        .getSheets()
        .map((sheet) => sheet.getSheetName()),
    );
  }

  activeSheet() {
    return this.onRange("A1", (range) => range.getSheetName());
  }

  async showSheet(name: string) {
    await this.page.evaluate((name) => {
      const book = preview.api.getActiveWorkbook();
      book.setActiveSheet(book.getSheetByName(name));
    }, name);
  }

  /** Adds an empty sheet and shows it. */
  async newSheet(name?: string) {
    await this.page.evaluate(
      (name) => void preview.api.getActiveWorkbook().insertSheet(name),
      name,
    );
  }

  /** Unformatted: a blank is "", and an error its code. Without an address, all that is in use. */
  async values(address?: string): Promise<Value[][]> {
    await this.calculated();
    return this.onRange(address, (range) =>
      range.getValues().map((row) => row.map((value) => value ?? "")),
    );
  }

  async value(address: string) {
    return (await this.values(address))[0][0];
  }

  /** As the user sees them, in their number formats. */
  async texts(address?: string) {
    await this.calculated();
    return this.onRange(address, (range) => range.getDisplayValues());
  }

  /** A cell without a formula gives "". */
  formulas(address?: string) {
    return this.onRange(address, (range) => range.getFormulas());
  }

  /** The address of the first cell of the active sheet that holds `text`, or of one to its right. */
  async find(text: string, columnsRight = 0) {
    const rows = await this.values();
    const row = rows.findIndex((cells) => cells.includes(text));
    if (row < 0) throw new Error(`No cell holds "${text}".`);
    const place = [row, rows[row].indexOf(text) + columnsRight];
    return this.onRange(
      "A1",
      (range, [down, across]) => range.offset(down, across).getA1Notation(),
      place,
    );
  }

  /** Fills cells from `address` on. Text stays text, unless it starts with "=". */
  async set(address: string, content: Value | (Value | null)[][]) {
    const rows = Array.isArray(content) ? content : [[content]];
    const cells = rows.map((row) =>
      row.map((value) => {
        if (typeof value === "string" && value.startsWith("=")) return { f: value };
        return { v: value, f: null, ...(typeof value === "string" && { t: FORCE_STRING }) };
      }),
    );
    await this.onRange(
      address,
      (range, cells) => void range.offset(0, 0, cells.length, cells[0].length).setValues(cells),
      cells,
    );
  }

  async select(address: string) {
    await this.onRange(address, (range) => {
      preview.api.getActiveWorkbook().setActiveSheet(range.getSheetId());
      range.activate();
    });
  }

  /** Where cells are in the window, while the sheet is neither scrolled nor zoomed. */
  async box(address: string) {
    const canvas = await this.canvas.boundingBox();
    const [first, last] = await this.onRange(address, (range) => [
      range.getCell(),
      range.offset(range.getHeight() - 1, range.getWidth() - 1, 1, 1).getCell(),
    ]);
    return {
      x: canvas.x + first.startX,
      y: canvas.y + first.startY,
      width: last.endX - first.startX,
      height: last.endY - first.startY,
    };
  }

  async click(address: string) {
    const { x, y, width, height } = await this.box(address);
    // Two quick clicks on the same spot would be a double click, which opens the cell's editor.
    this.sway = -this.sway;
    await this.page.mouse.click(x + width / 2 + this.sway, y + height / 2);
  }

  /** Clicks the cell, types and presses Enter. */
  async type(address: string, text: string) {
    await this.click(address);
    await this.page.keyboard.type(text);
    await this.page.keyboard.press("Enter");
    await this.page.waitForFunction(() => !preview.api.getActiveWorkbook().isCellEditing());
  }

  /** Selects `source`, and drags its fill handle to the cell `target`. */
  async dragFill(source: string, target: string) {
    await this.select(source);
    const [from, to] = [await this.box(source), await this.box(target)];
    await this.page.mouse.move(from.x + from.width, from.y + from.height, { steps: 2 });
    await this.page.mouse.down();
    await this.page.mouse.move(to.x + to.width / 2, to.y + to.height / 2, { steps: 5 });
    await this.page.mouse.up();
  }

  /** Clicks the cell, and pastes `text` from the clipboard, with `html` beside it if given. */
  async paste(address: string, text: string, { html = "", by = "keys" } = {}) {
    await this.page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
    await this.click(address);
    await this.page.evaluate((forms) => navigator.clipboard.write([new ClipboardItem(forms)]), {
      "text/plain": text,
      ...(html && { "text/html": html }),
    });
    const pasted = await this.page.evaluateHandle(() => {
      const state = { isDone: false };
      preview.api.addEvent(preview.api.Event.SheetValueChanged, () => (state.isDone = true));
      return state;
    });
    if (by === "keys") await this.page.keyboard.press("ControlOrMeta+V");
    else {
      await this.page.locator("#grid").getByText("Paste", { exact: true }).first().click();
      await this.page.getByRole("menu").getByText("Paste", { exact: true }).click();
      await this.page.getByRole("menu").waitFor({ state: "hidden" });
    }
    await this.page.waitForFunction((state) => state.isDone, pasted);
  }

  /** Runs `action` in the page, on the active sheet. */
  async onSheet<Result>(action: (sheet: FWorksheet) => Result): Promise<Result> {
    const sheet = await this.page.evaluateHandle(() =>
      preview.api.getActiveWorkbook().getActiveSheet(),
    );
    return sheet.evaluate(action);
  }

  /** Runs `action` in the page. */
  protected async onRange<Result, Argument>(
    address: string | undefined,
    action: (range: FRange, argument: Argument) => Result,
    argument?: Argument,
  ): Promise<Result> {
    const range = await this.page.evaluateHandle((address) => {
      const book = preview.api.getActiveWorkbook();
      if (!address) {
        const sheet = book.getActiveSheet();
        const { rowCount, columnCount } = preview.usedArea();
        return sheet.getRange(0, 0, rowCount, columnCount);
      }
      const [, name, cells] = /^(?:'?(.*?)'?!)?([^!]*)$/.exec(address);
      const sheet = name ? book.getSheetByName(name) : book.getActiveSheet();
      if (!sheet) throw new Error(`There is no sheet called "${name}".`);
      return sheet.getRange(cells);
    }, address);
    return range.evaluate(action, argument);
  }
}

/** Univer's `CellValueType.FORCE_STRING`. */
const FORCE_STRING = 4;
