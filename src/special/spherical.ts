// The spherical Bessel functions (DLMF 10.47): √(π/2x) times J and Y of order n + ½.
import { checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { phaseShift } from "../numeric/angle";
import { checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { MAX_ORDER } from "./limits";
import { radialBehaviour } from "./radial";

/**
 * The spherical Bessel function of the first kind, j_n, for whole n from 0 to 1e7.
 *
 * @example
 * nthZero(sphericalJ(1), 1); // 4.493409457909064, where tan x = x
 */
export function sphericalJ(n: number): Family;
export function sphericalJ(n: number, ...extra: unknown[]): Family {
  checkNoArgument("sphericalJ", [n], extra);
  return sphericalMember("sphericalJ", n, 0);
}

/**
 * The spherical Bessel function of the second kind, y_n, for whole n from 0 to 1e7.
 *
 * @example
 * nthZero(sphericalY(0), 1); // π/2: this is −cos(x)/x
 */
export function sphericalY(n: number): Family;
export function sphericalY(n: number, ...extra: unknown[]): Family {
  checkNoArgument("sphericalY", [n], extra);
  return sphericalMember("sphericalY", n, -0.5);
}

function sphericalMember(name: string, n: number, halfTurns: number): Family {
  checkInteger(name, "n", n, 0, MAX_ORDER);
  return familyMember(name, [n], () =>
    radialBehaviour({ n: dd.from(n), spherical: true, shift: phaseShift(dd.from(halfTurns)) }),
  );
}
