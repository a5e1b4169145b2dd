const FIRST_ROOM = 64;

/** Whole numbers in a typed array that grows. Only the first `length` of `values` are in use. */
export class IntegerList {
  values = new Int32Array(FIRST_ROOM);
  length = 0;

  push(value: number): void {
    if (this.length === this.values.length) {
      const values = new Int32Array(this.length + (this.length >> 1));
      values.set(this.values);
      this.values = values;
    }
    this.values[this.length++] = value;
  }
}

/** Numbers whole keys below 2^53 in the order of their arrival, in a fraction of a Map's memory. */
export class KeyIndex {
  keys = new Float64Array(FIRST_ROOM);
  size = 0;
  /** One more than the place of a key; 0 where free. Never over half full. */
  private table = new Int32Array(2 * FIRST_ROOM);

  get bytes(): number {
    return this.keys.byteLength + this.table.byteLength;
  }

  /** −1 for a key that is not there. */
  placeOf(key: number): number {
    return this.table[this.cellOf(key)] - 1;
  }

  /** Of a key that is not there yet. Gives its place. */
  add(key: number): number {
    if (this.size === this.keys.length) this.grow();
    this.keys[this.size++] = key;
    this.table[this.cellOf(key)] = this.size;
    return this.size - 1;
  }

  private cellOf(key: number): number {
    const { table, keys } = this;
    const mask = table.length - 1;
    const folded = (key | 0) + Math.imul((key / 2 ** 32) | 0, 0x85ebca6b);
    let cell = Math.imul(folded ^ (folded >>> 15), 0x9e3779b1) >>> Math.clz32(mask);
    while (table[cell] !== 0 && keys[table[cell] - 1] !== key) cell = (cell + 1) & mask;
    return cell;
  }

  private grow(): void {
    const keys = new Float64Array(2 * this.size);
    keys.set(this.keys);
    this.keys = keys;
    this.table = new Int32Array(2 * keys.length);
    for (let place = 0; place < this.size; place++)
      this.table[this.cellOf(keys[place])] = place + 1;
  }
}
