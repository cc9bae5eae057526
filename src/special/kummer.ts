// Kummer's confluent hypergeometric function (DLMF chapter 13).
import { type Behaviour, checkNoArgument, type Family, member } from "../iter/queries/family";
import { checkBetween } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { multiple, NOTHING } from "./derivative";
import { kummerSeries, MAX_TERMS } from "./kummer-series";
import { kummerRoute } from "./kummer-zeros";
import { MAX_DEGREE, MAX_PARAMETER } from "./limits";
import { recur, type Recurrence } from "./recurrence";

/**
 * Kummer's function M(a, b, x) = ₁F₁(a; b; x), for |a| ≤ 1e8 and b from 1e-100 to 1e6. Its zeros are the positive
 * ones: ⌈−a⌉ of them for a < 0, and none otherwise.
 *
 * @example
 * kummerM(1, 1)(1); // e
 * zerosOf(kummerM(-2.5, 1)).length; // 3
 */
export function kummerM(a: number, b: number): Family;
export function kummerM(a: number, b: number, ...extra: unknown[]): Family {
  checkNoArgument("kummerM", [a, b], extra);
  checkBetween("kummerM", "a", a, -MAX_DEGREE, MAX_DEGREE);
  // The first zero is near b/|a|, and the walk squares it.
  checkBetween("kummerM", "b", b, 1e-100, MAX_PARAMETER);
  return member("kummerM", [a, b], kummer(dd.from(a), dd.from(b)));
}

function kummer(a: DD, b: DD): Behaviour {
  // For a = −k: (b + k)·M_(k+1) = (2k + b − x)·M_k − k·M_(k−1).
  const recurrence: Recurrence = (k, x, last, before, unit) =>
    dd.div(dd.sub(dd.mul(dd.sub(dd.scale(dd.plus(b, 2 * k), 1 / unit), x), last), dd.times(before, k)), dd.plus(b, k));
  const isPolynomial = a.hi <= 0 && Number.isInteger(a.hi) && a.lo === 0;
  return {
    positiveOnly: true,
    asymmetric: true,
    zeros: () => kummerRoute(a, b),
    values: (label) => (x) => {
      const value = isPolynomial ? recur(-a.hi, x, recurrence) : kummerSeries(a, b, x);
      if (value) return value;
      throw new RangeError(
        `${label()}: x must be small enough for ${MAX_TERMS} terms of the series (about |x| < 1e4 and |a·x| < 1e8), but got ${x}`,
      );
    },
    derivative: () =>
      a.hi === 0 ? NOTHING : multiple(a, multiple(dd.div(dd.ONE, b), kummer(dd.plus(a, 1), dd.plus(b, 1)))),
  };
}
