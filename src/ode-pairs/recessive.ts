// The solution that is singled out at the left end of its range: by its power at a singular point, or by dying away.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { lost } from "../numeric/message";
import { carry, MAX_TAYLOR_STEPS } from "./carry";
import { type Equation, frequencySquared, risingRoot, type State } from "./equation";
import { Frobenius } from "./frobenius";
import { taylorStepLength } from "./taylor-step";

/** From this far inside a barrier, measured in ∫√(−Q), the error of a rough start shrinks by e^(−48) = 1e-21. */
const BARRIER_DEPTH = 24;

/** The recessive solution. Each state that it returns has an unknown positive factor of its own. */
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
    const { equation, series } = this;
    const state =
      recessiveInBarrier(equation, x, series?.reach) ??
      (series && carry(equation, series.stateAt(dd.from(series.reach)), x));
    if (!state) throw lost(x.hi);
    return state;
  }
}

/**
 * The state at x of the solution that dies away to the left. It starts from a rough one, so deep in the barrier that it
 * is right once carried to x. Undefined if the way there leads below `floor`.
 */
function recessiveInBarrier(equation: Equation, target: DD, floor = -Infinity): State | undefined {
  const decayAt = (point: number): number => Math.sqrt(Math.max(0, -frequencySquared(equation, point)));
  let x = target.hi;
  let decay = decayAt(x);
  for (let steps = 0, depth = 0; steps < MAX_TAYLOR_STEPS; steps++) {
    const h = taylorStepLength(equation, x, -1);
    x += h;
    if (x <= floor) return undefined;
    const next = decayAt(x);
    depth -= h * Math.min(decay, next);
    decay = next;
    if (depth >= BARRIER_DEPTH) return carry(equation, { x: dd.from(x), u: dd.ONE, slope: dd.from(decay) }, target);
  }
  throw lost(x);
}
