import type { Pacer } from "../../numerics/pacer";
import { atMost, multiple, SLACK, wholeAbove, wholeBelow } from "../../numerics/rounding";
import { Ceiling } from "./ceiling";
import { polished } from "./polish";
import { bestScheduleAt, longestRound, type Lorry, type Schedule } from "./schedule";
import { peakOf, type Rounds, narrowed, type Survey } from "./survey";

/** Gains below this share of the turnover are rounding. */
const TOLERANCE = 1e-11;
/** Each look at a range of rounds is this much sharper than the gap that the last one left. */
const SHARPENING = 8;
/** A ceiling has so many cells for each cliff that a typical product has in its range. */
const CELLS_A_CLIFF = 32;
const [FEWEST_CELLS, MOST_CELLS] = [128, 4096];
/** The work allowed, in stretches drawn. Counts, not clocks, keep the answer repeatable. */
const WORK_FOR_EACH_PRODUCT = 20_000;
const WORK_FOR_ANY_LORRY = 2_000_000;
/** What a look at a range costs apart from its products, in the same measure. */
const WORK_OF_A_LOOK = 200;

/** What to search among, if not everything. */
export interface Scope extends Partial<Rounds> {
  readonly mostEvery?: number;
  readonly accepts?: (schedule: Schedule) => boolean;
  /** Only a schedule that earns more than this one is wanted. */
  readonly rival?: Schedule;
}

export interface Found {
  /** Missing only if the scope rules out every schedule. */
  readonly schedule: Schedule | undefined;
  /** How much more the best schedule might earn. It is 0 unless the search had to stop early. */
  readonly gap: number;
}

/** A range of rounds that is still open, and the most that it could earn. */
interface Open extends Rounds {
  readonly ceiling: number;
  /** How closely the next look must bound all products together. */
  readonly precision: number;
  /** One for each rider, from the last look. */
  readonly surveys: readonly Survey[];
}

/**
 * The best round, and with it each product's visits. Profit has many peaks and cliffs in the
 * round, so this is branch and bound: a range is dropped only when its ceiling is beaten.
 */
export async function searchRounds(lorry: Lorry, pacer: Pacer, scope: Scope = {}): Promise<Found> {
  return new Search(lorry, pacer, scope, await pacer.map(lorry.riders, peakOf)).run();
}

class Search {
  private best: Schedule | undefined;
  private open: Open[] = [];
  private unsettled = -Infinity;
  private work = 0;
  private readonly tried = new Set<number>();
  private readonly sumOfPeaks: number;
  private readonly turnover: number;

  constructor(
    private readonly lorry: Lorry,
    private readonly pacer: Pacer,
    private readonly scope: Scope,
    private readonly peaks: readonly number[],
  ) {
    this.sumOfPeaks = peaks.reduce((sum, peak) => sum + peak, 0);
    this.turnover = lorry.riders.reduce((sum, { turnover }) => sum + turnover, 0);
  }

  async run(): Promise<Found> {
    const { lorry, scope } = this;
    const longest = Math.min(scope.longest ?? Infinity, longestRound(lorry));
    const rounds = { shortest: Math.max(scope.shortest ?? 0, lorry.interval), longest };
    const least = (): number =>
      Math.max(rounds.shortest, this.shortestWorthTrying, 1e-12 * longest);
    for (let round = longest; round >= least(); round /= 4) await this.tryNear(round, rounds);
    if (this.toBeat === -Infinity) return { schedule: undefined, gap: 0 };
    // A product that falls this far below its peak sinks the round by itself.
    const fatalDrop = this.sumOfPeaks - this.toBeat;
    const surveys = lorry.riders.map(({ stretches }, index) => ({
      floor: this.peaks[index] - fatalDrop,
      stretches,
    }));
    // Within an octave, the same few cycles of a product matter at every round.
    for (let round = longest; atMost(least(), round); round /= 2) {
      const octave = { shortest: Math.min(round, Math.max(least(), round / 2)), longest: round };
      const ceiling = this.sumOfPeaks - lorry.sharedCost / round;
      // Rounds far above the best lose so much that a rough look shows it.
      const roughness = Math.max(1, round / (2 * (this.leader?.round ?? round)));
      const precision = (roughness * fatalDrop) / SHARPENING;
      await this.keep({ ...octave, ceiling, precision, surveys });
    }

    const mostWork = WORK_FOR_ANY_LORRY + WORK_FOR_EACH_PRODUCT * lorry.riders.length;
    while (this.work < mostWork) {
      this.open = this.open.filter(({ ceiling }) => this.isWorthwhile(ceiling));
      const range = this.open.sort((a, b) => a.ceiling - b.ceiling).pop();
      if (!range) break;
      await this.lookAt(range);
    }

    const ceiling = this.open.reduce((top, range) => Math.max(top, range.ceiling), this.unsettled);
    const gap = this.isWorthwhile(ceiling) ? ceiling - this.toBeat : 0;
    if (!this.best || lorry.interval > 0) return { schedule: this.best, gap };
    const exact = await polished(lorry, this.best, rounds, this.pacer);
    return { schedule: this.accepts(exact) ? exact : this.best, gap };
  }

