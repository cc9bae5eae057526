// The zeros of a cross product, as a list. They lie on a smooth curve X(k), so a polynomial through a few of them gives
// a whole run. Each octave of k is halved until such a polynomial fits, or so few zeros are left that each is solved
// for. That layout depends on the function alone, so a zero always has the same bits.
import { type Curve, Expansion, IN_PLACE } from "../../iter/leap/expansion";
import type { Trace, ZeroList } from "../../iter/route/zero-list";
import { exponentOf, powerOfTwo } from "../../numeric/bits";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { guessOf } from "./angle";
import { countUpToZero, eigenvalue } from "./eigenvalue";
import { interpolate } from "./interpolation";
import type { Residuals } from "./residual";

/** A shorter run would take nearly all its zeros as nodes. */
const LEAST_RUN = 32;

export class CrossZeros implements ZeroList {
  readonly count = Infinity;
  readonly direction = 1;
  private readonly skipped: number;
  /** The runs tried so far, by their middles. */
  private readonly curves = new Map<number, Curve | undefined>();

  constructor(private readonly residuals: Residuals) {
    this.skipped = countUpToZero(residuals.ring);
  }

  has(): boolean {
    return true;
  }

  at(k: number): number {
    const run = this.runOf(k);
    if (!run) return this.solve(k).hi;
    return new Expansion(run.curve, k - run.before, IN_PLACE).at(k - run.before).hi;
  }

  fill(out: Float64Array, first: number): void {
    const cursor = { out, step: 1 as const, position: 0 };
    while (cursor.position < out.length) {
      const k = first + cursor.position;
      const run = this.runOf(k);
      if (run) {
        const t = k - run.before;
        const expansion = new Expansion(run.curve, t, IN_PLACE);
        expansion.fill(cursor, t, Math.min(expansion.last, t + out.length - cursor.position - 1));
      } else out[cursor.position++] = this.solve(k).hi;
    }
  }

  trace(k: number): Trace {
    const iterates: number[] = [];
    const zero = this.solve(k, undefined, iterates).hi;
    const [lo, hi] = [((k > 1 ? this.at(k - 1) : 0) + zero) / 2, (zero + this.at(k + 1)) / 2];
    return { bracket: [lo, hi], iterates: iterates.filter((x) => x >= lo && x <= hi) };
  }

  private solve(k: number, guess?: DD, iterates?: number[]): DD {
    const n = k + this.skipped;
    const zero = eigenvalue(this.residuals, n, guess ?? dd.from(guessOf(this.residuals.ring, n)), iterates);
    // A zero below the least double is still a positive zero.
    return zero.hi > 0 ? zero : dd.from(Number.MIN_VALUE);
  }

  /** The curve that holds zero k, and how many zeros come before it. */
  private runOf(k: number): { curve: Curve; before: number } | undefined {
    for (let count = powerOfTwo(exponentOf(k)); count >= LEAST_RUN; count /= 2) {
      const before = k - (k % count) - 1;
      const middle = before + count / 2;
      if (!this.curves.has(middle))
        this.curves.set(
          middle,
          interpolate(count, (t, guess) => this.solve(before + t, guess)),
        );
      const curve = this.curves.get(middle);
      if (curve) return { curve, before };
    }
    return undefined;
  }
}
