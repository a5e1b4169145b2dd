import { familyNamed } from "../demand/families";
import { INPUTS, type InputName, isNumeric } from "../model/inputs";
import { attempt, Refusal } from "../refusal";
import { call, divisorText, itemTerms, type Terms } from "./call";
import { absolute, area } from "./layout/address";
import type { Draft } from "./layout/draft";
import { STYLES } from "./layout/styles";
import type { SheetItem } from "./plain/solution";
import {
  inputsInUse,
  isYearly,
  type Pairs,
  type Product,
  type ProductInput,
  unitFor,
} from "./product";
import type { Area, SheetCell } from "./sheet";

export interface ReportOptions {
  /** False for "values only": the same numbers, on a sheet that needs no add-in. */
  readonly live: boolean;
  /** Whether a live sheet uses only Excel's own functions. Not every report can. */
  readonly plain?: boolean;
}

export interface InputLayout extends ReportOptions {
  /** The columns that the rest of the report takes. Tables of inputs go to their right. */
  readonly width: number;
  /** Inputs that the report sets itself, further down. */
  readonly varied?: readonly InputName[];
  /** Inputs to show even if they are off. */
  readonly also?: readonly InputName[];
}

export const HEADING_ROW = 3;
/** Labels and values, then two columns that a unit can run across. */
export const INPUT_WIDTHS = [25, 15, 15, 15] as const;

/** The expression as a formula on a live sheet. Otherwise its value, or a blank if that is refused. */
export function calculated(
  { live }: ReportOptions,
  expression: string,
  value: () => SheetCell,
): SheetCell {
  if (live) return { formula: `=${expression}` };
  const outcome = attempt(value);
  return outcome instanceof Refusal ? null : outcome;
}

/** The labelled input cells at the top left of a report, and the formulas that refer to them. */
export class InputCells {
  /** The first row below the cells. */
  nextRow = HEADING_ROW + 1;
  private nextColumn: number;
  private readonly terms: Partial<Record<InputName, string>> = {};

  constructor(
    private readonly draft: Draft,
    private readonly product: Product,
    private readonly layout: InputLayout,
  ) {
    const { varied = [], also = [], width } = layout;
    this.nextColumn = width + 1;
    draft.text(HEADING_ROW, 0, "Inputs", STYLES.heading);
    for (const [name, value] of inputsInUse(product, [...varied, ...also])) {
      const { label, symbol } = INPUTS[name];
      const caption = symbol ? `${label}, ${symbol}` : label;
      if (varied.includes(name)) this.addPointer(caption, "varies below");
      else this.terms[name] = this.addInput(name, caption, value);
    }
  }

  /** The reference to an input's cell; "0" for one that is off. */
  termFor(name: InputName): string {
    return this.terms[name] ?? "0";
  }

  /** A call on the product, after the function's `own` arguments, with some inputs `replaced`. */
  call(functionName: string, own: readonly string[] = [], replaced: Terms = {}): string {
    const item = itemTerms(this.product, { ...this.terms, ...replaced });
    return call(functionName, [...own, ...item]);
  }

  /** The product as plain formulas read it, with some inputs `replaced`. */
  item(replaced: Terms = {}): SheetItem {
    const holdingDivisor = divisorText(this.product, "holding_rate", "/");
    return { terms: { ...this.terms, ...replaced }, holdingDivisor };
  }

  /** The call for demand at an age. */
  demandAt(age: string, replaced: Terms = {}): string {
    const { shelf_life, demand, rate, shape } = { ...this.terms, ...replaced };
    return call("DEMAND", [age, ...[shelf_life, demand, rate, shape].map((term) => term ?? "0")]);
  }

  cell(expression: string, value: () => SheetCell): SheetCell {
    return calculated(this.layout, expression, value);
  }

  /** Adds a cell to be changed, and returns the reference to it. */
  add(caption: string, value: number | string, unit = "", numberFormat?: string): string {
    const row = this.nextRow++;
    this.draft.put(row, 0, [[caption, value]]);
    // Only text on the left of its cell can run on into the next, as a long formula must.
    const isLong = typeof value === "string" && value.length > INPUT_WIDTHS[1];
    this.markAsInput(area(row, 1));
    this.draft.format(area(row, 1), { align: isLong ? "left" : "right" });
    if (numberFormat) this.draft.format(area(row, 1), { numberFormat });
    this.draft.remark(row, 2, unit);
    return absolute(area(row, 1));
  }

  markAsInput(place: Area): void {
    if (this.layout.live) this.draft.format(place, STYLES.input);
  }

  private addInput(name: InputName, caption: string, value: ProductInput): string {
    if (typeof value === "object") return this.addTable(name, caption, value);
    if (!isNumeric(name)) return this.add(caption, value);
    const { product } = this;
    const family = typeof product.demand === "string" ? familyNamed(product.demand) : undefined;
    const isRate = name === "shape" && family?.shape?.timePower === -1;
    const unit = isRate ? `per ${product.timeUnit}` : unitFor(product, name);
    return this.add(caption, value, unit, isYearly(product, name) ? "0.0#%" : undefined);
  }

  /** A table can be long, so it stands beside the report, where it pushes nothing down. */
  private addTable(name: InputName, caption: string, pairs: Pairs): string {
    const { timeUnit } = this.product;
    const titles =
      name === "demand"
        ? [`Age (${timeUnit}s)`, `Sales per ${timeUnit}`]
        : ["From units", "Unit cost"];
    const column = this.nextColumn;
    this.nextColumn += titles.length + 1;
    this.draft.text(HEADING_ROW, column, INPUTS[name].label, STYLES.heading);
    this.draft.header(HEADING_ROW + 1, column, titles);
    const place = this.draft.put(HEADING_ROW + 2, column, pairs);
    this.markAsInput(place);
    this.addPointer(caption, `see ${absolute(place).replace(/\$/g, "")}`);
    return absolute(place);
  }

  private addPointer(caption: string, pointer: string): void {
    const row = this.nextRow++;
    this.draft.put(row, 0, [[caption, pointer]]);
    this.draft.format(area(row, 1), { ...STYLES.aside, align: "right" });
  }
}
