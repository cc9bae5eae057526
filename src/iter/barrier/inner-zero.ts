// The zeros of a solution that is not the recessive one. It may have one zero in the barrier or next to the origin, which
// no walk can reach: on the way out the solution dies, and on the way in it drowns in the other. Its values find that.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import { stateOf } from "../../ode-pairs/continuation";
import { type Equation, valueAt } from "../../ode-pairs/equation";
import { frozenForm, type System } from "../../ode-pairs/pair";
import { taylorStepLength } from "../../ode-pairs/taylor-step";
import type { Wave } from "../../ode-pairs/wave";
import { Sequence } from "../route/sequence";
import { closeIn, type Probe } from "../walk/bracket";
import { trapezoidalStep } from "../walk/step";
import type { WalkedZero } from "../walk/walk";

/** What is looked for: the zeros of a solution, or those of a function's slope. */
export interface Target {
  readonly equation: Equation;
  readonly waveAt: (x: DD) => Wave;
  readonly part: keyof Wave;
  /** The step in units of a length h, from the value and h times the slope, up to a common factor. */
  readonly aim: (x: number, h: number, value: number, rise: number) => Probe;
}

/** Lengths enter the step only as ratios, so that x may be tiny. */
export function zerosOfSolution(equation: Equation, waveAt: (x: DD) => Wave): Target {
  const aim: Target["aim"] = (x, h, value, slope) => {
    const relative = h / valueAt(equation.sigma, x);
    return {
      value,
      slope,
      step: trapezoidalStep(frozenForm(valueAt(equation.R, x) * relative * relative), value, slope),
    };
  };
  return { equation, waveAt, part: "u", aim };
}

/**
 * The sequence of a solution's zeros at x > 0.
 *
 * @param start A point that is not inside the barrier, and not beyond the first zero of the recessive solution.
 */
export function sequenceFrom(system: System, waveAt: (x: DD) => Wave, start: number, signAtOrigin: number): Sequence {
  const [state] = stateOf(dd.from(start), waveAt(dd.from(start)));
  const hasInnerZero = Math.sign(state.u.hi) !== signAtOrigin;
  return new Sequence(
    system,
    state,
    hasInnerZero ? [zeroBetween(zerosOfSolution(system.equation, waveAt), 0, start, signAtOrigin)] : [],
  );
}

/** The one zero between lo ≥ 0, where the target has the given sign, and hi. Its state tells no more than signs. */
export function zeroBetween({ equation, waveAt, part, aim }: Target, lo: number, hi: number, sign: number): WalkedZero {
  const zeroAt = (x: DD, probes: number[]): WalkedZero => ({
    x,
    u: dd.ZERO,
    slope: dd.from(-sign),
    start: dd.from(lo),
    length: hi - lo,
    probes,
  });
  // Ever longer strides towards 0 and then bisection, both in log x, narrow any bracket to half a Taylor step.
  for (
    let ratio = 0.9;
    hi > 1.25 * lo || (lo > 1e-100 && hi - lo > 0.5 * taylorStepLength(equation, lo, 1));
    ratio *= ratio
  ) {
    const middle = lo ? Math.sqrt(lo) * Math.sqrt(hi) : Math.max(hi * ratio, Number.MIN_VALUE);
    // A zero below the least double is still a positive zero.
    if (middle <= lo || middle >= hi) return zeroAt(dd.from(lo || hi), []);
    if (wide.sign(waveAt(dd.from(middle))[part]) === sign) lo = middle;
    else hi = middle;
  }
  const length = hi - lo;
  const pointAt = (t: number): DD => dd.plus(dd.product(t, length), lo);
  const probe = (t: number): Probe => {
    const x = pointAt(t);
    const { u, slope } = waveAt(x);
    const [state] = stateOf(x, { u, slope: wide.times(slope, dd.from(length)) });
    return aim(x.hi, length, state.u.hi, state.slope.hi);
  };
  const { t, step, probes } = closeIn({ probe }, sign, 0.5);
  return zeroAt(dd.plus(pointAt(t), step * length), probes);
}
