// The trapezoidal Riccati step of Prabhu K, Singh and Vijesh, "Efficient third-order iterative algorithms for computing
// zeros of special functions", arXiv:2601.04148.
import type { RiccatiForm } from "../../ode-pairs/pair";

/** Beyond |r| = 0.7 the step on a pair converges slowly, as its z advances 1/√(1 − r²) times as fast as the phase. */
const MAX_R_SQUARED = 0.5;

/** Whether the step on the family's own pair converges quickly here. If not, the walk uses `frozenForm`. */
export function isBrisk({ rateSquared, drift }: RiccatiForm): boolean {
  return drift * drift < MAX_R_SQUARED * rateSquared;
}

/**
 * The step in x towards a zero of u, from u and u′. The trapezoidal rule for dh/dz = 1 + h² − 2rh, between here and the
 * zero where the slope is 1, gives Δz = −2h/(2 + h² − 2rh). Its error is of third order.
 */
export function trapezoidalStep({ rateSquared, drift, stretch }: RiccatiForm, u: number, slope: number): number {
  // h over dz/dx, which is y/(c₂w): the pair's w comes free with u and u′.
  const ratio = u / (slope + (drift + 0.5 * stretch) * u);
  const step = (-2 * ratio) / (2 + ratio * (rateSquared * ratio - 2 * drift));
  // From z back to x, to second order.
  return step * (1 - 0.5 * stretch * step);
}

/** The same step on the pair (g, g′), for any smooth g whose second derivative is known. There it is Halley's. */
export function halleyStep(value: number, slope: number, bend: number): number {
  const h = value / slope;
  return (-2 * h) / (2 - (h * bend) / slope);
}
