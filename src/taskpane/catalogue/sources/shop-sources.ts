import { MOST_RESULTS } from "../../../cells/broadcast";
import { SAMPLE_SHEET_NAMES } from "../../../reports/sample-names";
import { DEEPEST_HEADER, HEAD_ROWS } from "../../../tables/layout";
import { counted } from "../../../wording";
import { messageOf } from "../../messages";
import { withoutHiddenRows } from "../../selection";
import type { Selection, SheetSize, Workbook } from "../../workbook";
import { hasSalesDates, isReport, type Kind, KINDS, kindOf, type Source } from "./source";

interface KnownSheet extends SheetSize {
  readonly kind: Kind | undefined;
}

/** Up to this size a table is read again whenever a screen is shown, so that it is never stale. */
const MOST_CELLS_READ_UNASKED = 100_000;
const MOST_HEAD_CELLS = 20_000;
/** The user's choice of no table, which no sheet can be called. */
export const NONE = "";

/**
 * The shop's tables, which all its screens share. It finds them among the sheets by itself, unless
 * the user has chosen.
 */
export class ShopSources {
  sheets: readonly KnownSheet[] = [];
  sources: Readonly<Partial<Record<Kind, Source>>> = {};
  error: string | undefined;
  hasLooked = false;
  onChange: (() => void) | undefined;
  private tasks = 0;
  private queue = Promise.resolve();
  /** A sheet's name, `NONE`, or cells. */
  private readonly chosen = new Map<Kind, string | Selection>();

  constructor(private readonly workbook: Workbook) {}

  get isBusy(): boolean {
    return this.tasks > 0;
  }

  get hasOwnTables(): boolean {
    return this.sheets.some(({ kind, name }) => kind && !isSample(name));
  }

  lacksSample(sample: keyof typeof SAMPLE_SHEET_NAMES): boolean {
    return !this.sheets.some(({ name }) => name === SAMPLE_SHEET_NAMES[sample]);
  }

  /** Looks through the sheets. With `isAsked`, it reads even a large table again. */
  look(isAsked = false): void {
    this.run(() => this.refresh(isAsked));
  }

  /** The user did not ask for it, and may be in the middle of typing in a cell: no complaints. */
  glance(): void {
    if (!this.isBusy) this.run(() => this.refresh(false).catch(() => undefined));
  }

  /** Takes the table that stood for one kind as the other. */
  move(from: Kind, to: Kind): void {
    const source = this.sources[from];
    if (!source) return;
    this.chosen.delete(from);
    this.chosen.set(to, source.isWholeSheet ? source.read.sheetName : source.read);
    this.look();
  }

  choose(kind: Kind, sheetName: string): void {
    this.chosen.set(kind, sheetName);
    this.look();
  }

  /** As the kind of table that the cells look like, if it is one of `kinds`; else as the first. */
  readSelected(kinds: readonly Kind[]): void {
    this.run(async () => {
      const selection = await this.workbook.readRegion();
      if (selection.rowCount < 2) {
        throw new Error("Select a list with a header row, or one cell inside such a list.");
      }
      const found = await kindOf(selection.values);
      this.chosen.set(kinds.find((kind) => kind === found) ?? kinds[0], selection);
      await this.refresh(false);
    });
  }

  change(kind: Kind, changes: Partial<Source>): void {
    const source = this.sources[kind];
    if (source) this.sources = { ...this.sources, [kind]: { ...source, ...changes } };
    this.onChange?.();
  }

  /** One task at a time, so that a slow reading cannot overtake a later choice. */
  private run(task: () => Promise<void>): void {
    this.tasks++;
    this.error = undefined;
    this.onChange?.();
    this.queue = this.queue
      .then(task)
      .catch((error: unknown) => void (this.error = messageOf(error)))
      .finally(() => {
        this.tasks--;
        this.hasLooked = true;
        this.onChange?.();
      });
  }

