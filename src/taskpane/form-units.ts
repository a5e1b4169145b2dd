import { type Cell, plain, type PlainCell } from "../cells/cell";
import { INPUTS, type NumericName } from "../model/inputs";
import { PERIODS_PER_YEAR } from "../model/time-units";
import { readFigure } from "../tables/rows/model-units";
import { partsOf } from "../tables/text/cell-parts";
import type { Draft } from "./state/draft";

/** A figure in days, or by the day, in the form's unit of time. A holding rate is by the year. */
export function fromDays(name: NumericName, figure: number, timeUnit: Draft["timeUnit"]): number {
  const unit = name === "holding_rate" ? "year" : timeUnit;
  const days = PERIODS_PER_YEAR.day / PERIODS_PER_YEAR[unit];
  return days === 1 ? figure : Number((figure / days ** INPUTS[name].timePower).toPrecision(12));
}

/** A cell that stands for an input. If it shows a unit of time, as in "2 weeks", it is converted. */
export function inFormUnits(name: NumericName, cell: Cell, timeUnit: Draft["timeUnit"]): PlainCell {
  return partsOf(cell)?.period ? fromDays(name, readFigure(name, cell), timeUnit) : plain(cell);
}
