/** Breaks a sentence between words, for rows that do not wrap. `length` is in characters. */
export function inLines(sentence: string, length: number): string[] {
  return sentence.match(new RegExp(`\\S.{0,${length - 1}}(?=\\s|$)|\\S+`, "g")) ?? [];
}
