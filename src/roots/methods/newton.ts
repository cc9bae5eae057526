import type { Bracket } from "../bracket";
import { BISECT, type Method } from "./method";

/** A derivative of f. */
export type Derivative = (x: number) => number;

/**
 * Newton's method, or Halley's if given f″, from the best end (Dahlquist and Björck, Numerical Methods in Scientific
 * Computing, chapter 6).
 */
export class Newton implements Method {
  private origin = NaN;
  private length = Infinity;
  private lengthBefore = Infinity;

  constructor(
    private readonly derivative: Derivative,
    private readonly secondDerivative?: Derivative,
  ) {}

  propose(bracket: Bracket): number {
    const { a, b, best, fBest } = bracket;
    // From the same end, the step would be the one that has just failed.
    const step = best === this.origin || !Number.isFinite(fBest) ? NaN : this.stepFrom(best, fBest);
    const advance = best === a ? step : -step;
    // Steps that shrink more slowly than bisection's, as they do down an exponential, are not worth taking.
    const useful = advance > 0 && advance < b - a && advance <= this.lengthBefore / 2;
    this.origin = best;
    this.lengthBefore = this.length;
    this.length = useful ? advance : (b - a) / 2;
    return useful ? best + step : BISECT;
  }

  private stepFrom(x: number, value: number): number {
    const slope = this.derivative(x);
    const step = -value / slope;
    if (!this.secondDerivative) return step;
    // Far from the root Halley's correction can reverse the step, or blow it up.
    const t = -step * (this.secondDerivative(x) / slope);
    return Math.abs(t) <= 1 ? step / (1 - t / 2) : step;
  }
}
