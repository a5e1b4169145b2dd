const SIGNIFICANT_BITS = 30;
const TABLE_BITS = 14;
const TABLE_SIZE = 1 << TABLE_BITS;

let tables: { readonly exponentials: Float32Array; readonly normals: Float32Array } | undefined;

/** A table of equally likely values is several times as quick to draw from as a logarithm. */
function makeTables(): NonNullable<typeof tables> {
  const exponentials = new Float32Array(TABLE_SIZE);
  const normals = new Float32Array(TABLE_SIZE);
  const goldenAngle = Math.PI * (3 - Math.sqrt(5));
  for (let index = 0; index < TABLE_SIZE; index++) {
    exponentials[index] = -Math.log((index + 0.5) / TABLE_SIZE);
    normals[index] = Math.sqrt(2 * exponentials[index]) * Math.cos(index * goldenAngle);
  }
  return { exponentials, normals };
}

function scrambled(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x21f0aaad);
  word = Math.imul(word ^ (word >>> 15), 0x735a2d97);
  return word ^ (word >>> 15);
}

/** Seeded random numbers: a counter, scrambled. The same seed gives the same numbers everywhere. */
export class Random {
  private readonly counter = new Int32Array(1);
  private readonly tables = (tables ??= makeTables());

  constructor(private readonly seed: number) {
    this.jumpTo(-1);
  }

  /** Starts one of the seed's many streams afresh, whatever was drawn before. */
  jumpTo(stream: number): void {
    this.counter[0] = scrambled((scrambled(this.seed) + stream) | 0);
  }

  /** Strictly between 0 and 1. */
  uniform(): number {
    return (this.bits() + 0.5) / (1 << SIGNIFICANT_BITS);
  }

  /** With a mean of 1. */
  exponential(): number {
    return this.tables.exponentials[this.bits() & (TABLE_SIZE - 1)];
  }

  normal(): number {
    return this.tables.normals[this.bits() & (TABLE_SIZE - 1)];
  }

  private bits(): number {
    return scrambled((this.counter[0] += 0x9e3779b9) | 0) >>> (32 - SIGNIFICANT_BITS);
  }
}
