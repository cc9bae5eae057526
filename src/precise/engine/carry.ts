// Takes a solution from one point to another, by leaps where they pay and by Taylor steps elsewhere.
import { lost } from "../../numeric/message";
import type { Equation, State } from "../../ode-pairs/equation";
import { difference, type Float, fromLog2, scale, sign, signed, sum, toNumber } from "../arithmetic/float";
import { hasModulus, leap, shifted, shortestLeap } from "./leap";
import { frequency, type Local, localAt, log2TaylorStep, smoothRadius } from "./local";
import type { Precision } from "../arithmetic/precision";
import { longestPhase, taylorStep } from "./taylor-step";

/** The longest way crosses 320 decades in Taylor steps of 0.3, and a few hundred leaps. More moves mean a bug. */
export const MAX_MOVES = 20000;

/** The state at the target. Only a leap changes the solution's scale, and neighbouring zeros are too close for one. */
export function carry(
  precision: Precision,
  equation: Equation<Float>,
  state: State<Float>,
  target: Float,
): State<Float> {
  for (let moves = 0; moves < MAX_MOVES; moves++) {
    const left = difference(target, state.x);
    if (left.mantissa === 0n) return state;
    const local = localAt(precision, equation, state.x);
    const longest = log2TaylorStep(local, longestPhase(precision));
    if (left.log2 <= longest) return taylorStep(precision, local, state, left);
    state =
      tryLeap(precision, equation, local, state, left) ??
      taylorStep(precision, local, state, signed(fromLog2(longest), sign(left)));
  }
  throw lost(toNumber(state.x));
}

function tryLeap(
  precision: Precision,
  equation: Equation<Float>,
  local: Local,
  state: State<Float>,
  left: Float,
): State<Float> | undefined {
  const radius = smoothRadius(local);
  const pays = (at: Local, log2: number): boolean => 2 ** (log2 + 1) * frequency(at) >= shortestLeap(precision);
  // Half a leap may span a quarter of the smooth radius at its middle. That is a third of the radius here if it heads
  // away from the nearest turning point or singular point, and a fifth if it heads towards it.
  for (const fraction of [0.33, 0.199]) {
    const log2 = Math.min(Math.log2(fraction * radius), left.log2 - 1);
    if (!pays(local, log2)) break;
    const h = log2 === left.log2 - 1 ? scale(left, -1) : signed(fromLog2(log2), sign(left));
    const midway = localAt(precision, equation, sum(state.x, h));
    if (pays(midway, log2) && 2 ** log2 <= smoothRadius(midway) / 4) return leap(precision, midway, state, h);
  }
  return undefined;
}

/** The solution whose phase is ahead of this one's by an angle, at the first point onward where the modulus exists. */
export function shiftPhase(
  precision: Precision,
  equation: Equation<Float>,
  state: State<Float>,
  angle: Float,
): State<Float> {
  for (let moves = 0; moves < MAX_MOVES; moves++) {
    const local = localAt(precision, equation, state.x);
    if (hasModulus(precision, local)) return shifted(precision, local, state, angle);
    state = taylorStep(precision, local, state, fromLog2(log2TaylorStep(local, longestPhase(precision))));
  }
  throw lost(toNumber(state.x));
}
