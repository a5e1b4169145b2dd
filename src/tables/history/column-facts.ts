import { type Cell, plain } from "../../cells/cell";
import { spellingOf } from "../dates/spelling";
import { weekdayNamed } from "../dates/names";
import { textOf } from "../layout";
import { isEmpty, isMoneyCell, partsOf } from "../text/cell-parts";
import { takeCurrency } from "../text/currency";
import { englishWordsOf, rolesNamedBy } from "./headers";
import { STATES, type Role } from "./words";

const WITH_MEASURE =
  /^(.*\d) ?(?:x|×|kg|lb|pack|tub|pot|jar|can|bag|bottle|bunch|loaf|loave|slice|portion|stk?|个|件|個|点)(?:e?s)?\.?$/i;

/** What a column's header and its first cells say, before its neighbours are looked at. */
export class ColumnFacts {
  readonly words: string;
  readonly roles: ReadonlyMap<Role, number>;
  /** Those that are neither blank nor 0. */
  readonly filled: readonly Cell[];
  /** One for each cell: NaN where it has none. Which decimal mark is right matters little here. */
  readonly numbers: readonly number[];
  readonly figures: readonly number[];

  constructor(
    readonly index: number,
    readonly header: string,
    readonly cells: readonly Cell[],
  ) {
    this.words = englishWordsOf(header);
    this.roles = rolesNamedBy(header);
    this.filled = cells.filter((cell) => !isEmpty(cell) && cell !== "0");
    this.numbers = cells.map((cell) => {
      const readings = quantityPartsOf(cell)?.readings;
      return readings?.["."] ?? readings?.[","] ?? NaN;
    });
    this.figures = this.numbers.filter((number) => !Number.isNaN(number));
  }

  /** Or nothing at all. "closed" among the figures does not make it a column of words. */
  get holdsFigures(): boolean {
    const words = this.cells.filter((cell, at) => Number.isNaN(this.numbers[at]) && isWord(cell));
    return words.length <= this.figures.length / 2;
  }

  get holdsNames(): boolean {
    return !this.holdsFigures && !this.mostly(isCalendarText);
  }

  get holdsDates(): boolean {
    return this.mostly((cell) => spellingOf(cell) !== undefined);
  }

  get holdsMoney(): boolean {
    return takeCurrency(this.words).currency !== undefined || this.mostly(isMoneyCell);
  }

  get holdsFractions(): boolean {
    const sold = this.figures.filter((figure) => figure !== 0);
    return sold.filter((figure) => !Number.isInteger(figure)).length > sold.length / 4;
  }

  /** Written with two decimals, as money is; or, as numbers, with some and never more. */
  get showsCents(): boolean {
    const isNumber = (cell: Cell): boolean => typeof plain(cell) === "number";
    if (!this.filled.some(isNumber)) return this.mostly((cell) => /[.,]\d\d$/.test(textOf(cell)));
    const areCents = (figure: number): boolean => Number(figure.toFixed(2)) === figure;
    return this.holdsFractions && this.figures.every(areCents);
  }

  /** It numbers the rows. */
  get countsUp(): boolean {
    const { figures } = this;
    return figures.length > 3 && figures.every((figure, at) => figure === figures[0] + at);
  }

  get distinctCount(): number {
    return new Set(this.filled.map(textOf)).size;
  }

  /** By some of its cells, spread over them all. */
  mostly(holds: (cell: Cell) => boolean): boolean {
    const step = Math.ceil(this.filled.length / 30);
    const some = this.filled.filter((_, at) => at % step === 0);
    return some.length > 0 && some.filter(holds).length >= some.length / 2;
  }
}

/** A figure, also with a measure after it, as in "0.5 kg", or a minus, as ledgers write "2-". */
export function quantityPartsOf(cell: Cell): ReturnType<typeof partsOf> {
  const value = plain(cell);
  if (typeof value !== "string") return partsOf(cell);
  return partsOf(value.replace(WITH_MEASURE, "$1").replace(/^([\d.,]*\d)-$/, "-$1"));
}

function isWord(cell: Cell): boolean {
  if (isEmpty(cell)) return false;
  const words = englishWordsOf(textOf(cell));
  return (
    !/^(na|nan|null|n per a)$/.test(words) &&
    !STATES.closed.test(words) &&
    !STATES.soldOut.test(words)
  );
}

function isCalendarText(cell: Cell): boolean {
  const text = textOf(cell);
  return (
    /^(\d\d?:\d\d|(true|false|yes|no)$)/i.test(text) ||
    weekdayNamed(text) !== undefined ||
    spellingOf(text) !== undefined ||
    spellingOf(`1 ${text} 2000`) !== undefined
  );
}
