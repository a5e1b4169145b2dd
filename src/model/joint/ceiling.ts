import type { Stretch } from "./stretch";
import type { Reach, Survey } from "./survey";

/**
 * An upper bound on the profit of a whole lorry, over a range of rounds.
 *
 * The range is cut into cells that are even in the frequency of visits, the longest round first.
 * In that frequency a product's bound is the highest of some straight lines, so within a cell it
 * lies under the chord from edge to edge. Chords add up, and rising ones cancel falling ones: that
 * is what closes the bound on a smooth peak.
 */
export class Ceiling {
  /** Two heights for each cell: at its longer round, and at its shorter. */
  private readonly chords: Float64Array;
  private readonly productChords: Float64Array;
  private readonly lowestFrequency: number;
  private readonly cellWidth: number;

  constructor(
    private readonly reach: Reach,
    private readonly cells: number,
    sharedCost: number,
  ) {
    this.lowestFrequency = 1 / reach.longest;
    this.cellWidth = (1 / reach.shortest - this.lowestFrequency) / cells;
    this.productChords = new Float64Array(2 * cells);
    this.chords = this.productChords.map((_, end) => -sharedCost / this.roundAt((end + 1) >> 1));
  }

  /** The round at a cell's edge. A cell runs from the edge of its own number to the next. */
  roundAt(edge: number): number {
    const round = 1 / (this.lowestFrequency + edge * this.cellWidth);
    return Math.min(this.reach.longest, Math.max(this.reach.shortest, round));
  }

  add({ floor, stretches }: Survey, precision: number): void {
    const { chords, productChords } = this;
    productChords.fill(floor);
    for (const stretch of stretches) this.raiseTo(stretch, floor, stretch.hasLineWithin(precision));
    for (let end = 0; end < chords.length; end++) chords[end] += productChords[end];
  }

  /** The most that any round in each cell can earn. */
  heights(): number[] {
    const { chords, cells } = this;
    return Array.from({ length: cells }, (_, at) => Math.max(chords[2 * at], chords[2 * at + 1]));
  }

  private raiseTo(stretch: Stretch, floor: number, hasLine: boolean): void {
    const { intercept, slope, top } = stretch;
    const { shortest, longest, mostEvery, leeway } = this.reach;
    let [from, to] = [stretch.from, stretch.to * leeway];
    const meetsFloor = intercept / (floor - slope);
    if (meetsFloor > from && meetsFloor < to) {
      if (intercept < 0) from = meetsFloor;
      else to = meetsFloor;
    }
    const firstEvery = Math.max(1, Math.ceil(from / longest));
    const lastEvery = Math.min(mostEvery, Math.floor(to / shortest));
    if (to / shortest - to / longest > this.cells) return this.raise(0, this.cells, top, 0);

    // The line is monotone in the cycle, so of the multiples in the stretch only one end counts.
    const prefersLong = intercept < 0;
    const start = prefersLong ? Math.min(lastEvery, Math.floor(to / longest)) : firstEvery;
    const stop = prefersLong ? lastEvery : Math.max(firstEvery, Math.ceil(from / shortest));
    for (let every = Math.max(firstEvery, start); every <= Math.min(lastEvery, stop); every++) {
      let [lowest, highest] = [every / to, every / from];
      if (prefersLong && every < mostEvery) highest = Math.min(highest, (every + 1) / to);
      if (!prefersLong && every > 1) lowest = Math.max(lowest, (every - 1) / from);

      // A line covers the whole of each cell that it touches, which only raises the bound.
      const first = Math.max(0, Math.min(this.cells - 1, Math.floor(this.edgeAt(lowest))));
      const last = Math.min(this.cells, Math.max(first + 1, Math.ceil(this.edgeAt(highest))));
      const base = (intercept * this.lowestFrequency) / every + slope;
      const step = (intercept * this.cellWidth) / every;
      // Drawn out over a cell or two, the line of a short stretch can rise far above its top.
      const isTighter = hasLine && last - first > 2;
      if (isTighter || base + step * (step > 0 ? last : first) <= top) {
        this.raise(first, last, base, step);
      } else {
        this.raise(first, last, top, 0);
      }
    }
  }

  /** Lifts the product's chords to `base` + `step`·edge, from edge `first` to edge `last`. */
  private raise(first: number, last: number, base: number, step: number): void {
    const chords = this.productChords;
    for (let cell = first; cell < last; cell++) {
      const height = base + step * cell;
      if (height > chords[2 * cell]) chords[2 * cell] = height;
      if (height + step > chords[2 * cell + 1]) chords[2 * cell + 1] = height + step;
    }
  }

  private edgeAt(frequency: number): number {
    return (frequency - this.lowestFrequency) / this.cellWidth;
  }
}
