// The integral over the octaves that are left between a panel and an end.
//
// If f is a sum of powers of the distance, with or without logarithms, then its values at distances that halve obey a
// linear recurrence, and its integrals over the octaves obey the same one. The recurrence is fitted to the ladder
// (Prony's method) and summed over the integrals. It must also predict the rest of the ladder, which is what tells
// 1/√(x + 1e-12) from 1/√x.
import type { Ladder } from "./ladder";
import type { Estimate } from "./part";
import { dot } from "./stencil";

/** Enough for three powers with a logarithm each. Longer fits lose more to rounding than they gain. */
const MAX_TERMS = 6;
/** The rungs after the fitted ones that must be predicted with no slack. */
const STRICT_RUNGS = 3;
/** A fit worse than this, relative to its sum, is of the wrong form, and its error means nothing. */
const CREDIBLE = 1e-5;

/** The coefficients c of u[k + m] = c[0]·u[k] + … + c[m − 1]·u[k + m − 1]. */
type Recurrence = readonly number[];

/**
 * The best estimate of the octaves after those given, of which the kth lies between the rungs k and k + 1.
 * `doubt` is any further error that the caller finds in a recurrence.
 */
export function extrapolate(
  ladder: Ladder,
  octaves: readonly Estimate[],
  doubt: (recurrence: Recurrence) => number = () => 0,
): Estimate | undefined {
  const level = octaves.length;
  const recent = octaves.slice(-MAX_TERMS - 2).map(({ value }) => value);
  let best: Estimate | undefined;
  for (let terms = 1; terms <= Math.min(MAX_TERMS, level - 2); terms++) {
    if (level + terms + STRICT_RUNGS > ladder.rungs.length) break;
    const fits = [0, 1, 2].map((back) => fit(ladder.rungs.slice(level - back - terms, level - back + terms)));
    if (!fits.every(decays)) continue;
    // The same sum, as it was foreseen one and two octaves ago.
    const [value, ...earlier] = fits.map((recurrence, back) => {
      const known = recent.length - back;
      return recent.slice(known).reduce((rest, octave) => rest - octave, sumAfter(recurrence, recent.slice(0, known)));
    });
    const [recurrence] = fits;
    const gain = recurrence.reduce((sum, c) => sum + Math.abs(c), 1) / Math.abs(gapOf(recurrence));
    const mass = Math.max(Math.abs(value), octaves[level - 1].mass);
    let error = 4 * Math.max(...earlier.map((other) => Math.abs(other - value))) + 2 * doubt(recurrence);
    error += gain * (4 * Number.EPSILON * mass + 4 * Number.MIN_VALUE);
    const limit = best?.error ?? CREDIBLE * mass;
    if (error < limit) error += 4 * missOnLadder(ladder, recurrence, level + terms);
    if (error < limit) best = { value, error, mass };
  }
  return best;
}

/** How far the last of a sequence is from what a recurrence makes of those before it. */
export function residualOf(recurrence: Recurrence, sequence: readonly number[]): number {
  return Math.abs(sequence[sequence.length - 1] - dot(recurrence, sequence.slice(-recurrence.length - 1, -1)));
}

/** The recurrence of m terms through 2m values, by Gaussian elimination. */
function fit(values: readonly number[]): Recurrence {
  const m = values.length / 2;
  const rows = Array.from({ length: m }, (_, i) => values.slice(i, i + m + 1));
  for (let j = 0; j < m; j++) {
    for (let i = j + 1; i < m; i++) {
      if (Math.abs(rows[i][j]) > Math.abs(rows[j][j])) [rows[i], rows[j]] = [rows[j], rows[i]];
    }
    for (let i = j + 1; i < m; i++) {
      const factor = rows[i][j] / rows[j][j];
      for (let k = j; k <= m; k++) rows[i][k] -= factor * rows[j][k];
    }
  }
  const c = new Array<number>(m).fill(0);
  for (let j = m - 1; j >= 0; j--) c[j] = (rows[j][m] - dot(rows[j], c)) / rows[j][j];
  return c;
}

/** Whether all its solutions tend to 0, by the Schur–Cohn test. Otherwise the sum would be that of a divergent series. */
function decays(recurrence: Recurrence): boolean {
  for (let p = [...recurrence.map((c) => -c), 1]; p.length > 1;) {
    const reflection = p[0] / p[p.length - 1];
    if (!(Math.abs(reflection) < 1)) return false;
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

/** The total by which a recurrence, run on from the rungs before `first`, misses the later ones and those unseen. */
function missOnLadder({ rungs, slack, cutShort }: Ladder, recurrence: Recurrence, first: number): number {
  const window = rungs.slice(first - recurrence.length, first);
  let [total, miss] = [0, 0];
  for (let k = first; k < rungs.length; k++) {
    const predicted = dot(recurrence, window);
    window.shift();
    window.push(predicted);
    miss = Math.max(0, Math.abs(rungs[k] - predicted) - (k < first + STRICT_RUNGS ? 0 : slack[k]));
    total += miss;
  }
  if (!cutShort || miss === 0) return total;
  // Past the ladder the miss lasts for as many octaves as f does, and grows at the rate it has so far.
  const lasting = Math.abs(sumAfter(recurrence, window) / window[window.length - 1]) || 0;
  return total + miss * lasting * (1 + lasting / (rungs.length - first));
}
