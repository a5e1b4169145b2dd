import { DAILY_OPTION_NAMES, DAILY_OPTIONS, type DailyOptionName } from "../../model/inputs";
import { isFraction } from "../../tables/fields";
import type { Terms } from "../call";
import { INPUT_WIDTHS, type ReportOptions } from "../input-cells";
import { FORMATS, formatFor } from "../layout/number-format";
import { STYLES } from "../layout/styles";
import type { Product } from "../product";
import { CHART_COLUMNS, Report } from "../report";

/** A report whose inputs take in the product's day-to-day options. */
export class DailyReport extends Report {
  private readonly dailyTerms: Partial<Record<DailyOptionName, string>> = {};

  constructor(
    kind: ConstructorParameters<typeof Report>[0],
    product: Product,
    { live }: ReportOptions,
  ) {
    super(kind, product, { live, width: INPUT_WIDTHS.length + CHART_COLUMNS });
    for (const name of DAILY_OPTION_NAMES) {
      const entry = product.daily?.[name];
      if (!entry) continue;
      const { label, unit } = DAILY_OPTIONS[name];
      // A spread that was learnt from sales has endless digits.
      const plain = name === "sales_sd" ? formatFor([entry]) : undefined;
      const numberFormat = isFraction(name) ? FORMATS.share : plain;
      this.dailyTerms[name] = this.inputs.add(label, entry, unit, numberFormat);
    }
  }

  /** A call on the product, after the function's `own` arguments. */
  call(functionName: string, own: readonly string[] = [], replaced: Terms = {}): string {
    return this.inputs.call(functionName, own, { ...this.dailyTerms, ...replaced });
  }

  /** A sentence a row. */
  addNotes(row: number, sentences: readonly string[]): void {
    this.put(
      row,
      0,
      sentences.map((sentence) => [sentence]),
      STYLES.note,
    );
  }
}
