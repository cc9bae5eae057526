// A pair y′ = c₁y + c₂w, w′ = c₃w + c₄y, and the Riccati equation that it gives for the ratio of y and w.
import { type Equation, recentred, slopeAt, valueAt } from "./equation";
import type { Extrema } from "./extrema";

/** [a, b] stands for a + b·x. */
export type Linear = readonly [number, number];

/** The pair σ·y′ = p₁y + p₂w, σ·w′ = p₃w + p₄y, as [p₁, p₂, p₃, p₄]. Its σ is that of its equation. */
export type Pair = readonly [Linear, Linear, Linear, Linear];

/** A pair with its normal form: y is a solution u of the equation, times a positive factor. */
export interface System {
  readonly pair: Pair;
  readonly equation: Equation;
  /** Present where the zeros wanted are those of y′. */
  readonly extrema?: Extrema;
}

/** What the step needs of dh/dz = 1 + h² − 2rh at one point, in terms of x. */
export interface RiccatiForm {
  /** (dz/dx)² = −c₂c₄. */
  readonly rateSquared: number;
  /** r·dz/dx = (c₃ − c₁ + K′/K)/2, with K = √(−c₂/c₄). */
  readonly drift: number;
  /** The logarithmic derivative of dz/dx. */
  readonly stretch: number;
}

export function riccatiForm({ pair, equation: { sigma } }: System, x: number): RiccatiForm {
  const inverse = 1 / valueAt(sigma, x);
  const p2 = pair[1][0] + pair[1][1] * x;
  const p4 = pair[3][0] + pair[3][1] * x;
  const growth2 = pair[1][1] / p2;
  const growth4 = pair[3][1] / p4;
  return {
    rateSquared: -p2 * p4 * inverse * inverse,
    drift: 0.5 * (pair[2][0] - pair[0][0] + (pair[2][1] - pair[0][1]) * x) * inverse + 0.25 * (growth2 - growth4),
    stretch: 0.5 * (growth2 + growth4) - slopeAt(sigma, x) * inverse,
  };
}

/** The form of the pair (u, u′/√Q) with Q frozen at one point. Where Q < 0 it still gives a third-order step. */
export function frozenForm(Q: number): RiccatiForm {
  return { rateSquared: Q, drift: 0, stretch: 0 };
}

/** The same system in the variable s, where x = origin + direction·s. */
export function recentredSystem({ pair, equation, extrema }: System, origin: number, direction: 1 | -1): System {
  const moved = ([a, b]: Linear): Linear => [direction * (a + b * origin), b];
  return {
    pair: [moved(pair[0]), moved(pair[1]), moved(pair[2]), moved(pair[3])],
    equation: { R: recentred(equation.R, origin, direction), sigma: recentred(equation.sigma, origin, direction) },
    extrema: extrema && {
      // A derivative changes sign with the direction.
      tilt: recentred(extrema.tilt, origin, direction, direction),
      stiffness: recentred(extrema.stiffness, origin, direction),
    },
  };
}
