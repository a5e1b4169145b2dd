import { Refusal, type RefusalKind } from "../../refusal";
import { given } from "../../wording";
import { type Cell, plain, shown } from "../../cells/cell";
import { isAmbiguous } from "../../cells/number-text";
import { readNumber } from "../../cells/numbers";
import { type Field, FIELDS, isFraction, isMoney, isShare } from "../fields";
import type { NumberStyle } from "../columns/number-style";
import type { Heading } from "../columns/heading";
import { isDateLike, isDateNumber, lengthIn } from "../text/lengths";
import { plainReadings } from "../text/plain-number";
import { inDays, isYearly, type Period, periodFault } from "../text/time-units";
import { type Parts, partsOf } from "../text/cell-parts";

/** All that is known of a cell from its column. */
export interface Setting extends Heading, NumberStyle {
  /** The file is separated by commas, so that a point in it is a decimal point. */
  readonly trustsPoint?: boolean;
  /** Some header names a unit of time, so that a figure without one is known to be in days. */
  readonly isInDays?: boolean;
}

const WHAT_A_LIFE_IS = 'It must be a number that says how long fresh stock keeps, such as "7 days"';

/** The cell's number in the model's units: days, and shares for percentages. */
export function readFigure(field: Field, cell: Cell, setting: Setting = {}): number {
  const parts = partsOf(cell);
  if (!parts) return readLength(field, cell, setting) ?? readNumber(field, cell);
  const refuse = (fault: string, kind?: RefusalKind): never => {
    throw new Refusal(`${field} (${shown(plain(cell))}) ${fault}.`, field, kind);
  };

  const number = settle(parts, setting, refuse);
  if (number === 0) return 0;
  if (parts.currency && !isMoney(field)) refuse(`is money, but ${field} is not`);
  if (parts.isPercent && !isShare(field) && !isFraction(field) && field !== "shape") {
    const advice = field === "holding" ? ". For a share of the cost, use holding_rate" : "";
    refuse(`is a percentage, but ${field} is not${advice}`);
  }
  const fault = parts.period && periodFault(field, parts.period);
  if (fault) refuse(fault);

  if (isFraction(field))
    return !parts.isPercent && number > 1 && (setting.scale ?? setting.reachesOne)
      ? number / 100
      : number;
  const period = parts.period ?? setting.period;
  if (
    field === "shelf_life" &&
    !parts.period &&
    (period?.days ?? 1) === 1 &&
    isDateNumber(number)
  ) {
    refuse(`looks like a date. ${WHAT_A_LIFE_IS}`);
  }
  const value = parts.isPercent ? number : scaled(number, setting, period, refuse);
  const { scale, isInDays = parts.isPercent } = setting;
  // Holding is quoted by the year or the month, so that 25% is surely not meant by the day.
  if (field === "holding_rate" && !period && (scale === "%" || (isInDays && value >= 0.05))) {
    refuse('needs its period beside it or in its header, such as "per year" or "per day"');
  }
  if (isShare(field) && (period ?? isInDays) && !parts.isPercent && !scale && number >= 1) {
    refuse(`would be ${given(100 * number)}%. If it is ${given(number)}%, put "%" in its header`);
  }
  return FIELDS[field].timePower === 0 ? value : inDays(field, value, period);
}

/** Of a range, the end that is safe to plan with: the long one for a wait, else the short one. */
function readLength(field: Field, cell: Cell, setting: Setting): number | undefined {
  if (FIELDS[field].timePower <= 0) return undefined;
  if (field === "shelf_life" && isDateLike(cell)) {
    throw new Refusal(`${field} (${shown(plain(cell))}) is a date. ${WHAT_A_LIFE_IS}.`, field);
  }
  const length = lengthIn(cell);
  const days = length?.figures.map((figure) => readFigure(field, figure, setting));
  if (length?.kind === "sum") return days?.reduce((sum, part) => sum + part);
  return days && (field === "lead_time" ? Math.max(...days) : Math.min(...days));
}

/**
 * `readFigure` for the bare numbers of a column that says no more than a unit of time, prepared
 * once for all its rows. It gives undefined for any other cell.
 */
export function bareReader(field: Field, setting: Setting): (cell: Cell) => number | undefined {
  if (setting.scale || isShare(field) || isFraction(field)) return () => undefined;
  const mark = setting.mark ?? ".";
  const isSettled = setting.mark !== undefined || setting.trustsPoint === true;
  const { timePower } = FIELDS[field];
  const days = (timePower && setting.period?.days) || 1;
  const isLife = field === "shelf_life";
  return (cell) => {
    let number = cell as number | undefined;
    if (typeof cell === "string") {
      const readings = plainReadings(cell);
      if (!readings || (!isSettled && isAmbiguous(readings))) return undefined;
      if (!setting.mark && cell.includes(",")) return undefined;
      number = mark === "." ? readings["."] : readings[","];
    }
    if (typeof number !== "number" || !Number.isFinite(number) || (isLife && isDateNumber(number)))
      return undefined;
    return timePower > 0 ? number * days : number / days;
  };
}

function settle(
  { readings, digits = "" }: Parts,
  { mark, trustsPoint }: Setting,
  refuse: (fault: string, kind: RefusalKind) => never,
): number {
  const { ".": withPoint, ",": withComma } = readings;
  if (!isAmbiguous(readings)) return withPoint ?? withComma ?? 0;
  const settled = mark ?? (trustsPoint && digits.includes(".") ? "." : undefined);
  if (settled) return readings[settled] ?? 0;
  return refuse(
    `is ambiguous: it could be ${given(withPoint ?? 0)} or ${given(withComma ?? 0)}, and its ` +
      "column does not show which. Write it without a thousands mark, or with a fourth decimal",
    "decimal mark",
  );
}

/** Under a "%" header, 25 is 25%. But a cell that shows 25% holds 0.25, and we cannot see that. */
function scaled(
  number: number,
  { scale, reachesOne }: Setting,
  period: Period | undefined,
  refuse: (fault: string) => never,
): number {
  if (scale === undefined || scale === "share") return number;
  if (scale === "points" || reachesOne) return number / 100;
  if (isYearly(period)) return number;
  return refuse(
    `could be ${given(number * 100)}% or ${given(number)}%. In the header, replace "%" with ` +
      '"share" for the first, or with "% points" for the second',
  );
}
