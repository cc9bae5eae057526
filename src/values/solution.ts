import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import type { Equation } from "../ode-pairs/equation";
import type { Extrema } from "../ode-pairs/extrema";
import type { Wave } from "../ode-pairs/wave";

/**
 * What a family tells of a function f = μ·u, where u solves the equation and μ′/μ = tilt/σ. f's own equation is
 * σ²·f″ − 2σ·tilt·f′ + stiffness·f = 0.
 */
export interface Solution extends Extrema {
  readonly equation: Equation;
  /** f and f′ to about 1e-20, in a few microseconds. */
  readonly at: (x: DD) => Wave;
}

/** For the tilt t₀ + t₁x. */
export function solutionOf(equation: Equation, at: Solution["at"], t0 = dd.ZERO, t1 = dd.ZERO): Solution {
  return { equation, tilt: [t0, t1, dd.ZERO], stiffness: stiffnessOf(equation, t0, t1), at };
}

/** R + tilt² + tilt·σ′ − tilt′·σ. */
export function stiffnessOf({ R, sigma }: Equation, t0: DD, t1: DD): Solution["stiffness"] {
  return [
    dd.add(R[0], dd.sub(dd.mul(t0, dd.add(t0, sigma[1])), dd.mul(t1, sigma[0]))),
    dd.add(R[1], dd.scale(dd.mul(t0, dd.add(t1, sigma[2])), 2)),
    dd.add(R[2], dd.mul(t1, dd.add(t1, sigma[2]))),
  ];
}
