/** A file marks newer functions, and an add-in's, with prefixes that Excel hides from the user. */
import { isFunction, isRange, isWhitespace, parse, type Token, tokenize } from "@borgar/fx";

const OURS = { typed: "SHELFLIFE.", stored: "_xldudf_SHELFLIFE_" };

function words(text: string): ReadonlySet<string> {
  return new Set(text.trim().split(/\s+/));
}

/** The "future functions" of Microsoft's [MS-XLSX]: those that Excel 2007 lacked. */
const NEWER = words(`
  ACOT ACOTH AGGREGATE ARABIC ARRAYTOTEXT BASE BETA.DIST BETA.INV BINOM.DIST BINOM.DIST.RANGE
  BINOM.INV BITAND BITLSHIFT BITOR BITRSHIFT BITXOR BYCOL BYROW CEILING.MATH CEILING.PRECISE
  CHISQ.DIST CHISQ.DIST.RT CHISQ.INV CHISQ.INV.RT CHISQ.TEST CHOOSECOLS CHOOSEROWS COMBINA CONCAT
  CONFIDENCE.NORM CONFIDENCE.T COT COTH COVARIANCE.P COVARIANCE.S CSC CSCH DAYS DECIMAL DROP
  ENCODEURL ERF.PRECISE ERFC.PRECISE EXPAND EXPON.DIST F.DIST F.DIST.RT F.INV F.INV.RT F.TEST
  FILTERXML FLOOR.MATH FLOOR.PRECISE FORECAST.ETS FORECAST.ETS.CONFINT FORECAST.ETS.SEASONALITY
  FORECAST.ETS.STAT FORECAST.LINEAR FORMULATEXT GAMMA GAMMA.DIST GAMMA.INV GAMMALN.PRECISE GAUSS
  GROUPBY HSTACK HYPGEOM.DIST IFNA IFS IMAGE IMCOSH IMCOT IMCSC IMCSCH IMSEC IMSECH IMSINH IMTAN
  ISFORMULA ISOMITTED ISOWEEKNUM LAMBDA LET LOGNORM.DIST LOGNORM.INV MAKEARRAY MAP MAXIFS MINIFS
  MODE.MULT MODE.SNGL MUNIT NEGBINOM.DIST NORM.DIST NORM.INV NORM.S.DIST NORM.S.INV NUMBERVALUE
  PDURATION PERCENTILE.EXC PERCENTILE.INC PERCENTOF PERCENTRANK.EXC PERCENTRANK.INC PERMUTATIONA PHI
  PIVOTBY POISSON.DIST QUARTILE.EXC QUARTILE.INC RANDARRAY RANK.AVG RANK.EQ REDUCE REGEXEXTRACT
  REGEXREPLACE REGEXTEST RRI SCAN SEC SECH SEQUENCE SHEET SHEETS SKEW.P SORTBY STDEV.P STDEV.S
  SWITCH T.DIST T.DIST.2T T.DIST.RT T.INV T.INV.2T T.TEST TAKE TEXTAFTER TEXTBEFORE TEXTJOIN
  TEXTSPLIT TOCOL TOROW TRIMRANGE UNICHAR UNICODE UNIQUE VALUETOTEXT VAR.P VAR.S VSTACK WEBSERVICE
  WEIBULL.DIST WRAPCOLS WRAPROWS XLOOKUP XMATCH XOR Z.TEST`);
const NEWER_FOR_SHEETS = words("FILTER SORT");

/** These read a whole range in every version of Excel. */
const READS_RANGES = words(`
  AND AVERAGE AVERAGEIF AVERAGEIFS COLUMNS CORREL COUNT COUNTA COUNTBLANK COUNTIF COUNTIFS HLOOKUP
  INDEX INTERCEPT LARGE LOOKUP MATCH MAX MEDIAN MIN OR PRODUCT RANK ROWS SLOPE SMALL STDEV SUBTOTAL
  SUM SUMIF SUMIFS SUMPRODUCT SUMSQ VLOOKUP`);

