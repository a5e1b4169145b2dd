import type { Entry, Numbers } from "../numbers";

/**
 * The entries of a typed list. The strongest separator present is the only one, so that
 * "1,500; 2,500" and "1 000; 2 000" are two numbers each, and "1,2,3" is three where it can be.
 */
export function readList(text: string, numbers: Numbers, inPercent: boolean): Entry[] {
  const separators = [/[;\n\t]/, /,\s+|,$/, /\s+/, ...(numbers.mark === "." ? [/,/] : [])];
  const list = text.trim();
  const separator = separators.find((candidate) => candidate.test(list));
  return (separator ? list.split(separator) : [list])
    .map((word) => numbers.read(word, inPercent))
    .filter((entry) => entry !== "");
}

export function editableList(list: readonly Entry[], numbers: Numbers, inPercent: boolean): string {
  return list.map((entry) => numbers.editable(entry, inPercent)).join("; ");
}

/** As one text that means the same in every locale. */
export function packList(list: readonly Entry[]): string {
  return list.join(";");
}

export function unpackList(packed: string): Entry[] {
  const isNumber = (word: string): boolean => Number.isFinite(+word) && String(+word) === word;
  return packed ? packed.split(";").map((word) => (isNumber(word) ? Number(word) : word)) : [];
}
