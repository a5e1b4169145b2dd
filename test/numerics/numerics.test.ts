import { closestNonIncreasing } from "../../src/numerics/isotonic";
import { nearestRoot } from "../../src/numerics/nearest-root";
import { peaksOf } from "../../src/numerics/peaks";
import { mean, NODES, roughness } from "../../src/numerics/quadrature";
import { findRoot } from "../../src/numerics/root";

describe("findRoot", () => {
  test("reaches full precision", () => {
    expect(findRoot((x) => (2 - x * x) / (2 * x), 0, 100, 50)).toBeCloseTo(Math.SQRT2, 15);
  });

  test("closes in on a jump by bisection, across hundreds of orders of magnitude", () => {
    expect(findRoot((x) => (x <= 3e-100 ? Infinity : -Infinity), 0, 1e100, NaN)).toBe(3e-100);
  });

  test("gives NaN rather than a guess when the function is undefined", () => {
    expect(findRoot(() => NaN, 0, 1, 0.5)).toBeNaN();
  });
});

describe("quadrature", () => {
  test("is exact for a polynomial of degree 16", () => {
    expect(mean(NODES.map((x) => x ** 16))).toBeCloseTo(1 / 17, 15);
  });

  test("tells a kink from a smooth curve", () => {
    expect(roughness(NODES.map(Math.exp))).toBeLessThan(1e-14);
    expect(roughness(NODES.map((x) => Math.abs(x - 0.5)))).toBeGreaterThan(1e-3);
  });
});

test("peaksOf climbs every peak, kinks and ends included, and lists the highest first", async () => {
  const height = async (x) => Math.max(1 - x, 2 - 3 * Math.abs(x - 2.3));
  const peaks = await peaksOf(height, [0, 1, 2, 3, 4]);
  expect(peaks.map(({ x }) => x)).toEqual([expect.closeTo(2.3, 12), 0]);
});

describe("nearestRoot", () => {
  const search = (curve) =>
    nearestRoot(async (x) => ({ x, value: curve(x), tolerance: 1e-12 }), [0, 2, 4, 6, 8, 10], 4);

  test("takes the nearer of two roots on opposite sides", async () => {
    expect((await search((x) => (x - 2.5) * (x - 5.9))).root).toBeCloseTo(2.5, 12);
  });

  test("finds a pair of roots between two points of the grid", async () => {
    expect((await search((x) => (x - 6.3) * (x - 6.4))).root).toBeCloseTo(6.3, 12);
  });

  test("finds a root beside a gap", async () => {
    expect((await search((x) => Math.sqrt(7 - x) - 0.001)).root).toBeCloseTo(7 - 1e-6, 12);
  });

  test("reports a jump as a jump", async () => {
    const { root, jump } = await search((x) => (x < 5 ? -1 : 1));
    expect(root).toBeUndefined();
    expect(jump[1].x).toBe(5);
  });
});

test("closestNonIncreasing pools as far back as it must, by weight", () => {
  const points = [
    [9, 1],
    [3, 1],
    [2, 1],
    [5, 2],
    [1, 1],
  ].map(([value, weight]) => ({ value, weight }));
  expect(closestNonIncreasing(points)).toEqual([9, 3.75, 3.75, 3.75, 1]);
});