export interface StoredFormula {
  /** Without its "=". */
  readonly text: string;
  /** Unless the file says so, Excel takes one cell of each range, or of each result of ours. */
  readonly needsArrays: boolean;
}

export function storedFormula(formula: string): StoredFormula {
  const tokens = tokenize(formula).slice(1);
  const parameters = /\b(LET|LAMBDA)\(/i.test(formula) ? parametersOf(formula) : undefined;
  const text = tokens
    .map((token, index) => {
      const { value } = token;
      const isName = isFunction(token) || token.type === "range_named";
      if (isName && parameters?.has(value.toUpperCase())) return `_xlpm.${value}`;
      if (isFunction(token)) return storedName(value.toUpperCase());
      if (!isRange(token) && !isName) return value === "#" || value === "@" ? "" : value;
      if (tokens[index + 1]?.value === "#") return `_xlfn.ANCHORARRAY(${value})`;
      return tokens[index - 1]?.value === "@" ? `_xlfn.SINGLE(${value})` : value;
    })
    .join("");
  return { text, needsArrays: /_xldudf_|_xlpm|ANCHORARRAY/.test(text) || worksOnArrays(tokens) };
}

/** The inverse of `storedFormula`, but for ANCHORARRAY, which needs the sheet. */
export function typedFormula(stored: string): string {
  if (!/_xl/i.test(stored)) return `=${stored}`;
  const tokens = tokenize(`=${stored}`).map(({ type, value }) =>
    type === "string"
      ? value
      : value
          .replace(new RegExp(`^${OURS.stored}`, "i"), OURS.typed)
          .replace(/^(_xl(fn|ws|pm)\.)+/i, ""),
  );
  return tokens.join("");
}

export function callsAddIn(formula: string): boolean {
  return formula.toUpperCase().includes(OURS.typed);
}

/** Excel takes a file with a malformed formula for damaged. */
export function isWellFormed(formula: string): boolean {
  try {
    parse(tokenize(formula));
    return true;
  } catch {
    return false;
  }
}

function storedName(name: string): string {
  if (name.startsWith(OURS.typed)) return OURS.stored + name.slice(OURS.typed.length);
  if (NEWER_FOR_SHEETS.has(name)) return `_xlfn._xlws.${name}`;
  return NEWER.has(name) || name === "SINGLE" ? `_xlfn.${name}` : name;
}

/** The names that LET and LAMBDA declare. */
function parametersOf(formula: string): Set<string> {
  const names = new Set<string>();
  const visit = (node: unknown, key: string): void => {
    if (typeof node !== "object" || node === null) return;
    if ((key === "id" || key === "params") && "name" in node) {
      names.add(String(node.name).toUpperCase());
    }
    for (const [inner, child] of Object.entries(node)) {
      visit(child, Array.isArray(node) ? key : inner);
    }
  };
  if (isWellFormed(formula)) visit(parse(tokenize(formula)), "");
  return names;
}

/** Whether a range stands anywhere but as a whole argument of a function that expects one. */
function worksOnArrays(all: readonly Token[]): boolean {
  const tokens = all.filter((token) => !isWhitespace(token));
  const calls: string[] = [];
  return tokens.some((token, index) => {
    const [before, after] = [tokens[index - 1]?.value ?? "", tokens[index + 1]?.value ?? ""];
    if (token.value === "(") calls.push(before.toUpperCase());
    if (token.value === ")") calls.pop();
    // A name that is a range would show by its spill, unless a call gathers it into one value.
    const mayBeRange = token.type === "range_named" && calls.some((call) => READS_RANGES.has(call));
    const isCells = isRange(token) && token.value.includes(":");
    if (!(isCells || mayBeRange) || before === "@") return false;
    const isArgument = /^[(,]$/.test(before) && /^[),]$/.test(after);
    return !isArgument || !READS_RANGES.has(calls[calls.length - 1]);
  });
}
