/** Excel's errors are written for programmers. These say what the user can do. */

export const CELL_EDIT_MODE = "InvalidOperationInCellEditMode";

const MESSAGES: Partial<Record<string, string>> = {
  [CELL_EDIT_MODE]: "A cell is being edited. Press Enter or Esc in the sheet, then try again.",
  AccessDenied:
    "The sheet or workbook is protected. Unprotect it on the Review tab, then try again.",
  ApiNotFound: "This version of Excel is too old for ShelfLife. Update Excel, then try again.",
  InactiveWorkbook: "Another workbook came to the front. Go back to this one, then try again.",
  InvalidSelection: "Select one block of cells in this workbook, then try again.",
  ItemAlreadyExists: "Someone has just used the name that ShelfLife chose. Try again.",
  ItemNotFound: "The sheet is no longer there. Try again.",
};

export function codeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** Our own errors are fit to show already, and pass unchanged. */
export function inPlainWords(error: unknown): unknown {
  if (!(error instanceof OfficeExtension.Error)) return error;
  const message =
    MESSAGES[error.code] ?? `Excel could not finish: ${error.message} (${error.code})`;
  return new Error(message, { cause: error });
}
