// The generalised Laguerre polynomials: Kummer's functions with a = −n and b = α + 1 (DLMF 18.11.2).
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import type { Route } from "../iter/route/route";
import { checkAbove, checkBetween, checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { reciprocalGamma, risingRatio } from "../numeric/gamma";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { multiplied, scaled, type Wave } from "../ode-pairs/wave";
import { isPoleOfGamma, kummerSolution, kummerWave } from "./kummer-values";
import { kummerRoute } from "./kummer-zeros";
import { MAX_DEGREE, MAX_EXACT, MAX_PARAMETER } from "./limits";
import { zerosNeed } from "./no-zeros";
import { type Entire, entireBehaviour, monomial, multiple } from "./polynomial";
import { weighted } from "./weighted";

/**
 * The Laguerre polynomial L_n^(α), for n from 0 to 1e8, and α above −1 and up to 1e6. For values alone, α goes down to
 * −1000.
 *
 * @example
 * zerosOf(laguerre(2)); // 2 ± √2
 */
export function laguerre(n: number, alpha?: number): Family;
export function laguerre(n: number, alpha = 0, ...extra: unknown[]): Family {
  checkNoArgument("laguerre", [n, alpha], extra);
  checkInteger("laguerre", "n", n, 0, MAX_DEGREE);
  checkBetween("laguerre", "alpha", alpha, -MAX_EXACT, MAX_PARAMETER);
  return familyMember("laguerre", [n, alpha], () =>
    zerosNeed(() => checkAbove("laguerre", "alpha", alpha, -1, MAX_PARAMETER), {
      ...entireBehaviour(laguerrePolynomial(n, dd.from(alpha))),
      orthonormal: () => laguerreFunction(n, dd.from(alpha)),
    }),
  );
}

export function laguerreRoute(n: number, alpha: DD): Route {
  return kummerRoute(dd.from(-n), dd.plus(alpha, 1));
}

function laguerrePolynomial(n: number, alpha: DD): Entire {
  const b = dd.plus(alpha, 1);
  const derivative = (): Entire => multiple(() => wide.fromNumber(-1), laguerrePolynomial(n - 1, b));
  return {
    zeros: () => laguerreRoute(n, alpha),
    solution: () => kummerSolution(dd.from(-n), b, laguerreWave(n, b)),
    derivative: n ? derivative : undefined,
  };
}

/** (b)ₙ/n!·M(−n, b, x). Where (b)ₙ is 0, the first 1 − b terms vanish, and the others remain. */
function laguerreWave(n: number, b: DD): (x: Wide) => Wave {
  const skipped = isPoleOfGamma(b) && 1 - b.hi <= n ? 1 - b.hi : 0;
  const M = kummerWave(dd.from(skipped - n), skipped ? dd.from(skipped + 1) : b);
  const constant = skipped ? reciprocalGamma(dd.from(skipped + 1)) : risingRatio(b, dd.ONE, n);
  if (!skipped) return (x) => scaled(M(x), constant);
  return (x) =>
    multiplied(M(x), {
      value: wide.mul(constant, monomial(wide.neg(x), skipped)),
      rate: wide.div(wide.fromNumber(skipped), x),
    });
}

/** x^(α/2)·e^(−x/2)·L_n·√(n!/Γ(n + α + 1)). */
function laguerreFunction(n: number, alpha: DD): Behaviour {
  const constant = (): Wide =>
    wide.sqrt(wide.div(reciprocalGamma(dd.plus(alpha, n + 1)), reciprocalGamma(dd.from(n + 1))));
  const left = dd.scale(alpha, 0.5);
  const weight = { lower: 0, upper: Infinity, left, linear: 0.5, tilt: [left, dd.from(-0.5), dd.ZERO] } as const;
  return weighted(multiple(constant, laguerrePolynomial(n, alpha)), weight);
}
