// A formula such as (1 − cos x)/x² cancels near an end, and its values there say nothing of the function meant.
import { ulpOf } from "../../numeric/ulp";
import type { Integrand } from "./integrand";
import { barycentricWeights, interpolate } from "./panel-rule";

/** The first sign of cancellation on the way to an end. */
export interface Noise {
  readonly distance: number;
  /** The relative error of f there. */
  readonly level: number;
}

/** Noise sets in gradually, so it is first met between these levels. A jump or a layer comes at full size. */
const [FAINT, LOUD] = [1e-12, 1e-6];
const SHRINK = 16;
/** Over points this close, relative to their distance from the end, a power is a cubic to the last bit. */
const SPACING = 1e-5;
/** Uneven, since the rounding errors at evenly spaced points often lie on a line. */
const OFFSETS = [-2.236, -0.8415, 1.0986, 2.718];

/** Looks for noise between an end and a distance from it, down to a double's precision of that distance. */
export function noiseNear(f: Integrand, end: number, direction: number, from: number): Noise | undefined {
  const ulp = ulpOf(end);
  const nearest = Math.max(from * Number.EPSILON, (64 * ulp) / SPACING);
  let largest = 0;
  let first: Noise | undefined;
  // The factor avoids round numbers, at which the cancellation may be exact.
  for (let distance = 0.7310585 * from; distance > nearest; distance /= SHRINK) {
    const { y, scatter } = scatterAt(f, end + direction * distance, SPACING * distance);
    largest = Math.max(largest, Math.abs(y));
    const level = scatter / largest;
    // Cancellation worsens toward the end, and other rounding does not.
    if (first && level > 4 * first.level) return first;
    if (level > LOUD) return undefined;
    if (first && first.distance > SHRINK * distance) first = undefined;
    // The rounding of x itself is allowed for elsewhere, and so is that of subnormal values.
    if (level > FAINT + (16 * ulp) / distance + 16 * (Number.MIN_VALUE / largest)) first ??= { distance, level };
  }
  return undefined;
}

/** f(x), and how far it is from the cubic through four values around it. */
function scatterAt(f: Integrand, x: number, step: number): { y: number; scatter: number } {
  const y = f.peek(x);
  const places = OFFSETS.map((offset) => x + offset * step);
  const offsets = places.map((place) => (place - x) / step);
  const rises = places.map((place) => f.peek(place) - y);
  return { y, scatter: Math.abs(interpolate(offsets, barycentricWeights(offsets), rises, 0)) };
}
