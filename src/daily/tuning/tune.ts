import type { Estimate } from "../shop/estimate";
import type { Rule } from "../shop/stock";
import type { Task } from "../task";
import type { Family } from "./families";
import type { Ground } from "./ground";
import { climb, type Point, ranked, type Score } from "./search";
import { Judge, leastThatHolds, meetsLevel } from "./service";
import type { Starts } from "./starts";
import { Steps } from "./steps";

/** So many starts are each improved a little before one is chosen. */
const SHORT_LIST = 3;
/** Steps are shares of a standard deviation, halved in each round. */
const FIRST_SHARE = 0.5;
const FEWEST_ROUNDS = 2;
const MOST_ROUNDS = 7;
/** A round that adds less than this share of the profit is the last. */
const SMALL_GAIN = 0.001;

export interface Tuned<Member extends Rule> {
  readonly rule: Member;
  /** On days that it was not tuned on. */
  readonly checked: Estimate;
}

/** Finds the best rule of a family, by trying settings out on the same days. */
export class Tuner<Member extends Rule> {
  private readonly judge: Judge;
  private readonly steps: Steps;
  private readonly starts: Float64Array[];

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
    this.judge = new Judge(product, fine);
  }

  *tune(): Task<Tuned<Member>> {
    const { serviceLevel } = this.ground.product;
    const settings = yield* this.search();
    const found = yield* this.checked(settings);
    if (serviceLevel > 0) {
      const isSlack = this.judge.fine === 0 && meetsLevel(found.checked, serviceLevel);
      return isSlack ? found : yield* this.serving(settings, serviceLevel);
    }
    const never = yield* this.checked(settings.map(() => -1));
    return never.checked.profit > found.checked.profit ? never : found;
  }

  *search(): Task<Float64Array> {
    const { steps, family, ground } = this;
    let settings = yield* this.bestStart();
    for (let round = 0, share = FIRST_SHARE; round < MOST_ROUNDS; round++) {
      const care = round === 0 ? "rough" : "fine";
      if (ground.product.serviceLevel > 0) {
        this.judge.learnFrom(yield* ground.tryOut(family.ruleOf(settings), care));
      }
      const score = this.scoreOn(care);
      const others = yield* family.otherSteps(ground, settings, share * steps.scale);
      const start = { settings, score: yield* score(settings) };
      const end = yield* climb(
        start,
        [...steps.byDay(share), ...others, ...steps.together(share / 2)],
        score,
      );
      settings = end.settings;
      const gain = (end.score - start.score) / Math.abs(start.score);
      const isDone = round >= FEWEST_ROUNDS || (round > 0 && steps.isFinest(share));
      if (isDone && !(gain > SMALL_GAIN)) break;
      if (round === 0 || !(gain > 10 * SMALL_GAIN)) share /= 2;
    }
    return settings;
  }

  /** These settings, raised or lowered until they only just meet a service level, if any do. */
  *serving(settings: Float64Array, level: number): Task<Tuned<Member>> {
    const tried: Tuned<Member>[] = [];
    yield* leastThatHolds(
      function* (this: Tuner<Member>, times: number): Task<boolean> {
        const tuned = yield* this.checked(this.steps.raised(settings, times / 8));
        tried.push(tuned);
        return meetsLevel(tuned.checked, level);
      }.bind(this),
      3,
    );
    return bestOf(tried, level);
  }

  private *bestStart(): Task<Float64Array> {
    const score = this.scoreOn("rough");
    const starts = (yield* ranked(this.starts, score)).filter(
      (start, place, all) => start.score !== all[place - 1]?.score,
    );
    const improved: Point[] = [];
    for (const start of starts.slice(0, SHORT_LIST)) {
      improved.push(yield* climb(start, this.steps.together(FIRST_SHARE), score));
    }
    const finalists = improved.map(({ settings }) => settings);
    return (yield* ranked(finalists, this.scoreOn("fine")))[0].settings;
  }

  private scoreOn(care: "rough" | "fine"): Score {
    const { ground, family, judge } = this;
    return function* (settings) {
      return judge.score(yield* ground.tryOut(family.ruleOf(settings), care));
    };
  }

  private *checked(settings: Float64Array): Task<Tuned<Member>> {
    const rule = this.family.ruleOf(settings);
    return { rule, checked: yield* this.ground.check(rule) };
  }
}

/** The most profitable that meets the level; if none does, the first that comes near the nearest. */
export function bestOf<Candidate extends Tuned<Rule>>(
  candidates: readonly Candidate[],
  level: number,
): Candidate {
  const fills = candidates.map(({ checked }) => checked.fill_rate);
  const meeting = candidates.filter(({ checked }) => meetsLevel(checked, level));
  if (meeting.length === 0) {
    return candidates[fills.findIndex((fill) => fill >= Math.max(...fills) - 0.005)];
  }
  return meeting.reduce((best, next) => (next.checked.profit > best.checked.profit ? next : best));
}
