export type DecimalMark = "." | ",";

/** What a text is worth with each decimal mark; undefined where it is no number with that mark. */
export type Readings = Readonly<Record<DecimalMark, number | undefined>>;

const NO_NUMBER: Readings = { ".": undefined, ",": undefined };
const LONGEST_NUMBER = 64;

// Not the cent sign, since 50¢ is not 50.
const CURRENCY =
  "(?:[A-Z]{0,3}(?!¢)\\p{Sc}|USD|EUR|GBP|CHF|CAD|AUD|NZD|JPY|CNY|RMB|INR|SEK|NOK|DKK|PLN|CZK|HUF" +
  "|BRL|MXN|ZAR|kr\\.?|zł|Kč|Ft|Fr\\.|Rs\\.?|元|円)";
const DECORATED = new RegExp(
  `^([-+]?)\\s*(?:${CURRENCY}\\s*([-+]?))?([\\d.,](?:[\\d.,'’\\s]*[\\d.,])?)(e[-+]?\\d+)?` +
    `\\s*(?:(%)|${CURRENCY})?$`,
  "iu",
);

const HAS_CURRENCY = new RegExp(CURRENCY, "iu");

/** Thousands in threes, or in India's twos and a three, all with the same separator. */
function digitsPattern(mark: string, separators: string): RegExp {
  const threes = `[1-9]\\d{0,2}([${separators}])\\d{3}(?:\\1\\d{3})*`;
  const indian = mark === "." ? "|[1-9]\\d?(?:,\\d{2})+,\\d{3}" : "";
  return new RegExp(`^(?=.*\\d)(?:${threes}${indian}|\\d*)(?:[${mark}]\\d*)?$`);
}

const DIGITS: Readonly<Record<DecimalMark, RegExp>> = {
  ".": digitsPattern(".", ",'’\\s"),
  ",": digitsPattern(",", ".'’\\s"),
};

/** Reads a number as people write it: " 2.5", "$2.50", "1.234,5 €", "25%", "(3)". */
export function readingsOf(text: string): Readings {
  if (text.length > LONGEST_NUMBER) return NO_NUMBER;
  const parts = DECORATED.exec(inPlainCharacters(text));
  if (!parts) return NO_NUMBER;
  const [, outerSign, innerSign, digits, exponent = "e0", percent] = parts as (
    string | undefined
  )[];
  if (digits === undefined || (outerSign && innerSign)) return NO_NUMBER;

  // Moving the exponent keeps "1.1%" the very same number as 0.011.
  const power = Number(exponent.slice(1)) - (percent ? 2 : 0);
  const read = (mark: DecimalMark): number | undefined => {
    if (!DIGITS[mark].test(digits)) return undefined;
    const [whole, fraction = ""] = digits.split(mark);
    const value = Number(
      `${outerSign || innerSign || ""}${whole.replace(/\D/g, "")}.${fraction}e${power}`,
    );
    return Number.isFinite(value) ? value : undefined;
  };
  return { ".": read("."), ",": read(",") };
}

/** Whether the text is two different numbers, as "1,250" is. */
export function isAmbiguous({ ".": withPoint, ",": withComma }: Readings): boolean {
  return withPoint !== undefined && withComma !== undefined && withPoint !== withComma;
}

export function isNumberText(text: string): boolean {
  const readings = readingsOf(text);
  return (readings["."] ?? readings[","]) !== undefined;
}

/** Whether a text that is a number is an amount of money. */
export function isMoneyText(text: string): boolean {
  return HAS_CURRENCY.test(inPlainCharacters(text));
}

/** The mark that the text shows its writer to use, if it shows one. */
export function markShownBy(readings: Readings): DecimalMark | undefined {
  if ((readings["."] === undefined) === (readings[","] === undefined)) return undefined;
  return readings["."] === undefined ? "," : ".";
}

function inPlainCharacters(text: string): string {
  const fullWidthOffset = "！".charCodeAt(0) - "!".charCodeAt(0);
  return text
    .trim()
    .replace(/[！-～]/g, (character) =>
      String.fromCharCode(character.charCodeAt(0) - fullWidthOffset),
    )
    .replace(/^(.*?)[−–]/, "$1-")
    .replace(/^\((.*)\)$/, "-$1");
}
