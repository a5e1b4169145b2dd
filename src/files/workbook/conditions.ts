/** The ready-made conditions of a highlight, as formulas for the first cell of its areas. */
import { absolute, relative } from "../../reports/layout/address";
import type { Area } from "../../reports/sheet";

const SIGNS: Partial<Record<string, string>> = {
  equal: "=",
  notEqual: "<>",
  greaterThan: ">",
  greaterThanOrEqual: ">=",
  lessThan: "<",
  lessThanOrEqual: "<=",
};

export class Conditions {
  readonly cell: string;
  private readonly ranges: readonly string[];

  constructor(areas: readonly Area[]) {
    this.cell = relative(areas[0].row, areas[0].column);
    this.ranges = areas.map(absolute);
  }

  /** `operator` as a file names it. */
  comparison(operator: string, [first, second]: readonly string[]): string | undefined {
    const { cell } = this;
    const between = `AND(${cell}>=MIN(${first},${second}),${cell}<=MAX(${first},${second}))`;
    if (operator === "between") return `=${between}`;
    if (operator === "notBetween") return `=NOT(${between})`;
    return SIGNS[operator] && `=${cell}${SIGNS[operator]}(${first})`;
  }

  againstAverage(operator: string): string {
    const { cell, ranges } = this;
    return `=AND(ISNUMBER(${cell}),${cell}${SIGNS[operator]}AVERAGE(${ranges.join()}))`;
  }

  ranked(count: number, isPercent: boolean, isBottom: boolean): string {
    const { cell, ranges } = this;
    const most = isPercent ? `MAX(1,INT(COUNT(${ranges.join()})*${count}%))` : count;
    const ahead = this.countOf(`"${isBottom ? "<" : ">"}"&${cell}`);
    return `=AND(ISNUMBER(${cell}),${ahead}<${most})`;
  }

  repeated(isRepeated: boolean): string {
    return `=${this.countOf(this.cell)}${isRepeated ? ">1" : "=1"}`;
  }

  private countOf(criterion: string): string {
    return this.ranges.map((range) => `COUNTIF(${range},${criterion})`).join("+");
  }
}
