// Carries a solution along x, stride after stride.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { type Equation, frequencySquared, type State } from "./equation";
import { Stride, strideLength } from "./stride";

/** The longest run of strides between two zeros crosses 100 decades at 0.13 a stride. More means a fault of ours. */
export const MAX_STRIDES = 5000;

export function lost(x: number): Error {
  return new Error(`zerowalk lost its way near x = ${x}. This is a bug: please report the call that led here.`);
}

/** The solution through `start`, at a target that is a modest number of strides away. */
export function carry(equation: Equation, start: State, target: DD): State {
  const stride = new Stride(equation, start);
  let state = start;
  for (let strides = 0; strides < MAX_STRIDES; strides++) {
    const left = dd.gap(target, state.x);
    const longest = strideLength(equation, state.x.hi, left < 0 ? -1 : 1);
    // What the rounding of a last stride leaves over is so short that its square is negligible.
    if (Math.abs(left) <= 1e-14 * Math.abs(longest)) {
      const bend = -frequencySquared(equation, state.x.hi) * state.u.hi;
      return { x: target, u: dd.plus(state.u, left * state.slope.hi), slope: dd.plus(state.slope, left * bend) };
    }
    stride.expand(state, Math.abs(left) < Math.abs(longest) ? left : longest);
    state = stride.end();
  }
  throw lost(state.x.hi);
}
