import type { Product } from "../product";
import type { Task } from "../task";
import { type Accuracy, type Iteration, moneyOf, NOTHING, type Policy } from "./iteration";

/** Of the fill rate, for what the search leaves out. */
const MARGIN = 5e-5;
const MOST_RAISES = 7;
const MOST_CROSSINGS = 7;
const MOST_HALVINGS = 7;

interface Valued {
  readonly policy: Policy;
  readonly profit: number;
  /** Shoppers a day. */
  readonly lost: number;
}

/**
 * The best policy that meets the service level, or nothing if none is found.
 *
 * Each lost shopper is fined. At the right fine two policies are optimal, one on each side of the
 * level, and so is any blend of them, morning by morning. The answer is the blend that just meets it.
 */
export function* servingPolicy(
  product: Product,
  iteration: Iteration,
  accuracy: Accuracy,
): Task<Policy | undefined> {
  const { serviceLevel, meanShoppers, price } = product;
  const margin = Math.min(MARGIN, (1 - serviceLevel) / 10);
  const allowed = (1 - serviceLevel - margin) * meanShoppers + 1e-12;
  const close = (margin / 2) * meanShoppers + 1e-12;
  const counting = { ...accuracy, aim: close, enough: close };
  const solving = { ...accuracy, aim: accuracy.enough / 10 };
  const [worths, losses] = [iteration.blankStart(), iteration.blankStart()];

  function* lostBy(policy: Policy): Task<number> {
    return (yield* iteration.run({ ...NOTHING, loss: 1 }, counting, losses, policy)).gain;
  }
  function* solved(fine: number): Task<Valued> {
    const { policy, gain } = yield* iteration.run(moneyOf(product, fine), solving, worths);
    const lost = yield* lostBy(policy);
    return { policy, lost, profit: gain + fine * lost };
  }

  let ample = yield* solved(0);
  let short = ample;
  for (let raise = 0; ample.lost > allowed; raise++) {
    if (raise === MOST_RAISES) return undefined;
    short = ample;
    ample = yield* solved(price * 5 ** raise);
  }
  if (short === ample) return ample.policy;

  for (let crossing = 0; crossing < MOST_CROSSINGS; crossing++) {
    const between = yield* solved((short.profit - ample.profit) / (short.lost - ample.lost));
    if (between.lost <= ample.lost + close || between.lost >= short.lost - close) break;
    if (between.lost > allowed) short = between;
    else ample = between;
  }

  let best = ample.policy;
  for (let halving = 0, low = 0, high = 1; halving < MOST_HALVINGS; halving++) {
    const share = (low + high) / 2;
    const policy = blend(short.policy, ample.policy, share);
    if ((yield* lostBy(policy)) > allowed) low = share;
    else [high, best] = [share, policy];
  }
  // Where the search for the fine was cut short, a blend can be worse than either policy.
  const { gain } = yield* iteration.run(moneyOf(product), solving, undefined, best);
  return gain > ample.profit ? best : ample.policy;
}

/** Follows `other` on about this share of the mornings, and on all of those for a smaller share. */
function blend(one: Policy, other: Policy, share: number): Policy {
  const goldenRatio = (Math.sqrt(5) - 1) / 2;
  return one.map((choices, weekday) =>
    choices.map((choice, morning) => {
      const turn = ((morning * one.length + weekday + 1) * goldenRatio) % 1;
      return turn < share ? other[weekday][morning] : choice;
    }),
  );
}
