// The physicists' Hermite polynomials (DLMF chapter 18).
import { symmetricRoute } from "../iter/route/ends";
import { type Behaviour, checkNoArgument, type Family, member } from "../iter/queries/family";
import type { Route } from "../iter/route/route";
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import { checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { Equation } from "../ode-pairs/equation";
import type { System } from "../ode-pairs/pair";
import { multiple, NOTHING } from "./derivative";
import { MAX_DEGREE } from "./limits";
import { recur, type Recurrence } from "./recurrence";

/**
 * The physicists' Hermite polynomial H_n, for n from 0 to 1e8.
 *
 * @example
 * zerosOf(hermite(2)); // ±√½
 */
export function hermite(n: number): Family;
export function hermite(n: number, ...extra: unknown[]): Family {
  checkNoArgument("hermite", [n], extra);
  checkInteger("hermite", "n", n, 0, MAX_DEGREE);
  return member("hermite", [n], hermitePolynomial(n));
}

function hermitePolynomial(n: number): Behaviour {
  return {
    zeros: () => hermiteRoute(n),
    values: () => (x) => recur(n, x, recurrence),
    derivative: () => (n === 0 ? NOTHING : multiple(dd.from(2 * n), hermitePolynomial(n - 1))),
  };
}

/** y = H_n and w = H_(n+1), with u = e^(−x²/2)·H_n. */
export function hermiteSystem(n: number): System {
  return {
    // prettier-ignore
    pair: [[0, 2], [-1, 0], [0, 0], [2 * n + 2, 0]],
    equation: hermiteEquation(DOUBLE_DOUBLE, n),
  };
}

export function hermiteEquation<T>({ from }: Arithmetic<T>, n: number): Equation<T> {
  return { R: [from(2 * n + 1), from(0), from(-1)], sigma: [from(1), from(0), from(0)] };
}

export function hermiteRoute(n: number): Route {
  return symmetricRoute(hermiteSystem(n), n, "barrier");
}

/** H_(k+1) = 2x·H_k − 2k·H_(k−1). */
const recurrence: Recurrence = (k, x, last, before) => dd.scale(dd.sub(dd.mul(x, last), dd.times(before, k)), 2);
