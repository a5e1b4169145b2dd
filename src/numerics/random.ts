/** So few that they are a small integer to every engine, and need no memory of their own. */
export const RANDOM_BITS = 30;
const GOLDEN_STEP = 0x9e3779b9 | 0;

/** Changes about half of the bits for each that differs. */
export function scrambled(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return word ^ (word >>> 15);
}

/** Seeded random numbers: a counter, scrambled. The same seed gives the same numbers everywhere. */
export class Random {
  /** The counter, and the start from which streams are counted. */
  private readonly state = new Int32Array(2);

  constructor(seed: number) {
    this.state[1] = scrambled(seed);
    this.jumpTo(-1);
  }

  /** Starts one of the seed's many streams afresh, whatever was drawn before. */
  jumpTo(stream: number): void {
    this.state[0] = scrambled((this.state[1] + stream) | 0);
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return (this.bits() + 0.5) / (1 << RANDOM_BITS);
  }

  bits(): number {
    const counter = (this.state[0] + GOLDEN_STEP) | 0;
    this.state[0] = counter;
    return scrambled(counter) >>> (32 - RANDOM_BITS);
  }
}
