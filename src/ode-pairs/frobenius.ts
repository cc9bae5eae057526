// The series x^ρ·(1 + a₁x + a₂x² + …) of a solution at the singular point x = 0, where σ(0) = 0.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import type { Equation, State } from "./equation";

/** Within its reach the series' terms shrink at least like the powers of 0.6. */
const MAX_TERMS = 120;

export class Frobenius {
  /** Up to here the terms after the first add up to less than 1, so the series has no zero, even a complex one. */
  readonly reach: number;

  // Divided by σ′(0)², the equation reads x²(1 + gx)²·u″ + (ρ(1 − ρ) + r₁x + r₂x²)·u = 0.
  private readonly g: DD;
  private readonly r1: DD;
  private readonly r2: DD;

  constructor(
    { R, sigma }: Equation,
    readonly rho: DD,
  ) {
    const norm = dd.mul(sigma[1], sigma[1]);
    this.g = dd.div(sigma[2], sigma[1]);
    this.r1 = dd.div(R[1], norm);
    this.r2 = dd.div(R[2], norm);

    const [g, r] = [this.g.hi, rho.hi];
    const first = Math.abs(this.r1.hi + 2 * g * r * (r - 1)) / (2 * r);
    const second =
      (Math.abs(this.r1.hi + 2 * g * r * (r + 1)) * first + Math.abs(this.r2.hi + g * g * r * (r - 1))) / (4 * r + 2);
    // Where first·x + second·x² = 0.55, and a quarter of the way to another singular point at most.
    this.reach = Math.min(1.1 / (first + Math.sqrt(first * first + 2.2 * second)), 0.25 / Math.abs(g));
  }

  /** The terms aₖxᵏ, until they are negligible. */
  terms(x: DD): DD[] {
    const { rho } = this;
    const gx = dd.mul(this.g, x);
    const near = dd.mul(this.r1, x);
    const far = dd.mul(this.r2, dd.mul(x, x));
    const twiceRho = dd.scale(rho, 2);
    const terms = [dd.ONE];
    // The last two terms, each also times (k + ρ)(k + ρ − 1), which is what x²·d²/dx² makes of it.
    let [last, before, lastBent, beforeBent] = [dd.ONE, dd.ZERO, dd.mul(rho, dd.plus(rho, -1)), dd.ZERO];
    for (let k = 1; k < MAX_TERMS && Math.abs(last.hi) + Math.abs(before.hi) > 1e-24; k++) {
      let total = dd.add(dd.mul(near, last), dd.mul(far, before));
      if (gx.hi !== 0) total = dd.add(total, dd.mul(gx, dd.add(dd.scale(lastBent, 2), dd.mul(gx, beforeBent))));
      before = last;
      last = total.hi === 0 ? total : dd.div(total, dd.times(dd.plus(twiceRho, k - 1), -k));
      terms.push(last);
      if (gx.hi !== 0) {
        beforeBent = lastBent;
        lastBent = dd.mul(last, dd.mul(dd.plus(rho, k), dd.plus(rho, k - 1)));
      }
    }
    return terms;
  }

  /** The series p = 1 + a₁x + …, and x·p′. */
  sums(x: DD): { value: DD; moment: DD } {
    const terms = this.terms(x);
    let value = dd.ZERO;
    let moment = dd.ZERO;
    for (let k = terms.length - 1; k >= 0; k--) {
      moment = dd.add(moment, value);
      value = dd.add(value, terms[k]);
    }
    return { value, moment };
  }

  /** The solution at x, divided by x^ρ. */
  stateAt(x: DD): State {
    const { value, moment } = this.sums(x);
    return { x, u: value, slope: dd.div(dd.add(dd.mul(this.rho, value), moment), x) };
  }
}
