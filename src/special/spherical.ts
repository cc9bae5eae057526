// The spherical Bessel functions (DLMF 10.47): √(π/2x) times J and Y of order n + ½.
import { checkNoArgument, type Family, member } from "../iter/queries/family";
import { NO_SHIFT, phaseShift } from "../numeric/angle";
import { checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { MAX_ORDER } from "./limits";
import { radial } from "./radial";

/**
 * The spherical Bessel function of the first kind, j_n, for whole n from 0 to 1e7.
 *
 * @example
 * nthZero(sphericalJ(1), 1); // 4.493409457909064, where tan x = x
 */
export function sphericalJ(n: number): Family;
export function sphericalJ(n: number, ...extra: unknown[]): Family {
  checkNoArgument("sphericalJ", [n], extra);
  return member("sphericalJ", [n], radial("spherical", checkInteger("sphericalJ", "n", n, 0, MAX_ORDER), NO_SHIFT));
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
  checkInteger("sphericalY", "n", n, 0, MAX_ORDER);
  return member("sphericalY", [n], radial("spherical", n, phaseShift(dd.neg(dd.HALF))));
}
