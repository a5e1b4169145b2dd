import type { Cell } from "../../cells/cell";
import { rememberingTexts } from "../../cells/remember";
import { Refusal } from "../../refusal";
import type { Column } from "../columns/column";
import type { Defaults } from "../defaults";
import { type Field, isMoney } from "../fields";
import { isEmpty, partsOf, textOf } from "../text/cell-parts";
import { currenciesDiffer, takeCurrency } from "../text/currency";
import { wordsOf } from "../text/normal-words";

const BARE = /^[\d.,]*$/;

/** Looks through all the rows for their currencies, and then refuses those that mix them. */
export class Currencies {
  private readonly columns: readonly Column[];
  private readonly counts = new Map<string, number>();
  private readonly hasDefault: boolean;
  private usual: string | undefined;

  constructor(columns: readonly Column[], defaults: Defaults) {
    const rank = ({ field }: Column): number => Number(field !== "price");
    this.columns = columns.filter(({ field }) => isMoney(field)).sort((a, b) => rank(a) - rank(b));
    this.hasDefault = Object.entries(defaults).some(
      ([field, value]) => isMoney(field as Field) && value,
    );
  }

  add(cells: readonly Cell[]): void {
    for (const column of this.columns) {
      const currency = currencyOf(column, cells);
      if (!currency) continue;
      const count = (this.counts.get(currency) ?? 0) + 1;
      this.counts.set(currency, count);
      if (count > (this.counts.get(this.usual ?? "") ?? 0)) this.usual = currency;
    }
  }

  /** A row may have a currency of its own, as long as none of its money can be in the usual one. */
  check(cells: readonly Cell[]): void {
    if (this.counts.size < 2) return;
    const filled = this.columns.filter(({ index }) => !isEmpty(cells[index]));
    const money = filled.map((column) => ({
      field: column.field,
      currency: currencyOf(column, cells),
    }));
    const first = money.find(({ currency }) => currency);
    if (!first) return;
    const other = money.find(({ currency }) => currenciesDiffer(currency, first.currency));
    const said = `${first.field} is in ${first.currency}`;
    if (other) {
      const message = `${said} but ${other.field} is in ${other.currency}. Convert one to the other's currency.`;
      throw new Refusal(message, other.field, "mixed currencies");
    }
    const leansOnUsual = this.hasDefault || money.some(({ currency }) => !currency);
    if (!leansOnUsual || !currenciesDiffer(first.currency, this.usual)) return;
    const message = `${said}, but the list's usual currency is ${this.usual}. Convert it, or plan such rows apart.`;
    throw new Refusal(message, first.field, "mixed currencies");
  }
}

const currencyNamed = rememberingTexts(
  (text) => takeCurrency(wordsOf(text)).currency ?? (/^[A-Z]{3}$/.test(text) ? text : ""),
);

function currencyOf(column: Column, cells: readonly Cell[]): string | undefined {
  const cell = cells[column.index];
  const isBare = typeof cell === "number" || (typeof cell === "string" && BARE.test(cell));
  const parts = isBare ? undefined : partsOf(cell);
  const stated = column.currencyColumn === undefined ? "" : textOf(cells[column.currencyColumn]);
  const apart = stated && currencyNamed(stated);
  const shown = column.isCorrected ? undefined : parts?.shownCurrency;
  return apart || (parts?.currency ?? column.currency ?? shown);
}
