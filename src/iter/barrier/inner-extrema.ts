// The zeros of f′ before the first outer zero of f, where they may be tiny, close together or deep in a barrier.
//
// Where q > 0, a zero of f lies between any two zeros of f′. Where q < 0, f′ has one zero at most. So the roots of q
// and the zeros of f cut the axis into intervals in which a change of sign reveals each zero of f′.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import type { Equation } from "../../ode-pairs/equation";
import type { Extrema } from "../../ode-pairs/extrema";
import type { Wave } from "../../ode-pairs/origin";
import type { System } from "../../ode-pairs/pair";
import { taylorStepLength } from "../../ode-pairs/taylor-step";
import { closeIn, type Probe } from "../walk/bracket";
import { aimAtExtremum, ExtremumWalk } from "../walk/extremum-walk";
import { Sequence } from "../route/sequence";
import type { WalkedZero } from "../walk/walk";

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
  const points = [Number.MIN_VALUE, zeros.stateAt(1).x.hi, ...region.turns.filter((x) => x > 0), outer.x.hi];
  const found: WalkedZero[] = [];
  let [lo, sign] = [0, region.signAtOrigin];
  for (const hi of points.sort((a, b) => a - b)) {
    const next = wide.sign(region.valuesAt(dd.from(hi)).slope);
    if (next === -sign) found.push(extremumBetween(system.equation, extrema, region, lo, hi, sign));
    if (next !== 0) [lo, sign] = [hi, next];
  }
  return new Sequence(system, [...found, new ExtremumWalk(system, extrema, outer).next()]);
}

function extremumBetween(
  equation: Equation,
  extrema: Extrema,
  { valuesAt }: InnerRegion,
  lo: number,
  hi: number,
  sign: number,
): WalkedZero {
  const zeroAt = (x: DD, probes: number[]): WalkedZero => ({
    x,
    u: dd.ONE,
    slope: dd.ZERO,
    start: dd.from(lo),
    length: hi - lo,
    probes,
  });
  // A zero below the least double is still a positive zero.
  if (lo === 0) return zeroAt(dd.from(hi), []);

  // Bisection in log x narrows any bracket to the length of a Taylor step in a few dozen evaluations.
  while (hi > 1.25 * lo || (lo > 1e-100 && hi - lo > 0.5 * taylorStepLength(equation, lo, 1))) {
    const middle = Math.sqrt(lo) * Math.sqrt(hi);
    if (middle <= lo || middle >= hi) return zeroAt(dd.from(lo), []);
    if (wide.sign(valuesAt(dd.from(middle)).slope) === sign) lo = middle;
    else hi = middle;
  }
  const length = hi - lo;
  const pointAt = (t: number): DD => dd.plus(dd.product(t, length), lo);
  const probe = (t: number): Probe => {
    const x = pointAt(t);
    const { u, slope } = valuesAt(x);
    const rise = wide.times(slope, dd.from(length));
    const size = wide.from(dd.ONE, wide.sign(rise) === 0 ? u.exponent : Math.max(u.exponent, rise.exponent));
    const [f, scaledRise] = [u, rise].map((value) => wide.toNumber(wide.div(value, size)));
    return aimAtExtremum(equation, extrema, x.hi, length, f, scaledRise);
  };
  const { t, step, probes } = closeIn({ probe }, sign, 0.5);
  return zeroAt(dd.plus(pointAt(t), step * length), probes);
}
