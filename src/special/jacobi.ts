// The Jacobi polynomials (DLMF chapter 18).
import { legFromEnd, symmetricRoute } from "../iter/route/ends";
import { type Behaviour, checkNoArgument, type Family, member } from "../iter/queries/family";
import { Route } from "../iter/route/route";
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import { checkAbove, checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import type { Equation } from "../ode-pairs/equation";
import type { System } from "../ode-pairs/pair";
import { multiple, NOTHING } from "./derivative";
import { MAX_DEGREE, MAX_PARAMETER } from "./limits";
import { recur, type Recurrence } from "./recurrence";

/**
 * The Jacobi polynomial P_n^(α,β), for n from 0 to 1e8, and α and β above −1 and up to 1e6.
 *
 * @example
 * zerosOf(jacobi(1, 2, 3)); // 1/7
 */
export function jacobi(n: number, alpha: number, beta: number): Family;
export function jacobi(n: number, alpha: number, beta: number, ...extra: unknown[]): Family {
  checkNoArgument("jacobi", [n, alpha, beta], extra);
  checkInteger("jacobi", "n", n, 0, MAX_DEGREE);
  checkAbove("jacobi", "alpha", alpha, -1, MAX_PARAMETER);
  checkAbove("jacobi", "beta", beta, -1, MAX_PARAMETER);
  return member("jacobi", [n, alpha, beta], jacobiPolynomial(n, dd.from(alpha), dd.from(beta)));
}

/** y = P_n and w = P_(n+1) (DLMF 18.9.17, 18.9.18), with u = (1 − x)^((α+1)/2)·(1 + x)^((β+1)/2)·P_n. */
export function jacobiSystem(n: number, alpha: DD, beta: DD): System {
  const [a, b] = [alpha.hi, beta.hi];
  const [next, total, span] = [n + 1, n + a + b + 1, 2 * n + a + b + 2];
  return {
    pair: [
      [(total * (a - b)) / span, total],
      [(-2 * next * total) / span, 0],
      [(next * (a - b)) / span, -next],
      [(2 * (next + a) * (next + b)) / span, 0],
    ],
    equation: jacobiEquation(DOUBLE_DOUBLE, n, alpha, beta),
  };
}

export function jacobiEquation<T>({ from, add, sub, mul }: Arithmetic<T>, n: number, alpha: T, beta: T): Equation<T> {
  const quarterOfSquareLessOne = (c: T): T => mul(mul(add(c, from(1)), sub(c, from(1))), from(0.25));
  const L = quarterOfSquareLessOne(add(add(alpha, beta), from(2 * n + 1)));
  const A = quarterOfSquareLessOne(alpha);
  const B = quarterOfSquareLessOne(beta);
  return {
    R: [sub(L, mul(add(A, B), from(2))), mul(sub(B, A), from(2)), mul(L, from(-1))],
    sigma: [from(1), from(0), from(-1)],
  };
}

export function jacobiRoute(n: number, alpha: DD, beta: DD): Route {
  const system = jacobiSystem(n, alpha, beta);
  const right = { x: 1, rho: dd.scale(dd.plus(alpha, 1), 0.5) };
  const left = { x: -1, rho: dd.scale(dd.plus(beta, 1), 0.5) };
  const skew = dd.gap(alpha, beta);
  if (skew === 0) return symmetricRoute(system, n, right);
  // The zeros crowd towards the end with the smaller exponent, so that end takes the odd one.
  const fromLeft = skew > 0 ? Math.ceil(n / 2) : Math.floor(n / 2);
  return new Route([...legFromEnd(system, left, 1, fromLeft), ...legFromEnd(system, right, -1, n - fromLeft)]);
}

export function jacobiPolynomial(n: number, alpha: DD, beta: DD): Behaviour {
  const sum = dd.add(alpha, beta);
  const difference = dd.sub(alpha, beta);
  // DLMF 18.9.2, whose first step is 0/0 where α + β is 0 or −1.
  const recurrence: Recurrence = (k, x, last, before, unit) => {
    const span = dd.plus(sum, 2 * k);
    const nextSpan = dd.plus(sum, 2 * k + 2);
    const offset = dd.scale(difference, 1 / unit);
    if (k === 0) return dd.scale(dd.add(dd.mul(nextSpan, x), offset), 0.5);
    const onLast = dd.mul(dd.plus(span, 1), dd.add(dd.mul(dd.mul(span, nextSpan), x), dd.mul(offset, sum)));
    const onBefore = dd.mul(dd.mul(dd.plus(alpha, k), dd.plus(beta, k)), dd.scale(nextSpan, 2));
    const divisor = dd.times(dd.mul(dd.plus(sum, k + 1), span), 2 * k + 2);
    return dd.div(dd.sub(dd.mul(onLast, last), dd.mul(onBefore, before)), divisor);
  };
  return {
    zeros: () => jacobiRoute(n, alpha, beta),
    values: () => (x) => recur(n, x, recurrence),
    derivative: () =>
      n === 0
        ? NOTHING
        : multiple(dd.scale(dd.plus(sum, n + 1), 0.5), jacobiPolynomial(n - 1, dd.plus(alpha, 1), dd.plus(beta, 1))),
  };
}
