// The built-in families with exact parameters. A member also works in the core, with the doubles nearest to them.
import { FAMILIES, type FamilyEntry, type FamilyName } from "../catalog/index";
import * as core from "../index";
import { checkNoArgument, definitionOf, type Family, labelOf, member } from "../iter/queries/family";
import { readExact, type Real } from "./arithmetic/exact";
import { checkClearOf, checkGuided, checkWhole, isCrossProduct, memberOf } from "./engine/members";
import { roundWalls } from "./engine/walls";

/** The core's arguments, with a string allowed for each number. */
type Widened<List> = { [I in keyof List]: NonNullable<List[I]> extends number ? Real : WidenedOptions<List[I]> };
type WidenedOptions<Options> = {
  [Key in keyof Options]: number extends Options[Key] ? Options[Key] | Real : Options[Key];
};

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
    const rest = given.slice(parameters.length);
    const walls = isCrossProduct({ name }) ? roundWalls(name, rest[0]) : undefined;
    const guide = definitionOf(name, make(...([...doubles, ...(walls ? [walls.rounded] : rest)] as List)));
    // The core lists any options after the numbers.
    const listed = walls?.text ? [walls.text] : guide.parameters.slice(written.length);
    const exact = { ...guide, parameters: [...written, ...listed] };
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
/** The cross product of J_ν and Y_ν for a ring with the radii 1 and λ. A wall's Biot number may be a string too. */
export const besselCross = exactFamily("besselCross", core.besselCross);
/** The cross product of j_n and y_n for a shell with the radii 1 and λ. A wall's Biot number may be a string too. */
export const sphericalCross = exactFamily("sphericalCross", core.sphericalCross);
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
