// The solution that is singled out at the left end of its range: by its power at a singular point, or by dying away.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { carry, lost, MAX_STRIDES } from "./carry";
import { type Equation, frequencySquared, risingRoot, type State } from "./equation";
import { Frobenius } from "./frobenius";
import { strideLength } from "./stride";

/** From this far inside a barrier, measured in ∫√(−Q), the error of a rough start shrinks by e^(−48) = 1e-21. */
const BARRIER_DEPTH = 24;

/** It comes with a positive factor that is unknown, and differs from one call to the next. */
export class Recessive {
  /** Its series, if the left end is the singular point x = 0. */
  readonly series: Frobenius | undefined;

  /** @param rho The solution goes like x^ρ at x = 0. Without it, the solution decays to the left. */
  constructor(
    private readonly equation: Equation,
    rho?: DD,
  ) {
    this.series = rho && new Frobenius(equation, rho);
  }

  /** Its state shortly before its first zero. */
  start(): State {
    const turningPoint = risingRoot(this.equation.R);
    const reach = this.series?.reach ?? -Infinity;
    return this.stateAt(dd.from(turningPoint > reach && turningPoint < Infinity ? turningPoint : reach));
  }

  /** Its state at an x that is at most a few zeros from the left end. */
  stateAt(x: DD): State {
    if (this.series && x.hi <= this.series.reach) return this.series.stateAt(x);
    return carry(this.equation, this.stateBefore(x.hi), x);
  }

  /** Goes left from x until the series holds or the barrier is deep enough, whichever comes first. */
  private stateBefore(x: number): State {
    const { equation, series } = this;
    const decayAt = (point: number): number => Math.sqrt(Math.max(0, -frequencySquared(equation, point)));
    let decay = decayAt(x);
    for (let strides = 0, depth = 0; strides < MAX_STRIDES; strides++) {
      const h = strideLength(equation, x, -1);
      x += h;
      if (series && x <= series.reach) return series.stateAt(dd.from(series.reach));
      const next = decayAt(x);
      depth -= h * Math.min(decay, next);
      decay = next;
      if (depth >= BARRIER_DEPTH) return { x: dd.from(x), u: dd.ONE, slope: dd.from(decay) };
    }
    throw lost(x);
  }
}
