import { atMost } from "../../numerics/rounding";
import { NoAnswer } from "../../refusal";
import { figure, given } from "../../wording";
import type { Economics } from "../economics";
import { type NumericOption, term } from "../item";
import { longestCycleOnTerms } from "../optimum";
import { tiersOf } from "./tiers";

/** Says which terms clash, once it is known that no order lasting `cycle` meets them all. */
export function clashOfTerms(listEconomics: Economics, cycle?: number): NoAnswer {
  const { item } = listEconomics;
  const { min_order, max_order, delivery_interval } = item.options;
  const cheapest = tiersOf(item.cost, item.options).pop();
  const [least, most, pack, interval] = (
    ["min_order", "max_order", "case_pack", "delivery_interval"] as const
  ).map((name) => term(item, name));

  if (!cheapest) {
    if (min_order > max_order) return clash(`${least} is above ${most}`, "max_order");
    if (min_order === 0) return clash(`${pack} is above ${most}`, "max_order");
    return clash(`no multiple of ${pack} lies between ${least} and ${most}`, "max_order");
  }

  const economics = listEconomics.atCost(cheapest.cost);
  const outlastsLimit = (): boolean =>
    !atMost(delivery_interval, economics.lifeLeft) ||
    !atMost(delivery_interval, longestCycleOnTerms(economics));
  if (cycle === undefined && outlastsLimit()) {
    return clash(`${interval} is longer than ${limitOnCycle(economics)}`, "delivery_interval");
  }
  const span = cycle === undefined ? `one ${interval}` : `a cycle of ${given(cycle)}`;
  const needed = economics.needed(economics.curve.over(cycle ?? delivery_interval));
  const inCases = cheapest.quantities.most < max_order ? ` in multiples of ${pack}` : "";
  return clash(
    `${span} needs ${figure(needed)} units, more than ${most} allows${inCases}`,
    "max_order",
  );
}

function limitOnCycle(economics: Economics): string {
  const { item, longestCycle, lifeLeft } = economics;
  if (atMost(item.options.delivery_interval, lifeLeft)) {
    return `the time in which keeping a unit uses up its margin (${figure(longestCycle)})`;
  }
  const life = `shelf_life (${given(item.shelf_life)})`;
  return lifeLeft < item.shelf_life ? `${life} less ${term(item, "age_at_receipt")}` : life;
}

function clash(reason: string, input: NumericOption): NoAnswer {
  return new NoAnswer(`No order meets the terms: ${reason}.`, input);
}
