// The normal form behind every built-in pair: u″ + Q·u = 0 with Q = R/σ², for quadratics R and σ.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";

/** Constant term first. */
export type Quadratic<T = DD> = readonly [T, T, T];

export interface Equation<T = DD> {
  readonly R: Quadratic<T>;
  readonly sigma: Quadratic<T>;
}

/** A solution u and its derivative at x. */
export interface State<T = DD> {
  readonly x: T;
  readonly u: T;
  readonly slope: T;
}

/** The quadratic t ↦ p(x + t). */
export function about(p: Quadratic, x: DD): Quadratic {
  if (p[2].hi === 0) return [dd.add(p[0], dd.mul(p[1], x)), p[1], p[2]];
  const bend = dd.mul(p[2], x);
  const chord = dd.add(p[1], bend);
  return [dd.add(p[0], dd.mul(chord, x)), dd.add(chord, bend), p[2]];
}

/** With t from 0 to 1 over a Taylor step, the equation reads (1 + g₁t + g₂t²)²·ü + (r₀ + r₁t + r₂t²)·u = 0. */
export type StepEquation = Readonly<Record<"r0" | "r1" | "r2" | "g1" | "g2", DD>>;

export function inStep(equation: Equation, x: DD, length: number): StepEquation {
  const R = about(equation.R, x);
  const sigma = about(equation.sigma, x);
  const q = dd.div(dd.from(length), sigma[0]);
  const qSquared = dd.mul(q, q);
  const qSquaredH = dd.times(qSquared, length);
  return {
    r0: dd.mul(R[0], qSquared),
    r1: dd.mul(R[1], qSquaredH),
    r2: dd.mul(R[2], dd.times(qSquaredH, length)),
    g1: dd.mul(sigma[1], q),
    g2: sigma[2].hi === 0 ? dd.ZERO : dd.mul(sigma[2], dd.times(q, length)),
  };
}

/** sign·p in the variable s, where x = origin + direction·s. */
export function recentred(p: Quadratic, origin: number, direction: 1 | -1, sign: 1 | -1 = 1): Quadratic {
  const [c0, c1, c2] = about(p, dd.from(origin));
  return [dd.scale(c0, sign), dd.scale(c1, sign * direction), dd.scale(c2, sign)];
}

/** p(x) in plain doubles. */
export function valueAt(p: Quadratic, x: number): number {
  return p[0].hi + x * (p[1].hi + x * p[2].hi);
}

/** p′(x) in plain doubles. */
export function slopeAt(p: Quadratic, x: number): number {
  return p[1].hi + 2 * x * p[2].hi;
}

/** Q(x) in plain doubles: the square of the local frequency. */
export function frequencySquared({ R, sigma }: Equation, x: number): number {
  const denominator = valueAt(sigma, x);
  return valueAt(R, x) / (denominator * denominator);
}

/** The distance from x to the nearest root of p, real or complex. It is infinite for a constant. */
export function distanceToRoot(p: Quadratic, x: number): number {
  const value = valueAt(p, x);
  const slope = slopeAt(p, x);
  const discriminant = slope * slope - 4 * value * p[2].hi;
  if (discriminant < 0) return Math.sqrt(value / p[2].hi);
  return value === 0 ? 0 : (2 * Math.abs(value)) / (Math.abs(slope) + Math.sqrt(discriminant));
}

/** The root at which p rises through 0, or NaN or an infinity if it has none. */
export function risingRoot([c0, c1, c2]: Quadratic): number {
  const root = Math.sqrt(dd.sub(dd.mul(c1, c1), dd.scale(dd.mul(c0, c2), 4)).hi);
  return c1.hi > 0 ? (-2 * c0.hi) / (c1.hi + root) : (root - c1.hi) / (2 * c2.hi);
}

/**
 * A bound on |Q| between x and x + h, where σ must keep clear of 0. In Bernstein form R and σ² are averages of their
 * five coefficients with the same weights, so their ratio is at most the largest ratio of coefficients.
 */
export function boundOnQ({ R, sigma }: Equation, x: number, h: number): number {
  const r0 = valueAt(R, x);
  const r1 = r0 + 0.5 * h * slopeAt(R, x);
  const r2 = valueAt(R, x + h);
  const s0 = valueAt(sigma, x);
  const s1 = s0 + 0.5 * h * slopeAt(sigma, x);
  const s2 = valueAt(sigma, x + h);
  return Math.max(
    Math.abs(r0 / (s0 * s0)),
    Math.abs((r0 + r1) / (2 * s0 * s1)),
    Math.abs((r0 + 4 * r1 + r2) / (2 * s0 * s2 + 4 * s1 * s1)),
    Math.abs((r1 + r2) / (2 * s1 * s2)),
    Math.abs(r2 / (s2 * s2)),
  );
}
