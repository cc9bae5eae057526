import type { Bracket } from "../bracket";
import { BISECT, type Method } from "./method";

/**
 * The default. Chandrupatla's test chooses between bisecting and interpolating, so a multiple root or a flat stretch
 * costs no more than bisection. The interpolant is a line over a parabola, through the last four points.
 */
export class Rational implements Method {
  propose(bracket: Bracket): number {
    if (!isTame(bracket)) return BISECT;
    const x = rationalZero(bracket);
    return x >= bracket.a && x <= bracket.b ? x : inverseQuadratic(bracket);
  }
}

/** Chandrupatla's test: whether the parabola x(f) through a, b and d is monotonic between them. False without d. */
function isTame(bracket: Bracket): boolean {
  const { newest, fNewest, d, fd } = bracket;
  const far = bracket.opposite(newest);
  const fFar = bracket.fOpposite(newest);
  // The test is the same from either outer point. From the nearer one, ξ and φ are not rounded to 1.
  const nearD = Math.abs(newest - d) < Math.abs(newest - far);
  const xi = Math.abs((newest - (nearD ? d : far)) / (d - far));
  const phi = nearD ? (fd - fNewest) / (fd - fFar) : (fNewest - fFar) / (fd - fFar);
  return phi * phi < xi && xi < phi * (2 - phi);
}

/**
 * The r for which (x − r)/f is a parabola through a, b, d and e, or NaN without e. Its third divided difference is then
 * 0, which makes r the mean of the four points with weights 1/(f(xᵢ)·∏(xᵢ − xⱼ)).
 */
function rationalZero(bracket: Bracket): number {
  const { best, fBest } = bracket;
  // In units that put the best end at 0 and the other at 1, with weights relative to the best end's.
  const span = bracket.opposite(best) - best;
  const d = (bracket.d - best) / span;
  const e = (bracket.e - best) / span;
  const otherWeight = (fBest / bracket.fOpposite(best)) * (d / (1 - d)) * (e / (e - 1));
  const dWeight = (fBest / bracket.fd) * (e / ((d - 1) * (e - d)));
  const eWeight = (fBest / bracket.fe) * (d / ((e - 1) * (d - e)));
  return best + span * ((otherWeight + d * dWeight + e * eWeight) / (1 + otherWeight + dWeight + eWeight));
}

/** The value at 0 of the parabola x(f) through a, b and d. */
function inverseQuadratic(bracket: Bracket): number {
  const { best, fBest, d, fd } = bracket;
  const fOther = bracket.fOpposite(best);
  const towardsOther = (bracket.opposite(best) - best) * (fBest / (fBest - fOther)) * (fd / (fd - fOther));
  const towardsD = (d - best) * (fBest / (fBest - fd)) * (fOther / (fOther - fd));
  return best + (towardsOther + towardsD);
}
