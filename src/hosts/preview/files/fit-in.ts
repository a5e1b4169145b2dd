/** Makes a file's workbook fit beside the sheets that are open. */
import { isFunction, isReference, tokenize } from "@borgar/fx";
import type { Book, BookCell, BookSheet, Rule } from "../../../files/workbook/book";
import { sheetPrefix } from "../../../files/workbook/references";
import { Pacer } from "../../../numerics/pacer";
import { freeSheetName, freeTableName } from "../../names";

export interface Surroundings {
  /** Of the file. It says more of a lone sheet than "Sheet1 (2)" would. */
  readonly title: string;
  readonly sheetNames: readonly string[];
  readonly definedNames: readonly string[];
  readonly hasFunction: (name: string) => boolean;
}

export interface Fitted {
  readonly book: Book;
  /** The functions that the grid lacks. The formulas that call them have become their values. */
  readonly unknown: readonly string[];
}

/** Gives sheets and defined names that are taken another name, and has the formulas follow. */
export async function fitIn(
  book: Book,
  around: Surroundings,
  signal: AbortSignal,
): Promise<Fitted> {
  const isLone = book.sheets.length === 1 && around.sheetNames.includes(book.sheets[0].name);
  const sheets = renaming(book.sheets, around.sheetNames, (name, taken) =>
    freeSheetName(isLone ? around.title : name, taken),
  );
  const names = renaming(book.names ?? [], around.definedNames, freeTableName);
  const sheetName = (name: string): string => sheets.get(name.toUpperCase()) ?? name;
  const unknown = new Set<string>();

  const follow = (formula: string): string => {
    const isTouched = names.size > 0 || (sheets.size > 0 && formula.includes("!"));
    if (!isTouched) return formula;
    const texts = tokenize(formula).map((token) => {
      if (!isReference(token) && !isFunction(token)) return token.value;
      const [, quoted, bare, rest] = /^(?:'(.*)'!|(.*)!)?(.*)$/s.exec(token.value) ?? [];
      const sheet = quoted?.replaceAll("''", "'") ?? bare;
      const cells = (token.type !== "range" && names.get(rest.toUpperCase())) || rest;
      return sheet ? sheetPrefix(sheetName(sheet)) + cells : cells;
    });
    return texts.join("");
  };
  const isCalled = (name: string): boolean =>
    around.hasFunction(name) || (book.names ?? []).some((own) => own.name.toUpperCase() === name);
  const fitCell = (cell: BookCell | undefined): BookCell | undefined => {
    if (!cell?.formula) return cell;
    const lacking =
      cell.value === undefined ? [] : callsIn(cell.formula).filter((f) => !isCalled(f));
    for (const name of lacking) unknown.add(name);
    if (lacking.length > 0) return { value: cell.value, style: cell.style };
    return { ...cell, formula: follow(cell.formula) };
  };
  const fitRule = (rule: Rule): Rule =>
    "formula" in rule ? { ...rule, formula: follow(rule.formula) } : rule;

  const pacer = new Pacer(signal);
  const fitted: BookSheet[] = [];
  for (const sheet of book.sheets) {
    const hasFormula = (cell: BookCell | undefined): boolean => Boolean(cell?.formula);
    fitted.push({
      ...sheet,
      name: sheetName(sheet.name),
      rows: await pacer.map(sheet.rows, (row) => (row?.some(hasFormula) ? row.map(fitCell) : row)),
      rules: sheet.rules?.map(fitRule),
      charts: sheet.charts?.map((chart) => ({
        ...chart,
        series: chart.series.map((one) => ({ ...one, sheet: one.sheet && sheetName(one.sheet) })),
      })),
    });
  }
  const defined = book.names?.map(({ name, formula, sheet }) => ({
    name: names.get(name.toUpperCase()) ?? name,
    formula: follow(formula),
    sheet: sheet && sheetName(sheet),
  }));
  return { book: { ...book, sheets: fitted, names: defined }, unknown: [...unknown] };
}

/** The new names of those that need one, by their old names in capitals. */
function renaming(
  named: readonly { readonly name: string }[],
  taken: readonly string[],
  free: (wish: string, taken: readonly string[]) => string,
): Map<string, string> {
  const all = [...taken, ...named.map(({ name }) => name)];
  const renamed = new Map<string, string>();
  for (const { name } of named.filter((one) => free(one.name, taken) !== one.name)) {
    renamed.set(
      name.toUpperCase(),
      free(name, [...all.filter((other) => other !== name), ...taken, ...renamed.values()]),
    );
  }
  return renamed;
}

/** In capitals. Within LET or LAMBDA a call may be of a parameter, so those formulas are trusted. */
function callsIn(formula: string): string[] {
  const code = formula.replace(/"[^"]*"|'[^']*'/g, "").toUpperCase();
  const calls = code.match(/[\p{L}_][\p{L}\d_.]*(?=\()/gu) ?? [];
  return calls.some((name) => name === "LET" || name === "LAMBDA") ? [] : calls;
}
