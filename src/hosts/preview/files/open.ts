import { IFunctionService } from "@univerjs/preset-sheets-core";
import { generateRandomId } from "@univerjs/presets";
import { checkSize } from "../../../files/limits";
import type { Book, BookSheet } from "../../../files/workbook/book";
import {
  type BookFile,
  LARGEST_IN_MEMORY,
  readBookFile,
} from "../../../files/workbook/read/book-file";
import { nextTask } from "../../../numerics/pacer";
import { counted, listed } from "../../../wording";
import type { Keeper } from "../keeping/keeper";
import { checkRoom, inOneStep, sheetNames } from "../sheets/add-sheet";
import { draftSheet, type SheetDraft } from "../sheets/sheet-data";
import { calculated, finishEditing, type Spreadsheet } from "../spreadsheet";
import { changedResults } from "./changed-results";
import { titleOf } from "./file-names";
import { fitIn, type Fitted } from "./fit-in";
import { insertBook, replaceSheets } from "./insert-book";
import { definedNames } from "./to-book";

export interface OpenOptions {
  readonly keeper: Keeper;
  /** Whether it goes into one workbook with the file before it. */
  readonly follows: boolean;
  readonly signal: AbortSignal;
  readonly onProgress: (share: number) => void;
}

/** What becomes of the open sheets: the file's join them, or they are set aside, or dropped. */
export type Way = "joined" | "set aside" | "dropped";

export interface Opened {
  readonly way: Way;
  readonly sheetNames: readonly string[];
  /** What the user should know, in sentences. */
  readonly remarks: readonly string[];
  readonly paneState: unknown;
}

/** Of the time that opening takes, roughly. The grid has the rest. */
const SHARES = { reading: 0.6, drafting: 0.2 };

/** The workbook changes only once the whole file has been read, and has been found to fit. */
export async function openFile(
  spreadsheet: Spreadsheet,
  file: File,
  options: OpenOptions,
): Promise<Opened> {
  const read = await readFile(file, options);
  const { way, book, unknown } = await bringIn(spreadsheet, file.name, read.book, options);
  await calculated(spreadsheet);

  const leftOut = [...read.leftOut];
  if (unknown.length > 0) {
    leftOut.push(`formulas with ${listed(unknown.slice(0, 5), "or")} (their values stay)`);
  }
  const changed = changedResults(spreadsheet, book);
  const remarks = [
    ...(leftOut.length > 0 ? [`Left out: ${leftOut.join("; ")}.`] : []),
    ...read.remarks,
    ...(changed.length > 0 ? [warningOf(changed)] : []),
  ];
  const shown = book.sheets.filter(({ isHidden }) => !isHidden).map(({ name }) => name);
  return { way, sheetNames: shown, remarks, paneState: book.paneState };
}

async function readFile(file: File, { signal, onProgress }: OpenOptions): Promise<BookFile> {
  const { name, size } = file;
  checkSize(`${name} is`, size, LARGEST_IN_MEMORY, "The shelflife command reads larger files.");
  const bytes = await file.arrayBuffer().catch((cause: unknown) => {
    throw new Error(`${name} could not be read. Choose a file, and not a folder.`, { cause });
  });
  return readBookFile(name, new Uint8Array(bytes), {
    signal,
    onProgress: (share) => onProgress(share * SHARES.reading),
  });
}

/** A workbook that ShelfLife saved is someone's whole work. Any other file is data for this one. */
function wayOf({ paneState }: Book, { keeper, follows }: OpenOptions): Way {
  if (!keeper.hasWork) return "dropped";
  return paneState !== undefined && keeper.isKeeping && !follows ? "set aside" : "joined";
}

async function bringIn(
  spreadsheet: Spreadsheet,
  fileName: string,
  read: Book,
  options: OpenOptions,
): Promise<Fitted & { readonly way: Way }> {
  await finishEditing(spreadsheet);
  const [way, namesBefore] = [wayOf(read, options), sheetNames(spreadsheet)];
  const isJoined = way === "joined";
  const functions = spreadsheet.injector.get(IFunctionService);
  const around = {
    title: titleOf(fileName),
    sheetNames: isJoined ? namesBefore : [],
    definedNames: isJoined ? definedNames(spreadsheet).map(({ name }) => name) : [],
    hasFunction: (name: string): boolean => functions.hasExecutor(name),
  };
  const { book, unknown } = await fitIn(read, around, options.signal);
  const drafts = await draftsOf(spreadsheet, book, options);
  await nextTask();
  await finishEditing(spreadsheet);
  // The user went on working meanwhile, so the names that were chosen may not do.
  if (wayOf(read, options) !== way || sheetNames(spreadsheet).join("/") !== namesBefore.join("/")) {
    return bringIn(spreadsheet, fileName, read, options);
  }
  const advice = isJoined ? "Try it in a new workbook, or split it." : "Split it.";
  const staying = isJoined ? spreadsheet.book.getSheets() : [];
  checkRoom(staying, drafts, `${fileName} was not opened. ${advice}`);

  if (way === "set aside") await options.keeper.setAside();
  const insert = (): void => insertBook(spreadsheet, book, drafts);
  if (isJoined) inOneStep(spreadsheet, insert);
  else {
    options.keeper.title = around.title;
    replaceSheets(spreadsheet, insert);
  }
  return { way, book, unknown };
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

function warningOf(changed: readonly string[]): string {
  const [first, count] = [changed[0], counted(changed.length)];
  return changed.length === 1
    ? `The formula in ${first} has another result here than in the file. Check it.`
    : `${count} formulas have other results here than in the file. Check them, from ${first} on.`;
}
