/** Halving goes on until the larger end is below 1/32 of what it was, so that ordinary problems never leave it. */
const GALLOP_DELAY = 16;
/** 0 is tried once both ends are this much nearer to it than either was. Not sooner: many an f is 0/0 there. */
const NEAR_ZERO = 1 / 65536;

/**
 * Bisection that ends in about a hundred steps wherever the root lies, where halving can take 2,100.
 *
 * The middle of the doubles' bit patterns would take 64, but on [0, 1] it asks for f(1e-154) first, which is seldom of
 * use and often lost to rounding. So this halves at first. While the root stays on the side of 0 it then gallops
 * towards 0, by a factor that is squared at each step, but never past the middle of the bit patterns.
 */
export class Bisector {
  private readonly firstInner: number = NaN;
  private readonly firstOuter: number = NaN;
  /** Magnitudes below this need not be told apart. */
  private readonly floor: number = NaN;

  constructor(a: number, b: number, xtol: number) {
    this.firstInner = Math.min(Math.abs(a), Math.abs(b));
    this.firstOuter = Math.max(Math.abs(a), Math.abs(b));
    this.floor = Math.max(xtol, Number.MIN_VALUE);
  }

  /** A point strictly between a < b, or one of them if they are neighbouring doubles. */
  split(a: number, b: number): number {
    const outer = Math.max(-a, b);
    if (a < 0 && b > 0 && outer < NEAR_ZERO * this.firstInner) return 0;
    const inner = Math.max(Math.min(Math.abs(a), Math.abs(b)), this.floor);
    if (outer <= 4 * inner) return midpoint(a, b);
    const factor = GALLOP_DELAY * (outer / this.firstOuter);
    if (factor >= 0.5) return midpoint(a, b);
    // A bit pattern is a logarithm, to within 6% of the number, so the middle one is the geometric mean.
    const size = Math.max(factor * outer, Math.sqrt(inner) * Math.sqrt(outer));
    return outer === b ? size : -size;
  }
}

function midpoint(a: number, b: number): number {
  const width = b - a;
  return width < Infinity ? a + width / 2 : a / 2 + b / 2;
}
