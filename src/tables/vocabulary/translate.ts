import { wordsOf } from "../text/normal-words";
import { chinese } from "./chinese";
import { dutch } from "./dutch";
import { french } from "./french";
import { german } from "./german";
import { italian } from "./italian";
import { japanese } from "./japanese";
import { portuguese } from "./portuguese";
import { spanish } from "./spanish";

/**
 * English words, each with those that mean it in a header or a cell, between commas. Case, accents
 * and spaces do not matter. The words under "" are dropped, as "de" is from "prix de vente".
 */
export type Language = Readonly<Record<string, string>>;

const LANGUAGES = [german, french, spanish, portuguese, italian, dutch, chinese, japanese];

const LONGEST_PHRASE = 5;
/** A shorter part of a compound would be found by chance. */
const SHORTEST_PART = 4;
/** Scripts that put no spaces between words. */
const UNSPACED = /[\u3040-\u9FFF]/;

const SMALL_WORDS = new Set(LANGUAGES.flatMap((language) => language[""]?.split(", ") ?? []));
let dictionary: Map<string, string> | undefined;

/** The text as `wordsOf` gives it, with the words that a language knows put into English. */
export function inEnglish(text: string): string {
  const words = fullWordsOf(text);
  const english: string[] = [];
  while (words.length > 0) {
    let length = Math.min(LONGEST_PHRASE, words.length);
    while (length > 0 && meaningOf(words.slice(0, length).join("")) === undefined) length--;
    const phrase = words.splice(0, length || 1).join("");
    english.push(meaningOf(phrase) ?? compoundMeaning(phrase) ?? phrase);
  }
  return english.join(" ").replace(/ +/g, " ").trim();
}

function meaningOf(word: string): string | undefined {
  dictionary ??= new Map(
    LANGUAGES.flatMap((language) => Object.entries(language)).flatMap(([english, others]) =>
      others
        .split(",")
        .flatMap((other) => spellingsOf(fullWordsOf(other).join("")))
        .map((spelling) => [keyOf(spelling), english] as const),
    ),
  );
  return dictionary.get(keyOf(word));
}

/** "Wochenabsatz", or "近30天销量". Undefined unless every part is known. */
function compoundMeaning(
  word: string,
  shortest = UNSPACED.test(word) ? 1 : SHORTEST_PART,
): string | undefined {
  if (word === "") return "";
  const number = shortest === 1 ? /^[\da-z]+/.exec(word)?.[0] : undefined;
  for (let length = Math.min(word.length, 24); length >= shortest; length--) {
    const part = word.slice(0, length);
    const first = meaningOf(part) ?? (part === number ? part : undefined);
    if (first === undefined) continue;
    const rest = compoundMeaning(word.slice(length), shortest);
    return rest === undefined ? undefined : `${first} ${rest}`;
  }
  return undefined;
}

function fullWordsOf(text: string): string[] {
  const words = wordsOf(text.replace(/\b(?:d|l|dell)['’]/gi, " ")).split(" ");
  const full = words.filter((word) => word !== "" && !SMALL_WORDS.has(word));
  return full.length > 0 ? full : words.filter(Boolean);
}

/** "Stück" is typed "Stueck" too. */
function spellingsOf(word: string): string[] {
  return [word, word.replace(/[äöü]/g, "$&e")];
}

function keyOf(word: string): string {
  if (!/[^ -~]/.test(word)) return word;
  return word
    .normalize("NFD")
    .replace(/[\u0300-\u036F]/g, "")
    .replace(/ß/g, "ss");
}
