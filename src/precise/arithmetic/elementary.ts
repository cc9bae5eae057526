// π, exp, log, sine, cosine and Γ at any precision. None is in an inner loop, so each takes its plainest series.
import { fixedPi } from "../../numeric/big-fixed";
import { float, type Float, fromNumber, ONE, product, round, scale, sum, toFixed, toNumber } from "./float";
import type { Precision } from "./precision";

export function pi({ bits }: Precision): Float {
  return float(fixedPi(bits), -bits);
}

/** The terms xᵏ/k! in fixed point, for |x| < 2, until they vanish. */
function exponentialTerms(x: Float, bits: number): bigint[] {
  const shift = BigInt(bits);
  const fixed = toFixed(x, bits);
  const terms: bigint[] = [];
  for (let term = 1n << shift, k = 1n; term !== 0n; term = ((term * fixed) >> shift) / k++) terms.push(term);
  return terms;
}

/** The series at x/2ⁿ, squared n times. */
export function exp(precision: Precision, x: Float): Float {
  const halvings = Math.max(0, Math.ceil(x.log2 + Math.sqrt(precision.bits) / 2));
  const { bits, mul } = precision.plus(halvings + 16);
  const series = exponentialTerms(scale(x, -halvings), bits).reduce((total, term) => total + term);
  let result = float(series, -bits);
  for (let i = 0; i < halvings; i++) {
    // A product adds its factors' log₂, whose error would double at each squaring until rounding cut off good bits.
    const { mantissa, exponent } = mul(result, result);
    result = float(mantissa, exponent);
  }
  return result;
}

/** By Halley's iteration on exp, which triples the good bits. Its error is absolute. */
export function log(precision: Precision, x: Float): Float {
  let y = fromNumber(x.log2 * Math.LN2);
  for (let good = 30; good < precision.bits; good *= 3) {
    const working = precision.plus(Math.min(0, 3 * good - precision.bits) + 32);
    const { add, sub, div } = working;
    const power = exp(working, y);
    y = add(y, scale(div(sub(x, power), add(x, power)), 1));
  }
  return y;
}

/** x^y for x > 0. */
export function pow(precision: Precision, x: Float, y: Float): Float {
  if (y.mantissa === 0n) return ONE;
  const working = precision.plus(32);
  return exp(working, working.mul(y, log(working, x)));
}

/** sin x and cos x, up to a common sign. Their error is absolute. */
export function sinCos(precision: Precision, x: Float): { sin: Float; cos: Float } {
  const working = precision.plus(Math.max(0, x.log2) + 16);
  const halfTurn = pi(working);
  const rest = working.sub(x, product(round(working.div(x, halfTurn)), halfTurn));
  const parts = [0n, 0n];
  exponentialTerms(rest, working.bits).forEach((term, k) => (parts[k % 2] += k % 4 < 2 ? term : -term));
  return { sin: float(parts[1], -working.bits), cos: float(parts[0], -working.bits) };
}

/** Γ(x) for x > 0, as the lower incomplete function γ(x, N) = Nˣ·e^(−N)·Σ Nᵏ/(x(x + 1)…(x + k)) (DLMF 8.7.1). */
export function gamma(precision: Precision, x: Float): Float {
  const working = precision.plus(32);
  const { add, mul, div, bits } = working;
  // The fraction of Euler's integral beyond x + √(2xL) + L is below e^(−L).
  const L = bits * Math.LN2;
  const N = fromNumber(Math.ceil(toNumber(x) + Math.sqrt(2 * toNumber(x) * L) + L));
  let term = div(ONE, x);
  let total = term;
  for (let k = 1; term.log2 > total.log2 - bits; k++) {
    term = div(mul(term, N), sum(x, fromNumber(k)));
    total = add(total, term);
  }
  return div(mul(total, pow(working, N, x)), exp(working, N));
}
