import type { DD } from "../numeric/double-double";
import type { Equation, Quadratic } from "../ode-pairs/equation";
import type { Wave } from "../ode-pairs/wave";

/** What a family tells of a function f = μ·u, where u solves the equation and μ′/μ = tilt/σ. */
export interface Solution {
  readonly equation: Equation;
  /** It has no term in x². */
  readonly tilt: Quadratic;
  /** f and f′ to about 1e-20, in a few microseconds. */
  readonly at: (x: DD) => Wave;
}
