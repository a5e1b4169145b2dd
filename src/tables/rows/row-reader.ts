import { isOption, OPTION_NAMES, type OptionName } from "../../model/inputs";
import type { Item } from "../../model/item";
import { Refusal } from "../../refusal";
import { given } from "../../wording";
import { type Cell, plain } from "../../cells/cell";
import { readDemandForm } from "../../cells/demand";
import { readItem } from "../../cells/item";
import { readOptions } from "../../cells/options";
import { type Column, isInCases } from "../columns/column";
import type { Defaults } from "../defaults";
import { type Field, FIELDS } from "../fields";
import { readFigure, type Setting } from "./model-units";
import { isEmpty, isFigure, partsOf } from "../text/cell-parts";

export type SettledColumn = Column & Setting;

/** What people type for a term that does not apply. */
const NO_TERM = /^(n\/?a|none|null|nil|no)$/i;

/** Turns a row's cells, with the defaults, into a checked item in days. */
export class RowReader {
  private readonly columns: Partial<Record<Field, SettledColumn>> = {};
  private readonly ownOptions: readonly OptionName[];
  /** Tables among the defaults are read once, not once a row. */
  private readonly usualDemand;
  private readonly usualOptions;

  constructor(
    columns: readonly SettledColumn[],
    private readonly defaults: Defaults,
  ) {
    for (const column of columns) if (column.field) this.columns[column.field] = column;
    this.ownOptions = OPTION_NAMES.filter((name) => name in this.columns);
    this.usualDemand = readDemandForm(defaults.demand ?? "constant");
    const options = Object.entries(defaults).filter(([name]) => isOption(name));
    this.usualOptions = readOptions(options.length > 0 ? Object.fromEntries(options) : undefined);
  }

  itemIn(row: readonly Cell[]): Item {
    this.checkCurrencies(row);
    const price = this.valueOf("price", row);
    const cost = this.valueOf("cost", row);
    const options = this.optionsIn(row);
    const hasRate = "holding_rate" in this.defaults || "holding_rate" in this.columns;
    const holding = this.valueOf("holding", row) ?? (hasRate ? 0 : undefined);

    const cell = this.cellOf("demand", row);
    const isRate = isFigure(cell);
    const demand = isRate || isEmpty(cell) ? this.usualDemand : readDemandForm(cell);
    const cells = {
      price,
      cost,
      holding,
      order_cost: this.valueOf("order_cost", row),
      shelf_life: this.valueOf("shelf_life", row),
      rate: isRate ? this.rateInDemand(row) : demand.usesRate && this.valueOf("rate", row),
      shape: demand.usesShape && this.valueOf("shape", row),
      options,
    };
    return readItem(cells, { demand, options: this.usualOptions });
  }

  /** The row's own value, or the default where it is blank or 0. Undefined if there is neither. */
  valueOf(field: Field, row: readonly Cell[]): number | undefined {
    const usual = this.defaults[field] as number | undefined;
    const cell = this.cellOf(field, row);
    if (isEmpty(cell)) return usual ?? (plain(cell) === "" ? undefined : 0);
    return readFigure(field, cell, this.columns[field]) || (usual ?? 0);
  }

  cellOf(field: Field, row: readonly Cell[]): Cell {
    const column = this.columns[field];
    return column && row[column.index];
  }

  private optionsIn(row: readonly Cell[]): Partial<Record<OptionName, Cell>> | undefined {
    if (this.ownOptions.length === 0) return undefined;
    const options: Partial<Record<OptionName, Cell>> = {};
    for (const name of this.ownOptions) {
      const cell = this.cellOf(name, row);
      if (isEmpty(cell) || (typeof cell === "string" && NO_TERM.test(cell.trim()))) continue;
      const column = this.columns[name] ?? {};
      const value = FIELDS[name].bounds ? readFigure(name, cell, column) : cell;
      if (value === 0 || value === "0") continue;
      options[name] = isInCases(column) ? Number(value) * this.caseSize(name, row) : value;
    }
    return options;
  }

  private caseSize(name: OptionName, row: readonly Cell[]): number {
    const size = this.valueOf("case_pack", row);
    if (size) return size;
    throw new Refusal(`${name} is in cases, so it needs a case_pack.`, name);
  }

  /** A number in a column that otherwise names families. */
  private rateInDemand(row: readonly Cell[]): number | undefined {
    const rate = readFigure("rate", this.cellOf("demand", row), this.columns.demand);
    const stated = this.valueOf("rate", row);
    if (!rate) return stated;
    if (isEmpty(this.cellOf("rate", row)) || !stated || stated === rate) return rate;
    throw new Refusal(
      `demand (${given(rate)}) and rate (${given(stated)}) both give the sales rate. Keep one.`,
      "rate",
    );
  }

  private checkCurrencies(row: readonly Cell[]): void {
    const price = this.currencyOf("price", row);
    const cost = price && this.currencyOf("cost", row);
    if (!cost || price === cost) return;
    throw new Refusal(`price is in ${price} but cost is in ${cost}. Convert one.`, "cost");
  }

  private currencyOf(field: Field, row: readonly Cell[]): string | undefined {
    return partsOf(this.cellOf(field, row))?.currency ?? this.columns[field]?.currency;
  }
}
