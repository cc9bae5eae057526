// The recurrences in the degree. Those of every normalisation, derivative and weighted form follow from the monic one.
import type { Family } from "../../iter/queries/family";
import { DOUBLE_DOUBLE } from "../../numeric/arithmetic";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import type { Equation, Quadratic } from "../../ode-pairs/equation";
import { derivativeOf } from "../derivative";
import { hermiteEquation } from "../hermite";
import { jacobiEquation, jacobiWeight } from "../jacobi";
import { kummerEquation } from "../kummer-values";
import { MAX_DEGREE } from "../limits";
import { orthonormal } from "../orthonormal";
import type { Ladder, Step } from "./ladder";

/** Monic polynomials, with p_(n+1) = (x − b)·p_n − c·p_(n−1) and σ·p_n′ = (e·x + g)·p_n + h·c·p_(n−1) (DLMF 18.9). */
interface Monic {
  readonly at: (n: number) => Omit<Step, "a" | "c">;
  /** For n ≥ 1. */
  readonly c: (n: number) => DD;
  readonly sigma: (x: number) => Wide;
  /** Those that are multiples of the derivatives of this order. */
  readonly differentiated: (times: number) => Monic;
  /** σ·W′/W, where W is the square root of the weight function. */
  readonly weightTilt: readonly DD[];
  /** The equation and the tilt of W·p_n. */
  readonly equation: (n: number) => Equation;
  readonly tilt: Quadratic;
}

export function monicHermite(): Monic {
  return {
    at: () => ({ b: dd.ZERO, e: dd.ZERO, g: dd.ZERO, h: dd.from(2) }),
    c: (n) => dd.from(n / 2),
    sigma: () => wide.ONE,
    differentiated: monicHermite,
    weightTilt: [dd.ZERO, dd.from(-1)],
    equation: (n) => hermiteEquation(DOUBLE_DOUBLE, n),
    tilt: [dd.ZERO, dd.ZERO, dd.ZERO],
  };
}

export function monicLaguerre(alpha: DD): Monic {
  return {
    at: (n) => ({ b: dd.plus(alpha, 2 * n + 1), e: dd.ZERO, g: dd.from(n), h: dd.ONE }),
    c: (n) => dd.times(dd.plus(alpha, n), n),
    sigma: wide.fromNumber,
    differentiated: (times) => monicLaguerre(dd.plus(alpha, times)),
    weightTilt: [dd.scale(alpha, 0.5), dd.from(-0.5)],
    equation: (n) => kummerEquation(DOUBLE_DOUBLE, dd.from(-n), dd.plus(alpha, 1)),
    tilt: [dd.from(-0.5), dd.ZERO, dd.ZERO],
  };
}

/** The general formulas are 0/0 at the first steps if α + β is 0 or −1. */
export function monicJacobi(alpha: DD, beta: DD): Monic {
  const [sum, difference] = [dd.add(alpha, beta), dd.sub(beta, alpha)];
  return {
    at(n) {
      const skew = n ? dd.div(difference, dd.plus(sum, 2 * n)) : dd.ZERO;
      const b = dd.div(n ? dd.mul(skew, sum) : difference, dd.plus(sum, 2 * n + 2));
      return { b, e: dd.from(-n), g: dd.times(skew, -n), h: dd.plus(sum, 2 * n + 1) };
    },
    c(n) {
      const span = dd.plus(sum, 2 * n);
      const product = dd.times(dd.mul(dd.plus(alpha, n), dd.plus(beta, n)), 4 * n);
      const first = dd.div(product, dd.mul(dd.mul(span, span), dd.plus(sum, 2 * n + 1)));
      return n === 1 ? first : dd.mul(first, dd.div(dd.plus(sum, n), dd.plus(sum, 2 * n - 1)));
    },
    sigma: (x) => wide.times(wide.from(dd.sum(1, -x)), dd.sum(1, x)),
    differentiated: (times) => monicJacobi(dd.plus(alpha, times), dd.plus(beta, times)),
    weightTilt: jacobiWeight(alpha, beta).tilt,
    equation: (n) => jacobiEquation(DOUBLE_DOUBLE, n, alpha, beta),
    tilt: [dd.ZERO, dd.ONE, dd.ZERO],
  };
}

/** The ratio of the leading coefficients of Jacobi's polynomials of degrees n + 1 and n. */
export function jacobiLead(sum: DD, n: number): DD {
  const first = dd.over(dd.plus(sum, 2 * n + 2), 2 * n + 2);
  return n ? dd.mul(first, dd.div(dd.plus(sum, 2 * n + 1), dd.plus(sum, n + 1))) : first;
}

/** A family with all its parameters but the degree. */
export interface Polynomials {
  readonly family: (n: number) => Family;
  readonly monic: Monic;
  /** The ratio of the leading coefficients of the members n + 1 and n. */
  readonly lead: (n: number) => DD;
  readonly maxDegree?: number;
  /** |m| for the associated Legendre functions, which are W times a polynomial of degree n − |m|. */
  readonly order?: number;
}

export function polynomialLadder(
  { family, monic: own, lead, maxDegree = MAX_DEGREE, order = 0 }: Polynomials,
  start: number,
  derivatives: number,
  isOrthonormal: boolean,
): Ladder {
  const isWeighted = isOrthonormal || order > 0;
  // The derivatives of plain polynomials are a family of their own, which needs no division by σ.
  const absorbed = isWeighted ? 0 : derivatives;
  const monic = own.differentiated(absorbed);
  const lowest = order + absorbed;
  const leadAt = (degree: number): DD => {
    const ratio = lead(degree + lowest);
    if (isOrthonormal) return dd.div(dd.from(Math.sign(ratio.hi)), dd.sqrt(monic.c(degree + 1)));
    return absorbed ? dd.over(dd.times(ratio, degree + absorbed + 1), degree + 1) : ratio;
  };
  const [w0, w1] = isWeighted ? monic.weightTilt : [dd.ZERO, dd.ZERO];
  return {
    maxOrder: maxDegree,
    maxIndex: maxDegree - start,
    derivatives: derivatives - absorbed,
    member(index) {
      let f = family(start + index);
      for (let i = 0; i < absorbed; i++) f = derivativeOf(f);
      return isOrthonormal ? orthonormal(f) : f;
    },
    sigma: monic.sigma,
    step(index) {
      const degree = start + index - lowest;
      const { b, e, g, h } = monic.at(degree);
      const a = leadAt(degree);
      const back = degree ? dd.mul(monic.c(degree), leadAt(degree - 1)) : dd.ZERO;
      return { a, b: dd.neg(dd.mul(a, b)), c: dd.mul(a, back), e: dd.add(e, w1), g: dd.add(g, w0), h: dd.mul(h, back) };
    },
    least: Math.max(0, lowest - start),
    // A family with a lower limit on its degree is not orthogonal, and its signs are irregular.
    repeats: (index) => maxDegree === MAX_DEGREE && start + index - lowest > 5,
    runs: (last) => [[0, last]],
    equation: (index) => monic.equation(start + index - lowest),
    tilt: monic.tilt,
  };
}
