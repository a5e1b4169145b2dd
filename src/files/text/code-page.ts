import { analyse } from "chardet";
import { fieldsNamedIn } from "../../tables/layout";
import { bytesIn, decodeByteText } from "../byte-file";

export const WESTERN = "windows-1252";
/** Windows has filled the gaps in the ISO sets that the detector names. */
const WINDOWS_NAMES: Readonly<Record<string, string>> = {
  "iso-8859-1": WESTERN,
  "iso-8859-2": "windows-1250",
  "iso-8859-7": "windows-1253",
  "iso-8859-8": "windows-1255",
  "iso-8859-9": "windows-1254",
};
const LATIN = [WESTERN, "windows-1250", "windows-1254"];
/** For names too few to tell by: the first in which they are whole words of its own script. */
const SCRIPTS: readonly (readonly [string, RegExp])[] = [
  ["windows-1251", /^(?:[А-ЯЁІЇЄ]?[а-яёіїє]+|[А-ЯЁІЇЄ]+)$/],
  ["shift_jis", /^[\p{sc=Han}\u3000-\u30FF]+$/u],
  ["gb18030", /^[\p{sc=Han}\p{P}]+$/u],
];

const CHINESE_AND_JAPANESE = ["gb18030", "shift_jis", "big5", "euc-jp"];
/** A seventh of the syllables that the Korean code page holds, and most of any list of goods. */
const COMMON_HANGUL =
  "가각간갈감갑강개거건검게겨격견결경계고곡곤골곰공과관광교구국군굴권귀규귤그근글금급기길김깻꽃꿀" +
  "나날남납낱내냉너넛네넬녹논농뉴느는능니다단달닭담당대더덕데도독돈동돼두드등디딸땅떡라락란랑래량" +
  "러럼런레렌렛력렬로록론롤료루류르른름리린림립마막만말맛망매맥머먹멀메멜면멸명모목몬무묵문물미민" +
  "밀바박반발밤밥방배백버번베변별병보복본볶봉부분불브블비빈빵사산살삼상새색샌샐생샤서석선설성세센" +
  "소손솔송쇠수숙순술슈스슬시식신실심쌀쌈아안알액야약양어언얼업에엔여역연열염엽영예오옥온올와완왕" +
  "외요용우운울원월위유육율은을음의이인일입잎자작잔잡장재잼저적전절점정제젤조종주죽준중즈즙지직진" +
  "질집짜쪽찌차찰참창채처천철청체초촉총최추출충치친침카칼커케코콜콩쿠크큰키킨타탄탕태터테토통트특" +
  "티파판팥패팩퍼페편평포표푸풀품프플피필하한할함합항해햄햇행향허현호혼홍화환황회효후훈휴흑흰히";

export function isKnown(name: string): boolean {
  try {
    return new TextDecoder(name).encoding !== "";
  } catch {
    return false;
  }
}

/** The detector knows prose, and product lists are short and mostly digits: it gets the words. */
export function guessCodePage(sample: string): string {
  const words = sample.match(/[@-\xFF]*[\x80-\xFF][@-\xFF]*/g) ?? [];
  const text = words.join(" ");
  const byHeaders = CHINESE_AND_JAPANESE.find(
    (name) => knownHeaders(sample, name) > knownHeaders(sample, WESTERN),
  );
  if (byHeaders) return byHeaders;
  if (isKorean(text)) return "euc-kr";
  const guesses = analyse(bytesIn(text))
    .map(({ name, confidence }) => ({ name: name.toLowerCase(), confidence }))
    .map((guess) => ({ ...guess, name: WINDOWS_NAMES[guess.name] ?? guess.name }))
    .filter(({ name }) => isKnown(name) && !name.startsWith("utf"));

  // Accents stand alone or among small plain letters, while other scripts come in long runs.
  const runs = text.match(/[\x80-\xFF]+/g) ?? [];
  const isLatin =
    runs.join("").length < 1.6 * runs.length ||
    words.every((word) => /^[A-Za-z][a-z\xDF-\xFF]*[a-z][a-z\xDF-\xFF]*$/.test(word));
  const sure = guesses.find(({ name, confidence }) => confidence >= 80 && !LATIN.includes(name));
  // Japanese is the exception: half its bytes can be plain letters.
  if (isLatin && sure?.name !== "shift_jis") return latinCodePage(words);
  if (sure) return sure.name;
  const byScript = SCRIPTS.find(([name, script]) =>
    (decodeByteText(text, name).match(/[^\s -~]+/g) ?? []).every((run) => script.test(run)),
  );
  return byScript?.[0] ?? guesses[0]?.name ?? WESTERN;
}

/** Polish, Czech and Turkish letters read as signs or Icelandic in the Western code page. */
function latinCodePage(words: readonly string[]): string {
  const has = (pattern: RegExp): boolean => words.some((word) => pattern.test(word));
  const isPolish = has(/[a-z][\xB3\xB9\xBF][a-z]|^\xA3[a-z]{2}|\x8F/i);
  const isCzech = has(/[\x8D\x9D]/) || (has(/[\xF8\xEC]/) && has(/\xFD/));
  if (isPolish || isCzech) return "windows-1250";
  return has(/[a-z]\xFE/) ? "windows-1254" : WESTERN;
}

/** The detector needs many words to tell Korean from Chinese, whose code pages overlap. */
function isKorean(text: string): boolean {
  const letters = decodeByteText(`${text} `, "euc-kr").match(/[^ -~]/g) ?? [];
  const common = letters.filter((letter) => COMMON_HANGUL.includes(letter));
  // Node drops, without a sign, what it cannot decode.
  const count = Math.max(letters.length, (text.match(/[\x80-\xFF]/g)?.length ?? 0) / 2);
  return count >= 2 && common.length >= 0.75 * count;
}

/** In the first lines, read in this encoding. */
function knownHeaders(sample: string, encoding: string): number {
  return fieldsNamedIn(decodeByteText(sample.slice(0, 2000), encoding).split(/["\t\r\n,;|]+/));
}
