// Carries a solution along x by successive Taylor steps.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { lost } from "../numeric/message";
import { type Equation, frequencySquared, type State } from "./equation";
import { TaylorStep, taylorStepLength } from "./taylor-step";

/**
 * The longest way between two zeros crosses 100 decades, at 0.13 of a decade a step. More steps than this mean a bug.
 */
export const MAX_TAYLOR_STEPS = 5000;

/** The solution through `start`, at a target that is a modest number of Taylor steps away. */
export function carry(equation: Equation, start: State, target: DD): State {
  const taylorStep = new TaylorStep(equation, start);
  let state = start;
  for (let steps = 0; steps < MAX_TAYLOR_STEPS; steps++) {
    const left = dd.gap(target, state.x);
    const longest = taylorStepLength(equation, state.x.hi, left < 0 ? -1 : 1);
    // Rounding leaves the last step short of the target, by so little that a first-order correction is enough.
    if (Math.abs(left) <= 1e-14 * Math.abs(longest)) {
      const bend = -frequencySquared(equation, state.x.hi) * state.u.hi;
      return { x: target, u: dd.plus(state.u, left * state.slope.hi), slope: dd.plus(state.slope, left * bend) };
    }
    taylorStep.expand(state, Math.abs(left) < Math.abs(longest) ? left : longest);
    state = taylorStep.end();
  }
  throw lost(state.x.hi);
}
