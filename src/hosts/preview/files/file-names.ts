/** In a saved file's name, so that it is not taken for the file that was opened. */
const SUFFIX = " (ShelfLife)";
const UNTITLED = "ShelfLife";

/** Without the extension, and without what saving and the browser have added. */
export function titleOf(fileName: string): string {
  return fileName.replace(/\.\w+$/, "").split(SUFFIX)[0];
}

export function savedNameOf(title = UNTITLED): string {
  return `${title.startsWith(UNTITLED) ? UNTITLED : title + SUFFIX}.xlsx`;
}
