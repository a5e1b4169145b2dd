import { wordsOf } from "../tables/text/normal-words";

/** "Acme Ltd." is "ACME, Ltd", but depot 1-2 is not depot 12. */
export function supplierKey(name: string): string {
  return wordsOf(name).replace(/[ (]+/g, (gap, at: number, words: string) =>
    /\d\d/.test(words.charAt(at - 1) + words.charAt(at + gap.length)) ? " " : "",
  );
}
