// Ferrers' functions of whole degree and order: (1 − x²)^(m/2) times a Gegenbauer polynomial (DLMF 14.3.21, 18.11.1).
import { symmetricRoute } from "../iter/route/ends";
import { type Behaviour, checkNoArgument, type Family, member } from "../iter/queries/family";
import { checkBetween, checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { exp, LN2, log } from "../numeric/elementary";
import { logGamma } from "../numeric/gamma";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { gegenbauerPolynomial } from "./gegenbauer";
import { jacobiRoute, jacobiSystem } from "./jacobi";
import { legendrePolynomial } from "./legendre";
import { MAX_DEGREE } from "./limits";

/**
 * The associated Legendre function P_n^m on [−1, 1], with the Condon–Shortley sign, for whole n up to 1e8 and |m| ≤ n.
 * Its zeros are the n − |m| inside (−1, 1).
 *
 * @example
 * associatedLegendre(1, 1)(0.6); // −0.8
 */
export function associatedLegendre(n: number, m: number): Family;
export function associatedLegendre(n: number, m: number, ...extra: unknown[]): Family {
  checkNoArgument("associatedLegendre", [n, m], extra);
  checkInteger("associatedLegendre", "n", n, 0, MAX_DEGREE);
  checkInteger("associatedLegendre", "m", m, -n, n);
  return member("associatedLegendre", [n, m], m === 0 ? legendrePolynomial(n) : ferrers(n, Math.abs(m), m < 0));
}

function ferrers(n: number, m: number, negativeOrder: boolean): Behaviour {
  const order = dd.from(m);
  const polynomial = (degree: number, lambda: number, x: number): Wide =>
    degree < 0 ? wide.ZERO : gegenbauerPolynomial(degree, dd.from(lambda)).values(String)(x);
  const logFactorial = (k: number): dd.DD => logGamma(dd.from(k + 1));

  /** x ↦ (−1)^m·(2m − 1)!!·(1 − x²)^(power/2)·body(x). A negative order has (n − m)!/(n + m)! for the sign. */
  const valuesOf = (power: number, body: (x: number) => Wide) => (label: () => string) => {
    const doubleFactorial = dd.sub(dd.sub(logFactorial(2 * m), logFactorial(m)), dd.times(LN2, m));
    const logSize = negativeOrder
      ? dd.add(doubleFactorial, dd.sub(logFactorial(n - m), logFactorial(n + m)))
      : doubleFactorial;
    return (x: number): Wide => {
      if (Math.abs(x) > 1) checkBetween(label(), "x", x, -1, 1);
      const signed = !negativeOrder && m % 2 ? wide.neg(body(x)) : body(x);
      if (Math.abs(x) === 1 && power !== 0)
        return power > 0 ? wide.ZERO : wide.fromNumber(wide.sign(signed) * Infinity);
      const logSine = power === 0 ? dd.ZERO : log(dd.mul(dd.sum(1, x), dd.sum(1, -x)));
      return wide.mul(signed, exp(dd.add(logSize, dd.times(logSine, power / 2))));
    };
  };

  return {
    zeros: () => jacobiRoute(n - m, order, order),
    values: valuesOf(m, (x) => polynomial(n - m, m + 0.5, x)),
    derivative: () => ({
      zeros() {
        const eigenvalue = dd.product(n, n + 1);
        const extrema = {
          tilt: [dd.ZERO, dd.ONE, dd.ZERO],
          stiffness: [dd.sub(eigenvalue, dd.product(m, m)), dd.ZERO, dd.neg(eigenvalue)],
        } as const;
        return symmetricRoute({ ...jacobiSystem(n - m, order, order), extrema }, n - m + 1, {
          x: 1,
          rho: dd.from((m + 1) / 2),
        });
      },
      values: valuesOf(m - 2, (x) =>
        wide.sub(
          wide.times(polynomial(n - m - 1, m + 1.5, x), dd.times(dd.mul(dd.sum(1, x), dd.sum(1, -x)), 2 * m + 1)),
          wide.times(wide.mul(polynomial(n - m, m + 0.5, x), wide.fromNumber(x)), order),
        ),
      ),
    }),
  };
}
