import { DAYS_A_WEEK } from "../../model/weekdays";
import { meanOf } from "../../numerics/mean";
import type { Product } from "../product";
import { ForesightRule, SIGNS, signsOf } from "../rules/foresight";
import { Outlook } from "../rules/outlook";
import { ParRule } from "../rules/par";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import type { Ground } from "./ground";
import type { Sketch } from "./sketch";
import { GLANCE } from "./trial";

/** A kind of rule. Its settings start with a trigger and then a level for each day of the period. */
export interface Family<Member extends Rule> {
  /** The least change of a trigger or level that is worth trying. */
  readonly grain: number;
  /** Whether a trigger can lie far outside the stocks that occur, where small steps do nothing. */
  readonly hasDeadTriggers: boolean;
  ruleOf(settings: Float64Array): Member;
  settingsFrom(sketch: Sketch): Float64Array;
  /** Steps in the other settings, each of which changes a typical order by about `units`. */
  otherSteps(ground: Ground, settings: Float64Array, units: number): Task<Float64Array[]>;
}

export function parFamily(product: Product): Family<ParRule> {
  return {
    grain: 1,
    hasDeadTriggers: true,
    ruleOf: (settings): ParRule => new ParRule(product, settings),
    settingsFrom({ triggers, levels }): Float64Array {
      // A par level also counts what will be sold or thrown away before the order arrives.
      const gone = levels.map((_, weekday) => salesInLeadTime(product, weekday));
      return Float64Array.from([
        ...triggers.map((trigger, day) => (trigger < 0 ? -1 : Math.round(trigger + gone[day]))),
        ...levels.map((level, day) => Math.round(level + gone[day] - (product.terms.pack - 1) / 2)),
      ]);
    },
    // eslint-disable-next-line require-yield
    *otherSteps(): Task<Float64Array[]> {
      return [];
    },
  };
}

function salesInLeadTime({ leadTime, shoppers, buyChances }: Product, weekday: number): number {
  let sum = 0;
  for (let day = 0; day < leadTime; day++) sum += shoppers[(weekday + day) % DAYS_A_WEEK];
  return sum * buyChances[0];
}

const FIRST_REACH = 0.8;
const REACH_STEP = 0.15;
const LONGEST_WEIGHT_STEP = 0.4;

export function foresightFamily(product: Product): Family<ForesightRule> {
  const { period, freshestFirst, terms } = product;
  const outlook = new Outlook(product);
  const ruleOf = (settings: Float64Array): ForesightRule =>
    new ForesightRule(product, outlook, settings);
  return {
    grain: 0.15,
    hasDeadTriggers: false,
    ruleOf,
    settingsFrom: ({ triggers, levels }): Float64Array =>
      Float64Array.from([...triggers, ...levels, 1, 0.4, 0.3 * freshestFirst, 0, FIRST_REACH]),

    *otherSteps(ground, settings, units): Task<Float64Array[]> {
      const seen = yield* signsAtOrders(ground, ruleOf(settings), outlook);
      const steps: Float64Array[] = [];
      for (let sign = 0; sign < SIGNS; sign++) {
        const means = seen.map((day) => meanOf(day.map((signs) => signs[sign])));
        const gaps = seen.flatMap((day, at) => day.map((signs) => signs[sign] - means[at]));
        const deviation = Math.sqrt(meanOf(gaps.map((gap) => gap * gap)));
        if (deviation < units / 20) continue;
        // The levels move along with the weight, so that the usual order stays as it is.
        const step = new Float64Array(settings.length);
        const change = Math.min(LONGEST_WEIGHT_STEP, units / deviation);
        step[2 * period + sign] = change;
        means.forEach((mean, day) => (step[period + day] = change * mean));
        steps.push(step);
      }
      const reach = settings.map((_, index) => (index === 2 * period + SIGNS ? REACH_STEP : 0));
      return terms.tiers.length > 1 ? [...steps, reach] : steps;
    },
  };
}

const ORDERS_TO_WATCH = 700;

/** The signs on the mornings when the rule orders, by day of the period. */
function* signsAtOrders(ground: Ground, rule: Rule, outlook: Outlook): Task<number[][][]> {
  const { period } = ground.product;
  const seen = Array.from({ length: period }, (): number[][] => []);
  let orders = 0;
  const watched: Rule = {
    order(stock) {
      const units = rule.order(stock);
      if (units > 0 && orders++ < ORDERS_TO_WATCH) {
        seen[stock.weekday % period].push(signsOf(outlook));
      }
      return units;
    },
  };
  yield* ground.trialOf(watched).outcomeAfter(GLANCE);
  return seen;
}
