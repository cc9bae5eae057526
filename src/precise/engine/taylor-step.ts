// Carries a solution over one Taylor step by its Taylor series, in fixed point. Nearly all the time is spent here.
import type { State } from "../../ode-pairs/equation";
import { float, type Float, sum, toFixed } from "../arithmetic/float";
import { inUnits, type Local, log2TaylorStep } from "./local";
import type { Precision } from "../arithmetic/precision";

/** A longer Taylor step needs fewer terms for each radian, but its terms cancel by e^phase. */
export function longestPhase({ bits }: Precision): number {
  return Math.max(4, bits / 16);
}

/** The recurrence reaches four terms back, so after this many terms of 0 all the rest are 0. */
const QUIET_TERMS = 5;

/** The state at x + h, where h is within `log2TaylorStep` for `longestPhase`. */
export function taylorStep(precision: Precision, local: Local, { x, u, slope }: State<Float>, h: Float): State<Float> {
  // A long Taylor step needs more bits for its cancellation, and a short one because its slope is a difference over h.
  const length = h.log2 - log2TaylorStep(local, 1);
  const working = precision.plus(32 + (length < 0 ? -length : 3 * Math.min(2 ** length, longestPhase(precision))));
  const { bits } = working;
  const { r, g } = inUnits(precision, local, h);
  const [r0, r1, r2, g1, g2] = [...r, g[1], g[2]].map((c) => toFixed(c, bits));
  const rise = working.mul(slope, h);
  const unit = Math.ceil(Math.max(u.log2, rise.log2)) - bits;
  const shift = BigInt(bits);

  // As in the core: v = g·ü follows from g·v = −r·u, and b = ü from g·b = v. A digit counts the terms back.
  let [next, a0, a1, a2, v1, v2, b1, b2] = [toFixed(rise, -unit), toFixed(u, -unit), 0n, 0n, 0n, 0n, 0n, 0n];
  let value = a0 + next;
  let moment = next;
  // The terms shrink at least like the powers of 0.42 in the end, so the last bound is never met.
  for (let j = 2, quiet = 0; quiet < QUIET_TERMS && j < 4 * bits; j++) {
    const v0 = -((r0 * a0 + r1 * a1 + r2 * a2 + g1 * v1 + g2 * v2) >> shift);
    const b0 = v0 - ((g1 * b1 + g2 * b2) >> shift);
    const term = b0 / BigInt(j * (j - 1));
    value += term;
    moment += term * BigInt(j);
    quiet = term === 0n ? quiet + 1 : 0;
    [next, a0, a1, a2, v1, v2, b1, b2] = [term, next, a0, a1, v0, v1, b0, b1];
  }
  return { x: sum(x, h), u: float(value, unit), slope: precision.div(float(moment, unit), h) };
}
