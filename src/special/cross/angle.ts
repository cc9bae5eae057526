// Prüfer's angle Ψ = arg B[H](λx) − arg A[H](x), for H = J + iY. The cross product is |A[H]|·|B[H]|·sin Ψ, and
// eigenvalue number n is where Ψ passes nπ, which it does once.
import { timesPowerOfTwo } from "../../numeric/bits";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import type { Condition, Ring } from "./ring";
import { type Side, sizeOf } from "./walls";

/** atan2 to a few ulps. Math.atan2 differs between engines. */
export function angleOf(y: number, x: number): number {
  if (x < 0) return (y < 0 ? -Math.PI : Math.PI) - angleOf(y, -x);
  if (y === 0) return 0;
  // The tangent of an eighth of the angle is below 0.2, where 11 terms of the series are enough.
  for (let i = 0; i < 3; i++) x += Math.sqrt(x * x + y * y);
  const tangent = y / x;
  let sum = 0;
  for (let j = 21; j > 0; j -= 2) sum = 1 / j - tangent * tangent * sum;
  return 8 * tangent * sum;
}

export function angleOfWide(y: Wide, x: Wide): number {
  const size = Math.max(sizeOf(y), sizeOf(x));
  return angleOf(timesPowerOfTwo(y.mantissa.hi, y.exponent - size), timesPowerOfTwo(x.mantissa.hi, x.exponent - size));
}

/** z·θ′ for the phase θ of H, by the first term of Debye's expansion. It is 0 in the barrier. */
function frequency(nu: number, z: number): number {
  return z > nu ? Math.sqrt((z - nu) * (z + nu)) : 0;
}

/** θ − z + π/4, by the same term. It is too high by π/4 at most. */
function lag(nu: number, z: number): number {
  const w = frequency(nu, z);
  return w ? -nu * (nu / (w + z) + angleOf(w, nu)) : -z;
}

/** θ(λx) − θ(x) − nπ, within π/4. */
export function roughPhase({ nu, lambda }: Ring, x: DD, n: number): number {
  return dd.gap(dd.mul(x, dd.sum(lambda, -1)), dd.times(dd.PI, n)) + lag(nu, lambda * x.hi) - lag(nu, x.hi);
}

/** The angle by which a wall's operator turns H: from 0 to π outside, and from 0 to −π inside. */
export function turnOf({ beta }: Condition, { z, J, Y }: Side): number {
  return beta && beta * angleOfWide(wide.from(z), wide.add(wide.mul(J.bare, J.value), wide.mul(Y.bare, Y.value)));
}

/** What Debye's expansion adds to `lag` at a wall: the turn, and away from the turning point two more terms of θ. */
function roughTurn(nu: number, { alpha, beta }: Condition, z: number): number {
  const w = frequency(nu, z);
  if (w * w * w < 2 * nu * nu + 2) return beta && beta * angleOf(w, alpha.hi - beta * frequency(z, nu));
  const p = (nu * nu) / (w * w);
  const terms = ((375 + p * (4779 + p * (9945 + p * 5525))) / (240 * w * w) - 3 - 5 * p) / (24 * w);
  return terms + (beta && beta * angleOf(w + ((1 + p) * (1 + 5 * p)) / (8 * w), alpha.hi - 0.5 * beta * (1 + p)));
}

/** A first guess at eigenvalue n, by Newton's method on Debye's expansion. It is poor for a mode that clings to a wall. */
export function guessOf(ring: Ring, n: number): number {
  const { nu, lambda, inner, outer } = ring;
  const flat = (n * Math.PI) / (lambda - 1);
  const least = (nu + 0.125) / lambda;
  let x = least + Math.sqrt(flat * flat + (nu - nu / lambda) * (nu - nu / lambda));
  for (let i = 0, step = 1; i < 40 && Math.abs(step) > 1e-8; i++) {
    const miss = roughPhase(ring, dd.from(x), n) + roughTurn(nu, outer, lambda * x) - roughTurn(nu, inner, x);
    step = miss / (frequency(nu, lambda * x) - frequency(nu, x));
    x = Math.max(x - x * step, least + (x - least) / 8);
  }
  return x;
}

/** How the angle of a wall's α·H + β·DH changes with log z. */
export interface Rates {
  readonly first: DD;
  readonly second: number;
  /** A bound on the first derivative's parts. Each further derivative is at most about `pace` times the one before. */
  readonly size: number;
  readonly pace: number;
}

/** The first derivative is (α² + β²(z² − ν²))·z over the squared modulus, by the Wronskian. */
export function ratesOf(nu: number, { alpha, beta }: Condition, { z, order, J, Y }: Side): Rates {
  const exponent = Math.max(sizeOf(J.value), sizeOf(Y.value));
  const [j, y] = [wide.toDD(J.value, -exponent), wide.toDD(Y.value, -exponent)];
  const square = dd.dot(j, j, y, y);
  const rise = dd.dot(j, wide.toDD(J.rest, -exponent), y, wide.toDD(Y.rest, -exponent));
  const growth = (rise.hi + (J.lift + order) * j.hi * j.hi + (Y.lift - order) * y.hi * y.hi) / square.hi;
  const unit = dd.scale(dd.div(z, square), timesPowerOfTwo(1, -2 * exponent));
  const first = beta ? dd.mul(unit, dd.dot(dd.plus(alpha, nu), dd.plus(alpha, -nu), z, z)) : unit;
  const moving = beta ? unit.hi * z.hi * z.hi : 0;
  return {
    first,
    second: 2 * (moving - growth * first.hi),
    size: Math.abs(first.hi) + moving,
    pace: 2 + 2 * Math.abs(growth),
  };
}
