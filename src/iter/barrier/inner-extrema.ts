// The zeros of f′ before the first outer zero of f, where they may be tiny, close together or deep in a barrier.
//
// Where q > 0, a zero of f lies between any two zeros of f′. Where q < 0, f′ has one zero at most. So the roots of q
// and the zeros of f cut the axis into intervals in which a change of sign reveals each zero of f′.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import { type Equation, slopeAt, valueAt } from "../../ode-pairs/equation";
import type { Extrema } from "../../ode-pairs/extrema";
import type { Wave } from "../../ode-pairs/wave";
import type { System } from "../../ode-pairs/pair";
import { ExtremumSequence } from "../route/extremum-sequence";
import type { Sequence } from "../route/sequence";
import type { Probe } from "../walk/bracket";
import { halleyStep } from "../walk/step";
import type { WalkedZero } from "../walk/walk";
import { type Target, zeroBetween } from "./inner-zero";

/** What a family tells of f near the origin. */
export interface InnerRegion {
  /** f and f′ at x > 0, with f′ right to its own last digits however small it is beside f. */
  readonly valuesAt: (x: DD) => Wave;
  /** The sign of f′ as x falls to 0. */
  readonly signAtOrigin: number;
  /** The roots of q. Those that are not positive are ignored. */
  readonly turns: readonly number[];
}

/** The sequence of the zeros of f′ at x > 0, given that of f's own. */
export function extremumSequence(zeros: Sequence, extrema: Extrema, region: InnerRegion): Sequence {
  const system: System = { ...zeros.system, extrema };
  // f's second zero lies beyond every root of q.
  const outer = zeros.stateAt(2);
  const points = [zeros.stateAt(1).x.hi, ...region.turns.filter((x) => x > 0), outer.x.hi];
  const found: WalkedZero[] = [];
  let [lo, sign] = [0, region.signAtOrigin];
  for (const hi of points.sort((a, b) => a - b)) {
    const next = wide.sign(region.valuesAt(dd.from(hi)).slope);
    if (next === -sign) found.push(zeroBetween(zerosOfSlope(system.equation, extrema, region.valuesAt), lo, hi, sign));
    if (next !== 0) [lo, sign] = [hi, next];
  }
  return new ExtremumSequence(system, outer, found);
}

export function zerosOfSlope(equation: Equation, extrema: Extrema, waveAt: (x: DD) => Wave): Target {
  return { equation, waveAt, part: "slope", aim: (x, h, f, rise) => aimAtSlope(equation, extrema, x, h, f, rise) };
}

/**
 * The step towards a zero of f′, in units of a length h, from f and h·f′ up to a common factor.
 * Lengths enter only as ratios, so that x may be tiny.
 */
function aimAtSlope(
  { sigma }: Equation,
  { tilt, stiffness }: Extrema,
  x: number,
  h: number,
  f: number,
  rise: number,
): Probe {
  const relative = h / valueAt(sigma, x);
  const kappa = valueAt(tilt, x) * relative;
  const q = valueAt(stiffness, x) * relative * relative;
  const qSlope = slopeAt(stiffness, x) * h * relative * relative - 2 * q * slopeAt(sigma, x) * relative;
  const kappaSlope = (slopeAt(tilt, x) * h - kappa * slopeAt(sigma, x)) * relative;
  const second = 2 * kappa * rise - q * f;
  const third = 2 * kappa * second - qSlope * f + (2 * kappaSlope - q) * rise;
  return { value: rise, slope: second, step: halleyStep(rise, second, third) };
}
