import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import type { Family } from "./families";
import type { Ground } from "./ground";
import { Judge } from "./judge";
import { climb, type Race } from "./search";
import { bestServing, leastThatHolds, meetsLevel } from "./service";
import type { Starts } from "./starts";
import { Steps } from "./steps";
import { GLANCE, type Trial } from "./trial";

/** So many starts are each improved a little before one is chosen. */
const SHORT_LIST = 3;
/** Steps are shares of a standard deviation, halved in each round. */
const FIRST_SHARE = 0.5;
const FEWEST_ROUNDS = 2;
const MOST_ROUNDS = 7;
/** A round that adds less than this share of the profit is the last. */
const SMALL_GAIN = 0.001;

/** Finds the best rule of a family, by trying settings out on the same days. */
export class Tuner<Member extends Rule> {
  private readonly judge: Judge;
  private readonly steps: Steps;
  private readonly starts: Float64Array[];
  private readonly trials = new Map<string, Trial>();
  private readonly smallGain: number;
  private start?: Float64Array;

  constructor(
    private readonly ground: Ground,
    private readonly family: Family<Member>,
    { sketches, fine }: Starts,
  ) {
    const { product } = ground;
    const { meanShoppers, dispersion, leadTime, terms } = product;
    const { cycle, levels } = sketches[0];
    const deviation = Math.sqrt(meanShoppers * dispersion * (leadTime + cycle));
    const scale = Math.max(deviation, 0.1 * Math.max(...levels), terms.pack / 2, 1);
    this.starts = sketches.map((sketch) => family.settingsFrom(sketch));
    this.steps = new Steps(product, this.starts[0].length, family.grain, scale);
    this.judge = new Judge(ground, fine);
    this.smallGain = SMALL_GAIN * ground.effort.stake;
  }

  /** A fair rule, for a fraction of the work. */
  *rough(): Task<Member> {
    return this.family.ruleOf(yield* this.bestStart());
  }

  *tune(): Task<Member> {
    let settings = yield* this.search(yield* this.bestStart());
    if (this.family.hasDeadTriggers) {
      const leap = yield* climb(settings, this.steps.triggers(FIRST_SHARE), this.race, "bold");
      if (leap.gain > this.smallGain) settings = yield* this.search(leap.settings);
    }
    if (this.ground.product.serviceLevel > 0) return yield* this.serving(settings);
    const never = settings.map(() => -1);
    return this.family.ruleOf((yield* this.race(never, settings)) > 0 ? never : settings);
  }

  private *search(settings: Float64Array): Task<Float64Array> {
    const { steps, family, ground, smallGain } = this;
    for (let round = 0, share = FIRST_SHARE; round < MOST_ROUNDS; round++) {
      yield* this.judge.learnFrom(this.trialOf(settings));
      const others = yield* family.otherSteps(ground, settings, share * steps.scale);
      const all = [...steps.byDay(share), ...others, ...steps.together(share / 2)];
      const end = yield* climb(settings, all, this.race, "careful");
      settings = end.settings;
      const isDone = round >= FEWEST_ROUNDS || (round > 0 && steps.isFinest(share));
      if (isDone && end.gain < smallGain) break;
      if (round === 0 || end.gain < 10 * smallGain) share /= 2;
    }
    return settings;
  }

  /** These settings, raised or lowered until they only just meet the service level, if any do. */
  private *serving(settings: Float64Array): Task<Member> {
    const { ground, family, steps } = this;
    const { serviceLevel } = ground.product;
    const tried = new Map<string, Member>();
    function* holds(times: number): Task<boolean> {
      const raised = steps.raised(settings, times / 12);
      const rule = tried.get(keyOf(raised)) ?? family.ruleOf(raised);
      tried.set(keyOf(raised), rule);
      return meetsLevel(yield* ground.check(rule), serviceLevel);
    }
    const isSlack = this.judge.fine === 0 && (yield* holds(0));
    if (!isSlack) yield* leastThatHolds(holds, 2);
    return yield* bestServing(ground, [...tried.values()]);
  }

  private *bestStart(): Task<Float64Array> {
    if (this.start) return this.start;
    const byScore = new Map<number, Float64Array>();
    for (const settings of this.starts) {
      const score = this.judge.score(yield* this.trialOf(settings).outcomeAfter(GLANCE));
      if (!byScore.has(score)) byScore.set(score, settings);
    }
    const shortList = [...byScore].sort(([one], [other]) => other - one).slice(0, SHORT_LIST);
    let best = shortList[0][1];
    for (const [, start] of shortList) {
      const steps = this.steps.together(FIRST_SHARE);
      const { settings } = yield* climb(start, steps, this.race, "careful");
      if (start === best || (yield* this.race(settings, best)) > 0) best = settings;
    }
    return (this.start = best);
  }

  private readonly race: Race = (challenger, holder) =>
    this.judge.race(this.trialOf(challenger), this.trialOf(holder));

  private trialOf(settings: Float64Array): Trial {
    const key = keyOf(settings);
    const trial = this.trials.get(key) ?? this.ground.trialOf(this.family.ruleOf(settings));
    this.trials.set(key, trial);
    return trial;
  }
}

/** Far quicker than writing the numbers out. */
function keyOf(settings: Float64Array): string {
  return String.fromCharCode(...new Uint16Array(Float32Array.from(settings).buffer));
}
