// The Gegenbauer or ultraspherical polynomials: Jacobi's with α = β = λ − ½, normalised otherwise (DLMF 18.7.1).
import { type Behaviour, checkNoArgument, type Family, member } from "../iter/queries/family";
import { badNumber, checkAbove, checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import { multiple, NOTHING } from "./derivative";
import { jacobiRoute } from "./jacobi";
import { MAX_DEGREE, MAX_PARAMETER } from "./limits";
import { recur, type Recurrence } from "./recurrence";

/**
 * The Gegenbauer polynomial C_n^(λ), for n from 0 to 1e8, and λ above −½ and up to 1e6, but not 0.
 *
 * @example
 * zerosOf(gegenbauer(2, 1)); // ±½
 */
export function gegenbauer(n: number, lambda: number): Family;
export function gegenbauer(n: number, lambda: number, ...extra: unknown[]): Family {
  checkNoArgument("gegenbauer", [n, lambda], extra);
  checkInteger("gegenbauer", "n", n, 0, MAX_DEGREE);
  checkAbove("gegenbauer", "lambda", lambda, -0.5, MAX_PARAMETER);
  if (lambda === 0) {
    throw badNumber(
      "gegenbauer",
      "lambda",
      "other than 0, where the polynomial vanishes (jacobi(n, -0.5, -0.5) has its limit's zeros)",
      0,
    );
  }
  return member("gegenbauer", [n, lambda], gegenbauerPolynomial(n, dd.from(lambda)));
}

export function gegenbauerPolynomial(n: number, lambda: DD): Behaviour {
  const alpha = dd.plus(lambda, -0.5);
  const twice = dd.scale(lambda, 2);
  // (k + 1)·C_(k+1) = 2(k + λ)·x·C_k − (k + 2λ − 1)·C_(k−1), run on C_k/λ from k = 1 so that a tiny λ cannot underflow.
  const recurrence: Recurrence = (k, x, last, before) => {
    if (k === 0) return dd.scale(x, 2);
    const onBefore = k === 1 ? dd.from(2) : dd.plus(twice, k - 1);
    return dd.over(dd.sub(dd.mul(dd.mul(dd.plus(twice, 2 * k), x), last), dd.mul(onBefore, before)), k + 1);
  };
  return {
    zeros: () => jacobiRoute(n, alpha, alpha),
    values: () => (x) => wide.times(recur(n, x, recurrence), n === 0 ? dd.ONE : lambda),
    derivative: () => (n === 0 ? NOTHING : multiple(twice, gegenbauerPolynomial(n - 1, dd.plus(lambda, 1)))),
  };
}
