import { Refusal } from "../refusal";
import { quoted } from "../wording";
import { isSingle, type Range, sizeOf } from "../cells/cell";
import { type Correction, textOf } from "./layout";

/** Reads "Header=name". The header may itself hold "=". */
export function readCorrection(text: string): Correction {
  const [, column, name] = /^(.+)=([^=]+)$/s.exec(text.trim()) ?? [];
  if (column) return [column.trim(), name.trim()];
  throw new Refusal(`${quoted(text)} must be a header, "=" and a name, such as "Buy=cost".`);
}

/** Text such as "Buy=cost; Notes=ignore", or two columns of headers and names. */
export function readCorrections(range: Range): Correction[] {
  if (isSingle(range)) {
    const entries = textOf(range[0][0]).split(";");
    return entries.filter((entry) => entry.trim() !== "").map(readCorrection);
  }
  if (range[0].length !== 2) {
    throw new Refusal(
      `columns must be two columns of headers and names, not ${sizeOf(range)} cells.`,
    );
  }
  return range
    .map(([column, name]): Correction => [textOf(column), textOf(name)])
    .filter(([column, name]) => column !== "" || name !== "");
}
