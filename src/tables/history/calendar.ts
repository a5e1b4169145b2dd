import { counted, listed } from "../../wording";
import { calendarDateOf, type Day, dayOf, isoDate } from "../dates/day";

/** The days that a history covers, and those that each of its dates stands for. */
export interface Calendar {
  readonly firstDay: Day;
  readonly dayCount: number;
  /** By the date's place: its first day, counted from `firstDay`, and how many it has. */
  readonly spans: readonly (readonly [start: number, length: number] | undefined)[];
  readonly areSpread: boolean;
  readonly remarks: readonly string[];
}

/** A date or two this far from all the others are slips of the pen. */
const STRAY_GAP = 91;
const MOST_STRAYS = 2;

/** `days` has an entry for each date: undefined for one that is not to count. */
export function calendarOf(days: readonly (Day | undefined)[], saysWeek: boolean): Calendar {
  const all = [...new Set(days)].filter((day) => day !== undefined).sort((a, b) => a - b);
  const kept = withoutStrays(all);
  const strays = all.filter((day) => day < kept[0] || day > kept[kept.length - 1]);
  const isMonthly =
    kept.length > 1 &&
    [0, 1].some((shift) => kept.every((day) => calendarDateOf(day + shift).dayOfMonth === 1));
  const isWeekly =
    kept.length > (saysWeek ? 0 : 2) && kept.every((day) => (day - kept[0]) % 7 === 0);
  const areSpread = isMonthly || (isWeekly && saysWeek);

  const spanOf = (day: Day): [Day, number] => (isMonthly ? monthOf(day) : [day, areSpread ? 7 : 1]);
  const [firstDay] = spanOf(kept[0]);
  const [lastStart, lastLength] = spanOf(kept[kept.length - 1]);
  const remarks = [
    strays.length > 0 &&
      `Passed over, as far from all other dates: ${listed(strays.map(isoDate))}.`,
    areSpread &&
      `Each date is taken for a whole ${isMonthly ? "month" : "week"}, of which there are ${counted(kept.length)}.`,
    isWeekly &&
      !areSpread &&
      "All dates fall on one weekday. If they are weekly totals, only the rate holds.",
  ];
  return {
    firstDay,
    // A Saturday market has as many idle weeks as Saturdays.
    dayCount: lastStart + (isWeekly && !isMonthly ? 7 : lastLength) - firstDay,
    spans: days.map((day) => {
      if (day === undefined || strays.includes(day)) return undefined;
      const [start, length] = spanOf(day);
      return [start - firstDay, length];
    }),
    areSpread,
    remarks: remarks.filter((remark) => remark !== false),
  };
}

function monthOf(day: Day): [first: Day, length: number] {
  const { year, month, dayOfMonth } = calendarDateOf(day);
  const length = [31, 30, 29].find((last) => dayOf(year, month, last)) ?? 28;
  return [day - dayOfMonth + 1, length];
}

function withoutStrays(days: readonly Day[]): readonly Day[] {
  const gaps = [...days.keys()].filter((at) => days[at] - days[at - 1] > STRAY_GAP);
  const start = gaps.filter((at) => at <= MOST_STRAYS).pop() ?? 0;
  const end = gaps.find((at) => at >= days.length - MOST_STRAYS) ?? days.length;
  // Of a few scattered dates none is the odd one out.
  return end - start > 2 * MOST_STRAYS && gaps.length <= 2 * MOST_STRAYS
    ? days.slice(start, end)
    : days;
}
