// The critical points of a Chebyshev series.
import { chebyshevBound, chebyshevDerivative, chebyshevValue } from "../../numeric/chebyshev";
import { differInSign } from "./sampler";

/** Bisection alone would be done by then. */
const MAX_STEPS = 60;

/**
 * Where the polynomial's slope changes sign in (−1, 1), ascending. The slope is monotone between its own turning
 * points, so each has a bracket to itself, however close they lie.
 */
export function criticalPoints(series: readonly number[]): number[] {
  if (series.length < 3) return [];
  const slope = chebyshevDerivative(series).slice(0, -1);
  if (2 * Math.abs(slope[0]) > chebyshevBound(slope)) return [];
  const bend = chebyshevDerivative(slope);
  const extrema: number[] = [];
  let lo = -1;
  let rising = chebyshevValue(slope, lo) > 0;
  for (const hi of [...criticalPoints(slope), 1]) {
    if (chebyshevValue(slope, hi) > 0 !== rising) {
      extrema.push(crossing(slope, bend, lo, hi, rising ? 1 : -1));
      rising = !rising;
    }
    lo = hi;
  }
  return extrema;
}

/** By Newton's method, kept inside the bracket. */
function crossing(series: number[], slope: number[], lo: number, hi: number, signAtLo: number): number {
  let t = (lo + hi) / 2;
  for (let i = 0; i < MAX_STEPS && hi - lo > Number.EPSILON; i++) {
    const value = chebyshevValue(series, t);
    if (differInSign(value, signAtLo)) hi = t;
    else lo = t;
    const next = t - value / chebyshevValue(slope, t);
    // The error after a step is about the step's square.
    if (Math.abs(next - t) < 1e-10 && next >= lo && next <= hi) return next;
    t = next > lo && next < hi ? next : (lo + hi) / 2;
  }
  return t;
}
