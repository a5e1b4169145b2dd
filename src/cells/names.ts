import { Refusal } from "../refusal";
import { listed, suggestion } from "../wording";
import { type Cell, plain, shown } from "./cell";

/** Names ignore case and outer spaces, and treat space, hyphen and underscore alike. */
export function normalName(text: string): string {
  return text
    .trim()
    .toLowerCase()
    .replace(/[\s_\-‐-–]+/g, "_");
}

/** The one of `names` that the cell holds. `argument` is what a message calls the cell. */
export function readName<Name extends string>(
  argument: string,
  cell: Cell,
  names: readonly Name[],
): Name {
  const value = plain(cell);
  if (value === "")
    throw new Refusal(`${argument} is blank. Use ${listed(names, "or")}.`, argument);
  const typed = normalName(String(value));
  const name = names.find((candidate) => candidate === typed);
  if (name) return name;
  throw new Refusal(`Unknown ${argument} ${shown(value)}. ${suggestion(typed, names)}`, argument);
}
