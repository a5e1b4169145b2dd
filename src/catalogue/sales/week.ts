import { meanOf, sumOf } from "./averages";

/** A day that counts towards a product's figures. */
export interface CountedDay {
  /** 0 is Monday. */
  readonly weekday: number;
  readonly units: number;
  readonly isShut: boolean;
  readonly isPromoted: boolean;
  readonly price?: number;
}

export interface Week {
  /** Monday first, with a mean of 1. */
  readonly pattern: readonly number[];
  /** The standard deviation around the weekdays' means. */
  readonly spread: number;
}

/** A pattern is trusted halfway at this many units, however neatly they fall. */
const FEW_UNITS = 8;

/** The seven lists of days, Monday first. */
export function byWeekday(days: readonly CountedDay[]): CountedDay[][] {
  const groups = Array.from({ length: 7 }, (): CountedDay[] => []);
  for (const day of days) groups[day.weekday].push(day);
  return groups;
}

export function unitsOf(days: readonly CountedDay[]): number[] {
  return days.map(({ units }) => units);
}

/**
 * A weekday's mean is drawn towards the mean of all by the share of the weekdays' differences that
 * chance would give anyway (James and Stein's estimator). A shut weekday is known, and not drawn.
 */
export function weekOf(days: readonly CountedDay[]): Week {
  const groups = byWeekday(days);
  const isShut = groups.map((group) => 2 * group.filter((day) => day.isShut).length > group.length);
  const open = groups.filter((group, weekday) => group.length > 0 && !isShut[weekday]);
  const units = unitsOf(open.flat());
  const level = meanOf(units);

  const between = sumOf(open.map((group) => group.length * (meanOf(unitsOf(group)) - level) ** 2));
  const byChance = (open.length - 1) * varianceWithin(open);
  const total = Math.max(0, sumOf(units));
  const trust = between > 0 ? Math.min(1 - byChance / between, total / (total + FEW_UNITS)) : 0;

  const means = groups.map((group, weekday) => {
    const own = group.length > 0 ? meanOf(unitsOf(group)) : level;
    return Math.max(0, isShut[weekday] ? own : level + Math.max(0, trust) * (own - level));
  });
  const mean = meanOf(means);
  return {
    pattern: means.map((own) => (mean > 0 ? Math.round((100 * own) / mean) / 100 : 1)),
    spread: Math.sqrt(varianceWithin(groups.filter((group) => group.length > 0))),
  };
}

function varianceWithin(groups: readonly (readonly CountedDay[])[]): number {
  const squares = groups.map(unitsOf).map((units) => {
    const mean = meanOf(units);
    return sumOf(units.map((sold) => (sold - mean) ** 2));
  });
  const freedom = sumOf(groups.map((group) => group.length - 1));
  return freedom > 0 ? sumOf(squares) / freedom : 0;
}
