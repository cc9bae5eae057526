// The exact frequency ω = 1/m, as a Taylor series. Far from turning points and singular points, the solutions are
// sin(∫ω)/√ω and cos(∫ω)/√ω where Q > 0, and e^(±∫ω)/√ω in a barrier.
//
// With ℓ = m′/2m, ω² = |Q| ± (ℓ′ + ℓ²). So ω is √|Q|, whose series is cheap in double-double, plus a correction so
// small that plain doubles carry it. A phase of 1e15 radians then still has its last digits.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { derivative, quotient } from "../numeric/power-series";
import { type Equation, inStep } from "./equation";
import { type Modulus, modulusAt } from "./modulus";

/** Enough for 1e16 radians at an eighth of the radius. */
const MAX_TERMS = 44;
const NEGLIGIBLE = 1e-22;

/** Series in t, where x = centre + t·half. Rates are per unit of t. */
export interface Oscillation {
  /** 1 where the solutions oscillate, and −1 in a barrier. */
  readonly sign: number;
  readonly frequency: readonly DD[];
  /** The logarithmic derivative of the amplitude. */
  readonly growth: number[];
}

/** The centre must have a modulus. @param degree Up to 24, which serves for an eighth of the modulus' radius. */
export function oscillationAt(equation: Equation, centre: DD, half: number, degree: number): Oscillation {
  const { r0, r1, r2, g1, g2 } = inStep(equation, centre, half);
  const sign = Math.sign(r0.hi);
  const { unit, value, series } = modulusAt(equation, centre, degree, sign) as Modulus;
  const m = series.slice(0, degree + 1);
  for (let j = 0, factor = value.hi / Math.abs(half); j <= degree; j++, factor *= half / unit) m[j] *= factor;
  const slope = derivative(m, 0.5);
  const growth = quotient(slope, m);

  // √|Q| = s/g, where s = √|r| follows from 2r·s′ = r′·s.
  const a1 = dd.div(r1, r0);
  const a2 = dd.div(r2, r0);
  const frequency: DD[] = [];
  // 1/m, to which √|Q| is added below.
  const divisor = quotient(m.slice().fill(0).fill(1, 0, 1), m);
  // prettier-ignore
  let s = dd.sqrt(dd.abs(r0)), sBefore = dd.ZERO, last = sBefore, before = sBefore;
  for (let j = 0; j < degree || (j < MAX_TERMS && Math.abs(last.hi) + Math.abs(before.hi) > NEGLIGIBLE); j++) {
    const term = dd.sub(s, dd.dot(g1, last, g2, before));
    const next = dd.over(dd.dot(a1, dd.times(s, 0.5 - j), a2, dd.times(sBefore, 2 - j)), j + 1);
    frequency.push(term);
    if (j < degree) divisor[j] += term.hi;
    // prettier-ignore
    { sBefore = s; s = next; before = last; last = term; }
  }

  // The correction is ±(ℓ′ + ℓ²)/(ω + √|Q|), and ℓ′ + ℓ² = ℓ′/2 + m″/4m.
  const bend = quotient(derivative(slope, 0.5), m);
  for (let j = 0; j < bend.length; j++) bend[j] += 0.5 * (j + 1) * growth[j + 1];
  quotient(bend, divisor).forEach((term, j) => (frequency[j] = dd.plus(frequency[j], sign * term)));
  return { sign, frequency, growth };
}
