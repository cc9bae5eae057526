import { findRoot } from "../../index";
import type { Cut } from "../cut";

/** Halley's method takes two to four steps, unless the cell is pinched to a point or an edge near the plane. */
const FAST_STEPS = 8;
/** The rounding of the cubic's terms, as a part of the fraction. */
const ROUNDING = 16 * Number.EPSILON;

/** The fraction between the levels of two neighbouring vertices: c0 + c1·t + c2·t² + c3·t³ at the level start + t. */
export class Cubic {
  start = NaN;
  end = NaN;
  c0 = NaN;
  c1 = NaN;
  c2 = NaN;
  c3 = NaN;

  /** Sets the level of the cut's fraction, which must lie between the values at the ends. */
  solve(cut: Cut): void {
    const { c1, c2, c3 } = this;
    const width = this.end - this.start;
    const rest = cut.fraction - this.c0;
    // Where the first of the terms would get there alone. As the cubic never falls, that is near for any size of root.
    let t = width;
    if (c1 * t > rest) t = rest / c1;
    if (c2 * t * t > rest) t = Math.sqrt(rest / c2);
    if (c3 * t * t * t > 2 * rest) t = Math.cbrt(rest / c3);

    for (let step = 0; step < FAST_STEPS; step++) {
      const miss = t * (c1 + t * (c2 + t * c3)) - rest;
      if (Math.abs(miss) <= ROUNDING * cut.fraction) {
        cut.level = this.start + t;
        return;
      }
      const slope = c1 + t * (2 * c2 + 3 * t * c3);
      const next = t - (miss * slope) / (slope * slope - miss * (c2 + 3 * t * c3));
      t = next > 0 && next < width ? next : (t + (miss > 0 ? 0 : width)) / 2;
    }
    this.solveSafely(cut);
  }

  /** By findRoot, which cannot fail. It allocates, which is why it is not the first resort. */
  private solveSafely(cut: Cut): void {
    const { start, end, c0, c1, c2, c3 } = this;
    const miss = (t: number): number => c0 + t * (c1 + t * (c2 + t * c3)) - cut.fraction;
    cut.level = start + findRoot(miss, [0, end - start]).root;
  }
}
