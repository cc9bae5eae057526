// Kummer's confluent hypergeometric function (DLMF chapter 13).
import { checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { badNumber, checkBetween } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import { isPoleOfGamma, kummerSolution, kummerWave } from "./kummer-values";
import { kummerRoute } from "./kummer-zeros";
import { MAX_DEGREE, MAX_EXACT, MAX_PARAMETER } from "./limits";
import { zerosNeed } from "./no-zeros";
import { type Entire, entireBehaviour, multiple } from "./polynomial";

/** The first zero is near b/|a|, and the walk squares it. */
const LEAST_B = 1e-100;

/**
 * Kummer's function M(a, b, x) = ₁F₁(a; b; x), for |a| ≤ 1e8 and b from 1e-100 to 1e6. Its zeros are the positive
 * ones: ⌈−a⌉ of them for a < 0, and none otherwise. For values alone, b may also be from −1000 to −1e-100. A whole b < 0
 * is a pole, unless a is whole and from b to 0, which ends the series before it.
 *
 * @example
 * kummerM(1, 1)(1); // e
 * zerosOf(kummerM(-2.5, 1)).length; // 3
 */
export function kummerM(a: number, b: number): Family;
export function kummerM(a: number, b: number, ...extra: unknown[]): Family {
  checkNoArgument("kummerM", [a, b], extra);
  checkBetween("kummerM", "a", a, -MAX_DEGREE, MAX_DEGREE);
  checkBetween("kummerM", "b", b, -MAX_EXACT, MAX_PARAMETER);
  if (Math.abs(b) < LEAST_B) throw badNumber("kummerM", "b", "at least 1e-100 in size, as 0 is a pole", b);
  if (isPoleOfGamma(dd.from(b)) && !(isPoleOfGamma(dd.from(a)) && a >= b)) {
    throw badNumber("kummerM", "b", "clear of the poles -1, -2, …, unless a is a whole number from b to 0", b);
  }
  return familyMember("kummerM", [a, b], () =>
    zerosNeed(
      () => checkBetween("kummerM", "b", b, LEAST_B, MAX_PARAMETER),
      entireBehaviour(kummer(dd.from(a), dd.from(b))),
    ),
  );
}

function kummer(a: DD, b: DD): Entire {
  const derivative = (): Entire =>
    multiple(() => wide.div(wide.from(a), wide.from(b)), kummer(dd.plus(a, 1), dd.plus(b, 1)));
  return {
    positiveOnly: true,
    asymmetric: true,
    zeros: () => kummerRoute(a, b),
    solution: () => kummerSolution(a, b, kummerWave(a, b)),
    derivative: a.hi ? derivative : undefined,
  };
}
