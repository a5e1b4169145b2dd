import { figure } from "../../wording";
import { meanOf, medianOf, sumOf } from "./averages";
import { byWeekday, type CountedDay, unitsOf } from "./week";

/** In standard errors. A list of a thousand steady products should raise few false alarms. */
const SURELY = 3.5;
/** A smaller change in the mean does not change an order much. */
const WORTH_TELLING = 0.15;
const LEAST_PRICE_CUT = 0.1;
/** A normal spread is this many times its median deviation. */
const SPREAD_PER_DEVIATION = 1.4826;

/** Why the mean of these days is a poor guide to the days to come, if it is. */
export function warningAbout(days: readonly CountedDay[]): string | undefined {
  const open = days.filter(({ isShut }) => !isShut);
  const mean = meanOf(unitsOf(days));
  if (mean <= 0) return undefined;
  const meanWithout = (odd: readonly CountedDay[]): number =>
    mean * (1 - (liftOf(odd, open).extra * odd.length) / sumOf(unitsOf(days)));
  const lifted = (cause: string, odd: readonly CountedDay[]): string | undefined => {
    if (odd.length === 0 || 2 * odd.length > open.length) return undefined;
    const usual = meanWithout(odd);
    if (!(usual < mean * (1 - WORTH_TELLING / 3)) || liftOf(odd, open).errors < 2) return undefined;
    return `${cause} on ${dayCount(odd.length)} lifts the mean: without it, ${figure(usual)} a day.`;
  };
  return (
    stopped(days) ??
    lifted("A promotion", promoted(open)) ??
    trend(days, open) ??
    lifted("A peak, such as a promotion,", peaks(open))
  );
}

export function dayCount(count: number): string {
  return count === 1 ? "1 day" : `${count} days`;
}

function stopped(days: readonly CountedDay[]): string | undefined {
  const idle = [...days].reverse().findIndex(({ units }) => units > 0);
  const before = days.slice(0, days.length - idle);
  const selling = before.filter(({ units }) => units > 0).length / (before.length + 1);
  if (idle < 7 || (1 - selling) ** idle > 0.001) return undefined;
  return `No sales in the last ${dayCount(idle)}: is it still on sale?`;
}

/** Marked so, or sold well under the usual price. */
function promoted(days: readonly CountedDay[]): CountedDay[] {
  const usual = medianOf(days.flatMap(({ price }) => price ?? []));
  const highest = usual * (1 - LEAST_PRICE_CUT);
  return days.filter(({ isPromoted, price = usual }) => isPromoted || price < highest);
}

/** The latest third, in whole weeks, against the rest. */
function trend(days: readonly CountedDay[], open: readonly CountedDay[]): string | undefined {
  const length = 7 * Math.max(1, Math.round(days.length / 21));
  if (days.length < 2 * length) return undefined;
  const latest = days.slice(-length);
  const [recent, mean] = [latest, days].map((some) => meanOf(unitsOf(some)));
  const { errors } = liftOf(
    latest.filter(({ isShut }) => !isShut),
    open,
  );
  if (Math.abs(errors) < SURELY || Math.abs(recent - mean) < WORTH_TELLING * mean) return undefined;
  const way = recent > mean ? "rising" : "falling";
  return `The trend is ${way}: ${figure(recent)} a day in the last ${dayCount(length)}.`;
}

/** Days far above their weekday's median, which a few such days do not move. */
function peaks(days: readonly CountedDay[]): CountedDay[] {
  const medians = byWeekday(days).map((group) => medianOf(unitsOf(group)));
  const excessOf = ({ units, weekday }: CountedDay): number => units - medians[weekday];
  const spread = SPREAD_PER_DEVIATION * medianOf(days.map((day) => Math.abs(excessOf(day))));
  return days.filter((day) => {
    const usual = medians[day.weekday];
    return usual > 0 && excessOf(day) > Math.max(usual, 5 * spread, 5 * Math.sqrt(usual));
  });
}

/** What some days sold beyond the others of their weekdays: per day, and in standard errors. */
function liftOf(
  some: readonly CountedDay[],
  all: readonly CountedDay[],
): { extra: number; errors: number } {
  const chosen = new Set(some);
  const others = all.filter((day) => !chosen.has(day));
  const level = meanOf(unitsOf(others));
  const means = byWeekday(others).map((group) => (group.length ? meanOf(unitsOf(group)) : level));
  const excessOf = ({ units, weekday }: CountedDay): number => units - means[weekday];
  const extra = meanOf(some.map(excessOf));
  const squares =
    sumOf(others.map((day) => excessOf(day) ** 2)) +
    sumOf(some.map((day) => (excessOf(day) - extra) ** 2));
  const variance = squares / Math.max(1, all.length - 8);
  const error = Math.sqrt(variance * (1 / some.length + 1 / others.length));
  return { extra, errors: extra === 0 ? 0 : extra / error };
}
