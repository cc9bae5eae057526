// The Gegenbauer or ultraspherical polynomials: Jacobi's with α = β = λ − ½, normalised otherwise (DLMF 18.7.1).
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { badNumber, checkAbove, checkBetween, checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { risingRatio } from "../numeric/gamma";
import * as wide from "../numeric/wide";
import { orthonormalJacobi, symmetricPolynomial } from "./jacobi";
import { MAX_DEGREE, MAX_EXACT, MAX_PARAMETER } from "./limits";
import { zerosNeed } from "./no-zeros";
import { type Entire, entireBehaviour, multiple } from "./polynomial";

/**
 * The Gegenbauer polynomial C_n^(λ), for n from 0 to 1e8, and λ above −½ and up to 1e6, but not 0. For values alone,
 * λ may be 0, and goes down to −1000, with n up to 1000.
 *
 * @example
 * zerosOf(gegenbauer(2, 1)); // ±½
 */
export function gegenbauer(n: number, lambda: number): Family;
export function gegenbauer(n: number, lambda: number, ...extra: unknown[]): Family {
  checkNoArgument("gegenbauer", [n, lambda], extra);
  checkBetween("gegenbauer", "lambda", lambda, -MAX_EXACT, MAX_PARAMETER);
  checkInteger("gegenbauer", "n", n, 0, lambda > -0.5 ? MAX_DEGREE : MAX_EXACT);
  const check = (): void => {
    if (checkAbove("gegenbauer", "lambda", lambda, -0.5, MAX_PARAMETER)) return;
    const allowed = "other than 0, where the polynomial vanishes (jacobi(n, -0.5, -0.5) has its limit's zeros)";
    throw badNumber("gegenbauer", "lambda", allowed, 0);
  };
  return familyMember("gegenbauer", [n, lambda], () => zerosNeed(check, gegenbauerBehaviour(n, dd.from(lambda))));
}

export function gegenbauerBehaviour(n: number, lambda: DD): Behaviour {
  const alpha = dd.plus(lambda, -0.5);
  const sign = n === 0 ? 1 : Math.sign(lambda.hi);
  return {
    ...entireBehaviour(gegenbauerPolynomial(n, lambda)),
    orthonormal: () => orthonormalJacobi(n, alpha, alpha, sign),
  };
}

/** DLMF 18.7.15, 18.7.16 and 18.9.19. */
export function gegenbauerPolynomial(n: number, lambda: DD): Entire {
  const derivative = (): Entire =>
    multiple(() => wide.from(lambda, 1), gegenbauerPolynomial(n - 1, dd.plus(lambda, 1)));
  return symmetricPolynomial(
    n,
    dd.plus(lambda, -0.5),
    () => risingRatio(lambda, dd.HALF, Math.ceil(n / 2)),
    n ? derivative : undefined,
  );
}
