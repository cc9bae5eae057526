// Carries the solution across the ring by Taylor steps in BigInt. This serves where the two terms of the cross product
// cancel: in a ring that is thin beside a wavelength, and for an eigenvalue near 0, where any number of digits may go.
import { bitLength, toFixed, toWide } from "../../numeric/big-fixed";
import { exponentOf } from "../../numeric/bits";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { log } from "../../numeric/elementary";
import { lost } from "../../numeric/message";
import * as wide from "../../numeric/wide";
import type { Residual, Ring } from "./ring";

/** Up to this span, a transfer takes some tens of milliseconds at most. Beyond it, the walls are too far apart to cancel. */
export const MAX_SPAN = 100;
/** The bits of a result that rounding may have spoilt, besides those that the growth of the solutions takes. */
const NOISE_BITS = 180;

/** A bound on the phase across the ring, plus the logarithm of the growth. */
export function spanOf({ nu, lambda }: Ring, x: number): number {
  return nu * log(dd.from(lambda)).hi + (lambda - 1) * x;
}

/** u and Du. */
type Pair = readonly [bigint, bigint];

/** The residual, for a span up to MAX_SPAN. At x = 0, a value that is lost in the noise is exactly 0. */
export function transfer(ring: Ring, x: DD, power: number): Residual {
  const { nu, lambda, inner, outer } = ring;
  const growth = Math.ceil(1.5 * spanOf(ring, x.hi));
  const smallness = (value: number): number => (value ? Math.max(0, -exponentOf(value)) : 0);
  // Near 0 the slope may be as small as x⁴, and at 0 the value as small as a product of two parameters.
  const depth = x.hi
    ? 160 + 4 * smallness(x.hi) + 2 * exponentOf(2 + nu + lambda * x.hi)
    : 400 + 2 * Math.max(smallness(nu), smallness(inner.alpha.hi), smallness(outer.alpha.hi));
  const bits = depth + 2 * growth + 2 * Math.max(0, exponentOf(nu));
  const shift = BigInt(bits);
  const one = 1n << shift;
  const fixed = ({ hi, lo }: DD): bigint => toFixed(hi, bits) + toFixed(lo, bits);
  const times = (a: bigint, b: bigint): bigint => (a * b) >> shift;
  const square = (a: bigint): bigint => times(a, a);
  const [nuSquared, xSquared, end] = [square(toFixed(nu, bits)), square(fixed(x)), toFixed(lambda, bits)];

  /** From r to r·(1 + q), by the series in y of (1 + qy)·u′ = q·Du and (1 + qy)·Du′ = q·(ν² − z²(1 + qy)²)·u. */
  const step = ([u, w]: Pair, zSquared: bigint, q: bigint): Pair => {
    const [c0, c1, c2] = [nuSquared - zSquared, 2n * times(zSquared, q), times(zSquared, square(q))];
    let [value, slope, last, before] = [u, w, 0n, 0n];
    for (let j = 0n; u || w || last || before; j++) {
      if (j > 4 * bits) throw lost(x.hi);
      const force = (c0 * u - c1 * last - c2 * before) >> shift;
      [u, w, last, before] = [times(q, w - j * u) / (j + 1n), times(q, force - j * w) / (j + 1n), u, last];
      value += u;
      slope += w;
    }
    return [value, slope];
  };
  const across = (pair: Pair): Pair => {
    let r = one;
    for (; r + r / 4n < end; r += r / 4n) pair = step(pair, times(xSquared, square(r)), one / 4n);
    return step(pair, times(xSquared, square(r)), (end << shift) / r - one);
  };
  /** D of a solution's u and Du, at the radius r. */
  const derived = ([u, w]: Pair, r: bigint): Pair => [w, times(nuSquared - times(xSquared, square(r)), u)];
  const leftOver = ([u, w]: Pair): bigint => times(fixed(outer.alpha), u) + BigInt(outer.beta) * w;

  const start: Pair = [BigInt(-inner.beta) * one, fixed(inner.alpha)];
  const solution = across(start);
  const value = leftOver(solution);
  if (!x.hi)
    return { value: bitLength(value) < NOISE_BITS + growth ? wide.ZERO : toWide(value, bits), slope: wide.ZERO };
  // The equation holds x only in x·r. So x·∂u/∂x is Du, less the solution that starts as Du does.
  const slope = leftOver(derived(solution, end)) - leftOver(across(derived(start, one))) - BigInt(power) * value;
  return { value: toWide(value, bits), slope: toWide(slope, bits) };
}
