/**
 * Unless a file marks a formula as an array, a range that stands where one value is expected means
 * its cell in the formula's own row or column: =A:A*B:B is =A7*B7 in row 7. The grid would spill it.
 */
import { isRange, isWhitespace, tokenize } from "@borgar/fx";
import { relative } from "../../../../reports/layout/address";
import type { Area } from "../../../../reports/sheet";
import type { DefinedName } from "../../book";
import { parseArea, sheetPrefix } from "../../references";
import type { Place } from "./formulas";

/** Every argument of these is one value. The empty name is that of a bare bracket. */
const TAKES_VALUES = new Set(
  ` ABS CEILING CONCATENATE DATE DAY EXP FLOOR IF IFERROR INT ISBLANK ISERROR ISNUMBER ISTEXT LEFT
  LEN LN LOWER MID MOD MONTH NOT POWER RIGHT ROUND ROUNDDOWN ROUNDUP SQRT TEXT TRIM UPPER VALUE
  WEEKDAY YEAR`.split(/\s+/),
);
const TAKES_VALUE_FIRST = new Set(["VLOOKUP", "HLOOKUP", "MATCH"]);

export class Intersections {
  /** The names of rows and columns of cells, by their scope and their name in capitals. */
  private readonly named = new Map<string, ReturnType<typeof parseArea>>();

  constructor(names: readonly DefinedName[]) {
    for (const { name, formula, sheet = "" } of names) {
      // Without its dollars a name's area moves with the formula.
      const isFixed = /!(\$[A-Z\d]+:?)+$/.test(formula);
      const key = `${sheet}!${name.toUpperCase()}`;
      this.named.set(key, isFixed ? parseArea(formula.slice(1)) : undefined);
    }
  }

  /** Only what is certain changes. Any other result is then pointed out as unlike the file's. */
  speltOut(formula: string, place: Place): string {
    if (this.named.size === 0 && !formula.includes(":")) return formula;
    const tokens = tokenize(formula);
    const written = tokens.filter((token) => !isWhitespace(token));
    const calls: { name: string; isFirst: boolean }[] = [];
    const cells = new Map<unknown, string | undefined>();
    written.forEach((token, index) => {
      const [before, after] = [written[index - 1], written[index + 1]];
      if (token.value === "(" || token.value === "{") {
        calls.push({
          name: before.type === "func" ? before.value.toUpperCase() : "",
          isFirst: true,
        });
      } else if (token.value === ")" || token.value === "}") calls.pop();
      else if (token.value === "," && calls.length > 0) calls[calls.length - 1].isFirst = false;
      const isAlone = [before, after].every(
        (next) => !next || (!next.type.startsWith("range") && next.value !== ":"),
      );
      const wantsValue = calls.every(
        ({ name, isFirst }) => TAKES_VALUES.has(name) || (isFirst && TAKES_VALUE_FIRST.has(name)),
      );
      if (!isAlone || !wantsValue) return;
      if (token.type === "range_named")
        cells.set(token, cellOf(this.find(token.value, place), place));
      else if (isRange(token)) cells.set(token, cellOf(parseArea(token.value), place));
    });
    return tokens.map((token) => cells.get(token) ?? token.value).join("");
  }

  private find(name: string, { sheet }: Place): ReturnType<typeof parseArea> {
    const [own, common] = [sheet, ""].map((scope) => `${scope}!${name.toUpperCase()}`);
    return this.named.get(this.named.has(own) ? own : common);
  }
}

/** The address of the cell in line with `place`, where the area is part of one row or one column. */
function cellOf(
  found: { area: Area; sheet?: string } | undefined,
  place: Place,
): string | undefined {
  if (!found) return undefined;
  const { row, column, rowCount, columnCount } = found.area;
  if (rowCount > 1 === columnCount > 1) return undefined;
  const [down, across] = rowCount > 1 ? [place.row - row, 0] : [0, place.column - column];
  if (down < 0 || down >= rowCount || across < 0 || across >= columnCount) return undefined;
  const { sheet = place.sheet } = found;
  const prefix = sheet && sheet !== place.sheet ? sheetPrefix(sheet) : "";
  return prefix + relative(row + down, column + across);
}
