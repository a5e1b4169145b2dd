/** The integral of e^(rate·s) from 0 to `time`, which is `time` itself at a rate of 0. */
export function compounded(rate: number, time: number): number {
  const exponent = rate * time;
  return exponent === 0 ? time : time * (Math.expm1(exponent) / exponent);
}

/** The time at which `compounded` reaches `total`. */
export function timeToCompound(rate: number, total: number): number {
  if (rate === 0 || total === Infinity) return total;
  const growth = rate * total;
  return growth === 0 ? total : total * (Math.log1p(growth) / growth);
}

/** ln(1 + x) − x, without the cancellation near 0. */
export function log1pMinusX(x: number): number {
  if (Math.abs(x) > 0.01) return Math.log1p(x) - x;
  return (
    -x * x * (1 / 2 - x * (1 / 3 - x * (1 / 4 - x * (1 / 5 - x * (1 / 6 - x * (1 / 7 - x / 8))))))
  );
}
