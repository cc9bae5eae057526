// The built-in families with exact parameters. A member also works in the core, with the doubles nearest to them.
import { FAMILIES, type FamilyEntry, type FamilyName } from "../catalog/index";
import * as core from "../index";
import { checkNoArgument, definitionOf, type Family, labelOf, member } from "../iter/queries/family";
import { readExact, type Real } from "./arithmetic/exact";
import { checkClearOf, checkGuided, checkWhole, memberOf } from "./engine/members";

/** The core's arguments, with a string allowed for each number. */
type Widened<List> = { [I in keyof List]: NonNullable<List[I]> extends number ? Real : List[I] };

function exactFamily<List extends unknown[]>(
  name: FamilyName,
  make: (...doubles: List) => Family,
): (...parameters: Widened<List>) => Family {
  const { parameters, options }: FamilyEntry = FAMILIES[name];
  const arity = parameters.length + (options ? 1 : 0);
  const family = (...given: unknown[]): Family => {
    const written = parameters.map((parameter, i) => (given[i] === undefined ? parameter.default : given[i]) as Real);
    checkNoArgument(name, written, given.slice(arity));
    const doubles = parameters.map((parameter, i) => {
      const value = readExact(name, parameter.name, written[i]);
      if (parameter.whole) checkWhole(name, parameter.name, written[i], value);
      if (parameter.open) checkClearOf(name, parameter.name, written[i], value, parameter.min);
      return value.nearest;
    });
    const guide = definitionOf(name, make(...([...doubles, ...given.slice(parameters.length)] as List)));
    // The core lists any options after the numbers.
    const exact = { ...guide, parameters: [...written, ...guide.parameters.slice(written.length)] };
    checkGuided(labelOf(exact), memberOf(name, exact), memberOf(name, guide));
    return member(name, exact.parameters, guide);
  };
  // Error messages call a function by its name.
  return Object.defineProperty(family, "name", { value: name });
}

/** The Bessel function J_ν. */
export const besselJ = exactFamily("besselJ", core.besselJ);
/** The Bessel function Y_ν. */
export const besselY = exactFamily("besselY", core.besselY);
/** The cylinder function J_ν·cos α − Y_ν·sin α. */
export const cylinder = exactFamily("cylinder", core.cylinder);
/** The modified Bessel function I_ν. */
export const besselI = exactFamily("besselI", core.besselI);
/** The modified Bessel function K_ν. */
export const besselK = exactFamily("besselK", core.besselK);
/** The spherical Bessel function j_n. */
export const sphericalJ = exactFamily("sphericalJ", core.sphericalJ);
/** The spherical Bessel function y_n. */
export const sphericalY = exactFamily("sphericalY", core.sphericalY);
/** x·J′_ν + h·J_ν. */
export const besselRobin = exactFamily("besselRobin", core.besselRobin);
/** x·j′_n + h·j_n. */
export const sphericalRobin = exactFamily("sphericalRobin", core.sphericalRobin);
/** The regular Coulomb wave function F_ℓ(η, x). */
export const coulombF = exactFamily("coulombF", core.coulombF);
/** The irregular Coulomb wave function G_ℓ(η, x). */
export const coulombG = exactFamily("coulombG", core.coulombG);
/** The physicists' Hermite polynomial H_n. */
export const hermite = exactFamily("hermite", core.hermite);
/** The Legendre polynomial P_n. */
export const legendre = exactFamily("legendre", core.legendre);
/** The Chebyshev polynomial of the first kind, T_n. */
export const chebyshevT = exactFamily("chebyshevT", core.chebyshevT);
/** The Chebyshev polynomial of the second kind, U_n. */
export const chebyshevU = exactFamily("chebyshevU", core.chebyshevU);
/** The Laguerre polynomial L_n^(α). α is 0 by default. */
export const laguerre = exactFamily("laguerre", core.laguerre);
/** The Jacobi polynomial P_n^(α,β). */
export const jacobi = exactFamily("jacobi", core.jacobi);
/** The Gegenbauer polynomial C_n^(λ). */
export const gegenbauer = exactFamily("gegenbauer", core.gegenbauer);
/** The associated Legendre function P_n^m. */
export const associatedLegendre = exactFamily("associatedLegendre", core.associatedLegendre);
/** Kummer's function M(a, b, x). */
export const kummerM = exactFamily("kummerM", core.kummerM);
