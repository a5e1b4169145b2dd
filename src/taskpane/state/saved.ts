import { FAMILY_NAMES } from "../../demand/families";
import { DAILY_OPTION_NAMES, NUMERIC_NAMES } from "../../model/inputs";
import { PRICE_RESPONSES } from "../../model/item";
import type { Entry } from "../numbers";
import { BLANK_DRAFT, type Draft, FIRST_DRAFT, TIME_UNITS } from "./draft";

/** Raise it when a field changes its meaning. A new field needs only a blank value. */
const FORMAT_VERSION = 1;

export type Setting = Entry | boolean;

/** What the pane keeps in the workbook. Numbers are numbers, so any locale reads them alike. */
export interface Saved {
  readonly draft: Draft;
  /** The other screens' fields, each under a key of its own. */
  readonly settings: Readonly<Record<string, Setting>>;
}

export const FIRST_STATE: Saved = { draft: FIRST_DRAFT, settings: {} };

export type Unusable = "newer" | "unreadable";

export function toStored(saved: Saved): unknown {
  return { version: FORMAT_VERSION, ...saved };
}

/** All or nothing: half a product would give an answer that looks right and is not. */
export function fromStored(stored: unknown): Saved | Unusable {
  if (stored === null || stored === undefined) return FIRST_STATE;
  if (!isRecord(stored)) return "unreadable";
  const { version, draft, settings = {} } = stored;
  if (typeof version === "number" && version > FORMAT_VERSION) return "newer";
  if (version !== FORMAT_VERSION || !isRecord(draft) || !isRecord(settings)) return "unreadable";

  const fields = Object.entries(draft);
  if (fields.some(([field]) => !CHECKS.has(field))) return "newer";
  const isSound =
    fields.length > 0 &&
    fields.every(([field, value]) => CHECKS.get(field)?.(value)) &&
    Object.values(settings).every((value) => isEntry(value) || typeof value === "boolean");
  if (!isSound) return "unreadable";
  return { draft: { ...BLANK_DRAFT, ...draft }, settings: settings as Saved["settings"] };
}

type Check = (value: unknown) => boolean;

const CHECKS = new Map<string, Check>([
  ...NUMERIC_NAMES.map((name): [string, Check] => [name, isEntry]),
  ["name", isText],
  ["timeUnit", oneOf(TIME_UNITS)],
  ["demand", oneOf([...FAMILY_NAMES, "table", "formula"])],
  ["table", pairsOf(Number.isFinite)],
  ["formula", isText],
  ["price_breaks", pairsOf(isEntry)],
  ["price_response", oneOf(PRICE_RESPONSES)],
  ["daily", isDailyEntries],
]);

function isDailyEntries(value: unknown): boolean {
  if (value === undefined) return true;
  const isKnown = oneOf(DAILY_OPTION_NAMES);
  return (
    isRecord(value) &&
    Object.entries(value).every(([name, entry]) => isKnown(name) && isEntry(entry))
  );
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function isText(value: unknown): boolean {
  return typeof value === "string";
}

function isEntry(value: unknown): boolean {
  return isText(value) || Number.isFinite(value);
}

function oneOf(choices: readonly unknown[]): Check {
  return (value) => choices.includes(value);
}

function pairsOf(check: Check): Check {
  return (value) =>
    Array.isArray(value) &&
    value.every((pair) => Array.isArray(pair) && pair.length === 2 && pair.every(check));
}
