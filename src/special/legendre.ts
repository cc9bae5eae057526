// The Legendre polynomials (DLMF chapter 18).
import { symmetricRoute } from "../iter/route/ends";
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import type { Route } from "../iter/route/route";
import { checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { System } from "../ode-pairs/pair";
import { gegenbauerBehaviour } from "./gegenbauer";
import { MAX_DEGREE } from "./limits";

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
  return familyMember("legendre", [n], () => legendreBehaviour(n));
}

export function legendreBehaviour(n: number): Behaviour {
  return { ...gegenbauerBehaviour(n, dd.HALF), zeros: () => legendreRoute(n) };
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
