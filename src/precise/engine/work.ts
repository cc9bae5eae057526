// Estimates of work, in multiplications, so that a job of hours is refused before it starts.
import type { Exact } from "../arithmetic/exact";
import { shortestLeap } from "./leap";
import type { Precision } from "../arithmetic/precision";

/** A Taylor step from one zero to the next, Newton's steps there, and the decimal digits. */
export function workPerZero({ bits }: Precision): number {
  return 900 + bits;
}

/**
 * The start, and the way from there to zero number k.
 * @param decades The powers of ten that the way crosses next to a singular point.
 * @param bounded Whether the range has a far end. Then zeros crowd at both ends, and there are more leaps.
 */
export function workToReach(precision: Precision, k: number, decades = 0, bounded = false): number {
  const { bits } = precision;
  const shortest = shortestLeap(precision);
  // Taylor steps take about 30 a radian. A leap costs as much as `shortest` radians, and starts within four times that.
  const taylorSteps = 30 * Math.min(Math.PI * k + 2 * bits, 4 * shortest);
  const leaps = (bounded ? 20 : 6) * Math.log(Math.max(1, k / shortest)) * 30 * shortest;
  return taylorSteps + leaps + (3 * decades + 5) * 30 * bits;
}

/** For a number of bits: the weight function at n nodes, and the Γ functions of its integral. */
export function workForWeights(n: number, exponents: readonly Exact[]): (bits: number) => number {
  const total = exponents.reduce((sum, { nearest }) => sum + nearest + 1, 0);
  return (bits) => n * (1 + 2 * exponents.length) * 20 * Math.sqrt(bits) + 40 * (bits + Math.sqrt(total * bits));
}
