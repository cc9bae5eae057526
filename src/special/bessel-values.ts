// The values of the solutions of Bessel's equation, and of the modified one: by the power series near the origin, by
// Hankel's expansion far out, and by continuation between them.
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exprel, LN2, logOfWide } from "../numeric/elementary";
import { logGamma } from "../numeric/gamma";
import { hypergeometric } from "../numeric/hypergeometric";
import { sinCosOfTurns, turnsOf } from "../numeric/sine";
import * as wide from "../numeric/wide";
import type { carry } from "../ode-pairs/carry";
import { continuation } from "../ode-pairs/continuation";
import type { Equation } from "../ode-pairs/equation";
import {
  type Basis,
  divided,
  type Factor,
  mix,
  type Mixture,
  multiplied,
  NO_WAVE,
  power,
  type Wave,
  waveOf,
} from "../ode-pairs/wave";
import type { Solution } from "../values/solution";

/** log √(2/π). */
const LOG_ROOT_TWO_OVER_PI: DD = { hi: -0.22579135264472744, lo: 6.4622584878775846e-18 };

/** @param sign −1 for the modified equation. */
export function cylinderEquation<T>({ from, sub, mul }: Arithmetic<T>, nu: T, sign = 1): Equation<T> {
  return { R: [sub(from(0.25), mul(nu, nu)), from(0), from(sign)], sigma: [from(0), from(1), from(0)] };
}

/** From here on, the terms of Hankel's expansion fall below 1e-22, and grow to e^12 at most on the way. */
export function hankelFrom(order: DD): number {
  return 28 + (order.hi * order.hi) / 24;
}

/** F = √(πx/2)·J and G = −√(πx/2)·Y far out (DLMF 10.17.3, 10.17.4). The angle is x, in turns. */
export function hankelBasis(order: DD, x: DD, angle = turnsOf(x)): Basis {
  const inverse = dd.div(dd.ONE, x);
  const z = dd.neg(dd.mul(inverse, inverse));
  // P and Q/lead are the even and the odd terms of Σ (½ − ν)ₖ·(½ + ν)ₖ/(k!·(2ix)ᵏ), each a series in z.
  const half = dd.scale(order, 0.5);
  const seriesFrom = (c: number): { value: DD; slope: DD } =>
    hypergeometric(
      [dd.plus(half, c), dd.plus(half, c + 0.5), dd.sub(dd.from(c), half), dd.sub(dd.from(c + 0.5), half)],
      dd.from(2 * c),
      z,
    );
  const even = seriesFrom(0.25);
  const odd = seriesFrom(0.75);
  // G + iF = (P + iQ)·e^(iχ), whose derivative has P′ − Q and Q′ + P for P and Q.
  const lead = dd.mul(dd.plus(dd.mul(half, order), -0.125), inverse);
  const zSlope = dd.scale(dd.mul(z, inverse), -2);
  const [P, Q] = [even.value, dd.mul(lead, odd.value)];
  const slopeP = dd.sub(dd.mul(even.slope, zSlope), Q);
  const slopeQ = dd.add(dd.sub(dd.mul(dd.mul(lead, odd.slope), zSlope), dd.mul(Q, inverse)), P);
  const [sin, cos] = sinCosOfTurns(dd.sub(angle, dd.scale(dd.plus(order, -0.5), 0.25)));
  const turned = (a: DD, b: DD): Wave => waveOf(dd.dot(P, a, Q, b), dd.dot(slopeP, a, slopeQ, b));
  return { F: turned(sin, cos), G: turned(cos, dd.neg(sin)) };
}

/** Up to here, the power series cancels by e^23 at most. */
export function seriesUpTo(order: DD): number {
  return Math.sqrt(450 + 20 * order.hi);
}

/** Below this x, the term x² of the equation is lost in rounding. */
const NEAR_ORIGIN = 1e-12;

/** A mixture of F and G, over √(πx/2) or over x. */
export interface Bessel {
  /** At least 0. A spherical function of order n has n + ½. */
  readonly order: DD;
  readonly spherical: boolean;
  readonly mixture: Mixture;
  /** The Taylor step for G, if not the usual one. */
  readonly taylor?: typeof carry;
}

