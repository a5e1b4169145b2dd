import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import { demand } from "./errors";

const SPILLS = /^=SHELFLIFE\.(SOLVE|PLAN|FIT|SENSITIVITY)\(/;

export class Table {
  style?: string;
  private givenName = "";

  constructor(
    readonly range,
    hasHeaders,
  ) {
    demand(hasHeaders, "The test knows only tables with headers");
    const overlaps = range.worksheet.tables.items.some((table) => table.range.overlaps(range));
    demand(!overlaps, "A table cannot overlap another");
    const [headers, ...rows] = range.cells;
    demand(rows.length > 0, "Excel would insert a row under a table that has none");
    const isHeader = (cell) => typeof cell === "string" && cell.length <= 255;
    demand(headers.every(isHeader), `Excel would rewrite the headers ${headers}`);
    const distinct = new Set(headers.map((header) => header.toUpperCase()));
    demand(distinct.size === headers.length, `Excel would rename the twins among ${headers}`);
    headers.forEach((header, column) =>
      checkColumn(
        header,
        rows.map((row) => row[column]?.formula),
      ),
    );
  }

  get name() {
    return this.givenName;
  }

  set name(name) {
    demand(/^[\p{L}_\\][\p{L}\d._]{0,254}$/u.test(name), `"${name}" cannot name a table`);
    demand(!/^([a-z]{1,3}\d+|r|c|r\d*c\d*)$/i.test(name), `"${name}" reads as a reference`);
    demand(!this.range.worksheet.workbook.isNameTaken(name), "Name taken", "ItemAlreadyExists");
    this.givenName = name;
  }
}

/** Excel may fill one of a column's formulas over the others, so they have to be the same. */
function checkColumn(header, formulas) {
  const [first] = formulas;
  const isMixed = formulas.some((formula) => Boolean(formula) !== Boolean(first));
  demand(!isMixed, `Column "${header}" mixes formulas and values`);
  if (!first) return;
  demand(!SPILLS.test(first), `Column "${header}" would spill`);
  const relative = translateFormulaToR1C1(first, "A1");
  const step = Math.ceil(formulas.length / 100);
  for (let row = formulas.length - 1; row > 0; row -= step) {
    const isSame = translateFormulaToA1(relative, `A${row + 1}`) === formulas[row];
    demand(isSame, `Column "${header}" holds both ${first} and ${formulas[row]}`);
  }
}