  private get leader(): Schedule | undefined {
    return this.best ?? this.scope.rival;
  }

  private get toBeat(): number {
    return this.leader?.profit ?? -Infinity;
  }

  /** Visits any closer than this cost more than all products at their peaks could make up. */
  private get shortestWorthTrying(): number {
    const room = this.sumOfPeaks - this.toBeat;
    return room > 0 ? this.lorry.sharedCost / room : Infinity;
  }

  private get meanCycle(): number {
    const { riders } = this.lorry;
    const cycles = this.best?.rides.map(({ order }) => order.cycle) ?? riders.map((r) => r.longest);
    return cycles.reduce((sum, cycle) => sum + cycle, 0) / riders.length;
  }

  private get tolerance(): number {
    return TOLERANCE * (this.turnover + Math.abs(this.toBeat));
  }

  private isWorthwhile(ceiling: number): boolean {
    return ceiling > this.toBeat + this.tolerance;
  }

  private accepts(schedule: Schedule): boolean {
    return this.scope.accepts?.(schedule) ?? true;
  }

  /** Tries the round, or the nearest shorter one that the supplier's interval allows. */
  private async tryNear(wanted: number, within: Rounds): Promise<void> {
    const { interval } = this.lorry;
    const count = Math.max(wholeBelow(wanted / interval), wholeAbove(within.shortest / interval));
    if (interval > 0 && count > wholeBelow(within.longest / interval)) return;
    const round = interval > 0 ? multiple(count, interval) : wanted;
    if (this.tried.has(round)) return;
    this.tried.add(round);

    const schedule = await bestScheduleAt(this.lorry, round, this.pacer, this.scope.mostEvery);
    const doubt = schedule.rides.reduce((sum, ride) => sum + ride.doubt, 0);
    if (doubt > 0) this.unsettled = Math.max(this.unsettled, schedule.profit + doubt);
    if (schedule.profit > this.toBeat && this.accepts(schedule)) this.best = schedule;
  }

  /** Leaves the range open, unless it holds so few rounds that trying them settles it. */
  private async keep(range: Open): Promise<void> {
    const { interval } = this.lorry;
    if (range.shortest > range.longest * (1 + SLACK)) return;
    const width = range.longest - range.shortest;
    if (width > 2 * interval && width > 1e-13 * range.longest) {
      this.open.push(range);
    } else {
      for (const share of [0, 0.5, 1]) await this.tryNear(range.shortest + share * width, range);
    }
  }

  /** Draws the range's ceiling, tries its highest point, and keeps what still stands too high. */
  private async lookAt(range: Open): Promise<void> {
    const { ceiling, surveys } = await this.ceilingOver(range);
    const heights = ceiling.heights();
    const highest = heights.indexOf(Math.max(...heights));
    // Profit only ever falls off a cliff as the round grows, so a cell's shorter edge is the safer.
    if (this.isWorthwhile(heights[highest]))
      await this.tryNear(ceiling.roundAt(highest + 1), range);

    const cells = [...heights.keys()].filter((cell) => this.isWorthwhile(heights[cell]));
    if (cells.length === 0) return;
    const [first, end] = [cells[0], cells[cells.length - 1] + 1];
    const middle = Math.sqrt(ceiling.roundAt(first) * ceiling.roundAt(end));
    const longerCount = cells.filter((cell) => ceiling.roundAt(cell) > middle).length;
    const isNarrow = 4 * (end - first) < heights.length;
    for (const part of isNarrow
      ? [cells]
      : [cells.slice(0, longerCount), cells.slice(longerCount)]) {
      if (part.length === 0) continue;
      const [from, to] = [part[0], part[part.length - 1] + 1];
      const top = Math.min(range.ceiling, Math.max(...part.map((cell) => heights[cell])));
      await this.keep({
        shortest: ceiling.roundAt(to),
        longest: ceiling.roundAt(from),
        ceiling: top,
        surveys,
        // A gap can be small by luck, and a wide range is dear to bound closely.
        precision: Math.max(
          (top - this.toBeat) / SHARPENING,
          range.precision * ((to - from) / heights.length) ** 2,
        ),
      });
    }
  }

  private async ceilingOver(range: Open): Promise<{ ceiling: Ceiling; surveys: Survey[] }> {
    const { shortest, longest } = range;
    const { riders, sharedCost, interval } = this.lorry;
    const mostEvery = this.scope.mostEvery ?? Infinity;
    const reach = { shortest, longest, mostEvery, leeway: interval > 0 ? 1 + SLACK : 1 };
    const precision = range.precision / riders.length;
    const cliffs = this.meanCycle * (1 / shortest - 1 / longest);
    const cells = Math.min(MOST_CELLS, FEWEST_CELLS + Math.ceil(cliffs * CELLS_A_CLIFF));

    const ceiling = new Ceiling(reach, cells, sharedCost);
    this.work += WORK_OF_A_LOOK;
    const surveys = await this.pacer.map(range.surveys, (earlier) => {
      const survey = narrowed(earlier, reach, precision);
      ceiling.add(survey, precision);
      this.work += 1 + survey.stretches.length;
      return survey;
    });
    return { ceiling, surveys };
  }
}