export interface BesselSolution extends Solution {
  /** The mixture itself, which solves the normal form. */
  readonly normalAt: (x: DD) => Wave;
}

/**
 * @param far F and G from `hankelFrom` on.
 * @param sign −1 for the modified equation, where F = √(πx/2)·I and G = √(2x/π)·K.
 */
export function besselSolution(
  { order, spherical, mixture, taylor }: Bessel,
  far = hankelBasis,
  sign = 1,
): BesselSolution {
  const equation = cylinderEquation(DOUBLE_DOUBLE, order, sign);
  const tilt = dd.from(spherical ? -1 : -0.5);
  const factor = (x: DD): Factor => power(wide.from(x), tilt, spherical ? dd.ZERO : LOG_ROOT_TWO_OVER_PI);
  const farFrom = hankelFrom(order);
  const nearTo = seriesUpTo(order);

  // DLMF 10.2.2. This is F times the factor, as a slope near 0 would cancel in that product.
  let logConstant: DD | undefined;
  const series = (x: DD): Wave => {
    const b = dd.plus(order, 1);
    logConstant ??= dd.sub(dd.neg(spherical ? LOG_ROOT_TWO_OVER_PI : dd.ZERO), dd.add(logGamma(b), dd.mul(LN2, order)));
    const { value, slope } = hypergeometric([], b, dd.scale(dd.mul(x, x), -0.25 * sign));
    const point = wide.from(x);
    const sum = { u: wide.from(value), slope: wide.times(point, dd.scale(slope, -0.5 * sign)) };
    return multiplied(sum, power(point, dd.plus(order, tilt.hi + 0.5), logConstant));
  };
  let outward: ((x: DD) => Wave) | undefined;
  const F = (x: DD): Wave =>
    x.hi <= nearTo
      ? divided(series(x), factor(x))
      : (outward ??= continuation(equation, nearTo, F(dd.from(nearTo)), 1))(x);
  let inward: ((x: DD) => Wave) | undefined;
  const G = (x: DD): Wave =>
    x.hi < NEAR_ORIGIN
      ? towardsOrigin(order, G(dd.from(NEAR_ORIGIN)), x)
      : (inward ??= continuation(equation, farFrom, far(order, dd.from(farFrom)).G, -1, taylor))(x);

  /** A part that the mixture lacks is not worked out. */
  const mixed = (x: DD, regular: typeof F, singular: typeof G): Wave =>
    mix(
      { F: wide.sign(mixture.cos) ? regular(x) : NO_WAVE, G: wide.sign(mixture.sin) ? singular(x) : NO_WAVE },
      mixture,
    );
  const normalAt = (x: DD): Wave => (x.hi >= farFrom ? mix(far(order, x), mixture) : mixed(x, F, G));
  const at = (x: DD): Wave =>
    x.hi <= nearTo ? mixed(x, series, () => multiplied(G(x), factor(x))) : multiplied(normalAt(x), factor(x));
  const stiffness = [dd.plus(equation.R[0], spherical ? 0 : -0.25), dd.ZERO, equation.R[2]] as const;
  return { equation, tilt: [tilt, dd.ZERO, dd.ZERO], stiffness, at, normalAt };
}

/** G below NEAR_ORIGIN, from its wave there. G/x^(½−ν) has a slope in proportion to x^(2ν−1), for ν = 0 too. */
function towardsOrigin(order: DD, wave: Wave, x: DD): Wave {
  const start = wide.fromNumber(NEAR_ORIGIN);
  const exponent = dd.sub(dd.HALF, order);
  const { u, slope } = divided(wave, power(start, exponent));
  const ratio = wide.div(wide.from(x), start);
  const L = logOfWide(ratio);
  const integral = wide.times(exprel(dd.mul(dd.scale(order, 2), L)), dd.times(L, NEAR_ORIGIN));
  return multiplied(
    { u: wide.add(u, wide.mul(slope, integral)), slope: wide.mul(slope, power(ratio, dd.scale(exponent, -2)).value) },
    power(wide.from(x), exponent),
  );
}
