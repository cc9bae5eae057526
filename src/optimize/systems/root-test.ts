// Moré and Cosnard stop at a small residual or a small step. Either can mislead: equations in small units always have a
// small residual, and a bad Jacobian gives a small step. So here those only nominate a point. It is a root if each
// equation changes by more than its value when x moves by the tolerance, a test that the equations' units do not
// affect.
import { randomNumbers, SEED } from "../random";
import { along, maxNorm, scaled } from "../vectors";
import type { Equations } from "./equations";

const PROBES = 3;
/** Some thousands of roundings. */
const BLUR = 1e-12;

export class RootTest {
  private readonly random = randomNumbers(SEED);

  constructor(private readonly equations: Equations) {}

  /** Whether each equation changes by more than its value, on one of a few random moves within the tolerances. */
  passes(x: Float64Array, values: Float64Array, tolerances: Float64Array): boolean {
    let doubtful = [...values.keys()];
    for (let probe = 0; probe < PROBES && doubtful.length > 0; probe++) {
      const changes = this.probe(x, values, tolerances);
      doubtful = doubtful.filter((k) => !(Math.abs(changes[k]) > Math.abs(values[k])));
    }
    return doubtful.length === 0;
  }

  /**
   * Whether x is so large that its rounding hides the residual of the start. There, x + y = 1 and x + y = 2 both hold.
   */
  isBlind(x: Float64Array, values: Float64Array, start: Float64Array): boolean {
    const blur = maxNorm(this.probe(x, values, scaled(x, BLUR)));
    return blur > maxNorm(this.equations.allOrNaN(start));
  }

  private probe(x: Float64Array, values: Float64Array, lengths: Float64Array): Float64Array {
    // Unequal parts, which a sum or a difference of unknowns cannot cancel.
    const move = lengths.map((length) => (this.random() < 0.5 ? -1 : 1) * (1 - this.random() / 2) * length);
    return along(this.equations.allOrNaN(along(x, 1, move)), -1, values);
  }
}
