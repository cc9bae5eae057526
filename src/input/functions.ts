// The functions of a formula that Math lacks, each to about an ulp. A pole is Infinity, and a value that is not real NaN.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exp, logOfWide, sinCosPi } from "../numeric/elementary";
import { logGamma } from "../numeric/gamma";
import * as wide from "../numeric/wide";

/** Below this size Γ(x) = 1/x, and above its reciprocal log Γ(x) = x·(log x − 1), to well within a rounding. */
const TINY = 1e-20;
const EULER = 0.5772156649015329;
/** ζ(2) to ζ(6). */
const ZETA = [1.6449340668482264, 1.2020569031595942, 1.0823232337111381, 1.03692775514337, 1.0173430619844492];
/** This near to 1 and 2, the absolute error of `logGamma` would show, and six terms of Taylor's series are enough. */
const NEAR_ZERO = 2 ** -10;
/** From here on, 1 − erf x is below 2.2e-17. */
const ERF_IS_ONE = 6;
/** From here on, it is below the least double. */
const ERFC_IS_ZERO = 28;
/** From here on, e^(−2x) is below 2^−57, so that cosh x = sinh x = e^x/2. */
const HALF_EXP_FROM = 20;

const logOf = (x: number): DD => logOfWide(wide.fromNumber(x));
const isPositiveFinite = (x: number): boolean => x > 0 && x < Infinity;
const isPole = (x: number): boolean => x <= 0 && Number.isInteger(x);

/** log |Γ(x)| and the sign of Γ(x), by the reflection Γ(x)·Γ(1 − x) = π/sin πx for negative x. */
function signedLogGamma(x: DD): { log: DD; sign: number } {
  if (x.hi > 0) return { log: logGamma(x), sign: 1 };
  const whole = Math.round(x.hi);
  const { sin } = sinCosPi(wide.from(dd.plus(x, -whole)));
  const logOfRatio = logOfWide(wide.div(wide.from(dd.times(dd.PI, wide.sign(sin))), sin));
  return { log: dd.sub(logOfRatio, logGamma(dd.plus(dd.neg(x), 1))), sign: (whole % 2 ? -1 : 1) * wide.sign(sin) };
}

/** Γ(x + shift), without rounding the sum. */
function shiftedGamma(x: number, shift: number): number {
  if (x > 172) return Infinity;
  if (!Number.isFinite(x)) return NaN;
  if (Number.isInteger(x) && isPole(x + shift)) return Infinity;
  if (Math.abs(x + shift) < TINY) return 1 / (x + shift);
  const { log, sign } = signedLogGamma(dd.sum(x, shift));
  return sign * wide.toNumber(exp(log));
}

export const gamma = (x: number): number => shiftedGamma(x, 0);
export const factorial = (x: number): number => shiftedGamma(x, 1);

/** log |Γ(x)|. */
export function lgamma(x: number): number {
  if (x > 1 / TINY) return x * (Math.log(x) - 1);
  if (!Number.isFinite(x)) return NaN;
  if (isPole(x)) return Infinity;
  if (Math.abs(x) < TINY) return -Math.log(Math.abs(x));
  const zero = x < 1.5 ? 1 : 2;
  const t = x - zero;
  if (Math.abs(t) > NEAR_ZERO) return signedLogGamma(dd.from(x)).log.hi;
  // log Γ(1 + t) = −γt + Σ ζ(k)·(−t)^k/k. For log Γ(2 + t), add the series of log(1 + t).
  const rest = ZETA.reduceRight((total, zeta, i) => (zeta - (zero - 1)) / (i + 2) - t * total, 0);
  return (zero - 1 - EULER) * t + t * t * rest;
}

/** By the series erf x = (2x/√π)·e^(−x²)·Σ (2x²)^k/(1·3·…·(2k + 1)), whose terms are all positive. */
function erfBySeries(x: number): wide.Wide {
  const square = dd.product(x, x);
  let [term, total] = [dd.ONE, dd.ONE];
  for (let k = 1; term.hi > 1e-19 * total.hi; k++) {
    term = dd.over(dd.mul(term, square), k + 0.5);
    total = dd.add(total, term);
  }
  return wide.mul(exp(dd.neg(square), dd.div(dd.scale(total, 2), dd.sqrt(dd.PI))), wide.fromNumber(x));
}

export const erf = (x: number): number => (Math.abs(x) < ERF_IS_ONE ? wide.toNumber(erfBySeries(x)) : Math.sign(x));

/** From 2 on, where 1 − erf x would cancel, by Laplace's √π·e^(x²)·erfc x = 1/(x + (1/2)/(x + (2/2)/(x + …))). */
export function erfc(x: number): number {
  if (!(x > -ERF_IS_ONE && x < ERFC_IS_ZERO)) return 1 - Math.sign(x);
  if (x < 2) return wide.toNumber(wide.sub(wide.fromNumber(1), erfBySeries(x)));
  let tail = dd.from(x);
  // The error after k levels is about exp(−2x·√(2k)), here at most 3e-25.
  for (let k = 100; k > 0; k--) tail = dd.plus(dd.div(dd.from(k / 2), tail), x);
  return wide.toNumber(exp(dd.neg(dd.product(x, x)), dd.div(dd.ONE, dd.mul(tail, dd.sqrt(dd.PI)))));
}

/** 1/cosh x, also where cosh x overflows. */
export function sech(x: number): number {
  return Math.abs(x) > HALF_EXP_FROM ? 2 * Math.exp(-Math.abs(x)) : 1 / Math.cosh(x);
}

export function csch(x: number): number {
  return Math.abs(x) > HALF_EXP_FROM ? Math.sign(x) * sech(x) : 1 / Math.sinh(x);
}

/** The logarithms carry extra digits, so that log(1000, 10) is 3 and not just below it. */
export function logarithm(x: number, base?: number): number {
  if (base === undefined) return Math.log(x);
  if (base === 1 || ![x, base].every(isPositiveFinite)) return Math.log(x) / Math.log(base);
  return dd.div(logOf(x), logOf(base)).hi;
}

/** The real root. x^(1/n) would magnify the rounding of 1/n by log x. */
export function nthRoot(x: number, n: number): number {
  if (n === 0) return NaN;
  if (x < 0) return Math.abs(n) % 2 === 1 ? -nthRoot(-x, n) : NaN;
  const rough = x ** (1 / n);
  if (!isPositiveFinite(rough) || rough === 1) return rough;
  return wide.toNumber(exp(dd.over(logOf(x), n)));
}

/** The remainder with the sign of b. */
export function mod(a: number, b: number): number {
  return a % b === 0 || a < 0 === b < 0 ? a % b : (a % b) + b;
}
