// Tells a pole, where f falls without bound, from a minimum.
import { powerOfTwo } from "../../numeric/bits";
import type { Sample } from "../../roots/values";
import type { Localmin } from "./localmin";
import type { Objective } from "./objective";

/**
 * Whether a finished search may sit on a pole or a jump: a bracket of under 1e-4 of the interval still holds over 1e-3
 * of the fall in f. At a smooth minimum or a kink, the fall shrinks at least in proportion to the bracket.
 */
export function isSteep({ lower, upper, best, atLandmark }: Localmin, a: number, b: number, high: number): boolean {
  if (atLandmark || upper.x - lower.x > 1e-4 * b - 1e-4 * a) return false;
  const least = Math.max(1e-3 * (high - best.value), 1e-9 * Math.abs(best.value));
  return [lower, upper].some(({ value }) => value < Infinity && value - best.value > least);
}

/** Whether f has a pole at a point that was found to the last bit. Eight values on one side rule out noise. */
export function isPole(f: Objective<number>, { x, value }: Sample, a: number, b: number): boolean {
  const nearest = 64 * Math.max(Number.EPSILON * Math.abs(x), Number.MIN_VALUE);
  const at = (point: number): number => (point > a && point < b ? f.at(point) : NaN);
  return [-1, 1].some((side) => risesFromPole((distance) => at(x + side * distance), value, nearest, 8));
}

/**
 * Whether f rises each time the distance from a point grows eightfold, and by no more than the time before.
 * That holds for log|x| and anything steeper, and fails for the cusp |x|^0.05.
 */
export function risesFromPole(
  valueAt: (distance: number) => number,
  bottom: number,
  nearest: number,
  retreats: number,
): boolean {
  let [previous, previousRise] = [bottom, Infinity];
  for (let k = 0; k < retreats; k++) {
    const next = valueAt(nearest * powerOfTwo(3 * k));
    const rise = next - previous;
    if (!(rise > 0 && rise < 1.05 * previousRise)) return false;
    [previous, previousRise] = [next, k === 0 ? Infinity : rise];
  }
  return true;
}
