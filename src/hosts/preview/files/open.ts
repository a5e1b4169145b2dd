import { IFunctionService, InsertDefinedNameCommand } from "@univerjs/preset-sheets-core";
import { generateRandomId, IUndoRedoService } from "@univerjs/presets";
import { checkSize } from "../../../files/limits";
import type { Book, BookSheet } from "../../../files/workbook/book";
import { readBookFile } from "../../../files/workbook/read/book-file";
import { nextTask } from "../../../numerics/pacer";
import { counted, listed } from "../../../wording";
import { checkRoom, inOneStep, insertSheet, sheetNames } from "../sheets/add-sheet";
import { draftSheet, type SheetDraft } from "../sheets/sheet-data";
import { calculated, finishEditing, type Spreadsheet } from "../spreadsheet";
import { changedResults } from "./changed-results";
import { fitIn } from "./fit-in";
import { definedNames } from "./to-book";

export interface OpenOptions {
  /** Without work in them, the open sheets give way to the file's. */
  readonly hasWork: () => boolean;
  readonly signal: AbortSignal;
  readonly onProgress: (share: number) => void;
}

export interface Opened {
  readonly isAdded: boolean;
  readonly sheetNames: readonly string[];
  /** What the user should know, in sentences. */
  readonly remarks: readonly string[];
  readonly paneState: unknown;
}

const LARGEST_FILE = 100_000_000;
/** Of the time that opening takes, roughly. The grid has the rest. */
const SHARES = { reading: 0.6, drafting: 0.2 };

/** The workbook changes only once the whole file has been read, and has been found to fit. */
export async function openFile(
  spreadsheet: Spreadsheet,
  file: File,
  options: OpenOptions,
): Promise<Opened> {
  const { hasWork, signal, onProgress } = options;
  checkSize(
    `${file.name} is`,
    file.size,
    LARGEST_FILE,
    "The shelflife command reads larger files.",
  );
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error(`${file.name} could not be read. Choose a file, and not a folder.`, { cause });
  });
  const read = await readBookFile(file.name, new Uint8Array(bytes), {
    signal,
    onProgress: (share) => onProgress(share * SHARES.reading),
  });

  await finishEditing(spreadsheet);
  const [isAdded, namesBefore] = [hasWork(), sheetNames(spreadsheet)];
  const functions = spreadsheet.injector.get(IFunctionService);
  const around = {
    sheetNames: isAdded ? namesBefore : [],
    definedNames: definedNames(spreadsheet).map(({ name }) => name),
    hasFunction: (name: string): boolean => functions.hasExecutor(name),
  };
  const { book, unknown } = await fitIn(read.book, around, signal);
  const drafts = await draftsOf(spreadsheet, book, options);
  await nextTask();
  await finishEditing(spreadsheet);
  // The user went on working meanwhile, so the names that were chosen may not do.
  if (hasWork() !== isAdded || sheetNames(spreadsheet).join("/") !== namesBefore.join("/")) {
    return openFile(spreadsheet, file, options);
  }
  checkRoom(
    spreadsheet,
    drafts,
    `${file.name} was not opened. Try it in a new workbook, or split it.`,
  );
  if (isAdded) inOneStep(spreadsheet, () => insertBook(spreadsheet, book, drafts));
  else replaceSheets(spreadsheet, () => insertBook(spreadsheet, book, drafts));
  await calculated(spreadsheet);

  const leftOut = [...read.leftOut];
  if (unknown.length > 0)
    leftOut.push(`formulas with ${listed(unknown.slice(0, 5))} (their values stay)`);
  const changed = changedResults(spreadsheet, book);
  const remarks = [
    ...(leftOut.length > 0 ? [`Left out: ${leftOut.join("; ")}.`] : []),
    ...read.remarks,
    ...(changed.length > 0 ? [warningOf(changed)] : []),
  ];
  const shown = book.sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
  return { isAdded, sheetNames: shown, remarks, paneState: book.paneState };
}

async function draftsOf(
  spreadsheet: Spreadsheet,
  { sheets }: Book,
  { signal, onProgress }: OpenOptions,
): Promise<SheetDraft[]> {
  const ids = new Map(sheets.map(({ name }) => [name, generateRandomId()]));
  const isAllHidden = sheets.every(({ isHidden }) => isHidden);
  const drafts: SheetDraft[] = [];
  for (const sheet of sheets) {
    const charts = sheet.charts?.map((chart) => ({
      ...chart,
      series: chart.series.map((one) => ({
        ...one,
        sheet: one.sheet && (ids.get(one.sheet) ?? one.sheet),
      })),
    }));
    const onRows = (count: number): void => {
      const sheetsDone = drafts.length + Math.min(1, count / sheet.rows.length);
      onProgress(SHARES.reading + (SHARES.drafting * sheetsDone) / sheets.length);
    };
    const placed: BookSheet = { ...sheet, charts, isHidden: sheet.isHidden && !isAllHidden };
    drafts.push(await draftSheet(spreadsheet, placed, { id: ids.get(sheet.name), signal, onRows }));
  }
  return drafts;
}

function insertBook(spreadsheet: Spreadsheet, read: Book, drafts: readonly SheetDraft[]): void {
  const { api, book } = spreadsheet;
  const added = drafts.map((draft, index) =>
    insertSheet(spreadsheet, draft, read.sheets[index].name),
  );
  for (const { name, formula, sheet } of read.names ?? []) {
    const isArea = /^=[^(]*!\$?[A-Z\d$:]+$/.test(formula);
    api.syncExecuteCommand(InsertDefinedNameCommand.id, {
      unitId: book.getId(),
      id: generateRandomId(),
      name,
      formulaOrRefString: isArea ? formula.slice(1) : formula,
      localSheetId: (sheet && book.getSheetByName(sheet)?.getSheetId()) ?? "AllDefaultWorkbook",
    });
  }
  const shown = [added[read.activeSheet ?? 0], ...added].find((sheet) => !sheet.isSheetHidden());
  if (shown) book.setActiveSheet(shown);
}

/** The old sheets go first, since the new ones may have their names. A workbook is never empty. */
function replaceSheets({ book, injector }: Spreadsheet, insert: () => void): void {
  const old = book.getSheets();
  const standIn = book.insertSheet(generateRandomId());
  for (const sheet of old) book.deleteSheet(sheet);
  insert();
  const active = book.getActiveSheet();
  book.deleteSheet(standIn);
  book.setActiveSheet(active);
  injector.get(IUndoRedoService).clearUndoRedo(book.getId());
}

function warningOf(changed: readonly string[]): string {
  const [first, count] = [changed[0], counted(changed.length)];
  return changed.length === 1
    ? `The formula in ${first} has another result here than in the file. Check it.`
    : `${count} formulas have other results here than in the file. Check them, from ${first} on.`;
}
