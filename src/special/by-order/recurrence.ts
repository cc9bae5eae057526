// Runs a ladder's recurrence in double-double, with an exponent of its own.
//
// A run starts from one member's value and slope. Beside it, the same recurrence carries their error in plain doubles.
// Where that error outgrows the values, or a coefficient has a pole, the run starts afresh from the member there. So a
// poor direction costs time, but no digits.
import { definitionOf, type Family } from "../../iter/queries/family";
import { exponentOf, powerOfTwo, timesPowerOfTwo } from "../../numeric/bits";
import { type Cache, charge } from "../../numeric/cache";
import * as dd from "../../numeric/double-double";
import { type DD, productError, sumError } from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import type { Values } from "../../values/table";
import { stiffnessOf } from "../../values/solution";
import { derivativeOf } from "../derivative";
import type { Ladder, Step } from "./ladder";

/** The relative error of a member's unrounded value at worst, that of one step, and what a result may have. */
const START_ERROR = 5e-18;
const STEP_ERROR = 1e-31;
const TOLERANCE = 2e-16;
/** Values are rescaled beyond the first size or its inverse. Beyond the second, a product may have lost its low part. */
const RESCALE_FROM = 1e30;
const TRUSTED_UP_TO = 1e200;
/** Larger exponents, as of e^x at a huge x, are too rough to compare a value with its slope. */
const MAX_EXPONENT = 1e15;
/** Steps do not depend on x, so this many are kept for the next call. */
const KEPT_STEPS = 4096;
const BYTES_PER_STEP = 600;

/** A member's values, and those of its derivatives. */
type Jet = (derivatives: number) => Values;

/**
 * x as the recurrence sees it. A huge t is divided by 2^shift, so that no step overflows. Each step then adds the shift
 * to the exponent, and `before` is kept in the units of the next value, divided by 2^shift once more.
 */
interface Point {
  readonly x: number;
  readonly t: DD;
  readonly shift: number;
  /** 2^−shift. */
  readonly shrink: number;
  readonly sigma: Wide | undefined;
}

/** Two neighbours and their likely errors, all over 2^exponent. */
interface State {
  readonly y: DD;
  readonly before: DD;
  readonly error: number;
  readonly errorBefore: number;
  readonly exponent: number;
}

export class Recurrence implements Cache {
  bytes = 0;
  /** Rising, then falling. */
  private steps: (Step | undefined)[][] = [[], []];
  /** The member at which each run last started, with its cells. */
  private starts: ({ index: number; jet: Jet } | undefined)[] = [];

  constructor(readonly ladder: Ladder) {}

  clear(): void {
    [this.steps, this.starts] = [[[], []], []];
  }

  /** Fills `out` from index 1 to `last`, and may write to index 0. For a ladder in 1/x, x is not negative. */
  fill(out: Float64Array, last: number, x: number): void {
    const { least, derivatives, sigma, runs, repeats } = this.ladder;
    const isLimit = this.isLimit(last, x);
    const first = isLimit ? Infinity : least;
    for (let index = 1; index < first && index <= last; index++) {
      const isKnown = isLimit && index > 2 && repeats(index) && isZeroOrInfinite(out[index - 2]);
      out[index] = isKnown ? out[index - 2] : this.jetAt(index, x)(derivatives).at(x);
    }
    if (first > last) return;

    const point = pointAt(x, sigma?.(x));
    runs(last, x).forEach((run, i) => {
      const [from, to] = [Math.max(first, run[0]), Math.max(first, run[1])];
      const direction = to < from ? -1 : 1;
      let start = this.starts[i];
      if (start?.index !== from) start = this.starts[i] = { index: from, jet: this.jetAt(from, x) };
      for (let index = from, { jet } = start; ; jet = this.jetAt(index, x)) {
        const value = jet(0).wide(x);
        out[index] = derivatives ? jet(derivatives).at(x) : wide.toNumber(value);
        if (index === to) return;
        const state = startFrom(value, jet, this.stepAt(index, direction), point);
        index = state ? this.advance(out, index, to, state, point) : index + direction;
        if (index === to + direction) return;
      }
    });
  }

  /** Whether the values at x are limits, which the recurrence cannot give. */
  private isLimit(last: number, x: number): boolean {
    const { sigma, derivatives } = this.ladder;
    if (!Number.isFinite(x)) return true;
    if (!sigma) return x === 0;
    if (wide.sign(sigma(x))) return false;
    const { mantissa, exponent } = this.jetAt(last, x)(derivatives).wide(x);
    return mantissa.hi === 0 || exponent === Infinity;
  }

