import { DAILY_OPTIONS, type Input, INPUTS } from "../model/inputs";
import { Refusal } from "../refusal";
import type { Numbers } from "./numbers";

/**
 * An input as the model's messages name it: any name with an underscore, and a one-word name where
 * its value follows. Quoted text is the user's own, and is matched only to be left alone.
 */
const MENTION =
  /"[^"]*"|\b[a-z]+(?:_[a-z]+)+\b|\b(?:price|cost|holding|rate|decay|salvage)(?= \()/g;

const NAMED: Readonly<Record<string, Input | undefined>> = { ...INPUTS, ...DAILY_OPTIONS };

/** A message of the model's, with the form's labels in place of the formulas' names. */
export function inPlainWords(message: string): string {
  return message
    .replace(MENTION, (name) => NAMED[name]?.label.toLowerCase() ?? name)
    .replace(/(^|\. )[a-z]/g, (start) => start.toUpperCase());
}

/** The same, with the user's decimal mark. Advice on a formula keeps the formula's own spelling. */
export function explain({ message, input }: Refusal, numbers: Numbers): string {
  return input === "demand" ? message : numbers.inText(inPlainWords(message));
}

/** The names of the files that load on demand change with their contents. */
const NOT_LOADED =
  "This part of ShelfLife could not be loaded. Check your connection and try again. " +
  "If ShelfLife has just been updated, reload it.";

export function messageOf(error: unknown): string {
  if (error instanceof Error && error.name === "ChunkLoadError") return NOT_LOADED;
  return error instanceof Error && error.message ? error.message : "Something went wrong.";
}

/** What the user reads when a bug, and not their input, has stopped the work. */
export function apologyFor(error: unknown): string {
  return `ShelfLife could not work this out. ${messageOf(error)}`;
}

/**
 * Like `attempt`, but a bug too becomes a refusal. Thrown while the form is drawn, it would leave
 * the last answer standing, or hide the very field that could put things right.
 */
export function attemptSafely<Result>(work: () => Result): Result | Refusal {
  try {
    return work();
  } catch (error) {
    if (error instanceof Refusal) return error;
    console.error(error);
    return new Refusal(apologyFor(error));
  }
}
