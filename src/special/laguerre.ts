// The generalised Laguerre polynomials: Kummer's functions with a = −n and b = α + 1 (DLMF 18.11.2).
import { type Behaviour, checkNoArgument, type Family, member } from "../iter/queries/family";
import type { Route } from "../iter/route/route";
import { checkAbove, checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { multiple, NOTHING } from "./derivative";
import { kummerRoute } from "./kummer-zeros";
import { MAX_DEGREE, MAX_PARAMETER } from "./limits";
import { recur, type Recurrence } from "./recurrence";

/**
 * The Laguerre polynomial L_n^(α), for n from 0 to 1e8, and α above −1 and up to 1e6.
 *
 * @example
 * zerosOf(laguerre(2)); // 2 ± √2
 */
export function laguerre(n: number, alpha?: number): Family;
export function laguerre(n: number, alpha = 0, ...extra: unknown[]): Family {
  checkNoArgument("laguerre", [n, alpha], extra);
  checkInteger("laguerre", "n", n, 0, MAX_DEGREE);
  checkAbove("laguerre", "alpha", alpha, -1, MAX_PARAMETER);
  return member("laguerre", [n, alpha], laguerrePolynomial(n, dd.from(alpha)));
}

export function laguerreRoute(n: number, alpha: DD): Route {
  return kummerRoute(dd.from(-n), dd.plus(alpha, 1));
}

function laguerrePolynomial(n: number, alpha: DD): Behaviour {
  // (k + 1)·L_(k+1) = (2k + 1 + α − x)·L_k − (k + α)·L_(k−1).
  const recurrence: Recurrence = (k, x, last, before, unit) =>
    dd.over(
      dd.sub(dd.mul(dd.sub(dd.scale(dd.plus(alpha, 2 * k + 1), 1 / unit), x), last), dd.mul(dd.plus(alpha, k), before)),
      k + 1,
    );
  return {
    zeros: () => laguerreRoute(n, alpha),
    values: () => (x) => recur(n, x, recurrence),
    derivative: () => (n === 0 ? NOTHING : multiple(dd.from(-1), laguerrePolynomial(n - 1, dd.plus(alpha, 1)))),
  };
}