  /** Fills `out` beyond `from` for as long as the values can be trusted, and returns the first index that it left. */
  private advance(out: Float64Array, from: number, to: number, state: State, point: Point): number {
    const direction = to < from ? -1 : 1;
    const { derivatives } = this.ladder;
    const { shift, shrink } = point;
    const { hi: t, lo: tLow } = point.t;
    // The numbers are kept apart, as objects would cost several times the arithmetic.
    let { hi: y, lo: yLow } = state.y;
    let { hi: before, lo: beforeLow } = state.before;
    let { error, errorBefore, exponent } = state;
    for (let index = from; index !== to;) {
      const { a, b, c } = this.stepAt(index, direction);
      index += direction;

      let factor = a.hi * t;
      let factorLow = productError(a.hi, t, factor) + (a.hi * tLow + a.lo * t);
      let terms = Math.abs(factor);
      if (b.hi !== 0) {
        const constant = b.hi * shrink;
        const total = factor + constant;
        const low = sumError(factor, constant, total) + factorLow + b.lo * shrink;
        factor = total + low;
        factorLow = low - (factor - total);
        terms += Math.abs(constant);
      }
      const ahead = factor * y;
      const behind = c.hi * before;
      let behindLow = c.hi * beforeLow + c.lo * before;
      if (Math.abs(c.hi) !== 1) behindLow += productError(c.hi, before, behind);
      const rough = ahead - behind;
      const low =
        productError(factor, y, ahead) + sumError(ahead, -behind, rough) + (factor * yLow + factorLow * y - behindLow);
      const nextError = factor * error - c.hi * errorBefore + STEP_ERROR * (terms * Math.abs(y) + Math.abs(behind));

      before = y;
      beforeLow = yLow;
      errorBefore = error;
      y = rough + low;
      yLow = low - (y - rough);
      error = nextError;
      if (shift) {
        before *= shrink * shrink;
        beforeLow *= shrink * shrink;
        errorBefore *= shrink * shrink;
        exponent += shift;
      }

      const size = Math.abs(y) + Math.abs(before);
      if (!(Math.abs(error) <= TOLERANCE * size)) return index;
      if (size > RESCALE_FROM || size < 1 / RESCALE_FROM) {
        if (size > TRUSTED_UP_TO || size < 1 / TRUSTED_UP_TO) return index;
        const excess = exponentOf(size);
        const scale = powerOfTwo(-excess);
        y *= scale;
        yLow *= scale;
        before *= scale;
        beforeLow *= scale;
        error *= scale;
        errorBefore *= scale;
        exponent += excess;
      }
      if (derivatives) {
        const now = { y: { hi: y, lo: yLow }, before: { hi: before, lo: beforeLow }, error, errorBefore, exponent };
        out[index] = this.derivativeAt(index, direction, now, point, out[index - direction]);
        if (Number.isNaN(out[index])) return index;
      } else out[index] = timesPowerOfTwo(y, exponent);
    }
    return to + direction;
  }

  /** The first or second derivative, or NaN if too much of it has cancelled. */
  private derivativeAt(index: number, direction: number, state: State, point: Point, neighbour: number): number {
    const { derivatives, equation, tilt } = this.ladder;
    const { y, before, error, errorBefore } = state;
    const { e, g, h } = this.stepAt(index, direction);
    const onValue = linear(e, g, point);
    let value = dd.dot(onValue, y, h, before);
    let carried = onValue.hi * error + h.hi * errorBefore;
    let terms = Math.abs(onValue.hi * y.hi) + Math.abs(h.hi * before.hi);
    if (derivatives === 2) {
      // σ²·y″ = 2·tilt·σ·y′ − q·y. As polynomials in 1/x, the coefficients come in the other order.
      const q = stiffnessOf(equation(index), tilt[0], tilt[1]);
      const [[t0, t1], [q0, q1, q2]] = point.sigma ? [tilt, q] : [[tilt[1], tilt[0]], [q[2], q[1], q[0]]]; // prettier-ignore
      const onSlope = dd.scale(linear(t1, t0, point), 2);
      const stiffness = linear(linear(q2, q1, point), dd.scale(q0, point.shrink), point);
      value = dd.dot(onSlope, value, dd.neg(stiffness), y);
      carried = onSlope.hi * carried - stiffness.hi * error;
      const t = Math.abs(point.t.hi);
      const parts = (Math.abs(q2.hi) * t + Math.abs(q1.hi) * point.shrink) * t + Math.abs(q0.hi) * point.shrink * point.shrink; // prettier-ignore
      terms = Math.abs(onSlope.hi) * terms + parts * Math.abs(y.hi);
    }
    let exponent = state.exponent + derivatives * point.shift;
    let doubt = Math.abs(carried) + STEP_ERROR * terms + 1e-290;
    for (let i = 0; point.sigma && i < derivatives; i++) {
      value = dd.div(value, point.sigma.mantissa);
      doubt /= Math.abs(point.sigma.mantissa.hi);
      exponent -= point.sigma.exponent;
    }
    // A neighbour beyond the doubles tells nothing of the size.
    const beside = Number.isFinite(neighbour) ? timesPowerOfTwo(Math.abs(neighbour), -exponent) : 0;
    return doubt <= TOLERANCE * (Math.abs(value.hi) + beside) ? timesPowerOfTwo(value.hi, exponent) : NaN;
  }

