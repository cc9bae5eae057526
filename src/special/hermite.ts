// The physicists' Hermite polynomials (DLMF chapter 18).
import { symmetricRoute } from "../iter/route/ends";
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import type { Route } from "../iter/route/route";
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import { checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { reciprocalGamma, rising } from "../numeric/gamma";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { Equation } from "../ode-pairs/equation";
import type { System } from "../ode-pairs/pair";
import { type Solution, solutionOf } from "../values/solution";
import { kummerWave } from "./kummer-values";
import { MAX_DEGREE } from "./limits";
import { alternating, type Entire, entireBehaviour, multiple, ofSquare } from "./polynomial";
import { weighted } from "./weighted";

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
  return familyMember("hermite", [n], () => ({
    ...entireBehaviour(hermitePolynomial(n)),
    orthonormal: () => hermiteFunction(n),
  }));
}

/** H_n is (−1)^m·2^n·(b)_m·M(−m, b, x²), with b = ½ for n = 2m. For n = 2m + 1, b is 3/2, and x is a factor (DLMF 13.6(v)). */
function hermitePolynomial(n: number): Entire {
  const [m, b] = [Math.floor(n / 2), dd.from((n % 2) + 0.5)];
  const solution = (): Solution => {
    const M = kummerWave(dd.from(-m), b);
    return solutionOf(
      hermiteEquation(DOUBLE_DOUBLE, n),
      (x) => ofSquare(n, x, M(wide.times(wide.from(x), x))),
      dd.ZERO,
      dd.ONE,
    );
  };
  const constant = (): Wide => wide.mul(rising(b, m), wide.from(alternating(m).mantissa, n));
  const derivative = (): Entire => multiple(() => wide.fromNumber(2 * n), hermitePolynomial(n - 1));
  return {
    ...multiple(constant, { zeros: () => hermiteRoute(n), solution, parity: n % 2 ? -1 : 1 }),
    derivative: n ? derivative : undefined,
  };
}

/** e^(−x²/2)·H_n/√(2^n·n!·√π). */
function hermiteFunction(n: number): Behaviour {
  const constant = (): Wide => wide.sqrt(wide.div(reciprocalGamma(dd.from(n + 1)), wide.from(dd.sqrt(dd.PI), n)));
  const weight = { lower: -Infinity, upper: Infinity, quadratic: 0.5, tilt: [dd.ZERO, dd.from(-1), dd.ZERO] } as const;
  return weighted(multiple(constant, hermitePolynomial(n)), weight);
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
