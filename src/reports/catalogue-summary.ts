import { FIELD_NAMES, FIELDS } from "../tables/fields";
import type { ResultColumn } from "../catalogue/plan/result-columns";
import type { Summary } from "../catalogue/plan/summary";
import { LOSES_AT_ANY_CYCLE } from "../model/note";
import { textLiteral } from "./call";
import { absolute, area, columnOf } from "./layout/address";
import type { Draft } from "./layout/draft";
import { FORMATS } from "./layout/number-format";
import { STYLES } from "./layout/styles";
import type { Area } from "./sheet";

interface Placing {
  readonly live: boolean;
  /** Of whatever stands beside the totals. */
  readonly leastRows: number;
  /** Those of the products' rows. */
  readonly columns: readonly ResultColumn[];
  /** Where the products' rows will be, given the first row that the summary leaves free. */
  bodyAt(freeRow: number): Area;
}

interface Line {
  readonly label: string;
  readonly value: number;
  readonly isCount?: boolean;
  /** The same from the plan's rows, given the address of any of its columns. */
  formula(cells: (column: ResultColumn) => string): string;
}

/** Writes the totals and the causes of refusals. Returns the place of the products' rows. */
export function putSummary(draft: Draft, top: number, summary: Summary, placing: Placing): Area {
  const { causes } = summary;
  const totals = totalsOf(summary);
  const causesTop = top + Math.max(totals.length, placing.leastRows) + 2;
  const body = placing.bodyAt(causesTop + (causes.length > 0 ? causes.length + 2 : 0));
  const cells = (name: ResultColumn): string =>
    absolute(columnOf(body, placing.columns.indexOf(name)));

  function putLines(row: number, heading: string, lines: readonly Line[]): void {
    draft.text(row, 0, heading, STYLES.heading);
    lines.forEach((line, index) => {
      const figure = placing.live ? { formula: `=${line.formula(cells)}` } : line.value;
      draft.put(row + 1 + index, 0, [[line.label, figure]]);
      const numberFormat = line.isCount ? FORMATS.whole : FORMATS.money;
      draft.format(area(row + 1 + index, 1), { numberFormat, bold: true });
    });
  }

  putLines(top, "Summary", totals);
  if (causes.length === 0) return body;
  putLines(
    causesTop,
    "Refused for",
    causes.map(({ input, count }) => ({
      label: causeLabel(input),
      value: count,
      isCount: true,
      formula: (cellsOf): string => `COUNTIF(${cellsOf("refused_for")},${textLiteral(input)})`,
    })),
  );
  const lead = placing.live ? "When this sheet was made, for example" : "For example";
  const examples = causes.map(({ product, refusal }) => [
    ` ${lead}, ${product}: ${refusal.message}`,
  ]);
  draft.put(causesTop + 1, 2, examples, STYLES.note);
  return body;
}

function causeLabel(input: string): string {
  const field = FIELD_NAMES.find((name) => name === input);
  return field ? FIELDS[field].label : "Other causes";
}

function totalsOf(summary: Summary): Line[] {
  const sum = (label: string, value: number, column: ResultColumn): Line => ({
    label,
    value,
    formula: (cells) => `SUM(${cells(column)})`,
  });
  const count = (label: string, value: number, formula: Line["formula"]): Line => ({
    label,
    value,
    formula,
    isCount: true,
  });
  const comparison = [
    sum("Gain over today's cycles, per day", summary.gain, "gain"),
    count("Products compared with today", summary.compared, (cells) => `COUNT(${cells("gain")})`),
  ];
  return [
    sum("Total profit per day", summary.profit, "profit"),
    sum("Total waste, units per day", summary.waste, "waste_rate"),
    ...(summary.compared > 0 ? comparison : []),
    count("Products planned", summary.planned, (cells) => `COUNT(${cells("cycle")})`),
    count(
      "Products that lose at any cycle",
      summary.losing,
      (cells) =>
        `SUMPRODUCT(--(LEFT(${cells("note")},${LOSES_AT_ANY_CYCLE.length})=${textLiteral(LOSES_AT_ANY_CYCLE)}))`,
    ),
    count(
      "Products refused",
      summary.refused,
      (cells) => `SUMPRODUCT(--(LEN(${cells("refused_for")})>0))`,
    ),
  ];
}