  private stepAt(index: number, direction: number): Step {
    return this.steps[direction > 0 ? 0 : 1][index] ?? this.newStep(index, direction);
  }

  private newStep(index: number, direction: number): Step {
    const step = this.ladder.step(index, direction);
    if (index < KEPT_STEPS) {
      const steps = this.steps[direction > 0 ? 0 : 1];
      // An array that is filled from its far end would turn into a slow dictionary.
      while (steps.length < index) steps.push(undefined);
      steps[index] = step;
      charge(this, BYTES_PER_STEP);
    }
    return step;
  }

  private jetAt(index: number, x: number): Jet {
    const members: Family[] = [this.ladder.member(index, x)];
    const values: Values[] = [];
    const memberAt = (times: number): Family => (members[times] ??= derivativeOf(memberAt(times - 1)));
    return (times) => (values[times] ??= definitionOf("valuesByOrder", memberAt(times)).values());
  }
}

function isZeroOrInfinite(value: number): boolean {
  return value === 0 || !Number.isFinite(value);
}

function pointAt(x: number, sigma: Wide | undefined): Point {
  const size = sigma ? Math.abs(x) : 1 / x;
  if (size < RESCALE_FROM && x < TRUSTED_UP_TO) {
    return { x, t: sigma ? dd.from(x) : dd.over(dd.ONE, x), shift: 0, shrink: 1, sigma };
  }
  const t = sigma ? wide.fromNumber(x) : wide.div(wide.ONE, wide.fromNumber(x));
  const shift = Math.max(0, t.exponent);
  return { x, t: wide.toDD(t, -shift), shift, shrink: timesPowerOfTwo(1, -shift), sigma };
}

/** (slope·t + constant)/2^shift. */
function linear(slope: DD, constant: DD, { t, shrink }: Point): DD {
  const product = dd.mul(slope, t);
  return constant.hi === 0 ? product : dd.add(product, dd.scale(constant, shrink));
}

/**
 * The neighbour comes from the slope. Two members' values would do worse: where the orders differ little, as for x near
 * ±1, their difference has few digits.
 */
function startFrom(value: Wide, jet: Jet, { e, g, h }: Step, point: Point): State | undefined {
  const { x, shift, sigma } = point;
  if (!(Math.abs(value.exponent) < MAX_EXPONENT)) return undefined;
  // At degree 0 there is no neighbour.
  if (h.hi === 0) {
    const y = value.mantissa;
    return { y, before: dd.ZERO, error: START_ERROR * y.hi, errorBefore: 0, exponent: value.exponent };
  }
  const slope = sigma ? wide.mul(jet(1).wide(x), sigma) : jet(1).wide(x);
  const exponent = Math.max(
    wide.sign(value) ? value.exponent : -Infinity,
    wide.sign(slope) ? slope.exponent - shift : -Infinity,
  );
  if (!Number.isFinite(exponent)) return undefined;
  const y = wide.toDD(value, -exponent);
  const rise = wide.toDD(slope, -exponent - shift);
  const own = dd.mul(linear(e, g, point), y);
  // Errors of the same sign in value and slope would only scale the solution, so they are given opposite signs.
  const errorBefore = (-START_ERROR * (rise.hi + own.hi)) / h.hi;
  return { y, before: dd.div(dd.sub(rise, own), h), error: START_ERROR * y.hi, errorBefore, exponent };
}
