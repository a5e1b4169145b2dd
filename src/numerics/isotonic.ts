export interface Weighted {
  readonly value: number;
  readonly weight: number;
}

/** The non-increasing sequence nearest in weighted least squares, by pooling adjacent violators. */
export function closestNonIncreasing(points: readonly Weighted[]): number[] {
  const pools: (Weighted & { count: number })[] = [];
  for (const point of points) {
    let { value, weight } = point;
    let count = 1;
    while (pools.length > 0 && pools[pools.length - 1].value < value) {
      const [earlier] = pools.splice(-1);
      weight += earlier.weight;
      value += (earlier.value - value) * (earlier.weight / weight);
      count += earlier.count;
    }
    pools.push({ value, weight, count });
  }
  return pools.flatMap(({ value, count }) => new Array<number>(count).fill(value));
}
