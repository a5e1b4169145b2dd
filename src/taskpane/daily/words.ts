import type { Numbers } from "../numbers";

/** "1 case", "1,200 cases". */
export function amount({ locale }: Numbers, count: number, noun: string): string {
  return `${count.toLocaleString(locale)} ${count === 1 ? noun : `${noun}s`}`;
}

/** To a tenth of a percent: the last shoppers are the dear ones, so 98.6% is not 99%. */
export function share({ locale }: Numbers, value: number): string {
  return value.toLocaleString(locale, { style: "percent", maximumFractionDigits: 1 });
}
