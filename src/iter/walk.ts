// The walk: strides too short to hold two zeros, and the trapezoidal iteration wherever the sign changes.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { lost, MAX_STRIDES } from "../ode-pairs/carry";
import { frequencySquared, type State } from "../ode-pairs/equation";
import { frozenForm, riccatiForm, type System } from "../ode-pairs/pair";
import { Stride, strideLength } from "../ode-pairs/stride";
import { type Bracketed, closeIn, guessFromEnds } from "./bracket";
import { isBrisk, trapezoidalStep } from "./step";

/** How a zero was found: in the bracket from `start` to start + length, by probing at these shares of that way. */
export interface Search {
  readonly start: DD;
  readonly length: number;
  readonly probes: readonly number[];
}

/** The solution's state at one of its zeros. */
export interface WalkedZero extends State, Search {}

export class Walk implements Bracketed {
  value = NaN;
  slope = NaN;
  step = NaN;

  private readonly stride: Stride;
  /** The sign of u just ahead. */
  private sign: number;

  /** A zero at the start itself is not found again. */
  constructor(
    private readonly system: System,
    private state: State,
    private readonly direction: 1 | -1,
  ) {
    this.stride = new Stride(system.equation, state);
    this.sign = Math.sign(state.u.hi) || direction * Math.sign(state.slope.hi);
  }

  /** Walks on to the next zero, which must exist. */
  next(): WalkedZero {
    for (let strides = 0; strides < MAX_STRIDES; strides++) {
      const zero = this.advance(strideLength(this.system.equation, this.state.x.hi, this.direction));
      if (zero) return zero;
    }
    throw lost(this.state.x.hi);
  }

  /** Takes one stride, and returns the zero in it if there is one. */
  advance(length: number): WalkedZero | undefined {
    const { stride, sign, state: start } = this;
    stride.expand(start, length);
    const end = (this.state = stride.end());
    if (end.u.hi * sign > 0) return undefined;
    this.sign = -sign;

    const squaredPhase = frequencySquared(this.system.equation, start.x.hi + 0.5 * length) * length * length;
    const phase = Math.sqrt(Math.max(0.01, squaredPhase));
    const guess = guessFromEnds(start.u.hi, start.slope.hi * length, end.u.hi, end.slope.hi * length, phase);
    const { t, step, probes } = closeIn(this, sign, guess);

    const x = dd.add(start.x, dd.plus(dd.product(t, length), step * length));
    // Over the last step u″ = −Q·u falls evenly to 0.
    const bend = -frequencySquared(this.system.equation, x.hi) * length * length * this.value;
    const slope = stride.toSlope(stride.slopeHead, stride.slopeTail + 0.5 * bend * step);
    return { x, u: dd.ZERO, slope, start: start.x, length, probes };
  }

  probe(t: number, precisely: boolean): void {
    const { stride, system } = this;
    if (precisely) stride.sample(t);
    else stride.sampleRoughly(t);
    this.value = stride.valueHead + stride.valueTail;
    this.slope = stride.slopeHead + stride.slopeTail;

    const x = stride.start.x.hi + t * stride.length;
    const own = riccatiForm(system, x);
    const form = isBrisk(own) ? own : frozenForm(frequencySquared(system.equation, x));
    this.step = trapezoidalStep(form, this.value, this.slope / stride.length) / stride.length;
  }
}
