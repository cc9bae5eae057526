// The integral over the octaves that are left between a panel and an end. If f is a sum of powers of the distance, with
// or without logarithms, then its values at distances that halve obey a linear recurrence, and so do its integrals over
// the octaves. The recurrence is fitted to the dyadic samples (Prony's method) and used to sum the integrals. It must
// also predict the remaining samples, which is what tells 1/√(x + 1e-12) from 1/√x.
import type { DyadicSamples } from "./dyadic-samples";
import type { Estimate } from "./subinterval";
import { solve } from "./linear";
import { dot } from "./panel-rule";

/** Enough for three powers with a logarithm each. Longer fits lose more to rounding than they gain. */
const MAX_ORDER = 6;
/** So many samples after the fitted ones must be predicted with no allowance for rounding. */
const STRICT_SAMPLES = 3;
/** A fit worse than this, relative to its sum, is of the wrong form, and its error means nothing. */
const CREDIBLE = 1e-5;

/** The coefficients c of u[k + m] = c[0]·u[k] + … + c[m − 1]·u[k + m − 1]. */
export type Recurrence = readonly number[];

/**
 * The best estimate of the octaves after those given, of which the kth lies between the terms k and k + 1.
 * `extraError` is any further error that the caller finds in a recurrence.
 */
export function extrapolate(
  dyadic: DyadicSamples,
  octaves: readonly Estimate[],
  extraError: (recurrence: Recurrence) => number = () => 0,
): Estimate | undefined {
  const level = octaves.length;
  const recent = octaves.slice(-MAX_ORDER - 2).map(({ value }) => value);
  let best: Estimate | undefined;
  for (let order = 1; order <= Math.min(MAX_ORDER, level - 2); order++) {
    if (level + order + STRICT_SAMPLES > dyadic.terms.length) break;
    const fits = [0, 1, 2].map((back) => fit(dyadic.terms.slice(level - back - order, level - back + order)));
    if (!fits.every(decays)) continue;
    // The same sum, as the fits from one and two octaves earlier predict it. Their spread estimates the error.
    const [value, ...earlier] = fits.map((recurrence, back) => {
      const known = recent.length - back;
      return recent.slice(known).reduce((rest, octave) => rest - octave, sumAfter(recurrence, recent.slice(0, known)));
    });
    const [recurrence] = fits;
    const gain = recurrence.reduce((sum, c) => sum + Math.abs(c), 1) / Math.abs(gapOf(recurrence));
    const l1 = Math.max(Math.abs(value), octaves[level - 1].l1);
    let error = 4 * Math.max(...earlier.map((other) => Math.abs(other - value))) + 2 * extraError(recurrence);
    error += gain * (4 * Number.EPSILON * l1 + 4 * Number.MIN_VALUE);
    const limit = best?.error ?? CREDIBLE * l1;
    if (error < limit) error += 4 * predictionError(dyadic, recurrence, level + order);
    if (error < limit) best = { value, error, l1 };
  }
  return best;
}

/** How far the last of a sequence is from what a recurrence makes of those before it. */
export function residualOf(recurrence: Recurrence, sequence: readonly number[]): number {
  return Math.abs(sequence[sequence.length - 1] - dot(recurrence, sequence.slice(-recurrence.length - 1, -1)));
}

/** The recurrence of order m through 2m values. */
function fit(values: readonly number[]): Recurrence {
  const m = values.length / 2;
  return solve(Array.from({ length: m }, (_, i) => values.slice(i, i + m + 1)));
}

/** Whether all its solutions tend to 0, by the Schur–Cohn test. Otherwise the sum would be that of a divergent series. */
function decays(recurrence: Recurrence): boolean {
  for (let p = [...recurrence.map((c) => -c), 1]; p.length > 1;) {
    const reflection = p[0] / p[p.length - 1];
    // Rounding must not decide it, as it would for sin(log x)/x.
    if (!(Math.abs(reflection) < 1 - 1e-7)) return false;
    p = p.map((a, i, all) => a - reflection * all[all.length - 1 - i]).slice(1);
  }
  return true;
}

/** The characteristic polynomial at 1. */
function gapOf(recurrence: Recurrence): number {
  return recurrence.reduce((rest, c) => rest - c, 1);
}

/** The sum of all the terms that follow a sequence. */
function sumAfter(recurrence: Recurrence, sequence: readonly number[]): number {
  let [sum, weight] = [0, 0];
  recurrence.forEach((c, i) => (sum += (weight += c) * sequence[sequence.length - recurrence.length + i]));
  return sum / gapOf(recurrence);
}

/** The total by which a recurrence, run on from the terms before `first`, misses the later ones and those unseen. */
function predictionError({ terms, rounding, cutShort }: DyadicSamples, recurrence: Recurrence, first: number): number {
  const window = terms.slice(first - recurrence.length, first);
  let [total, miss] = [0, 0];
  for (let k = first; k < terms.length; k++) {
    const predicted = dot(recurrence, window);
    window.shift();
    window.push(predicted);
    miss = Math.max(0, Math.abs(terms[k] - predicted) - (k < first + STRICT_SAMPLES ? 0 : rounding[k]));
    total += miss;
  }
  if (!cutShort || miss === 0) return total;
  // Past the last sample, assume that the residual lasts for as many octaves as f does, and keeps growing.
  const lasting = Math.abs(sumAfter(recurrence, window) / window[window.length - 1]) || 0;
  return total + miss * lasting * (1 + lasting / (terms.length - first));
}
