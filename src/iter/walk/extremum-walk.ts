// The walk to the zeros of f′: the same Taylor steps of u, with the sign of u′ + κu watched in place of u's.
import * as dd from "../../numeric/double-double";
import { type Equation, slopeAt, type State, valueAt } from "../../ode-pairs/equation";
import { type Extrema, kappaAt, stateAtExtremum } from "../../ode-pairs/extrema";
import type { System } from "../../ode-pairs/pair";
import { closeIn, guessFromEnds, type Probe } from "./bracket";
import { halleyStep } from "./step";
import { Walk, type WalkedZero } from "./walk";

/**
 * Halley's step towards a zero of g = u′ + κu, in units of a length h, from u, h·u′ and h·g. Unlike f′ = μ·g, g swings
 * like a sine however steep μ is.
 */
export function aimAtExtremum(
  { R, sigma }: Equation,
  { tilt }: Extrema,
  x: number,
  h: number,
  u: number,
  slope: number,
  value?: number,
): Probe {
  const relative = h / valueAt(sigma, x);
  const widening = slopeAt(sigma, x) * relative;
  const kappa = valueAt(tilt, x) * relative;
  const kappaSlope = slopeAt(tilt, x) * h * relative - kappa * widening;
  const kappaBend = 2 * ((tilt[2].hi * h - kappa * sigma[2].hi) * h * relative - kappaSlope * widening);
  const Q = valueAt(R, x) * relative * relative;
  const QSlope = slopeAt(R, x) * h * relative * relative - 2 * Q * widening;
  const g = value ?? slope + kappa * u;
  const rise = kappa * slope + (kappaSlope - Q) * u;
  const bend = (2 * kappaSlope - Q) * slope + (kappaBend - QSlope - kappa * Q) * u;
  return { value: g, slope: rise, step: halleyStep(g, rise, bend) };
}

/** A wall can add 0.15 to the 3 radians of a Taylor step, near x = 9. This fraction of it stays below π. */
const STEP_FRACTION = 0.97;

/** The walk must stay where q > 0, or where f′ has one zero at most. Then a Taylor step holds no more than one. */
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

  override advance(length: number): WalkedZero | undefined {
    return super.advance(STEP_FRACTION * length);
  }

  protected override watched({ x, u, slope }: State): number {
    const { equation } = this.system;
    const rough = slope.hi + (valueAt(this.extrema.tilt, x.hi) / valueAt(equation.sigma, x.hi)) * u.hi;
    if (Math.abs(rough) > 0.01 * Math.abs(slope.hi)) return rough;
    return dd.add(slope, dd.mul(kappaAt(equation, this.extrema, x), u)).hi;
  }

  protected override find(start: State, end: State, signAtStart: number, phase: number): WalkedZero {
    const { length } = this.taylorStep;
    const from = this.probeState(start);
    const to = this.probeState(end);
    const guess = guessFromEnds(from.value, from.slope, to.value, to.slope, phase);
    const { t, step, probes } = closeIn(this, signAtStart, guess);
    const { x, u, slope } = stateAtExtremum(this.system.equation, this.extrema, this.pointAt(t, step), signAtStart);
    return { x, u, slope, start: start.x, length, probes };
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
    const { x, u, slope } = state;
    return aimAtExtremum(this.system.equation, this.extrema, x.hi, h, u.hi, h * slope.hi, h * this.watched(state));
  }
}
