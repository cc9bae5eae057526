// Bessel's equation: J, Y and the cylinder functions between them (DLMF chapter 10).
import { checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { phaseShift, type PhaseShift, phaseShiftBy } from "../numeric/angle";
import { checkBetween, checkFinite } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { carryFlat } from "../ode-pairs/flat-step";
import { MAX_ORDER } from "./limits";
import { radialBehaviour } from "./radial";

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
  return cylinderMember("besselJ", [nu], phaseShift);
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
  return cylinderMember("besselY", [nu], (halfTurns) => phaseShift(dd.plus(halfTurns, -0.5)));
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
  checkFinite("cylinder", "alpha", alpha);
  // A small angle puts a zero near e^(−π/2α), whose digits depend on those of the exponent.
  return cylinderMember("cylinder", [nu, alpha], (halfTurns) => phaseShiftBy(halfTurns, alpha), carryFlat);
}

/** @param shiftOf Adds the member's own angle to that of its order, which is given in half turns. */
function cylinderMember(
  name: string,
  parameters: readonly number[],
  shiftOf: (halfTurns: dd.DD) => PhaseShift,
  taylor?: typeof carryFlat,
): Family {
  const nu = checkBetween(name, "nu", parameters[0], -MAX_ORDER, MAX_ORDER);
  // A negative order turns the angle on by π·|ν| (DLMF 10.4.6).
  return familyMember(name, parameters, () =>
    radialBehaviour({ n: dd.from(Math.abs(nu)), spherical: false, shift: shiftOf(dd.from(Math.max(0, -nu))), taylor }),
  );
}
