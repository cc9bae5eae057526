// Zeros of interpolants. Each is a step from the end with the smaller |f|, which keeps the digits of a root near that
// end. Degenerate data give NaN or a point outside the bracket.
import type { Bracket } from "../bracket";

/** The zero of the line through two points whose ordinates differ in sign, with its step stretched by `stretch`. */
export function secant(x0: number, y0: number, x1: number, y1: number, stretch = 1): number {
  if (Math.abs(y0) >= Math.abs(y1)) return x1 + stretch * (x0 - x1) * secantFraction(y1 / y0);
  return x0 + stretch * (x1 - x0) * secantFraction(y0 / y1);
}

function secantFraction(ratio: number): number {
  return ratio / (ratio - 1);
}

/**
 * The parabola through a, b and d is f(best) + (f(other) − f(best))·(t + bend·t·(t − 1)), where t runs from 0 at the
 * best end to 1 at the other. In these units nothing overflows or underflows with the scale of x or f.
 */
function bendOf(bracket: Bracket): number {
  const { best, fBest, d, fd } = bracket;
  const other = bracket.opposite(best);
  const t = (d - best) / (other - best);
  return ((fd - fBest) / (bracket.fOpposite(best) - fBest) / t - 1) * ((other - best) / (d - other));
}

/** The zero inside the bracket of the parabola through a, b and d. */
export function parabolaZero(bracket: Bracket): number {
  const { best, fBest } = bracket;
  const level = secantFraction(fBest / bracket.fOpposite(best));
  const bend = bendOf(bracket);
  const slope = 1 - bend;
  const radical = Math.sqrt(Math.max(0, slope * slope + 4 * bend * level));
  const t = slope > 0 ? (2 * level) / (slope + radical) : (radical - slope) / (2 * bend);
  return best + t * (bracket.opposite(best) - best);
}

/** Newton's steps towards that zero, from the end at which they cannot overshoot it. */
export function parabolaNewton(bracket: Bracket, steps: number): number {
  const { best, fBest } = bracket;
  const level = secantFraction(fBest / bracket.fOpposite(best));
  const bend = bendOf(bracket);
  let t = bend < 0 ? 0 : 1;
  for (let i = 0; i < steps; i++) t = (level + bend * t * t) / (1 + bend * (2 * t - 1));
  return best + t * (bracket.opposite(best) - best);
}

/** The value at 0 of the cubic x(f) through a, b, d and e, in Lagrange's form. */
export function inverseCubic(bracket: Bracket): number {
  const { best, fBest, d, fd, e, fe } = bracket;
  const fOther = bracket.fOpposite(best);
  const term = (x: number, y: number, p: number, q: number): number =>
    (x - best) * (fBest / (fBest - y)) * (p / (p - y)) * (q / (q - y));
  return best + (term(bracket.opposite(best), fOther, fd, fe) + term(d, fd, fOther, fe) + term(e, fe, fOther, fd));
}
