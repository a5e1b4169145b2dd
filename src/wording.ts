import { distance } from "fastest-levenshtein";

/** A number that the user gave, without the noise of binary fractions. */
export function given(value: number): string {
  const text = String(value);
  return text.length <= 12 ? text : String(Number(value.toPrecision(12)));
}

/** A number that we worked out: four significant digits, or all of those before the point. */
export function figure(value: number): string {
  const size = Math.abs(value);
  if (size < 1e-4) return String(Number(value.toPrecision(4)));
  // Every note of a catalogue comes through here, and a whole number is far quicker to print.
  let scale = 1;
  while (size * scale < 1000) scale *= 10;
  let digits = Math.round(size * scale);
  for (; scale > 1 && digits % 10 === 0; scale /= 10) digits /= 10;
  if (scale === 1) return String(Math.sign(value) * digits);
  const whole = Math.floor(digits / scale);
  const decimals = String(scale + digits - whole * scale).slice(1);
  return `${value < 0 ? "-" : ""}${whole}.${decimals}`;
}

/** A count with its thousands marked, the same in every locale. */
export function counted(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** The user's text in quotes, cut short enough for the message to stay readable. */
export function quoted(text: string): string {
  return `"${text.length > 40 ? `${text.slice(0, 37)}...` : text}"`;
}

/** "a, b and c", or "a, b or c". */
export function listed(words: readonly string[], conjunction: "and" | "or" = "and"): string {
  if (words.length < 2) return words.join("");
  return `${words.slice(0, -1).join(", ")} ${conjunction} ${words[words.length - 1]}`;
}

/** A sentence that offers the name nearest to a misspelt one, or all names if none is near. */
export function suggestion(typed: string, names: readonly string[]): string {
  const start = typed.slice(0, 40).toLowerCase();
  const gaps = names.map((name) =>
    start.length >= 3 && name.toLowerCase().startsWith(start)
      ? 0
      : distance(start, name.toLowerCase()),
  );
  const smallest = Math.min(...gaps);
  return smallest <= Math.ceil(start.length / 3) && smallest < start.length
    ? `Did you mean "${names[gaps.indexOf(smallest)]}"?`
    : `Use ${listed(names, "or")}.`;
}
