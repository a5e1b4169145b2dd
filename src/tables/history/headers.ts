import { readHeading } from "../columns/heading";
import { takeCurrency } from "../text/currency";
import { wordsOf } from "../text/normal-words";
import { inEnglish } from "../vocabulary/translate";
import { HEADERS, NOT_SOLD, type Role, UNITS_WORD } from "./words";

/** After any header that is listed. */
const LOOSE_RANK = 100;

const RANKS = new Map<string, Map<Role, number>>();
for (const [role, headers] of Object.entries(HEADERS) as [Role, string][]) {
  headers.split(/,\s+/).forEach((header, rank) => {
    const key = keyOf(header);
    RANKS.set(key, (RANKS.get(key) ?? new Map<Role, number>()).set(role, rank));
  });
}

/** Lower-case English words, also from "SoldTulips". */
export function englishWordsOf(text: string): string {
  return inEnglish(text.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"));
}

/** The roles that a header can name, each with its rank: lower is better. */
export function rolesNamedBy(header: string): ReadonlyMap<Role, number> {
  const english = englishWordsOf(header);
  const roles = listedRoles(wordsOf(header)) ?? listedRoles(english);
  const role = roles ? undefined : looseRole(header, english);
  return roles ?? new Map(role ? [[role, LOOSE_RANK]] : []);
}

function listedRoles(header: string): ReadonlyMap<Role, number> | undefined {
  const words = takeCurrency(header).rest;
  // Odoo names a column by its path, as in "Order Lines/Product/Name".
  const path = words.replace(/^(order|invoice|pos order) lines? per /, "");
  const bare = path.replace(/ \(.*| (incl vat|net)$/, "").replace(/^(is|was|product per) /, "");
  // Other languages put the noun first, as in "sales net" and "type receipt".
  const turned = (name: string): string => name.split(" ").reverse().join(" ");
  return [words, path, path.replace(/ per /g, " "), turned(path), bare, turned(bare)]
    .map((name) => RANKS.get(keyOf(name)))
    .find(Boolean);
}

export function isLoose(rank: number | undefined): boolean {
  return rank === LOOSE_RANK;
}

function looseRole(header: string, words: string): Role | undefined {
  const { field, isInCases, remark = "" } = readHeading(header);
  if (field === "rate") return "units";
  if (field && field in HEADERS && !isInCases && !/case|pack|box/.test(remark))
    return field as Role;
  if (/\b(date|datetime|timestamp)\b/.test(words)) return "date";
  if (/\b(refund|return)/.test(words) || NOT_SOLD.test(words)) return undefined;
  if (UNITS_WORD.test(words) && !/price|cost|\bper\b/.test(words)) return "units";
  return / name$/.test(words) && !OTHER_NAME.test(words) ? "product" : undefined;
}

const OTHER_NAME =
  /customer|client|first|last|billing|shipping|staff|cashier|employee|user|device|category|group|supplier|vendor|brand|company|day|month|holiday|event/;

function keyOf(words: string): string {
  return words.replace(/[ (]/g, "");
}
