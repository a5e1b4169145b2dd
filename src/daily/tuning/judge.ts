import { meanOf } from "../../numerics/mean";
import type { Outcome } from "../shop/ledger";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import type { Ground } from "./ground";
import { BATCHES, type Trial } from "./trial";

const FIRST_LOOK = BATCHES / 8;
/** A race ends once its result is this many standard errors clear. A wrong win costs more. */
const TO_LOSE = 1.2;
const TO_WIN = 2.5;
/** A gain below this share of the profit is not worth a change. */
const TRIFLE = 1e-4;
/** A lead of this share of the profit is more than settings gain by fitting the tuning days. */
const CLEAR_LEAD = 0.015;

/** What a race gives for a challenger that is worse. One that makes no difference gets 0. */
const WORSE = -1;

/**
 * Says which of two rules is better. A service level is folded into the score by the method of
 * multipliers: each lost shopper is fined, and the fine moves until just enough are served.
 */
export class Judge {
  private readonly allowed: number;
  private readonly stiffness: number;

  constructor(
    private readonly ground: Ground,
    public fine = 0,
  ) {
    const { serviceLevel, meanShoppers, price, shortageCost } = ground.product;
    this.allowed = (1 - serviceLevel) * meanShoppers;
    this.stiffness = (2 * (fine + price + shortageCost)) / (this.allowed + 1e-4 * meanShoppers);
  }

  score(outcome: Outcome): number {
    return outcome.profit - this.penaltyFor(this.lostIn(outcome));
  }

  /** Moves the fine, by how far this rule is from the level. */
  *learnFrom(trial: Trial): Task<void> {
    this.fine = this.fineFor(yield* this.lostBy(trial));
  }

  /**
   * What `challenger` gains over `holder` per day, if it is better. Most races are clear long
   * before the last batch, so the days are doubled only while the rest could still turn the result.
   */
  *race(challenger: Trial, holder: Trial): Task<number> {
    const trifle = TRIFLE * this.ground.effort.stake;
    const lost = yield* this.lostBy(holder);
    for (let batches = FIRST_LOOK; challenger !== holder; batches *= 2) {
      yield* holder.outcomeAfter(batches);
      yield* challenger.outcomeAfter(batches);
      const profits = differences(challenger.profits, holder.profits, batches);
      const losses = differences(challenger.losses, holder.losses, batches);
      const newLost = lost + meanOf(losses);
      const gain = meanOf(profits) - this.penaltyFor(newLost) + this.penaltyFor(lost);
      const fine = this.fineFor(newLost);
      const scores = profits.map((profit, batch) => profit - fine * losses[batch]);
      // Only the batches that are still to come leave the result in doubt.
      const error = errorOf(scores) * Math.sqrt(1 - batches / BATCHES);
      if (!(gain + TO_LOSE * error > trifle)) return gain > -trifle ? 0 : WORSE;
      if (gain - TO_WIN * error > trifle && batches > FIRST_LOOK) return gain;
    }
    return 0;
  }

  private *lostBy(trial: Trial): Task<number> {
    const matters = this.ground.product.serviceLevel > 0;
    return matters ? this.lostIn(yield* trial.outcomeAfter(BATCHES)) : 0;
  }

  private lostIn({ fill_rate }: Outcome): number {
    return (1 - fill_rate) * this.ground.product.meanShoppers;
  }

  private fineFor(lost: number): number {
    if (this.ground.product.serviceLevel === 0) return 0;
    return Math.max(0, this.fine + this.stiffness * (lost - this.allowed));
  }

  private penaltyFor(lost: number): number {
    return (this.fineFor(lost) ** 2 - this.fine ** 2) / (2 * this.stiffness);
  }
}

/** Whether `challenger` earns more beyond doubt. A small lead must show again on other days. */
export function* surelyBeats(ground: Ground, challenger: Rule, holder: Rule): Task<boolean> {
  const lead = yield* new Judge(ground).race(ground.trialOf(challenger), ground.trialOf(holder));
  if (lead <= 0 || lead > CLEAR_LEAD * ground.effort.stake) return lead > 0;
  const [one, other] = [yield* ground.retrialOf(challenger), yield* ground.retrialOf(holder)];
  for (let batches = FIRST_LOOK; ; batches *= 2) {
    yield* one.outcomeAfter(batches);
    yield* other.outcomeAfter(batches);
    const gains = differences(one.profits, other.profits, batches);
    const [gain, error] = [meanOf(gains), errorOf(gains)];
    if (batches === BATCHES) return gain > error;
    if (gain > TO_WIN * error || gain < -TO_LOSE * error) return gain > 0;
  }
}

function differences(one: readonly number[], other: readonly number[], count: number): number[] {
  return one.slice(0, count).map((value, index) => value - other[index]);
}

/** The standard error of their mean. */
function errorOf(values: readonly number[]): number {
  const mean = meanOf(values);
  const variance = meanOf(values.map((value) => (value - mean) ** 2));
  return Math.sqrt(variance / (values.length - 1));
}
