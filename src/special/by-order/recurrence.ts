// Runs a ladder's recurrence in double-double, with an exponent of its own.
//
// A run starts from one member's value and slope. Beside it, the same recurrence carries their error in plain doubles.
// Where that error outgrows the values, or a coefficient has a pole, the run starts afresh from the member there. So a
// poor direction costs time, but no digits.
import { definitionOf, type Family } from "../../iter/queries/family";
import { exponentOf, powerOfTwo, timesPowerOfTwo } from "../../numeric/bits";
import { type Cache, charge } from "../../numeric/cache";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import type { Values } from "../../values/table";
import { stiffnessOf } from "../../values/solution";
import { derivativeOf } from "../derivative";
import type { Ladder, Step } from "./ladder";
import {
  BLOCK,
  type Block,
  blockOf,
  type Point,
  pointAt,
  rescale,
  RESCALE_FROM,
  type State,
  STEP_ERROR,
  takeSteps,
  TOLERANCE,
  TRUSTED_UP_TO,
} from "./steps";

/** The relative error of a member's unrounded value, at worst. */
const START_ERROR = 5e-18;
/** Larger exponents, as of e^x at a huge x, are too rough to compare a value with its slope. */
const MAX_EXPONENT = 1e15;
/** Steps do not depend on x, so this many blocks are kept for the next call. */
const KEPT_BLOCKS = 100;
const BYTES_PER_BLOCK = 20000;

/** A member's values, and those of its derivatives. */
type Jet = (derivatives: number) => Values;

export class Recurrence implements Cache {
  bytes = 0;
  /** Rising and falling ones in turn. */
  private blocks: (Block | undefined)[] = [];
  /** The last one used among those that are not kept. */
  private latest: { key: number; block: Block } | undefined;
  /** The member at which each run last started in either direction, with its cells. */
  private starts: ({ index: number; jet: Jet } | undefined)[] = [];

  constructor(readonly ladder: Ladder) {}

  clear(): void {
    [this.blocks, this.starts] = [[], []];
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
      const slot = 2 * i + (direction > 0 ? 0 : 1);
      let start = this.starts[slot];
      if (start?.index !== from) start = this.starts[slot] = { index: from, jet: this.jetAt(from, x) };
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
    for (let index = from; index !== to;) {
      const first = index & -BLOCK;
      const end = direction > 0 ? Math.min(to, first + BLOCK) : Math.max(to, first - 1);
      const stop = derivatives || shift ? index + direction : end;
      index = takeSteps(out, index, stop, this.blockAt(index, direction), state, point);
      if (shift) {
        rescale(state, 1, shrink * shrink);
        state.exponent += shift;
      }

      const size = Math.abs(state.y) + Math.abs(state.before);
      if (!(Math.abs(state.error) <= TOLERANCE * size)) return index;
      if (size > RESCALE_FROM || size < 1 / RESCALE_FROM) {
        if (size > TRUSTED_UP_TO || size < 1 / TRUSTED_UP_TO) return index;
        const excess = exponentOf(size);
        rescale(state, powerOfTwo(-excess), powerOfTwo(-excess));
        state.exponent += excess;
      }
      out[index] = derivatives
        ? this.derivativeAt(index, direction, state, point, out[index - direction])
        : timesPowerOfTwo(state.y, state.exponent);
      if (Number.isNaN(out[index])) return index;
    }
    return to + direction;
  }

  /** The first or second derivative, or NaN if too much of it has cancelled. */
  private derivativeAt(index: number, direction: number, state: State, point: Point, neighbour: number): number {
    const { derivatives, equation, tilt } = this.ladder;
    const { error, errorBefore } = state;
    const y = { hi: state.y, lo: state.yLow };
    const before = { hi: state.before, lo: state.beforeLow };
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
    return this.blockAt(index, direction).steps[index % BLOCK];
  }

  private blockAt(index: number, direction: number): Block {
    const key = 2 * Math.floor(index / BLOCK) + (direction > 0 ? 0 : 1);
    const known = key === this.latest?.key ? this.latest.block : this.blocks[key];
    return known ?? this.newBlock(key, index & -BLOCK, direction);
  }

  private newBlock(key: number, first: number, direction: number): Block {
    const steps: Step[] = [];
    for (let i = 0; i < BLOCK; i++) steps.push(this.ladder.step(first + i, direction));
    const block = blockOf(steps);
    if (key < 2 * KEPT_BLOCKS) {
      this.blocks[key] = block;
      charge(this, BYTES_PER_BLOCK);
    } else this.latest = { key, block };
    return block;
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
  if (h.hi === 0) return stateOf(value.mantissa, dd.ZERO, 0, value.exponent);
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
  return stateOf(y, dd.div(dd.sub(rise, own), h), errorBefore, exponent);
}

function stateOf(
  { hi: y, lo: yLow }: DD,
  { hi: before, lo: beforeLow }: DD,
  errorBefore: number,
  exponent: number,
): State {
  return { y, yLow, before, beforeLow, error: START_ERROR * y, errorBefore, exponent };
}
