// The Chebyshev polynomials: Jacobi's with α = β = ∓½, normalised otherwise (DLMF 18.7.3, 18.7.4).
import { checkNoArgument, type Family, member } from "../iter/queries/family";
import { checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { multiple, NOTHING } from "./derivative";
import { gegenbauerPolynomial } from "./gegenbauer";
import { jacobiRoute } from "./jacobi";
import { MAX_DEGREE } from "./limits";
import { recur, type Recurrence } from "./recurrence";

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
  return member("chebyshevT", [n], {
    zeros: () => jacobiRoute(n, dd.from(-0.5), dd.from(-0.5)),
    values: () => (x) => recur(n, x, firstKind),
    // T′_n = n·U_(n−1), and U is Gegenbauer's polynomial with λ = 1.
    derivative: () => (n === 0 ? NOTHING : multiple(dd.from(n), gegenbauerPolynomial(n - 1, dd.ONE))),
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
  return member("chebyshevU", [n], gegenbauerPolynomial(n, dd.ONE));
}

/** T₁ = x, and T_(k+1) = 2x·T_k − T_(k−1). */
const firstKind: Recurrence = (k, x, last, before) => (k === 0 ? x : dd.sub(dd.scale(dd.mul(x, last), 2), before));
