// A slower, more accurate Taylor step, for a solution so nearly constant that its slope would be lost beside its value.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { carry } from "./carry";
import { type Equation, inStep, type State } from "./equation";

/** The terms shrink at least like the powers of 0.35. */
const MAX_TERMS = 80;
const NEAR_ORIGIN = 0.25;

/** `carry` over one Taylor step at most, with more digits near the origin. A second step covers its length's rounding. */
export function carryFlat(equation: Equation, start: State, target: DD): State {
  const length = dd.gap(target, start.x);
  return carry(equation, length && target.hi < NEAR_ORIGIN ? endOfFlatStep(equation, start, length) : start, target);
}

/** The recurrence of `TaylorStep`, wholly in double-double. */
function endOfFlatStep(equation: Equation, { x, u, slope }: State, length: number): State {
  const { r0, r1, r2, g1, g2 } = inStep(equation, x, length);
  const lessBend = (c: DD, last: DD, before: DD): DD => dd.sub(c, dd.add(dd.mul(g1, last), dd.mul(g2, before)));
  let [next, a0, a1, a2] = [dd.times(slope, length), u, dd.ZERO, dd.ZERO];
  let [v1, v2, b1, b2] = [dd.ZERO, dd.ZERO, dd.ZERO, dd.ZERO];
  let value = dd.add(u, next);
  let rise = next;
  for (let j = 2, largest = Math.abs(next.hi); j < MAX_TERMS; j++) {
    const v0 = lessBend(dd.neg(dd.add(dd.mul(r0, a0), dd.add(dd.mul(r1, a1), dd.mul(r2, a2)))), v1, v2);
    const b0 = lessBend(v0, b1, b2);
    [next, a0, a1, a2, v1, v2, b1, b2] = [dd.over(b0, j * (j - 1)), next, a0, a1, v0, v1, b0, b1];
    value = dd.add(value, next);
    rise = dd.add(rise, dd.times(next, j));
    largest = Math.max(largest, Math.abs(next.hi));
    if (Math.abs(next.hi) + Math.abs(a0.hi) + Math.abs(a1.hi) <= 1e-24 * largest) break;
  }
  return { x: dd.plus(x, length), u: value, slope: dd.over(rise, length) };
}
