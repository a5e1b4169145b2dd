/** Lower-case words between single spaces. Signs and brackets stand as words, and "/" is "per". */
export function wordsOf(text: string): string {
  return text
    .normalize("NFKC")
    .toLowerCase()
    .replace(/['’\p{Cf}]/gu, "")
    .replace(/\//g, " per ")
    .replace(/[([{,]/g, " ( ")
    .replace(/[%\p{Sc}]/gu, " $& ")
    .replace(/[^\p{L}\p{M}\p{N}\p{Sc}%(]+/gu, " ")
    .trim();
}

/** The words less those that a global `pattern` matches. */
export function without(words: string, pattern: RegExp): string {
  return words.replace(pattern, " ").replace(/ +/g, " ").trim();
}

/** A global pattern that matches any of these alternatives as whole words, with any space before. */
export function wholeWords(alternatives: string): RegExp {
  return new RegExp(`(?:^| )(?:${alternatives})(?![^ ])`, "gu");
}
