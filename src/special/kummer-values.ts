// The values of Kummer's function: by its power series near the origin, by its asymptotic series far out, and by
// continuation between them. Laguerre's and Hermite's polynomials are special cases.
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exactSeries } from "../numeric/exact-series";
import { reciprocalGamma, rising, risingRatio, turnedByPi } from "../numeric/gamma";
import { hypergeometric } from "../numeric/hypergeometric";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { continuation } from "../ode-pairs/continuation";
import { type Equation, risingRoot } from "../ode-pairs/equation";
import {
  added,
  divided,
  exponential,
  type Factor,
  mirrored,
  multiplied,
  NO_WAVE,
  power,
  scaled,
  seriesAtInfinity,
  type Wave,
  waveOf,
} from "../ode-pairs/wave";
import { type Solution, solutionOf } from "../values/solution";
import { monomial } from "./polynomial";
import { laguerreRecurrence, MAX_RECURRENCE, recur } from "./recurrence";

export function kummerEquation<T>({ from, sub, mul }: Arithmetic<T>, a: T, b: T): Equation<T> {
  const halfB = mul(b, from(0.5));
  return { R: [mul(halfB, sub(from(1), halfB)), sub(halfB, a), from(-0.25)], sigma: [from(0), from(1), from(0)] };
}

/** A function of x that solves Kummer's equation, with u = x^(b/2)·e^(−x/2)·f. */
export function kummerSolution(a: DD, b: DD, waveAt: (x: Wide) => Wave): Solution {
  return solutionOf(kummerEquation(DOUBLE_DOUBLE, a, b), (x) => waveAt(wide.from(x)), dd.scale(b, -0.5), dd.HALF);
}

/** Whether x is 0, −1, −2, …. */
export function isPoleOfGamma({ hi, lo }: DD): boolean {
  return hi <= 0 && Number.isInteger(hi) && lo === 0;
}

/** M(a, b, x) for any x. b may be a pole of Γ only if the series ends before it. */
export function kummerWave(a: DD, b: DD): (x: Wide) => Wave {
  if (isPoleOfGamma(b)) return (x) => truncatedWave(a, b, x);
  const n = -a.hi;
  if (isPoleOfGamma(a) && n <= MAX_RECURRENCE && b.hi > 0) {
    const [own, next] = [dd.plus(b, -1), b].map(laguerreRecurrence);
    const constant = risingRatio(dd.ONE, b, n);
    return (x) => scaled({ u: recur(n, x, own), slope: wide.neg(recur(n - 1, x, next)) }, constant);
  }
  // Kummer's transformation is M(a, b, −x) = e^(−x)·M(b − a, b, x) (DLMF 13.2.39).
  let right: ((x: Wide) => Wave) | undefined;
  let left: ((x: Wide) => Wave) | undefined;
  return (x) =>
    wide.sign(x) < 0
      ? mirrored((left ??= halfLine(dd.sub(b, a), b, true))(wide.neg(x)))
      : (right ??= halfLine(a, b, false))(x);
}

/** The polynomial that is left where b is a pole. Far out it is summed from its highest power down. */
function truncatedWave(a: DD, b: DD, x: Wide): Wave {
  const n = -a.hi;
  if (n === 0 || Math.abs(wide.toNumber(x)) < farFromOf(a, b)) return exactWave(a, b, x);
  const leading = { value: wide.div(monomial(wide.neg(x), n), rising(b, n)), rate: wide.div(wide.fromNumber(n), x) };
  return multiplied(seriesAtInfinity([a, dd.plus(dd.sub(a, b), 1)], undefined, -1, x), leading);
}

/** From here on the asymptotic series reach 1e-22. */
function farFromOf(a: DD, b: DD): number {
  const [p, q] = [Math.abs(a.hi) + 1, Math.abs(a.hi - b.hi) + 1];
  return (p * q) / 4 + 4 * (p + q) + 60;
}

function exactWave(a: DD, b: DD, x: Wide): Wave {
  const slope = a.hi && wide.div(wide.times(exactSeries([dd.plus(a, 1)], dd.plus(b, 1), x), a), wide.from(b));
  return { u: exactSeries([a], b, x), slope: slope || wide.ZERO };
}

