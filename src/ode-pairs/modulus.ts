// The modulus of the equation: the smooth m for which √m·sin θ and √m·cos θ are solutions, with dx/dθ = m.
//
// m is a sum of squares of solutions, so it satisfies Appell's linear equation m‴ + 4Q·m′ + 2Q′·m = 0. The other
// solutions of that equation oscillate, and their Taylor coefficients stay large for longer. So to cut the series off
// and solve its recurrence from both ends, as in Olver's algorithm, picks out m.
import { exponentOf, powerOfTwo } from "../numeric/bits";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { about, distanceToRoot, type Equation, frequencySquared } from "./equation";

/** The least distance to a turning point or singular point, in radians of the local frequency. */
const MIN_CLEARANCE = 44;
/**
 * Where the series is cut at that clearance. It lets in oscillation of the size 40!/(2·44)^40 = 1e-30 at its centre.
 */
const MAX_DEGREE = 40;

/** m(x + unit·t) = value·(1 + first·t + second·t² + …). */
export interface Modulus {
  /** The distance to the nearest turning point or singular point. */
  readonly radius: number;
  readonly unit: number;
  readonly value: DD;
  readonly first: DD;
  readonly second: DD;
  /** All the coefficients 1, first, second, …, as plain doubles. */
  readonly series: readonly number[];
}

/** The distance from x to the nearest turning point or singular point: the radius of m's series. */
export function smoothRadius({ R, sigma }: Equation, x: number): number {
  return Math.min(distanceToRoot(R, x), distanceToRoot(sigma, x));
}

/**
 * The series, right up to a degree of 24 at most, unless x is too near a turning point or singular point.
 *
 * @param sign That of Q. In a barrier, m is twice the product of the growing and the dying solution.
 */
export function modulusAt(equation: Equation, x: DD, degree: number, sign = 1): Modulus | undefined {
  const radius = smoothRadius(equation, x.hi);
  const clearance = radius * Math.sqrt(sign * frequencySquared(equation, x.hi));
  if (!(clearance >= MIN_CLEARANCE)) return undefined;
  const unit = powerOfTwo(exponentOf(radius));
  const R = about(equation.R, x);
  const sigma = about(equation.sigma, x);
  // In t, R is a multiple of 1 + a₁t + a₂t², and σ of 1 + g₁t + g₂t².
  const a1 = dd.scale(dd.div(R[1], R[0]), unit);
  const a2 = dd.scale(dd.div(R[2], R[0]), unit * unit);
  const g1 = dd.scale(dd.div(sigma[1], sigma[0]), unit);
  const g2 = dd.scale(dd.div(sigma[2], sigma[0]), unit * unit);
  const inverseQ = dd.div(dd.mul(sigma[0], sigma[0]), R[0]);
  const epsilon = inverseQ.hi / (unit * unit);
  // P = R′σ − 2Rσ′ nearly cancels where Q is nearly constant, so its first terms need double-double.
  const p0 = dd.sub(a1, dd.scale(g1, 2));
  const p1 = dd.sub(dd.scale(dd.sub(a2, dd.scale(g2, 2)), 2), dd.mul(a1, g1));
  // The error of the cut falls by about j/(2·clearance) with each term j on the way down.
  const cut = degree + (clearance < 64 ? 16 : clearance < 500 ? 8 : 4);
  const m = solveAppell(cut, epsilon, a1.hi, a2.hi, g1.hi, g2.hi, p0.hi, p1.hi);

  // The recurrence's first two rows again. The terms in ε are small, and can stay plain doubles.
  const first = dd.plus(dd.scale(p0, -0.5), -1.5 * epsilon * m[3]);
  const firstFactor = dd.add(dd.scale(dd.add(a1, g1), 2), p0);
  const second = dd.plus(
    dd.scale(dd.add(dd.mul(firstFactor, first), p1), -0.25),
    -epsilon * (3 * m[4] + 2.25 * g1.hi * m[3]),
  );
  m[1] = first.hi;
  m[2] = second.hi;
  // A unit Wronskian fixes the size: Q·m² + m·m″/2 − m′²/4 = ±1.
  const value = dd.sqrt(dd.div(dd.abs(inverseQ), dd.sum(1, epsilon * (m[2] - 0.25 * m[1] * m[1]))));
  return { radius, unit, value, first, second, series: m };
}

const BLANK: readonly number[] = /* @__PURE__ */ Array.from({ length: MAX_DEGREE + 6 }, () => -0);
/**
 * The rows of the elimination. Calls can reuse them, as `solveAppell` calls no other code and writes before it reads.
 */
const constant = /* @__PURE__ */ new Float64Array(46);
const onNext = /* @__PURE__ */ new Float64Array(46);
const onSecond = /* @__PURE__ */ new Float64Array(46);

/** The series from ε·σ³·m‴ + 4Rσ·m′ + 2P·m = 0 with m₀ = 1, by Gaussian elimination on its seven diagonals. */
function solveAppell(
  cut: number,
  epsilon: number,
  a1: number,
  a2: number,
  g1: number,
  g2: number,
  p0: number,
  p1: number,
): number[] {
  // prettier-ignore
  const s0 = epsilon, s1 = epsilon * 3 * g1, s2 = epsilon * 3 * (g2 + g1 * g1), s3 = epsilon * g1 * (6 * g2 + g1 * g1),
        s4 = s2 * g2, s5 = s1 * g2 * g2, s6 = epsilon * g2 * g2 * g2,
        q1 = 4 * (a1 + g1), q2 = 4 * (a2 + a1 * g1 + g2), q3 = 4 * (a2 * g1 + a1 * g2), q4 = 4 * a2 * g2,
        p2 = -3 * a1 * g2, p3 = -2 * a2 * g2;
  /** What three derivatives make of the coefficient of tⁿ. */
  const thrice = (n: number): number => n * (n - 1) * (n - 2);

  // Row j leaves mⱼ₊₁ = constant + onNext·mⱼ₊₂ + onSecond·mⱼ₊₃, stored at j + 4, after three empty places and m₀.
  constant[3] = 1;
  for (let j = 0; j < cut; j++) {
    // The row's factors of mⱼ₋₃ to mⱼ₊₃, each once those before it are eliminated.
    const f0 = s6 * thrice(j - 3) + q4 * (j - 3) + 2 * p3;
    const f1 = s5 * thrice(j - 2) + q3 * (j - 2) + 2 * p2 + f0 * onNext[j];
    const f2 = s4 * thrice(j - 1) + q2 * (j - 1) + 2 * p1 + f0 * onSecond[j] + f1 * onNext[j + 1];
    const f3 = s3 * thrice(j) + q1 * j + 2 * p0 + f1 * onSecond[j + 1] + f2 * onNext[j + 2];
    const f4 = s2 * thrice(j + 1) + 4 * (j + 1) + f2 * onSecond[j + 2] + f3 * onNext[j + 3];
    const f5 = s1 * thrice(j + 2) + f3 * onSecond[j + 3];
    const f6 = s0 * thrice(j + 3);
    const pivot = -1 / f4;
    constant[j + 4] = (f0 * constant[j] + f1 * constant[j + 1] + f2 * constant[j + 2] + f3 * constant[j + 3]) * pivot;
    onNext[j + 4] = f5 * pivot;
    onSecond[j + 4] = f6 * pivot;
  }
  const m = BLANK.slice();
  for (let n = cut; n >= 0; n--) m[n] = constant[n + 3] + onSecond[n + 3] * m[n + 2] + onNext[n + 3] * m[n + 1];
  return m;
}
