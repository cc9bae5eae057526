// The built-in families with exact parameters. Each member is also one of the core's, for the doubles nearest to them.
import * as core from "../index";
import { checkNoArgument, definitionOf, type Family, labelOf, member } from "../iter/queries/family";
import { readExact, type Real } from "./arithmetic/exact";
import { checkClearOf, checkGuided, checkWhole, memberOf } from "./engine/members";

/** A parameter's name; unless it is any real number, the open end of its range or "whole"; and its default. */
type Parameter = readonly [name: string, kind?: number | "whole", byDefault?: number];

const DEGREE: Parameter = ["n", "whole"];

function exactFamily(
  make: (...doubles: number[]) => Family,
  name: string,
  ...list: Parameter[]
): (...given: unknown[]) => Family {
  const family = (...given: unknown[]): Family => {
    const written = list.map(([, , byDefault], i) => (given[i] === undefined ? byDefault : given[i]) as Real);
    checkNoArgument(name, written, given.slice(list.length));
    const doubles = list.map(([parameter, kind], i) => {
      const value = readExact(name, parameter, written[i]);
      if (kind === "whole") checkWhole(name, parameter, written[i], value);
      else if (kind !== undefined) checkClearOf(name, parameter, written[i], value, kind);
      return value.nearest;
    });
    const guide = definitionOf(name, make(...doubles));
    const exact = { ...guide, parameters: written };
    checkGuided(labelOf(exact), memberOf(name, exact), memberOf(name, guide));
    return member(name, written, guide);
  };
  // The message for zerosOf(besselJ, …) goes by the name.
  return Object.defineProperty(family, "name", { value: name });
}

/** The Bessel function J_ν. */
export const besselJ: (nu: Real) => Family = exactFamily(core.besselJ, "besselJ", ["nu"]);
/** The Bessel function Y_ν. */
export const besselY: (nu: Real) => Family = exactFamily(core.besselY, "besselY", ["nu"]);
/** The cylinder function J_ν·cos α − Y_ν·sin α. */
export const cylinder: (nu: Real, alpha: Real) => Family = exactFamily(core.cylinder, "cylinder", ["nu"], ["alpha"]);
/** The spherical Bessel function j_n. */
export const sphericalJ: (n: Real) => Family = exactFamily(core.sphericalJ, "sphericalJ", DEGREE);
/** The spherical Bessel function y_n. */
export const sphericalY: (n: Real) => Family = exactFamily(core.sphericalY, "sphericalY", DEGREE);
/** The regular Coulomb wave function F_ℓ(η, x). */
export const coulombF: (ell: Real, eta: Real) => Family = exactFamily(core.coulombF, "coulombF", ["ell", -1], ["eta"]);
/** The irregular Coulomb wave function G_ℓ(η, x). */
export const coulombG: (ell: Real, eta: Real) => Family = exactFamily(core.coulombG, "coulombG", ["ell", -1], ["eta"]);
/** The physicists' Hermite polynomial H_n. */
export const hermite: (n: Real) => Family = exactFamily(core.hermite, "hermite", DEGREE);
/** The Legendre polynomial P_n. */
export const legendre: (n: Real) => Family = exactFamily(core.legendre, "legendre", DEGREE);
/** The Laguerre polynomial L_n^(α). α is 0 by default. */
export const laguerre: (n: Real, alpha?: Real) => Family = exactFamily(core.laguerre, "laguerre", DEGREE, [
  "alpha",
  -1,
  0,
]);
/** The Jacobi polynomial P_n^(α,β). */
export const jacobi: (n: Real, alpha: Real, beta: Real) => Family = exactFamily(
  core.jacobi,
  "jacobi",
  DEGREE,
  ["alpha", -1],
  ["beta", -1],
);
/** The Gegenbauer polynomial C_n^(λ). */
export const gegenbauer: (n: Real, lambda: Real) => Family = exactFamily(core.gegenbauer, "gegenbauer", DEGREE, [
  "lambda",
  -0.5,
]);
/** The associated Legendre function P_n^m. */
export const associatedLegendre: (n: Real, m: Real) => Family = exactFamily(
  core.associatedLegendre,
  "associatedLegendre",
  DEGREE,
  ["m", "whole"],
);
/** Kummer's function M(a, b, x). */
export const kummerM: (a: Real, b: Real) => Family = exactFamily(core.kummerM, "kummerM", ["a"], ["b"]);
