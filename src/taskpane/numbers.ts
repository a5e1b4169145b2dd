import { type DecimalMark, readingsOf } from "../cells/number-text";

/** What a number field holds: a number, "" if it is blank, or else the text that is no number. */
export type Entry = number | string;

/** Numbers as the user's locale writes them. */
export class Numbers {
  readonly locale: string;
  readonly mark: DecimalMark;

  constructor(wantedLocale: string) {
    this.locale = withLatinDigits(wantedLocale);
    this.mark = (0.5).toLocaleString(this.locale).includes(",") ? "," : ".";
  }

  /** The locale settles "1,250". The other decimal mark is welcome where it leaves no doubt. */
  read(text: string, inPercent = false): Entry {
    const readings = readingsOf(inPercent ? text.replace(/%?\s*$/, "%") : text);
    return readings[this.mark] ?? readings["."] ?? readings[","] ?? text.trim();
  }

  /** For a field: without thousands separators, so that it shows how the text was understood. */
  editable(entry: Entry, inPercent = false): string {
    if (typeof entry === "string") return entry;
    return String(Number((inPercent ? entry * 100 : entry).toPrecision(15))).replace(
      ".",
      this.mark,
    );
  }

  /** For reading: so many significant digits, or all of those before the point. */
  figure(value: number, digits = 3): string {
    const size = Math.abs(value);
    const notation = size > 0 && (size < 1e-6 || size >= 1e15) ? "scientific" : "standard";
    const isWhole = notation === "standard" && size >= 10 ** (digits - 1);
    return this.format(
      value,
      isWhole ? { maximumFractionDigits: 0 } : { maximumSignificantDigits: digits, notation },
    );
  }

  /** To the cent, unless that would hide the amount. */
  money(value: number): string {
    const size = Math.abs(value);
    if ((size > 0 && size < 0.095) || size >= 10_000) return this.figure(value, 2);
    return this.format(value, { minimumFractionDigits: 2, maximumFractionDigits: 2 });
  }

  percent(share: number): string {
    const maximumSignificantDigits = Math.abs(share) < 0.995 ? 2 : 3;
    return this.format(share, { style: "percent", maximumSignificantDigits });
  }

  /** Rewrites the numbers in one of the model's messages. Quoted text is the user's, and stays. */
  inText(text: string): string {
    return text.replace(/"[^"]*"|\d+(?:,\d{3})+|\d+\.\d+/g, (found) => {
      if (found.startsWith('"')) return found;
      return found.includes(",")
        ? this.figure(Number(found.replace(/,/g, "")))
        : found.replace(".", this.mark);
    });
  }

  private format(value: number, options: Intl.NumberFormatOptions): string {
    // Adding 0 turns −0 into 0.
    return (value + 0).toLocaleString(this.locale, options).replace(/-/g, "−");
  }
}

/** Fields read Latin digits, so the pane writes them too. A host's odd tag falls back to English. */
function withLatinDigits(locale: string): string {
  try {
    return new Intl.Locale(locale, { numberingSystem: "latn" }).toString();
  } catch {
    return "en-US";
  }
}
