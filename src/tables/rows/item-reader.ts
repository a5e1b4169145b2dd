import type { Cell } from "../../cells/cell";
import { readDemandForm } from "../../cells/demand";
import { readItem } from "../../cells/item";
import { type OptionCells, readOptions } from "../../cells/options";
import { ALL_OPTION_NAMES, type AnyOptionName } from "../../model/inputs";
import type { Item } from "../../model/item";
import { attempt, orThrow, Refusal } from "../../refusal";
import { given } from "../../wording";
import type { Day } from "../dates/day";
import type { Defaults } from "../defaults";
import { FIELDS } from "../fields";
import type { Purpose } from "../purpose";
import { isEmpty, isFigure } from "../text/cell-parts";
import { readFigure } from "./model-units";
import type { Reading, Row } from "./row";

/** What a sales history adds to a list. */
export interface Supplement {
  readonly lastDay: Day;
  /**
   * What it knows of a row's product. Its `rate`, `sales_sd` and `weekday_pattern` beat the row's
   * own. Its `price` and `cost` come after the row's and the defaults.
   */
  readonly about: (row: Row) => { values: Defaults; note: string } | Refusal;
}

/** What people type for a term that does not apply. */
const NO_TERM = /^\s*(n\/?a|none|null|nil|no)\s*$/i;
const NO_VALUES: Defaults = {};

/** Turns a row, with the defaults, into a checked item in days. */
export class ItemReader {
  private readonly ownOptions: readonly AnyOptionName[];
  /** Tables among the defaults are read once, not once a row. */
  private readonly usualDemand;
  private readonly usualOptions;
  private readonly blankHolding: 0 | undefined;
  private readonly blankOrderCost: 0 | undefined;

  constructor(
    private readonly columns: Reading["columns"],
    defaults: Defaults,
    private readonly purpose: Purpose,
    private readonly supplement?: Supplement,
  ) {
    this.ownOptions = ALL_OPTION_NAMES.filter((name) => name in columns);
    this.usualDemand = readDemandForm(defaults.demand ?? "constant");
    const usual = ALL_OPTION_NAMES.filter((name) => name in defaults);
    const cells: OptionCells = Object.fromEntries(usual.map((name) => [name, defaults[name]]));
    this.usualOptions = readOptions(usual.length > 0 ? cells : undefined);
    this.blankHolding = "holding_rate" in defaults || "holding_rate" in columns ? 0 : undefined;
    this.blankOrderCost = purpose.needs.includes("order_cost") ? undefined : 0;
  }

  itemOf(row: Row): Item {
    const sales = this.salesOf(row);
    const price = ownOr(row.number("price"), sales.price);
    const cost = ownOr(row.number("cost"), sales.cost);
    const options = this.optionsIn(row, sales);
    const holding = row.number("holding") ?? this.blankHolding;

    const cell = row.cell("demand");
    const isRate = isFigure(cell);
    const demand = isRate || isEmpty(cell) ? this.usualDemand : readDemandForm(cell);
    const cells = {
      price,
      cost,
      holding,
      order_cost: row.number("order_cost") ?? this.blankOrderCost,
      shelf_life: row.number("shelf_life"),
      rate: sales.rate ?? (isRate ? this.rateInDemand(row) : demand.usesRate && row.number("rate")),
      shape: demand.usesShape && row.number("shape"),
      options,
    };
    return readItem(cells, { demand, options: this.usualOptions });
  }

  private salesOf(row: Row): Defaults {
    if (!this.supplement) return NO_VALUES;
    const { values, note } = orThrow(this.supplement.about(row));
    row.addNote(note);
    return values;
  }

  private optionsIn(row: Row, sales: Defaults): OptionCells | undefined {
    if (this.ownOptions.length === 0 && sales === NO_VALUES) return undefined;
    const options: Partial<Record<AnyOptionName, Cell>> = {};
    for (const name of this.ownOptions) {
      const cell = row.cell(name);
      if (isEmpty(cell) || (typeof cell === "string" && NO_TERM.test(cell))) continue;
      const value = FIELDS[name].bounds ? this.termIn(row, name) : cell;
      if (value && value !== "0") options[name] = value;
    }
    if (sales === NO_VALUES) return options;
    for (const name of ["sales_sd", "weekday_pattern"] as const) {
      if (sales[name] && this.purpose.fields.includes(name)) options[name] = sales[name];
    }
    return options;
  }

  /** A column that is only loosely named costs no row its plan. */
  private termIn(row: Row, name: AnyOptionName): number | undefined {
    if (!this.columns[name]?.isLoose) return row.ownNumber(name);
    const value = attempt(() => row.ownNumber(name));
    if (!(value instanceof Refusal)) return value;
    row.addNote(`Planned without ${name}: ${value.message}`);
    return undefined;
  }

  /** A number in a column that otherwise names families. */
  private rateInDemand(row: Row): number | undefined {
    const rate = readFigure("rate", row.cell("demand"), this.columns.demand);
    const stated = row.number("rate");
    if (!rate) return stated;
    if (isEmpty(row.cell("rate")) || !stated || stated === rate) return rate;
    throw new Refusal(
      `demand (${given(rate)}) and rate (${given(stated)}) both give the sales rate. Keep one.`,
      "rate",
    );
  }
}

function ownOr(own: number | undefined, fromSales: Cell): Cell {
  return own || (fromSales ?? own);
}
