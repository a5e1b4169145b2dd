import { compounded } from "../numerics/growth";
import { mean, NODES, polynomialThrough, roughness } from "../numerics/quadrature";
import { firstThat } from "../numerics/sorted";
import { Refusal } from "../refusal";
import { figure } from "../wording";
import type { Piece, Sales, SalesCurve } from "./demand";

const TOLERANCE = 1e-11;
const MOST_SPLITS = 2000;
const LAST_NODE = NODES.length - 1;
const NOTHING_SOLD: Sales = { rate: 0, slope: 0, sold: 0, freshnessGain: 0, held: 0 };

/** A stretch of time since delivery, within one piece. */
interface Span {
  readonly piece: Piece;
  readonly from: number;
  readonly to: number;
  /** Takes the place of a costly piece once it is resolved: the rate, by share of the span. */
  readonly standIn?: (share: number) => number;
}

/** A span that the quadrature rule resolves, with the running totals at its ends. */
interface Panel extends Span {
  readonly before: Sales;
  readonly after: Sales;
}

// The latest samples, shared to spare the garbage collector.
const rates = new Float64Array(NODES.length);
const excesses = new Float64Array(NODES.length);
const holdings = new Float64Array(NODES.length);

/**
 * The sales of any demand, by adaptive quadrature. Time is cut into panels once, from left to
 * right and only as far as anyone asks. A cycle then costs one rule on its last, partial panel.
 */
export class IntegratedSales implements SalesCurve {
  private readonly panels: Panel[] = [];
  /** Spans yet to resolve; the earliest is last. */
  private readonly pending: Span[];
  private splits = 0;

  constructor(
    pieces: readonly Piece[],
    private readonly ageAtReceipt: number,
    private readonly decay: number,
  ) {
    this.pending = pieces
      .map((piece) => ({
        piece,
        from: Math.max(0, piece.from - ageAtReceipt),
        to: piece.to - ageAtReceipt,
      }))
      .filter((span) => span.to > span.from)
      .reverse();
  }

  over(cycle: number): Sales {
    const panel = this.panelAt(cycle);
    if (cycle === 0) return panel.before;
    return cycle >= panel.to ? panel.after : this.extend(panel.before, panel, cycle);
  }

  snapToStep(time: number): number {
    const { piece } = this.panelAt(time);
    for (const age of [piece.from, piece.to]) {
      const edge = age - this.ageAtReceipt;
      if (Math.abs(edge - time) < 1e-14 * time) return edge;
    }
    return time;
  }

  private panelAt(time: number): Panel {
    const { panels, pending } = this;
    while (pending.length > 0 && (panels.length === 0 || panels[panels.length - 1].to < time)) {
      this.resolveNext();
    }
    return firstThat(panels, (panel) => panel.to >= time);
  }

  /** Turns the earliest pending span into a panel, or else into two spans. */
  private resolveNext(): void {
    const span = this.pending[this.pending.length - 1];
    const { piece, from, to } = span;
    if (to === Infinity) return this.split(span, 4 * from + 1);

    const before = this.panels.length > 0 ? this.panels[this.panels.length - 1].after : undefined;
    const after = this.extend(before ?? NOTHING_SOLD, span, to);
    if (this.hasClosedForm(piece) || this.isResolved(span, after)) {
      this.pending.pop();
      const standIn = piece.isCostly ? polynomialThrough(rates) : undefined;
      this.panels.push({ piece, from, to, standIn, before: before ?? this.onArrival(span), after });
    } else {
      this.split(span, (from + to) / 2);
    }
  }

  private split({ piece, from, to }: Span, time: number): void {
    if (++this.splits > MOST_SPLITS) {
      const age = figure(this.ageAtReceipt + from);
      throw new Refusal(`demand is too irregular near age ${age} to add up accurately.`, "demand");
    }
    this.pending.pop();
    this.pending.push({ piece, from: time, to }, { piece, from, to: time });
  }

  /** Judges the latest samples. */
  private isResolved({ piece, from, to }: Span, { sold, held }: Sales): boolean {
    const width = to - from;
    // Ages are rounded, which roughens a steep curve by an amount that no halving removes.
    const noise = 4 * Number.EPSILON * (this.ageAtReceipt + to) * excesses[0];
    const isSmooth =
      width * roughness(excesses) <= TOLERANCE * sold + noise &&
      width * roughness(holdings) <= TOLERANCE * held + noise * compounded(this.decay, to);
    if (isSmooth && held < Infinity) return true;
    if (from > 0) return width <= 1e-14 * from || !Number.isFinite(holdings[0]);
    // A curve such as 1 − t^0.1 is rough at 0 on every scale, so halving alone would never end.
    return width <= 1e-13 * (piece.to - piece.from) && rates[LAST_NODE] > rates[LAST_NODE / 2] / 2;
  }

  /** The totals at `time`, from those at the span's start. */
  private extend(before: Sales, { piece, from, to, standIn }: Span, time: number): Sales {
    const width = time - from;
    const rate = this.rateAt(piece, time);
    if (this.hasClosedForm(piece)) return alongLine(before, from, width, rate, piece.slope ?? 0);
    for (let node = 0; node <= LAST_NODE; node++) {
      const moment = from + width * NODES[node];
      if (node === LAST_NODE) rates[node] = rate;
      else if (standIn) rates[node] = standIn((width / (to - from)) * NODES[node]);
      else rates[node] = this.rateAt(piece, moment);
      excesses[node] = rates[node] - rate;
      holdings[node] = rates[node] * compounded(this.decay, moment);
    }
    const gainWithin = width * mean(excesses);
    return {
      rate,
      slope: width > 0 ? closingSlope() / width : 0,
      sold: before.sold + gainWithin + width * rate,
      freshnessGain: before.freshnessGain + from * (before.rate - rate) + gainWithin,
      held: before.held + width * mean(holdings),
    };
  }

  private hasClosedForm({ slope }: Piece): boolean {
    return this.decay === 0 && Number.isFinite(slope);
  }

  /** A cycle of 0. The slope of a curve comes from the latest samples, which are of `first`. */
  private onArrival({ piece, to }: Span): Sales {
    const slope = piece.slope ?? Math.min(0, (rates[1] - rates[0]) / (to * NODES[1]));
    return { rate: this.rateAt(piece, 0), slope, sold: 0, freshnessGain: 0, held: 0 };
  }

  private rateAt(piece: Piece, time: number): number {
    // Adding the age back could miss the piece's end by a rounding, where a curve may be vertical.
    const atEnd = time >= piece.to - this.ageAtReceipt;
    return piece.rateAt(atEnd ? piece.to : Math.min(piece.to, this.ageAtReceipt + time));
  }
}

/** The totals after a further `width` of time, in which demand fell straight to `rate`. */
function alongLine(before: Sales, from: number, width: number, rate: number, slope: number): Sales {
  const gainWithin = (-slope * width * width) / 2;
  return {
    rate,
    slope,
    sold: before.sold + gainWithin + width * rate,
    freshnessGain: before.freshnessGain + from * (before.rate - rate) + gainWithin,
    held: before.held + width * rate * (from + width / 2) + gainWithin * (from + width / 3),
  };
}

/** The slope, at the last node, of the parabola through the last three samples. */
function closingSlope(): number {
  const near = 1 - NODES[LAST_NODE - 1];
  const far = 1 - NODES[LAST_NODE - 2];
  const nearFall = excesses[LAST_NODE - 1] / near;
  const farFall = excesses[LAST_NODE - 2] / far;
  return Math.min(0, (farFall * near - nearFall * far) / (far - near));
}
