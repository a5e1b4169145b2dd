/** `count` numbers from exactly `first` to exactly `last`, each the same multiple of the one before. */
export function geometricRange(first: number, last: number, count: number): number[] {
  const step = (Math.log(last) - Math.log(first)) / (count - 1);
  return Array.from({ length: count }, (_, index) =>
    index === count - 1 ? last : first * Math.exp(index * step),
  );
}

export function sortedOnce(values: readonly number[]): number[] {
  return [...new Set(values)].sort((a, b) => a - b);
}
