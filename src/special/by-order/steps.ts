// The inner loop of a recurrence in the order, in double-double. Beside the values it carries their error.
import { powerOfTwo, timesPowerOfTwo } from "../../numeric/bits";
import * as dd from "../../numeric/double-double";
import { type DD, productError, sumError } from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import type { Step } from "./ladder";

/** The relative error of one step, and what a result may have. */
export const STEP_ERROR = 3e-31;
export const TOLERANCE = 2e-16;
/** Values are rescaled beyond the first size or its inverse. Beyond the second, a product may have lost its low part. */
export const RESCALE_FROM = 1e30;
export const TRUSTED_UP_TO = 1e200;
/** Steps are worked out in blocks of this many indices. */
export const BLOCK = 32;

/**
 * x as the recurrence sees it. A huge t is divided by 2^shift, so that no step overflows. Each step then adds the shift
 * to the exponent, and `before` is kept in the units of the next value, divided by 2^shift once more.
 */
export interface Point {
  readonly x: number;
  readonly t: DD;
  readonly shift: number;
  /** 2^−shift. */
  readonly shrink: number;
  readonly sigma: Wide | undefined;
}

/** Two neighbours and their likely errors, all over 2^exponent. Double-double objects would cost more than the work. */
export interface State {
  y: number;
  yLow: number;
  before: number;
  beforeLow: number;
  error: number;
  errorBefore: number;
  exponent: number;
}

export interface Block {
  readonly steps: readonly Step[];
  /** The high and the low parts of each step's a, b and c. */
  readonly parts: Float64Array;
}

export function pointAt(x: number, sigma: Wide | undefined): Point {
  const size = sigma ? Math.abs(x) : 1 / x;
  if (size < RESCALE_FROM && x < TRUSTED_UP_TO) {
    return { x, t: sigma ? dd.from(x) : dd.over(dd.ONE, x), shift: 0, shrink: 1, sigma };
  }
  const t = sigma ? wide.fromNumber(x) : wide.div(wide.ONE, wide.fromNumber(x));
  const shift = Math.max(0, t.exponent);
  return { x, t: wide.toDD(t, -shift), shift, shrink: timesPowerOfTwo(1, -shift), sigma };
}

export function blockOf(steps: readonly Step[]): Block {
  const parts = new Float64Array(6 * BLOCK);
  steps.forEach(({ a, b, c }, i) => {
    parts.set([a.hi, a.lo, b.hi, b.lo, c.hi, c.lo], 6 * i);
  });
  return { steps, parts };
}

/**
 * Steps from one index towards another within a block, and returns the index that it reached. It stops early at a value
 * that needs rescaling or cannot be trusted, so the caller must see to the last value. Any call that is not inlined
 * would make the loop twice as slow.
 */
export function takeSteps(
  out: Float64Array,
  from: number,
  to: number,
  { parts }: Block,
  state: State,
  point: Point,
): number {
  const direction = to < from ? -1 : 1;
  const { hi: t, lo: tLow } = point.t;
  const { shrink } = point;
  // 2^exponent may be beyond the doubles where a value is not, so it is applied in halves.
  const exponent = Math.max(-2040, Math.min(2040, state.exponent));
  const unit = powerOfTwo(exponent >> 1);
  const otherUnit = powerOfTwo(exponent - (exponent >> 1));
  let { y, yLow, before, beforeLow, error, errorBefore } = state;
  let index = from;
  while (index !== to) {
    const i = 6 * (index & (BLOCK - 1));
    index += direction;

    let factor = parts[i] * t;
    let factorLow = productError(parts[i], t, factor) + (parts[i] * tLow + parts[i + 1] * t);
    let terms = Math.abs(factor);
    if (parts[i + 2] !== 0) {
      const constant = parts[i + 2] * shrink;
      const total = factor + constant;
      const low = sumError(factor, constant, total) + factorLow + parts[i + 3] * shrink;
      factor = total + low;
      factorLow = low - (factor - total);
      terms += Math.abs(constant);
    }
    const c = parts[i + 4];
    const ahead = factor * y;
    const behind = c * before;
    let behindLow = c * beforeLow + parts[i + 5] * before;
    if (Math.abs(c) !== 1) behindLow += productError(c, before, behind);
    const rough = ahead - behind;
    const low =
      productError(factor, y, ahead) + sumError(ahead, -behind, rough) + (factor * yLow + factorLow * y - behindLow);
    const nextError = factor * error - c * errorBefore + STEP_ERROR * (terms * Math.abs(y) + Math.abs(behind));
    const value = rough + low;

    before = y;
    beforeLow = yLow;
    errorBefore = error;
    error = nextError;
    // Most steps leave the low part as it is, so that the next product need not wait for it.
    y = index & 3 ? rough : value;
    yLow = index & 3 ? low : low - (value - rough);
    const size = Math.abs(value) + Math.abs(before);
    if (!(Math.abs(error) <= TOLERANCE * size && size <= RESCALE_FROM && size >= 1 / RESCALE_FROM)) break;
    out[index] = value * unit * otherUnit;
  }
  state.y = y + yLow;
  state.yLow = sumError(y, yLow, state.y);
  state.before = before + beforeLow;
  state.beforeLow = sumError(before, beforeLow, state.before);
  state.error = error;
  state.errorBefore = errorBefore;
  return index;
}

/** Multiplies y and its neighbour, each with its error. */
export function rescale(state: State, onY: number, onBefore: number): void {
  state.y *= onY;
  state.yLow *= onY;
  state.error *= onY;
  state.before *= onBefore;
  state.beforeLow *= onBefore;
  state.errorBefore *= onBefore;
}
