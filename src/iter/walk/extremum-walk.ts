// The walk to the zeros of f′: the same Taylor steps of u, with the sign of u′ + κu watched in place of u's.
import * as dd from "../../numeric/double-double";
import { type Equation, slopeAt, type State, valueAt } from "../../ode-pairs/equation";
import { type Extrema, kappaAt, stateAtExtremum } from "../../ode-pairs/extrema";
import type { System } from "../../ode-pairs/pair";
import { closeIn, guessFromEnds, type Probe } from "./bracket";
import { halleyStep } from "./step";
import { Walk, type WalkedZero } from "./walk";

/**
 * The step towards a zero of f′, in units of a length h, from f and h·f′ up to a common factor.
 * Lengths enter only as ratios, so that x may be tiny.
 */
export function aimAtExtremum(
  { sigma }: Equation,
  { tilt, stiffness }: Extrema,
  x: number,
  h: number,
  f: number,
  rise: number,
): Probe {
  const relative = h / valueAt(sigma, x);
  const kappa = valueAt(tilt, x) * relative;
  const q = valueAt(stiffness, x) * relative * relative;
  const qSlope = slopeAt(stiffness, x) * h * relative * relative - 2 * q * slopeAt(sigma, x) * relative;
  const kappaSlope = (slopeAt(tilt, x) * h - kappa * slopeAt(sigma, x)) * relative;
  const second = 2 * kappa * rise - q * f;
  const third = 2 * kappa * second - qSlope * f + (2 * kappaSlope - q) * rise;
  return { value: rise, slope: second, step: halleyStep(rise, second, third) };
}

/** The walk must stay where q > 0. There a zero of f lies between any two of f′, so a Taylor step holds one at most. */
export class ExtremumWalk extends Walk {
  constructor(
    system: System,
    private readonly extrema: Extrema,
    start: State,
  ) {
    super(system, start, 1);
    const rise = this.watched(start);
    const atExtremum = Math.abs(rise) <= 1e-28 * Math.abs(start.slope.hi);
    this.sign = atExtremum ? -Math.sign(start.u.hi) : Math.sign(rise);
  }

  protected override watched({ x, u, slope }: State): number {
    return dd.add(slope, dd.mul(kappaAt(this.system.equation, this.extrema, x), u)).hi;
  }

  protected override find(start: State, end: State, signAtStart: number, phase: number): WalkedZero {
    const { length } = this.taylorStep;
    const [from, to] = [start, end].map((state) => this.probeState(state));
    const guess = guessFromEnds(from.value, from.slope, to.value, to.slope, phase);
    const { t, step, probes } = closeIn(this, signAtStart, guess);
    const state = stateAtExtremum(this.system.equation, this.extrema, this.pointAt(t, step), signAtStart);
    return { ...state, start: start.x, length, probes };
  }

  override probe(t: number): Probe {
    const { taylorStep } = this;
    taylorStep.sample(t);
    const u = taylorStep.toValue(taylorStep.valueHead, taylorStep.valueTail);
    const slope = taylorStep.toSlope(taylorStep.slopeHead, taylorStep.slopeTail);
    return this.probeState({ x: this.pointAt(t, 0), u, slope });
  }

  private probeState(state: State): Probe {
    const h = this.taylorStep.length;
    return aimAtExtremum(this.system.equation, this.extrema, state.x.hi, h, state.u.hi, h * this.watched(state));
  }
}