/** M at x ≥ 0, or e^(−x)·M if it is damped. */
function halfLine(a: DD, b: DD, damped: boolean): (x: Wide) => Wave {
  const equation = kummerEquation(DOUBLE_DOUBLE, a, b);
  const innerTurn = risingRoot(equation.R);
  const p = Math.abs(a.hi) + 1;
  // Up to here the power series cancels by e^20 at most. For b < 0, M dies away from the origin, so the series must take
  // it through the barrier there.
  const nearTo = b.hi > 0 ? Math.min(20 + b.hi / 2, (100 + 5 * b.hi) / p) : Math.max(1 / p, innerTurn || 0);
  const farFrom = farFromOf(a, b);

  const near = (x: Wide): Wave => {
    if (b.hi < 0) return exactWave(a, b, x);
    const { value, slope } = hypergeometric([a], b, wide.toDD(x));
    return waveOf(value, slope);
  };
  // DLMF 13.7.2 and 13.7.3: M = growing·e^x·x^(a−b)·(1 + …) + dying·U, with U = x^(−a)·(1 + …).
  const asymptotic = (c: DD, d: DD, x: Wide, sign: number): Wave =>
    multiplied(seriesAtInfinity([c, dd.plus(d, 1)], undefined, sign, x), power(x, dd.neg(c)));
  const U = (x: Wide): Wave => asymptotic(a, dd.sub(a, b), x, -1);
  const growing = wide.div(reciprocalGamma(a), reciprocalGamma(b));
  const dying = wide.div(wide.mul(turnedByPi(a).cos, reciprocalGamma(dd.sub(b, a))), reciprocalGamma(b));
  const lostFrom = 70 + Math.max(0, dying.exponent - growing.exponent);
  const far = (x: Wide): Wave => {
    const first = scaled(asymptotic(dd.sub(b, a), dd.neg(a), x, 1), growing);
    // A power of x times e^(−x) is soon lost beside any other power.
    const isLost = wide.sign(growing) && wide.toNumber(x) > lostFrom + Math.abs(b.hi - 2 * a.hi) * (x.exponent + 1);
    const second = isLost ? NO_WAVE : multiplied(scaled(U(x), dying), exponential(x, damped ? -1 : 0));
    return added(damped ? first : multiplied(first, exponential(x, 1)), second);
  };

  const factor = (x: Wide): Factor => {
    const [own, other] = [power(x, dd.scale(b, -0.5)), exponential(x, 0.5)];
    return { value: wide.mul(own.value, other.value), rate: wide.add(own.rate, other.rate) };
  };
  const continued = (from: number, waveAt: (x: Wide) => Wave, direction: number): ((x: DD) => Wave) =>
    continuation(equation, from, divided(waveAt(wide.fromNumber(from)), factor(wide.fromNumber(from))), direction);
  // Beyond the outer turning point, M may die away with U before its growing part takes over.
  const outerTurn = 2 * (b.hi - 2 * a.hi) - innerTurn;
  const split = a.hi < 0.1 || b.hi < 0 ? Math.max(nearTo, outerTurn || 0) : Infinity;
  let inner: ((x: DD) => Wave) | undefined;
  let outer: ((x: DD) => Wave) | undefined;
  const between = (x: DD): Wave => {
    if (x.hi <= split) return (inner ??= continued(nearTo, near, 1))(x);
    return (outer ??= beyondTurn(equation, split, between(dd.from(split)).u, continued(farFrom, U, -1), growing))(x);
  };

  return (x) => {
    const size = wide.toNumber(x);
    if (size >= farFrom) return far(x);
    const wave = size <= nearTo ? near(x) : multiplied(between(wide.toDD(x)), factor(x));
    return damped ? multiplied(wave, exponential(x, -1)) : wave;
  };
}

/**
 * The solution that has a given value at the start and a given Wronskian with the dying solution U. It is a multiple of U
 * plus a solution that starts from 0, and each of those is continued the way in which it grows.
 */
function beyondTurn(
  equation: Equation,
  start: number,
  value: Wide,
  U: (x: DD) => Wave,
  wronskian: Wide,
): (x: DD) => Wave {
  const atStart = U(dd.from(start)).u;
  const slope = wide.div(wronskian, atStart);
  const rest = wide.sign(slope) ? continuation(equation, start, { u: wide.ZERO, slope }, 1) : (): Wave => NO_WAVE;
  return (x) => added(scaled(U(x), wide.div(value, atStart)), rest(x));
}
