// Gauss rules at a given precision. A weight is ω(x)/u′(x)² for the weight function ω, times a constant that their sum fixes.
import { type Float, neg, ONE, ZERO } from "../arithmetic/float";
import type { Precision } from "../arithmetic/precision";
import { type Guide, refineZeros } from "../engine/refine";
import type { Solution } from "../engine/solutions";

export interface Point {
  readonly x: Float;
  readonly weight: Float;
  /** The size of the barycentric weight, up to a factor that all points share. */
  readonly barycentric?: Float;
}

/**
 * @param route The core's zeros, for the doubles nearest to the solution's parameters.
 * @param mass The sum of the weights.
 */
export function gaussPoints(
  precision: Precision,
  solution: Solution,
  route: Guide,
  mass: Float,
  density: (x: Float) => Float = () => ONE,
): Point[] {
  const { add, mul, div } = precision;
  const n = route.count;
  if (n === 0) return [];
  const found = solution.symmetric ? Math.ceil(n / 2) : n;
  const points = refineZeros(precision, solution, route, 1, found).map(({ x, slope }) => ({
    x,
    weight: div(density(x), mul(slope, slope)),
  }));
  const all = [...points, ...mirrored(points.slice(0, n - found))];
  const factor = div(
    mass,
    all.reduce((total, { weight }) => add(total, weight), ZERO),
  );
  return all.map(({ x, weight }) => ({ x, weight: mul(weight, factor) }));
}

/** The points reflected in 0, in ascending order again. */
export function mirrored<P extends Point>(points: readonly P[]): P[] {
  return points.map((point) => ({ ...point, x: neg(point.x) })).reverse();
}
