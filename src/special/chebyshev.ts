// The Chebyshev polynomials: Jacobi's with α = β = ∓½, normalised otherwise (DLMF 18.7.3, 18.7.4).
import { checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { risingRatio } from "../numeric/gamma";
import * as wide from "../numeric/wide";
import { gegenbauerBehaviour, gegenbauerPolynomial } from "./gegenbauer";
import { orthonormalJacobi, symmetricPolynomial } from "./jacobi";
import { MAX_DEGREE } from "./limits";
import { type Entire, entireBehaviour, multiple } from "./polynomial";

/**
 * The Chebyshev polynomial of the first kind, T_n(cos θ) = cos nθ, for n from 0 to 1e8.
 *
 * @example
 * zerosOf(chebyshevT(2)); // ±√½
 */
export function chebyshevT(n: number): Family;
export function chebyshevT(n: number, ...extra: unknown[]): Family {
  checkNoArgument("chebyshevT", [n], extra);
  checkInteger("chebyshevT", "n", n, 0, MAX_DEGREE);
  return familyMember("chebyshevT", [n], () => {
    const alpha = dd.from(-0.5);
    // T′_n = n·U_(n−1), and U is Gegenbauer's polynomial with λ = 1. The constant makes T(1) = 1.
    const derivative = (): Entire => multiple(() => wide.fromNumber(n), gegenbauerPolynomial(n - 1, dd.ONE));
    const T = symmetricPolynomial(
      n,
      alpha,
      () => risingRatio(dd.ONE, dd.HALF, Math.floor(n / 2)),
      n ? derivative : undefined,
    );
    return { ...entireBehaviour(T), orthonormal: () => orthonormalJacobi(n, alpha, alpha) };
  });
}

/**
 * The Chebyshev polynomial of the second kind, U_n(cos θ) = sin((n + 1)θ)/sin θ, for n from 0 to 1e8.
 *
 * @example
 * zerosOf(chebyshevU(2)); // ±½
 */
export function chebyshevU(n: number): Family;
export function chebyshevU(n: number, ...extra: unknown[]): Family {
  checkNoArgument("chebyshevU", [n], extra);
  checkInteger("chebyshevU", "n", n, 0, MAX_DEGREE);
  return familyMember("chebyshevU", [n], () => gegenbauerBehaviour(n, dd.ONE));
}
