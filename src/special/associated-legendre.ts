// Ferrers' functions of whole degree and order: (1 − x²)^(m/2) times a Jacobi polynomial (DLMF 14.3.1, 18.11.1).
import { symmetricRoute } from "../iter/route/ends";
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import type { Route } from "../iter/route/route";
import { checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { rising } from "../numeric/gamma";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { jacobiPolynomial, jacobiSystem, jacobiWeight, orthonormalJacobi } from "./jacobi";
import { legendreBehaviour } from "./legendre";
import { MAX_DEGREE, MAX_EXACT } from "./limits";
import { zerosNeed } from "./no-zeros";
import { multiple } from "./polynomial";
import { weighted } from "./weighted";

/**
 * The associated Legendre function P_n^m on [−1, 1], with the Condon–Shortley sign, for whole n up to 1e8 and |m| ≤ n.
 * Its zeros are the n − |m| inside (−1, 1). For values alone, m may be above n, where the function is 0, or down to −1000.
 *
 * @example
 * associatedLegendre(1, 1)(0.6); // −0.8
 */
export function associatedLegendre(n: number, m: number): Family;
export function associatedLegendre(n: number, m: number, ...extra: unknown[]): Family {
  checkNoArgument("associatedLegendre", [n, m], extra);
  checkInteger("associatedLegendre", "n", n, 0, MAX_DEGREE);
  checkInteger("associatedLegendre", "m", m, -Math.max(n, MAX_EXACT), MAX_DEGREE);
  return familyMember("associatedLegendre", [n, m], () =>
    zerosNeed(() => checkInteger("associatedLegendre", "m", m, -n, n), ferrers(n, m)),
  );
}

export function ferrers(n: number, m: number): Behaviour {
  if (m === 0) return legendreBehaviour(n);
  const size = Math.abs(m);
  const order = dd.from(size);
  const sign = m > 0 && m % 2 ? -1 : 1;
  const extrema = (): Route => extremaOf(n, size);
  const orthonormal = (): Behaviour => orthonormalJacobi(n - size, order, order, sign, extrema);
  if (size > n) {
    const constant = (): Wide => (m > 0 ? wide.ZERO : wide.div(wide.ONE, rising(dd.from(n + 1), size)));
    const [alpha, beta] = m > 0 ? [dd.ZERO, dd.ZERO] : [order, dd.from(m)];
    return {
      ...weighted(multiple(constant, jacobiPolynomial(n, alpha, beta)), jacobiWeight(alpha, beta)),
      orthonormal,
    };
  }
  // (n + m)!/(n!·2^|m|) for a positive order, and (n − |m|)!/(n!·2^|m|) for a negative one.
  const constant = (): Wide => {
    const ratio = m > 0 ? rising(dd.from(n + 1), m) : wide.div(wide.ONE, rising(dd.from(n + m + 1), size));
    return wide.mul(ratio, wide.from(dd.from(sign), -size));
  };
  const p = multiple(constant, jacobiPolynomial(n - size, order, order));
  return { ...weighted(p, jacobiWeight(order, order), extrema), orthonormal };
}

function extremaOf(n: number, m: number): Route {
  const eigenvalue = dd.product(n, n + 1);
  const extrema = {
    tilt: [dd.ZERO, dd.ONE, dd.ZERO],
    stiffness: [dd.sub(eigenvalue, dd.product(m, m)), dd.ZERO, dd.neg(eigenvalue)],
  } as const;
  const system = { ...jacobiSystem(n - m, dd.from(m), dd.from(m)), extrema };
  return symmetricRoute(system, n - m + 1, { x: 1, rho: dd.from((m + 1) / 2) });
}
