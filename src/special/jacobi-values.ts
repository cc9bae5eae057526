// The values of Jacobi's polynomials. In z = (1 − x)/2 they are Gauss's hypergeometric function (DLMF 18.5.7), which is
// continued from the nearer end.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exactSeries } from "../numeric/exact-series";
import { risingRatio } from "../numeric/gamma";
import { hypergeometric } from "../numeric/hypergeometric";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { continuation } from "../ode-pairs/continuation";
import type { Equation } from "../ode-pairs/equation";
import {
  divided,
  type Factor,
  mirrored,
  multiplied,
  power,
  scaled,
  seriesAtInfinity,
  type Wave,
  waveOf,
} from "../ode-pairs/wave";
import { isPoleOfGamma } from "./kummer-values";
import { alternating, monomial } from "./polynomial";
import { jacobiRecurrence, MAX_RECURRENCE, recur } from "./recurrence";

/** A function of z with its slope in z. It gets w = 1 − z too, so that both keep their digits. */
export type FromEnd = (z: Wide, w: Wide) => Wave;

/** P_n^(α,β)(1 − 2z). */
export function jacobiWave(n: number, alpha: DD, beta: DD): FromEnd {
  const isOrthogonal = dd.plus(alpha, 1).hi > 0 && dd.plus(beta, 1).hi > 0;
  const total = dd.plus(dd.add(alpha, beta), n + 1);
  if (isOrthogonal && n <= MAX_RECURRENCE) {
    const [own, next] = [0, 1].map((k) => jacobiRecurrence(dd.plus(alpha, k), dd.plus(beta, k)));
    return (z, w) => {
      const x = wide.sub(w, z);
      return { u: recur(n, x, own), slope: wide.times(recur(n - 1, x, next), dd.neg(total)) };
    };
  }
  const fromEnd = isOrthogonal ? continuedFromEnd : exactFromEnd;
  const [right, left] = [fromEnd(n, alpha, beta), fromEnd(n, beta, alpha)];
  // R is greatest here, so each side is continued only where it does not die away.
  const { R } = equationInZ(n, alpha, beta);
  const split = isOrthogonal ? -R[1].hi / (2 * R[2].hi) : 0.5;
  return (z, w) => (wide.toNumber(z) <= split ? right(z, w) : scaled(mirrored(left(w, z)), alternating(n)));
}

/** With u = |z|^((α+1)/2)·w^((β+1)/2)·P, R = A·w + B·z + L·z·w. */
function equationInZ(n: number, alpha: DD, beta: DD): Equation {
  const [A, B, L] = [alpha, beta, dd.plus(dd.add(alpha, beta), 2 * n + 1)].map((c) =>
    dd.scale(dd.mul(dd.sub(dd.ONE, c), dd.plus(c, 1)), 0.25),
  );
  return { R: [A, dd.sub(dd.sub(B, A), L), L], sigma: [dd.ZERO, dd.ONE, dd.from(-1)] };
}

function continuedFromEnd(n: number, alpha: DD, beta: DD): FromEnd {
  const total = dd.plus(dd.add(alpha, beta), n + 1);
  // Up to `nearTo` the series in z cancels by e^14 at most, and from `farFrom` on that in 1/z has terms below e^4.
  const nearTo = (50 + 4 * alpha.hi) / (n * total.hi);
  const farFrom = n / 4 + 4;
  let atEnd: Wide | undefined;
  const near = (z: Wide): Wave => {
    const { value, slope } = hypergeometric([dd.from(-n), total], dd.plus(alpha, 1), wide.toDD(z));
    return scaled(waveOf(value, slope), (atEnd ??= risingRatio(dd.plus(alpha, 1), dd.ONE, n)));
  };
  // DLMF 15.8.6, in the distance −z.
  const far = (distance: Wide): Wave => {
    const sum = seriesAtInfinity([dd.from(-n), dd.neg(dd.plus(alpha, n))], dd.neg(dd.plus(total, n - 1)), -1, distance);
    return mirrored(scaled(multiplied(sum, power(distance, dd.from(n))), risingRatio(total, dd.ONE, n)));
  };
  const factor = (z: Wide, w: Wide): Factor => {
    const [a, b] = [alpha, beta].map((c) => dd.scale(dd.plus(c, 1), -0.5));
    const [own, other] = [power(wide.sign(z) < 0 ? wide.neg(z) : z, a), power(w, b)];
    return { value: wide.mul(own.value, other.value), rate: wide.sub(wide.div(wide.from(a), z), other.rate) };
  };
  const sides = new Map<number, (z: DD) => Wave>();
  const side = (direction: number): ((z: DD) => Wave) => {
    const start = wide.fromNumber(direction * nearTo);
    const wave = divided(near(start), factor(start, wide.sub(wide.ONE, start)));
    const own = continuation(equationInZ(n, alpha, beta), direction * nearTo, wave, direction);
    sides.set(direction, own);
    return own;
  };
  return (z, w) => {
    const place = wide.toNumber(z);
    if (Math.abs(place) <= nearTo) return near(z);
    if (place <= -farFrom) return far(wide.neg(z));
    return multiplied((sides.get(Math.sign(place)) ?? side(Math.sign(place)))(wide.toDD(z)), factor(z, w));
  };
}

function exactFromEnd(n: number, alpha: DD, beta: DD): FromEnd {
  const total = dd.plus(dd.add(alpha, beta), n + 1);
  const [own, next] = [0, 1].map((k) => exactPolynomial(n - k, dd.plus(alpha, 1 + k), dd.plus(total, k)));
  return (z) => ({ u: own(z), slope: wide.times(next(z), dd.neg(total)) });
}

/** (c)ₙ/n!·F(−n, b; c; z). Where (c)ₙ is 0, the first 1 − c terms vanish, and the others remain. */
function exactPolynomial(n: number, c: DD, b: DD): (z: Wide) => Wide {
  if (n < 0) return () => wide.ZERO;
  const skipped = isPoleOfGamma(c) && 1 - c.hi <= n ? 1 - c.hi : 0;
  const constant = skipped ? risingRatio(b, dd.ONE, skipped) : risingRatio(c, dd.ONE, n);
  const [numerators, below] = [[dd.from(skipped - n), dd.plus(b, skipped)], skipped ? dd.from(skipped + 1) : c];
  return (z) => wide.mul(wide.mul(constant, monomial(wide.neg(z), skipped)), exactSeries(numerators, below, z));
}
