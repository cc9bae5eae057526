// Moré and Cosnard stop at a small residual or a small step. Either can mislead: equations in small units always have a
// small residual, and a bad Jacobian gives a small step. So here those only nominate a point. It is a root if each
// equation changes by more than its value when x moves by the tolerance, a test that the equations' units do not
// affect.
import { randomNumbers, SEED } from "../random";
import { along, maxNorm, scaled } from "../vectors";
import type { Equations } from "./equations";

const PROBES = 3;
/** Some thousands of roundings. */
const ROUNDING = 1e-12;

export class RootTest {
  private readonly random = randomNumbers(SEED);

  /**
   * @param bothWays Whether the opposite move must change the equation as much. A method that descends needs that: it is
   * drawn to a jump across 0, where a move to one side changes the equation by more than its value.
   */
  constructor(
    private readonly equations: Equations,
    private readonly bothWays = false,
  ) {}

  /** Whether each equation changes by more than its value, on one of a few random moves within the tolerances. */
  passes(x: Float64Array, values: Float64Array, tolerances: Float64Array): boolean {
    let unconfirmed = [...values.keys()];
    for (let probe = 0; probe < PROBES && unconfirmed.length > 0; probe++) {
      const move = this.randomMove(tolerances);
      const ahead = this.changes(x, values, move);
      const behind = this.bothWays ? this.changes(x, values, scaled(move, -1)) : ahead;
      unconfirmed = unconfirmed.filter((k) => !(lesserSize(ahead[k], behind[k]) > Math.abs(values[k])));
    }
    return unconfirmed.length === 0;
  }

  /**
   * Whether x is so large that its rounding hides the residual of the start. There, x + y = 1 and x + y = 2 both hold.
   */
  isLostInRounding(x: Float64Array, values: Float64Array, start: Float64Array): boolean {
    const change = maxNorm(this.changes(x, values, this.randomMove(scaled(x, ROUNDING))));
    return change > maxNorm(this.equations.allOrNaN(start));
  }

  private randomMove(lengths: Float64Array): Float64Array {
    // Unequal parts, which a sum or a difference of unknowns cannot cancel.
    return lengths.map((length) => (this.random() < 0.5 ? -1 : 1) * (1 - this.random() / 2) * length);
  }

  private changes(x: Float64Array, values: Float64Array, move: Float64Array): Float64Array {
    return along(this.equations.allOrNaN(along(x, 1, move)), -1, values);
  }
}

/** A NaN is passed over, since a root may lie on the edge of the equations' domain. */
function lesserSize(a: number, b: number): number {
  return Number.isNaN(a) || Math.abs(b) < Math.abs(a) ? Math.abs(b) : Math.abs(a);
}
