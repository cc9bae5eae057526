// Values that are too large or too small for a double.
import { checkArgument, definitionOf, type Family, labelOf } from "../iter/queries/family";
import { badNumber, checkNoMore } from "../numeric/checks";
import { logOfWide } from "../numeric/elementary";
import * as dd from "../numeric/double-double";
import { inTypeOf } from "../numeric/other-numbers";
import * as wide from "../numeric/wide";

/** mantissa·2^exponent, with ½ ≤ |mantissa| < 1. A mantissa that is 0 or infinite has the exponent 0. */
export interface ExtendedValue {
  mantissa: number;
  exponent: number;
}

/**
 * The function log |f(x)|, which holds also where f overflows or underflows. It is −Infinity where f is 0.
 *
 * @example
 * logOf(besselI(5e4))(1000); // −180259.83847869132
 */
export function logOf(f: Family): (x: number) => number;
export function logOf(f: unknown, ...extra: unknown[]): (x: number) => number {
  const definition = definitionOf("logOf", f);
  checkNoMore("logOf", extra, "logOf(f), and logOf(f)(x) for its value");
  const label = (): string => `logOf(${labelOf(definition)})`;
  const logAt = (x: number): number => {
    const { mantissa, exponent } = definition.values().wide(x);
    if (mantissa.hi === 0) return -Infinity;
    if (Math.abs(exponent) < 1e17) return logOfWide({ mantissa: dd.abs(mantissa), exponent }).hi;
    // The binary exponent of e^x overflows before x does.
    return Math.abs(x) > 1e308 && Number.isFinite(x) ? 2 * logAt(x / 2) : exponent * Math.LN2;
  };
  return (x) => inTypeOf(x, logAt(checkArgument(label, x))) as number;
}

/**
 * f(x) as a mantissa and a binary exponent, also where it overflows or underflows as a double.
 *
 * @example
 * extendedValue(sphericalY(720), 3); // { mantissa: −0.5510537580598389, exponent: 5374 }
 * @throws RangeError if the exponent is beyond ±2^53, where it is no longer exact. `logOf` holds there too.
 */
export function extendedValue(f: Family, x: number): ExtendedValue;
export function extendedValue(f: unknown, x: unknown, ...extra: unknown[]): ExtendedValue {
  const definition = definitionOf("extendedValue", f);
  checkNoMore("extendedValue", extra, "extendedValue(f, x)");
  const point = checkArgument(() => "extendedValue", x);
  const value = definition.values().wide(point);
  const { mantissa, exponent } = value;
  if (mantissa.hi === 0) return { mantissa: 0, exponent: 0 };
  if (Number.isSafeInteger(exponent + 1)) return { mantissa: mantissa.hi / 2, exponent: exponent + 1 };
  // The singular points lie in [−1, 1]. At any other finite x, it is the exponent that has overflowed.
  if (exponent === Infinity && !(Math.abs(point) > 1 && Number.isFinite(point)))
    return { mantissa: wide.toNumber(value), exponent: 0 };
  throw badNumber(
    "extendedValue",
    "x",
    `such that the exponent of ${labelOf(definition)} is within ±2^53 (logOf has no such limit)`,
    point,
  );
}
