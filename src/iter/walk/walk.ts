// The walk: Taylor steps too short to hold two zeros, and the trapezoidal iteration wherever the sign changes.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { lost } from "../../numeric/message";
import { MAX_TAYLOR_STEPS } from "../../ode-pairs/carry";
import { frequencySquared, type State } from "../../ode-pairs/equation";
import { frozenForm, riccatiForm, type System } from "../../ode-pairs/pair";
import { TaylorStep, taylorStepLength } from "../../ode-pairs/taylor-step";
import { type Bracketed, closeIn, guessFromEnds, type Probe } from "./bracket";
import { isBrisk, trapezoidalStep } from "./step";

/** How a zero was found: the bracket from `start` to start + length, and the fractions of it that were probed. */
export interface Search {
  readonly start: DD;
  readonly length: number;
  readonly probes: readonly number[];
}

/** The solution's state at one of its zeros. */
export interface WalkedZero extends State, Search {}

export class Walk implements Bracketed {
  protected readonly taylorStep: TaylorStep;
  /** The sign of `watched` just beyond the point reached. */
  protected sign: number;

  /** A zero at the start itself is not found again. */
  constructor(
    protected readonly system: System,
    private state: State,
    private readonly direction: 1 | -1,
  ) {
    this.taylorStep = new TaylorStep(system.equation, state);
    this.sign = Math.sign(state.u.hi) || direction * Math.sign(state.slope.hi);
  }

  /** Walks on to the next zero, which must exist. */
  next(): WalkedZero {
    for (let steps = 0; steps < MAX_TAYLOR_STEPS; steps++) {
      const zero = this.advance(taylorStepLength(this.system.equation, this.state.x.hi, this.direction));
      if (zero) return zero;
    }
    throw lost(this.state.x.hi);
  }

  /** Takes one Taylor step, and returns the zero in it if there is one. */
  advance(length: number): WalkedZero | undefined {
    const { taylorStep, sign, state: start } = this;
    taylorStep.expand(start, length);
    const end = (this.state = taylorStep.end());
    if (this.watched(end) * sign > 0) return undefined;
    this.sign = -sign;

    const squaredPhase = frequencySquared(this.system.equation, start.x.hi + 0.5 * length) * length * length;
    return this.find(start, end, sign, Math.sqrt(Math.max(0.01, squaredPhase)));
  }

  probe(t: number): Probe {
    const { taylorStep, system } = this;
    taylorStep.sample(t);
    const value = taylorStep.valueHead + taylorStep.valueTail;
    const slope = taylorStep.slopeHead + taylorStep.slopeTail;

    const x = taylorStep.start.x.hi + t * taylorStep.length;
    const own = riccatiForm(system, x);
    const form = isBrisk(own) ? own : frozenForm(frequencySquared(system.equation, x));
    return { value, slope, step: trapezoidalStep(form, value, slope / taylorStep.length) / taylorStep.length };
  }

  /** The quantity whose zeros are wanted. */
  protected watched({ u }: State): number {
    return u.hi;
  }

  /** The zero in the current Taylor step, which spans about the given phase. */
  protected find(start: State, end: State, signAtStart: number, phase: number): WalkedZero {
    const { taylorStep } = this;
    const { length } = taylorStep;
    const guess = guessFromEnds(start.u.hi, start.slope.hi * length, end.u.hi, end.slope.hi * length, phase);
    const { t, step, probes } = closeIn(this, signAtStart, guess);
    const x = this.pointAt(t, step);
    // Over the last step u″ = −Q·u falls evenly to 0.
    const bend =
      -frequencySquared(this.system.equation, x.hi) * length * length * (taylorStep.valueHead + taylorStep.valueTail);
    const slope = taylorStep.toSlope(taylorStep.slopeHead, taylorStep.slopeTail + 0.5 * bend * step);
    return { x, u: dd.ZERO, slope, start: start.x, length, probes };
  }

  protected pointAt(t: number, step: number): DD {
    const { start, length } = this.taylorStep;
    return dd.add(start.x, dd.plus(dd.product(t, length), step * length));
  }
}
