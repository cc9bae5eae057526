// Bessel's equation: J, Y and the cylinder functions between them (DLMF chapter 10).
import { checkNoArgument, type Family, member } from "../iter/queries/family";
import { phaseShift } from "../numeric/angle";
import { checkBetween, checkFinite } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { MAX_ORDER } from "./limits";
import { radial } from "./radial";

/**
 * The Bessel function of the first kind, J_ν, for any real order with |ν| ≤ 1e7.
 *
 * @example
 * besselJ(0)(2.4); // 0.0025076832972438…
 * zerosOf(besselJ(2.5), [0, 100]);
 */
export function besselJ(nu: number): Family;
export function besselJ(nu: number, ...extra: unknown[]): Family {
  checkNoArgument("besselJ", [nu], extra);
  return cylinderMember("besselJ", [nu], 0, 0);
}

/**
 * The Bessel function of the second kind, Y_ν, for any real order with |ν| ≤ 1e7.
 *
 * @example
 * nthZero(besselY(0), 1); // 0.8935769662791675
 */
export function besselY(nu: number): Family;
export function besselY(nu: number, ...extra: unknown[]): Family {
  checkNoArgument("besselY", [nu], extra);
  return cylinderMember("besselY", [nu], -0.5, 0);
}

/**
 * The cylinder function J_ν·cos α − Y_ν·sin α, for |ν| ≤ 1e7 and any angle α in radians.
 *
 * @example
 * nthZero(cylinder(0.5, 1), 1); // π − 1
 */
export function cylinder(nu: number, alpha: number): Family;
export function cylinder(nu: number, alpha: number, ...extra: unknown[]): Family {
  checkNoArgument("cylinder", [nu, alpha], extra);
  return cylinderMember("cylinder", [nu, alpha], 0, checkFinite("cylinder", "alpha", alpha));
}

/** The member whose angle is α = π·halfTurns + radians. */
function cylinderMember(name: string, parameters: readonly number[], halfTurns: number, radians: number): Family {
  const nu = checkBetween(name, "nu", parameters[0], -MAX_ORDER, MAX_ORDER);
  // A negative order turns the angle on by π·|ν| (DLMF 10.4.7, 10.4.8).
  const shift = phaseShift(dd.sum(halfTurns, Math.max(0, -nu)), radians);
  return member(name, parameters, radial("cylinder", Math.abs(nu), shift));
}
