// The equation as seen from one point.
import * as dd from "../../numeric/double-double";
import { distanceToRoot, type Equation, type Quadratic } from "../../ode-pairs/equation";
import { difference, type Float, fromNumber, ONE, product, sum, toNumber } from "../arithmetic/float";
import type { Precision } from "../arithmetic/precision";

/** With t measured from the point, the equation reads (1 + g₁t + g₂t²)²·u″ + (r₀ + r₁t + r₂t²)·u = 0. So Q = r₀. */
export interface Local {
  readonly r: Quadratic<Float>;
  readonly g: Quadratic<Float>;
}

/** The quadratic t ↦ p(x + t), exactly. */
export function about(p: Quadratic<Float>, x: Float): Quadratic<Float> {
  const bend = product(p[2], x);
  const chord = sum(p[1], bend);
  return [sum(p[0], product(chord, x)), sum(chord, bend), p[2]];
}

export function localAt({ mul, div }: Precision, { R, sigma }: Equation<Float>, x: Float): Local {
  const [r, g] = [about(R, x), about(sigma, x)];
  const inverse = div(ONE, g[0]);
  const square = mul(inverse, inverse);
  return {
    r: [mul(r[0], square), mul(r[1], square), mul(r[2], square)],
    g: [ONE, mul(g[1], inverse), mul(g[2], inverse)],
  };
}

/** The same, with t counted in units of h. */
export function inUnits({ mul }: Precision, { r, g }: Local, h: Float): Local {
  const square = mul(h, h);
  return {
    r: [mul(r[0], square), mul(mul(r[1], square), h), mul(mul(r[2], square), square)],
    g: [ONE, mul(g[1], h), mul(g[2], square)],
  };
}

/** log₂ of the longest Taylor step that spans about this phase, and at most 0.42 of the way to a singular point. */
export function log2TaylorStep({ r, g }: Local, phase: number): number {
  const room = 2 * Math.log2(phase);
  const oscillating = r.map(({ log2 }, i) => (room - log2) / (i + 2));
  return Math.min(...oscillating, Math.log2(0.3) - g[1].log2, (Math.log2(0.05) - g[2].log2) / 2);
}

/** √Q in plain doubles, or NaN in a barrier. */
export function frequency({ r }: Local): number {
  return Math.sqrt(toNumber(r[0]));
}

/** The distance to the nearest turning point or singular point, in plain doubles. */
export function smoothRadius({ r, g }: Local): number {
  return Math.min(distanceToRoot(roughly(r), 0), distanceToRoot(roughly(g), 0));
}

/** In double-double, for the core's own formulas. */
export function roughly(p: Quadratic<Float>): Quadratic {
  const [c0, c1, c2] = p.map((c) => {
    const hi = toNumber(c);
    return Number.isFinite(hi) ? dd.sum(hi, toNumber(difference(c, fromNumber(hi)))) : dd.from(hi);
  });
  return [c0, c1, c2];
}
