// Which families have an order to step, and their ladders.
import { type Definition, definitionOf, labelOf } from "../../iter/queries/family";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { F, fault, words } from "../../numeric/message";
import { associatedLegendre } from "../associated-legendre";
import { chebyshevT, chebyshevU } from "../chebyshev";
import { besselJ, besselY, cylinder } from "../cylinder";
import { gegenbauer } from "../gegenbauer";
import { hermite } from "../hermite";
import { jacobi } from "../jacobi";
import { laguerre } from "../laguerre";
import { legendre } from "../legendre";
import { MAX_DEGREE, MAX_EXACT } from "../limits";
import { sphericalJ, sphericalY } from "../spherical";
import { coulombLadder, modifiedLadder, radialLadder } from "./bessel-ladders";
import type { Ladder } from "./ladder";
import { jacobiLead, monicHermite, monicJacobi, monicLaguerre, polynomialLadder } from "./polynomial-ladders";
import type { Polynomials } from "./polynomial-ladders";

export function ladderOf(given: Definition): Ladder {
  let [definition, derivatives, isOrthonormal] = [given, 0, false];
  while (definition.name === "derivativeOf" || definition.name === "orthonormal") {
    if (definition.name === "orthonormal") isOrthonormal = true;
    else derivatives++;
    definition = definitionOf("valuesByOrder", definition.rounded[0]);
  }
  const { name, rounded } = definition;
  const [start, second, third] = rounded as number[];
  const polynomials = polynomialsOf(name, second, third);
  if (polynomials) return polynomialLadder(polynomials, start, derivatives, isOrthonormal);
  switch (name) {
    case "besselJ":
    case "besselY":
    case "sphericalJ":
    case "sphericalY":
      return radialLadder({ besselJ, besselY, sphericalJ, sphericalY }[name], start, derivatives);
    case "cylinder":
      return radialLadder((nu) => cylinder(nu, second), start, derivatives);
    case "besselI":
    case "besselK":
      return modifiedLadder(name === "besselI" ? "I" : "K", start, rounded.length > 1, derivatives);
    case "coulombF":
    case "coulombG":
      return coulombLadder(name === "coulombF" ? "F" : "G", start, second, derivatives);
  }
  const allowed =
    "a Bessel or Coulomb function, an orthogonal polynomial or an associated Legendre function, or a derivative or orthonormal form of one";
  throw fault(RangeError, "valuesByOrder", words`${F} must be ${allowed}, but got ${labelOf(given)}`);
}

/** The leading coefficients are those of DLMF table 18.3.1, and of 14.10.3 for the associated Legendre functions. */
function polynomialsOf(name: string, second: number, third: number): Polynomials | undefined {
  const symmetric = (alpha: DD): Polynomials["monic"] => monicJacobi(alpha, alpha);
  const ultraspherical = (lambda: number, family: Polynomials["family"]): Polynomials => ({
    family,
    monic: symmetric(dd.sum(lambda, -0.5)),
    lead: (n) => dd.over(dd.sum(lambda, n), (n + 1) / 2),
    maxDegree: lambda > -0.5 ? MAX_DEGREE : MAX_EXACT,
  });
  switch (name) {
    case "legendre":
      return ultraspherical(0.5, legendre);
    case "chebyshevU":
      return ultraspherical(1, chebyshevU);
    case "gegenbauer":
      return ultraspherical(second, (n) => gegenbauer(n, second));
    case "chebyshevT":
      return { family: chebyshevT, monic: symmetric(dd.from(-0.5)), lead: (n) => dd.from(n ? 2 : 1) };
    case "jacobi":
      return {
        family: (n) => jacobi(n, second, third),
        monic: monicJacobi(dd.from(second), dd.from(third)),
        lead: (n) => jacobiLead(dd.sum(second, third), n),
        maxDegree: Math.min(second, third) > -1 ? MAX_DEGREE : MAX_EXACT,
      };
    case "associatedLegendre":
      return {
        family: (n) => associatedLegendre(n, second),
        monic: symmetric(dd.from(Math.abs(second))),
        lead: (n) => dd.over(dd.from(2 * n + 1), n - second + 1),
        order: Math.abs(second),
      };
    case "laguerre":
      return {
        family: (n) => laguerre(n, second),
        monic: monicLaguerre(dd.from(second)),
        lead: (n) => dd.over(dd.ONE, -n - 1),
      };
    case "hermite":
      return { family: hermite, monic: monicHermite(), lead: () => dd.from(2) };
  }
  return undefined;
}
