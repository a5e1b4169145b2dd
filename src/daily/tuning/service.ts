import { DAYS_A_WEEK } from "../../model/weekdays";
import { NoAnswer } from "../../refusal";
import { given } from "../../wording";
import type { Estimate } from "../shop/estimate";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import type { Ground } from "./ground";

const MOST_DOUBLINGS = 12;
/** In half-widths of the 95% interval: enough for the error of the reported figure as well. */
const MARGIN = 1.6;
/** Of the fill rate. */
const NEAR = 0.005;

/** With a margin for the error of the estimate, since the level is a promise. */
export function meetsLevel({ fill_rate, fillError }: Estimate, level: number): boolean {
  return fill_rate - MARGIN * fillError >= level;
}

/** The refusal of a level that even a flood of stock on every delivery day would not meet. */
export function* reasonOutOfReach(ground: Ground): Task<NoAnswer | undefined> {
  const { serviceLevel, terms, shoppers, dispersion } = ground.product;
  if (serviceLevel === 0) return undefined;
  const flood = terms.covering(2 * DAYS_A_WEEK * Math.max(...shoppers) + 50 * (1 + dispersion));
  const most = yield* ground.check({ order: () => flood });
  const isEndless = serviceLevel === 1 && dispersion >= 1;
  if (meetsLevel(most, serviceLevel) && !isEndless) return undefined;
  const cause =
    most.fill_rate === 1
      ? "some day will bring more shoppers than any stock"
      : flood === terms.most
        ? "max_order is too small, or the delivery_days too few"
        : "the stock expires between the delivery_days";
  return outOfReach(serviceLevel, most, cause);
}

/** Par levels count stock that will not last, and so can miss a level that the best rule meets. */
export function* reasonParFallsShort(ground: Ground, par: Rule): Task<NoAnswer | undefined> {
  const { serviceLevel } = ground.product;
  if (serviceLevel === 0) return undefined;
  const checked = yield* ground.check(par);
  if (checked.fill_rate >= serviceLevel) return undefined;
  const cause = "no par levels were found that keep it, so order by ORDER_TODAY";
  return outOfReach(serviceLevel, checked, cause);
}

function outOfReach(level: number, most: Estimate, cause: string): NoAnswer {
  const reach = Math.min(
    999,
    Math.floor(1000 * Math.max(0, most.fill_rate - MARGIN * most.fillError)),
  );
  return new NoAnswer(
    `service_level (${given(level)}) cannot be met: ${cause}. ` +
      `${given(reach / 1000)} (${given(reach / 10)}%) can be reached.`,
    "service_level",
  );
}

/**
 * The least multiple of a step, up or down from 0, at which something holds that goes on holding
 * above. Nothing if it holds nowhere within reach.
 */
export function* leastThatHolds(
  holds: (times: number) => Task<boolean>,
  halvings: number,
): Task<number | undefined> {
  const holdsAtStart = yield* holds(0);
  let near = 0;
  let far = holdsAtStart ? -1 : 1;
  for (let doubling = 0; (yield* holds(far)) === holdsAtStart; doubling++) {
    if (doubling === MOST_DOUBLINGS) return holdsAtStart ? far : undefined;
    [near, far] = [far, 2 * far];
  }
  let [low, high] = holdsAtStart ? [far, near] : [near, far];
  for (const width = 2 ** -halvings; high - low > width * Math.max(1, Math.abs(high) / 4);) {
    const middle = (low + high) / 2;
    if (yield* holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

/**
 * The most profitable that meets the level; if none does, the first that comes near the nearest.
 * One that was `solved` to meet it needs no margin, and only has to escape disproof.
 */
export function* bestServing<Member extends Rule>(
  ground: Ground,
  rules: readonly Member[],
  solved?: Member,
): Task<Member> {
  const checks: Estimate[] = [];
  for (const rule of rules) checks.push(yield* ground.check(rule));
  const level = ground.product.serviceLevel;
  const meeting = checks.filter((checked, place) =>
    rules[place] === solved
      ? checked.fill_rate + checked.fillError >= level
      : meetsLevel(checked, level),
  );
  const fullest = Math.max(...checks.map(({ fill_rate }) => fill_rate));
  if (meeting.length === 0) {
    return rules[checks.findIndex(({ fill_rate }) => fill_rate >= fullest - NEAR)];
  }
  const best = meeting.reduce((one, other) => (other.profit > one.profit ? other : one));
  return rules[checks.indexOf(best)];
}
