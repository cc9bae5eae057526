// The search of Brent's praxis along a path: a parabola from as few values as the known curvature allows.
import type { Sample } from "../../roots/values";

/** Brent's stand-in for 0, as a length or a curvature. */
export const TINY = Number.EPSILON * Number.EPSILON;

export interface Line {
  /** f at a distance along the path. */
  readonly at: (distance: number) => number;
  /** f at distance 0. */
  readonly origin: number;
  /** Half of f″ along the path, or 0 if unknown. */
  readonly curvature: number;
  /** A second point. */
  readonly trial: Sample;
  readonly maxStep: number;
  /** How often a predicted point may turn out too high, and be replaced. */
  readonly retries: number;
}

/** The best point that was seen, and the new estimate of the curvature. */
export function searchLine({ at, origin, curvature, trial, maxStep, retries }: Line): Sample & { curvature: number } {
  // Unlike in Brent's search, a tie does not leave the origin: x would drift for ever on a plateau.
  let best = trial.value < origin ? trial : { x: 0, value: origin };
  const sample = (x: number): Sample => {
    const point = { x, value: at(x) };
    if (point.value <= best.value && point.value < origin) best = point;
    return point;
  };
  const curvatureWith = ({ x, value }: Sample): number =>
    (x * (trial.value - origin) - trial.x * (value - origin)) / (trial.x * x * (trial.x - x));
  const uphill = origin < trial.value;
  const measure = (): number => curvatureWith(sample(uphill ? -trial.x : 2 * trial.x));
  const vertex = (bend: number): number => {
    const slope = (trial.value - origin) / trial.x - trial.x * bend;
    const distance = bend <= TINY ? (slope < 0 ? maxStep : -maxStep) : -slope / (2 * bend);
    // An infinite value leaves no parabola, only a direction.
    if (Number.isNaN(distance)) return uphill ? -trial.x / 2 : trial.x / 2;
    return Math.min(Math.max(distance, -maxStep), maxStep);
  };

  let bend = curvature < Number.EPSILON ? measure() : curvature;
  let distance = vertex(bend);
  let spent = 0;
  for (; sample(distance).value > origin && spent < retries; spent++) {
    if (uphill && distance > 0) distance = vertex((bend = measure()));
    else distance /= 2;
  }

  if (Math.abs(best.x * (best.x - trial.x)) > TINY) bend = curvatureWith(best);
  else if (spent > 0) bend = 0;
  return { ...best, curvature: bend > TINY && bend < Infinity ? bend : TINY };
}
