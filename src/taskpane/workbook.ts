import type { PlainCell, Range } from "../cells/cell";
import type { Area, Sheet } from "../reports/sheet";

/** Cells as read from a sheet. A blank is "", and an error is its text, such as "#N/A". */
export interface Selection extends Area {
  readonly sheetName: string;
  /** As the command reads them from a file: with telling formats, and merged cells filled in. */
  readonly values: Range;
  /** As a formula over the same cells sees them. */
  readonly bareValues: readonly (readonly PlainCell[])[];
  /** Rows that are hidden or filtered out, in order, counted from the top of the selection. */
  readonly hiddenRows: readonly number[];
  /** Merged cells, counted from the top left of the selection, and wholly inside it. */
  readonly merges: readonly Area[];
}

/** A sheet, and the size of the cells that it uses: 0 by 0 if it is empty. */
export interface SheetSize extends Pick<Area, "rowCount" | "columnCount"> {
  readonly name: string;
}

export interface WriteOptions {
  /** Aborting removes the unfinished sheet, and rejects with the signal's reason. */
  readonly signal?: AbortSignal;
  /** Called with the share written so far, from 0 to 1. */
  readonly onProgress?: (share: number) => void;
  /** Called with each finishing touch that the host could not give, such as "freeze its header". */
  readonly onOmission?: (what: string) => void;
}

/** The cell that the user is on. */
export interface ActiveCell {
  readonly sheetName: string;
  readonly row: number;
  readonly column: number;
  /** False for a formula too, even one that shows nothing. */
  readonly isEmpty: boolean;
}

/**
 * All that the pane knows of the spreadsheet around it. A method that fails rejects with an Error
 * whose message is fit to show to the user.
 */
export interface Workbook {
  /** The user's locale for numbers, such as "de-DE". */
  readonly locale: string;
  /** The most cells that one of our formulas can safely take here, where there is a limit. */
  readonly mostFormulaCells?: number;
  /** The selected cells, less any rows and columns beyond the last that the sheet uses. */
  readSelection(): Promise<Selection>;
  /** Like `readSelection`, but a single cell stands for the block of data around it. */
  readRegion(): Promise<Selection>;
  /** The sheets that are not hidden, in order. */
  listSheets(): Promise<SheetSize[]>;
  /** The cells that a sheet uses, or their first rows. An empty sheet gives one blank. */
  readSheet(name: string, mostRows?: number): Promise<Selection>;
  /**
   * Calls `listener` when sheets come or go, until the returned function is called. Excel lacks it,
   * since listening to a workbook is reported to clear the user's Undo.
   */
  onSheetsChanged?(listener: () => void): () => void;
  /** Writes a new sheet and shows it, or else leaves no trace. Resolves to the name that it got. */
  addSheet(sheet: Sheet, options?: WriteOptions): Promise<string>;
  activeCell(): Promise<ActiveCell>;
  /** Replaces what the cell holds: ask the user first unless it is empty. */
  setFormula(cell: ActiveCell, formula: string): Promise<void>;
  /** What was last saved or held for this workbook, unchecked; null if nothing. */
  loadState(): Promise<unknown>;
  saveState(state: unknown): Promise<void>;
  /** Where `saveState` costs the user their Undo: a place on this computer for changes to wait in. */
  readonly holding?: {
    hold(state: unknown): void;
    /** Whether there are changes that `saveState` has not yet put in the workbook. */
    isHolding(): boolean;
  };
}
