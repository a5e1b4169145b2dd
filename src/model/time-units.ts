export const PERIODS_PER_YEAR = {
  hour: 8760,
  day: 365,
  week: 365 / 7,
  month: 12,
  year: 1,
} as const;

export type TimeUnit = keyof typeof PERIODS_PER_YEAR;

/** "per day". The functions are never told the unit. */
export function per(timeUnit: TimeUnit | undefined): string {
  return `per ${timeUnit ?? "unit of time"}`;
}
