// The Jacobi polynomials (DLMF chapter 18).
import { legFromEnd, symmetricRoute } from "../iter/route/ends";
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { Route } from "../iter/route/route";
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import { checkAbove, checkBetween, checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exp, LN2 } from "../numeric/elementary";
import { logGamma, risingRatio } from "../numeric/gamma";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { Equation } from "../ode-pairs/equation";
import type { System } from "../ode-pairs/pair";
import { mirrored, type Wave } from "../ode-pairs/wave";
import { type Solution, solutionOf } from "../values/solution";
import { jacobiWave } from "./jacobi-values";
import { MAX_DEGREE, MAX_EXACT, MAX_PARAMETER } from "./limits";
import { zerosNeed } from "./no-zeros";
import { type Entire, entireBehaviour, multiple, ofSquare } from "./polynomial";
import { type Weight, weighted } from "./weighted";

/**
 * The Jacobi polynomial P_n^(α,β), for n from 0 to 1e8, and α and β above −1 and up to 1e6. For values alone, α and β
 * go down to −1000, with n up to 1000.
 *
 * @example
 * zerosOf(jacobi(1, 2, 3)); // 1/7
 */
export function jacobi(n: number, alpha: number, beta: number): Family;
export function jacobi(n: number, alpha: number, beta: number, ...extra: unknown[]): Family {
  checkNoArgument("jacobi", [n, alpha, beta], extra);
  checkBetween("jacobi", "alpha", alpha, -MAX_EXACT, MAX_PARAMETER);
  checkBetween("jacobi", "beta", beta, -MAX_EXACT, MAX_PARAMETER);
  checkInteger("jacobi", "n", n, 0, Math.min(alpha, beta) > -1 ? MAX_DEGREE : MAX_EXACT);
  return familyMember("jacobi", [n, alpha, beta], () => {
    const [a, b] = [dd.from(alpha), dd.from(beta)];
    return zerosNeed(
      () => {
        checkAbove("jacobi", "alpha", alpha, -1, MAX_PARAMETER);
        checkAbove("jacobi", "beta", beta, -1, MAX_PARAMETER);
      },
      { ...entireBehaviour(jacobiPolynomial(n, a, b)), orthonormal: () => orthonormalJacobi(n, a, b) },
    );
  });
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

export function jacobiPolynomial(n: number, alpha: DD, beta: DD): Entire {
  const half = Math.ceil(n / 2);
  const below = dd.from(n - half + 1);
  // DLMF 18.7.13 and 18.7.14.
  if (dd.gap(alpha, beta) === 0)
    return symmetricPolynomial(
      n,
      alpha,
      () => risingRatio(dd.add(alpha, below), below, half),
      jacobiSlope(n, alpha, beta),
    );
  const solution = (): Solution => {
    const waveAt = jacobiWave(n, alpha, beta);
    return jacobiSolution(n, alpha, beta, (x) => {
      const { u, slope } = waveAt(wide.from(dd.sub(dd.ONE, x), -1), wide.from(dd.plus(x, 1), -1));
      return { u, slope: wide.times(slope, dd.from(-0.5)) };
    });
  };
  return { zeros: () => jacobiRoute(n, alpha, beta), solution, derivative: jacobiSlope(n, alpha, beta) };
}

/** DLMF 18.9.15. */
function jacobiSlope(n: number, alpha: DD, beta: DD): Entire["derivative"] {
  const constant = (): Wide => wide.from(dd.plus(dd.add(alpha, beta), n + 1), -1);
  return n === 0 ? undefined : () => multiple(constant, jacobiPolynomial(n - 1, dd.plus(alpha, 1), dd.plus(beta, 1)));
}

/**
 * A multiple of P_n^(α,α), which is constant·P_m^(α,−½)(2x² − 1) for n = 2m, and constant·x·P_m^(α,½)(2x² − 1) for
 * n = 2m + 1. In that form it has half the degree, and keeps its digits near x = 0.
 */
export function symmetricPolynomial(
  n: number,
  alpha: DD,
  constant: () => Wide,
  derivative: Entire["derivative"],
): Entire {
  const solution = (): Solution => {
    const waveAt = jacobiWave(Math.floor(n / 2), alpha, dd.from((n % 2) - 0.5));
    return jacobiSolution(n, alpha, alpha, (x) => {
      const [z, w] = [wide.times(wide.from(dd.sub(dd.ONE, x)), dd.plus(x, 1)), wide.times(wide.from(x), x)];
      return ofSquare(n, x, mirrored(waveAt(z, w)));
    });
  };
  return {
    ...multiple(constant, { zeros: () => jacobiRoute(n, alpha, alpha), solution, parity: n % 2 ? -1 : 1 }),
    derivative,
  };
}

function jacobiSolution(n: number, alpha: DD, beta: DD, at: (x: DD) => Wave): Solution {
  const [t0, t1] = [dd.sub(alpha, beta), dd.plus(dd.add(alpha, beta), 2)].map((c) => dd.scale(c, 0.5));
  return solutionOf(jacobiEquation(DOUBLE_DOUBLE, n, alpha, beta), at, t0, t1);
}

/** (1 − x)^(α/2)·(1 + x)^(β/2). */
export function jacobiWeight(alpha: DD, beta: DD): Weight {
  const [right, left] = [dd.scale(alpha, 0.5), dd.scale(beta, 0.5)];
  return { lower: -1, upper: 1, left, right, tilt: [dd.sub(left, right), dd.neg(dd.add(left, right)), dd.ZERO] };
}

/** @param sign That of the member, as a multiple of Jacobi's polynomial. */
export function orthonormalJacobi(n: number, alpha: DD, beta: DD, sign = 1, extrema?: Behaviour["zeros"]): Behaviour {
  // The norm of DLMF 18.3.1, in a form that also holds for n = 0 and α + β ≤ −1.
  const constant = (): Wide => {
    const total = dd.plus(dd.add(alpha, beta), 1);
    const [a, b, factorial, both] = [alpha, beta, dd.ZERO, total].map((c) => logGamma(dd.plus(c, n + 1)));
    const ratio = n === 0 ? dd.ONE : dd.div(dd.plus(total, 2 * n), dd.plus(total, n));
    const square = exp(dd.sub(dd.add(factorial, both), dd.add(dd.add(a, b), dd.mul(LN2, total))), ratio);
    return wide.times(wide.sqrt(square), dd.from(sign));
  };
  const p = multiple(constant, jacobiPolynomial(n, alpha, beta));
  const isUnweighted = alpha.hi === 0 && beta.hi === 0;
  return weighted(p, jacobiWeight(alpha, beta), isUnweighted ? entireBehaviour(p).derivative?.().zeros : extrema);
}
