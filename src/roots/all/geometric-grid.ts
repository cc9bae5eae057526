// Points at distances that grow geometrically from 0 and from the finite ends. A fit is checked at those of them that
// its nodes do not come near, so that a long interval does not hide what f does on a small scale.
import { firstWhere } from "../../numeric/search";
import { ulpOf } from "../../numeric/ulp";
import { halfWidth, type Sample } from "./sampler";

/** The points are densest at distance 1, the usual scale of a problem, and half as dense so many octaves away. */
const THINNING = 8;
/** For a finite interval: the points in an octave below distance 1, the most above it, and the count above it. */
const FINITE = { below: 1.5, above: 32, count: 200, nearest: 1e-18 };
/** An infinite interval has no scale of its own, and is worth some thousands of calls. */
const INFINITE = { below: 8, above: 64, count: Infinity, nearest: 1e-40 };
/** Keeps the points off round numbers. */
const PHASE = 0.37;

/** The points on one side of an origin, in the order in which a formula's cancellation grows: toward it, or to ∞. */
interface Ray {
  readonly points: readonly number[];
  readonly direction: number;
}

export class GeometricGrid {
  private readonly rays: Ray[] = [];

  constructor(lo: number, hi: number) {
    const { below, above, count, nearest } = hi < Infinity ? FINITE : INFINITE;
    // Further out than this, the nodes of the first pieces are the denser.
    const reach = Math.min(halfWidth(lo, hi) / 4, Number.MAX_VALUE);
    const unit = Math.min(1, reach);
    const origins = [
      { x: lo, direction: 1 },
      ...(hi < Infinity ? [{ x: hi, direction: -1 }] : []),
      ...(lo < 0 && hi > 0 ? [-1, 1].map((direction) => ({ x: 0, direction })) : []),
    ].map((origin) => ({ ...origin, weight: origin.x === 0 ? 1 : 1 / 2 }));
    const pointsPerDensity = THINNING * Math.log1p(Math.log2(reach / unit) / THINNING);
    const density = Math.min(above, count / pointsPerDensity / origins.reduce((sum, { weight }) => sum + weight, 0));

    for (const { x, direction, weight } of origins) {
      const toPoints = (distances: number[]): number[] =>
        distances.filter((distance) => distance > 4 * ulpOf(x)).map((distance) => x + direction * distance);
      // Far from all of them, one origin's points serve for the others.
      const isCovered = hi === Infinity && lo < 0 && !(x === 0 && direction > 0);
      const outer = toPoints(geometric(unit, isCovered ? Math.min(reach, -lo) : reach, density * weight));
      const inner = toPoints(geometric(unit, unit * nearest, below));
      if (hi === Infinity && !isCovered) this.rays.push({ points: outer, direction });
      else inner.unshift(...outer.reverse());
      this.rays.push({ points: inner, direction: -direction });
    }
  }

  /**
   * The points in (lo, hi) that have no sample within half their spacing, ray by ray.
   * @param samples Ascending.
   */
  unsampled(lo: number, hi: number, samples: readonly Sample[]): number[][] {
    return this.rays.map(({ points, direction }) => {
      const [from, to] = (direction > 0 ? [lo, hi] : [hi, lo]).map((end) =>
        firstWhere(points.length, (i) => direction * points[i] >= direction * end),
      );
      return points.slice(from, to).filter((x, k) => {
        const i = from + k;
        const gaps = [i - 1, i + 1].map((j) => (j in points ? Math.abs(points[j] - x) : Infinity));
        const reach = Math.min(...gaps) / 2;
        const next = firstWhere(samples.length, (j) => samples[j].x >= x - reach);
        return x > lo && x < hi && !(next < samples.length && samples[next].x <= x + reach);
      });
    });
  }
}

/** Distances from `unit` to `limit`, with `density` in the first octave, and fewer in each octave after it. */
function geometric(unit: number, limit: number, density: number): number[] {
  const total = Math.log2(limit / unit);
  const count = Math.floor(density * THINNING * Math.log1p(Math.abs(total) / THINNING));
  const octavesAt = (k: number): number => THINNING * Math.expm1((k + PHASE) / (density * THINNING));
  return Array.from({ length: count }, (_, k) => unit * 2 ** (Math.sign(total) * octavesAt(k)));
}
