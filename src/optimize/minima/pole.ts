// Tells a pole, where f falls without bound, from a minimum.
import type { Localmin, Sample } from "./localmin";
import type { Objective } from "./objective";

/**
 * Whether a finished search may sit on a pole or a jump: a bracket of under 1e-4 of the interval still holds over 1e-3
 * of the fall in f. At a smooth minimum or a kink, it holds no more than its share.
 */
export function isSteep({ lower, upper, best, atLandmark }: Localmin, a: number, b: number, high: number): boolean {
  if (atLandmark || upper.x - lower.x > 1e-4 * b - 1e-4 * a) return false;
  const least = Math.max(1e-3 * (high - best.value), 1e-9 * Math.abs(best.value));
  return [lower, upper].some(({ value }) => value < Infinity && value - best.value > least);
}

/**
 * Whether, on one side of a point found to the last bit, each eightfold approach lowers f by as much as the one before.
 * That holds for log|x| and anything steeper, and fails for the cusp |x|^0.05. Eight points rule out noise.
 */
export function isPole(f: Objective<number>, { x, value }: Sample, a: number, b: number): boolean {
  return [-1, 1].some((side) => {
    let [previous, previousRise] = [value, Infinity];
    for (let k = 0; k < 8; k++) {
      const point = x + side * 64 * 8 ** k * Math.max(Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
      if (point <= a || point >= b) return false;
      const next = f.at(point);
      const rise = next - previous;
      if (!(rise > 0 && rise < 1.05 * previousRise)) return false;
      [previous, previousRise] = [next, k === 0 ? Infinity : rise];
    }
    return true;
  });
}