  private async refresh(isAsked: boolean): Promise<void> {
    const sheets: KnownSheet[] = [];
    for (const size of await this.workbook.listSheets()) {
      const known = isAsked ? undefined : this.sheets.find((sheet) => isSameSize(sheet, size));
      if (size.rowCount > 1) sheets.push(known ?? { ...size, kind: await this.kindOfSheet(size) });
    }
    const earlier = this.sheets;
    this.sheets = sheets;
    for (const kind of Object.keys(KINDS) as Kind[]) {
      const wanted = this.wanted(kind);
      const source = this.sources[kind];
      const isFresh =
        !isAsked &&
        source?.isWholeSheet &&
        wanted?.rowCount === source.read.rowCount &&
        wanted.rowCount * wanted.columnCount > MOST_CELLS_READ_UNASKED &&
        earlier.some((sheet) => sheet === wanted && sheet.name === source.read.sheetName);
      if (isFresh) continue;
      // A table that cannot be read must not leave the last one standing in its place.
      const next = await this.read(kind, wanted, source).catch((error: unknown) => {
        this.error = messageOf(error);
        return undefined;
      });
      this.sources = { ...this.sources, [kind]: next };
    }
  }

  private async kindOfSheet({ name, rowCount, columnCount }: SheetSize): Promise<Kind | undefined> {
    const rowsIn = (cells: number): number => DEEPEST_HEADER + Math.ceil(cells / columnCount);
    const head = await this.workbook.readSheet(name, Math.min(HEAD_ROWS, rowsIn(MOST_HEAD_CELLS)));
    if (isReport(head.values) && !isSample(name)) return undefined;
    const kind = await kindOf(head.values);
    if (kind === "history" || head.rowCount >= rowCount || !hasSalesDates(head.values)) return kind;
    // A large shop's first rows may all be of one day.
    return kindOf((await this.workbook.readSheet(name, rowsIn(MOST_CELLS_READ_UNASKED))).values);
  }

  /** The user's choice, or else the last such sheet. Samples are never mixed with a shop's own. */
  private wanted(kind: Kind): KnownSheet | Selection | undefined {
    const choice = this.chosen.get(kind);
    if (typeof choice === "object") return choice;
    const named = this.sheets.find(({ name }) => name === choice);
    if (named || choice === NONE) return named;

    const taken = [...this.chosen.values()].map((one) =>
      typeof one === "object" ? one.sheetName : one,
    );
    const found = this.sheets.filter((sheet) => sheet.kind && !taken.includes(sheet.name));
    const names = taken.some(isSample) ? [] : [...taken, ...found.map(({ name }) => name)];
    const hasOwn = names.some((name) => name !== NONE && !isSample(name));
    return found.filter((sheet) => sheet.kind === kind && isSample(sheet.name) !== hasOwn).pop();
  }

  private async read(
    kind: Kind,
    wanted: KnownSheet | Selection | undefined,
    earlier: Source | undefined,
  ): Promise<Source | undefined> {
    if (!wanted) return undefined;
    if (kind !== "history" && wanted.rowCount - 1 > MOST_RESULTS) {
      throw new Error(
        `The ${KINDS[kind].toLowerCase()} has ${counted(wanted.rowCount)} rows. The pane takes up ` +
          `to ${counted(MOST_RESULTS)}: select fewer, or use the command shelflife plan.`,
      );
    }
    const isWholeSheet = "kind" in wanted;
    const read = isWholeSheet ? await this.workbook.readSheet(wanted.name) : wanted;
    if (earlier?.isWholeSheet === isWholeSheet && isSameCells(earlier.read, read)) return earlier;
    // Someone who mends a cell should not have to correct the columns again.
    const isSameTable =
      earlier?.read.sheetName === read.sheetName && earlier.read.columnCount === read.columnCount;
    const kept = isSameTable && hasSameHeader(earlier.read, read) ? earlier : undefined;
    const selection = kept && kept.selection !== kept.read ? withoutHiddenRows(read) : read;
    return { choices: new Map(), ...kept, read, selection, isWholeSheet };
  }
}

function isSample(name: string): boolean {
  return Object.values(SAMPLE_SHEET_NAMES).includes(name);
}

function isSameSize(a: SheetSize, b: SheetSize): boolean {
  return a.name === b.name && a.rowCount === b.rowCount && a.columnCount === b.columnCount;
}

function isSameCells(a: Selection, b: Selection): boolean {
  const isSmall = a.rowCount * a.columnCount <= MOST_CELLS_READ_UNASKED;
  return (
    a === b || (isSmall && a.rowCount === b.rowCount && JSON.stringify(a) === JSON.stringify(b))
  );
}

/** By the first row that is more than a title. */
function hasSameHeader(...selections: [Selection, Selection]): boolean {
  const [a, b] = selections.map(({ values, columnCount }) =>
    JSON.stringify(values.find((row) => row.filter(Boolean).length > columnCount / 2)),
  );
  return a === b;
}
