// Estimates of work, in multiplications, so that a job of hours is refused before it starts.
import type { Exact } from "./exact";
import { shortestLeap } from "./leap";
import type { Precision } from "./precision";

/** A stride from one zero to the next, Newton's steps there, and the decimal digits. */
export function workPerZero({ bits }: Precision): number {
  return 600 + 1.5 * bits;
}

/** The start, and the way from there to zero number k, over `decades` powers of ten next to a singular point. */
export function workToReach(precision: Precision, k: number, decades: number): number {
  const { bits } = precision;
  const shortest = shortestLeap(precision);
  // Leaps begin to pay within three times their least phase from either end, and each grows by a third or more.
  const strides = 30 * Math.min(Math.PI * k + 2 * bits, 4 * shortest);
  const leaps = 5 * Math.log(Math.max(1, k / shortest)) * 30 * shortest;
  return strides + leaps + (decades + 10) * 30 * bits;
}

/** For a number of bits: the weight function at n nodes, and the Γ functions of its integral. */
export function workForWeights(n: number, exponents: readonly Exact[]): (bits: number) => number {
  const total = exponents.reduce((sum, { nearest }) => sum + nearest + 1, 0);
  return (bits) => n * (1 + 2 * exponents.length) * 20 * Math.sqrt(bits) + 40 * (bits + Math.sqrt(total * bits));
}
