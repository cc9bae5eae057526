// The Legendre polynomials (DLMF chapter 18).
import { symmetricRoute } from "../iter/route/ends";
import { type Behaviour, checkNoArgument, type Family, member } from "../iter/queries/family";
import type { Route } from "../iter/route/route";
import { checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { System } from "../ode-pairs/pair";
import { NOTHING } from "./derivative";
import { gegenbauerPolynomial } from "./gegenbauer";
import { MAX_DEGREE } from "./limits";
import { recur, type Recurrence } from "./recurrence";

/**
 * The Legendre polynomial P_n, for n from 0 to 1e8.
 *
 * @example
 * zerosOf(legendre(3)); // −√0.6, 0, √0.6
 */
export function legendre(n: number): Family;
export function legendre(n: number, ...extra: unknown[]): Family {
  checkNoArgument("legendre", [n], extra);
  checkInteger("legendre", "n", n, 0, MAX_DEGREE);
  return member("legendre", [n], legendrePolynomial(n));
}

export function legendrePolynomial(n: number): Behaviour {
  return {
    zeros: () => legendreRoute(n),
    values: () => (x) => recur(n, x, recurrence),
    derivative: () => (n === 0 ? NOTHING : gegenbauerPolynomial(n - 1, dd.from(1.5))),
  };
}

/** y = P_n and w = P_(n+1), with u = √(1 − x²)·P_n. */
export function legendreSystem(n: number): System {
  const eigenvalue = dd.product(n, n + 1);
  return {
    // prettier-ignore
    pair: [[0, n + 1], [-n - 1, 0], [0, -n - 1], [n + 1, 0]],
    equation: { R: [dd.plus(eigenvalue, 1), dd.ZERO, dd.neg(eigenvalue)], sigma: [dd.ONE, dd.ZERO, dd.from(-1)] },
  };
}

export function legendreRoute(n: number): Route {
  return symmetricRoute(legendreSystem(n), n, { x: 1, rho: dd.HALF });
}

/** (k + 1)·P_(k+1) = (2k + 1)·x·P_k − k·P_(k−1). */
const recurrence: Recurrence = (k, x, last, before) =>
  dd.over(dd.sub(dd.times(dd.mul(x, last), 2 * k + 1), dd.times(before, k)), k + 1);
