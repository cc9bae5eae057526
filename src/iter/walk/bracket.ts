// Finds the one zero that a sign change has bracketed.
import { snap } from "../../numeric/bits";
import { POINT_GRID } from "../../ode-pairs/taylor-step";

/** The function at one point t, and the iteration's step from there. */
export interface Probe {
  readonly value: number;
  /** The derivative with respect to t. */
  readonly slope: number;
  /** The trapezoidal step from there, in t. */
  readonly step: number;
}

/** A function of t on [0, 1] that changes sign once. */
export interface Bracketed {
  probe(t: number): Probe;
}

/** The zero is at t + step, for the last point probed. The tiny step is kept apart, as adding it would lose digits. */
export interface Root {
  readonly t: number;
  readonly step: number;
  /** The points probed, which end with t. */
  readonly probes: number[];
}

/** From this distance a third-order step lands within about 2^−25 of the zero. */
const CLOSE = 1 / 256;
/** From this distance, 2^−25, the step lands within 1e-21 of the zero. */
const CONVERGED = 1 / 33554432;
/** Bisection alone reaches CONVERGED in 26 probes. */
const MAX_PROBES = 64;

/** Iterates from a guess. An iterate that would leave the bracket gives way to the bracket's midpoint. */
export function closeIn(f: Bracketed, signAtStart: number, guess: number): Root {
  const probes: number[] = [];
  let lo = 0;
  let hi = 1;
  let t = snap(guess, POINT_GRID);
  for (;;) {
    probes.push(t);
    const { value, slope, step } = f.probe(t);
    // Newton's ratio measures the distance to the zero. The step cannot, as it is also small at an extremum.
    const distance = Math.abs(value / slope);
    if (distance <= CONVERGED) return { t, step, probes };
    if (value === 0 || probes.length === MAX_PROBES) return { t, step: 0, probes };

    if (value * signAtStart > 0) lo = t;
    else hi = t;
    const next = t + step;
    if (next > lo && next < hi) t = next;
    else t = distance <= CLOSE && Math.abs(step) <= CLOSE ? Math.min(hi, Math.max(lo, next)) : 0.5 * (lo + hi);
    t = snap(t, POINT_GRID);
  }
}

/**
 * A first guess from the values and slopes at both ends, and the phase between them. Prüfer's angle grows almost
 * evenly, so the zero divides the bracket as it divides that angle.
 */
export function guessFromEnds(value0: number, slope0: number, value1: number, slope1: number, phase: number): number {
  const sign = value1 === 0 ? -Math.sign(value0) : Math.sign(value1);
  const before = roughAngle(Math.abs(value0) * phase, sign * slope0);
  const after = roughAngle(Math.abs(value1) * phase, sign * slope1);
  return before / (before + after);
}

/** atan2(y, x) for y ≥ 0, to 2e-4, by a Padé approximant. Math.atan2 is slower, and differs between engines. */
function roughAngle(y: number, x: number): number {
  const steep = y > Math.abs(x);
  const z = steep ? x / y : y / x;
  const square = z * z;
  const atan = (z * (945 + square * (735 + square * 64))) / (945 + square * (1050 + square * 225));
  return steep ? 0.5 * Math.PI - atan : x < 0 ? Math.PI + atan : atan;
}
