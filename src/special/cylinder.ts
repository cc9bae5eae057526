// Bessel's equation: J, Y and the cylinder functions between them (DLMF chapter 10).
import { checkNoArgument, type Family, labelOf, member, type Definition } from "../iter/family";
import { endlessLeg, Route } from "../iter/route";
import { Scattering } from "../iter/scattering";
import { phaseShift, type PhaseShift } from "../numeric/angle";
import { checkBetween, checkFinite } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { System } from "../ode-pairs/pair";
import { MAX_ARGUMENT, MAX_ORDER } from "./limits";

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

/** y = C_ν and w = C_(ν−1) (DLMF 10.6.2), with u = √x·C_ν. */
export function cylinderSystem(nu: DD): System {
  return {
    // prettier-ignore
    pair: [[-nu.hi, 0], [0, 1], [nu.hi - 1, 0], [0, -1]],
    equation: { R: [dd.plus(dd.neg(dd.mul(nu, nu)), 0.25), dd.ZERO, dd.ONE], sigma: [dd.ZERO, dd.ONE, dd.ZERO] },
  };
}

/** F = √(πx/2)·J and G = −√(πx/2)·Y, for an order of at least 0. */
function cylinderWaves(order: DD): Scattering {
  return new Scattering(cylinderSystem(order), dd.plus(order, 0.5));
}

/** The member whose angle is α = π·halfTurns + radians. */
function cylinderMember(name: string, parameters: readonly number[], halfTurns: number, radians: number): Family {
  const nu = checkBetween(name, "nu", parameters[0], -MAX_ORDER, MAX_ORDER);
  const order = dd.from(Math.abs(nu));
  // A negative order turns the angle on by π·|ν| (DLMF 10.4.7, 10.4.8).
  const shift = phaseShift(dd.sum(halfTurns, Math.max(0, -nu)), radians);
  const definition: Definition = {
    name,
    parameters,
    positiveOnly: true,
    zeros: () => new Route([endlessLeg(cylinderWaves(order).march(shift))]),
    values() {
      const valueAt = cylinderValues(order, shift);
      // Only J of a whole order is real for x < 0.
      const least = Number.isInteger(nu) && wide.sign(shift.offset) === 0 ? -MAX_ARGUMENT : 0;
      return (x) => {
        if (x < least || x > MAX_ARGUMENT) checkBetween(labelOf(definition), "x", x, least, MAX_ARGUMENT);
        if (x === 0) return valueAtOrigin(nu, shift);
        return (x < 0 && nu % 2 ? -1 : 1) * wide.toNumber(valueAt(Math.abs(x)));
      };
    },
  };
  return member(definition);
}

function cylinderValues(order: DD, shift: PhaseShift): (x: number) => Wide {
  const wave = cylinderWaves(order).wave(shift);
  return (x) => wide.div(wave(dd.from(x)).u, wide.sqrt(wide.times(wide.fromNumber(x), dd.scale(dd.PI, 0.5))));
}

/** Any share of Y makes it infinite. */
function valueAtOrigin(nu: number, { offset, sign }: PhaseShift): number {
  if (wide.sign(offset) !== 0) return -sign * wide.sign(offset) * Infinity;
  return nu === 0 ? sign : 0;
}
