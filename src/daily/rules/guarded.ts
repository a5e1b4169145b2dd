import type { Rule, Stock } from "../shop/stock";

/** The days that the units on the shelf have spent there, all together. */
export function unitDaysOf({ first, shelved, units, arrivals, day }: Stock): number {
  let unitDays = 0;
  for (let lot = first; lot < shelved; lot++) unitDays += units[lot] * (day - arrivals[lot]);
  return unitDays;
}

/** Follows one rule, and another on a shelf that is older than the first is trusted with. */
export class GuardedRule implements Rule {
  constructor(
    private readonly usual: Rule,
    private readonly mostUnitDays: number,
    private readonly otherwise: Rule,
  ) {}

  order(stock: Stock): number {
    return (unitDaysOf(stock) > this.mostUnitDays ? this.otherwise : this.usual).order(stock);
  }
}
