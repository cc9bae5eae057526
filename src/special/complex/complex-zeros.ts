// The complex zeros of K (DLMF 10.42).
import { definitionOf, type Family, isFamily, labelOf } from "../../iter/queries/family";
import { checkBetween, checkNoMore, show } from "../../numeric/checks";
import type { Complex } from "../../numeric/complex";
import { clause, fault } from "../../numeric/message";
import { upperZeros } from "./walk";

/** The result holds an object for each of about |ν| zeros. */
const MAX_ORDER = 1e6;

/**
 * Every zero of `besselK(ν)` in |arg z| ≤ π, for |ν| ≤ 1e6, ascending in `im` and in exactly conjugate pairs. Their
 * number is the even number nearest |ν| − ½. Where |ν| − ½ is odd, it is that, and one zero is real. The time is O(ν).
 *
 * At ν = n + ½ they are the zeros of the reverse Bessel polynomial of degree n, the poles of a Bessel filter.
 *
 * @example
 * complexZerosOf(besselK(2.5)); // −1.5 ∓ 0.866i, the roots of z² + 3z + 3
 * @throws TypeError for a member of another family.
 */
export function complexZerosOf(f: Family): Complex[];
export function complexZerosOf(f: unknown, ...extra: unknown[]): Complex[] {
  const definition = isFamily(f) ? definitionOf("complexZerosOf", f) : undefined;
  if (definition?.name !== "besselK") {
    throw fault(TypeError, "complexZerosOf", [
      `complex zeros are offered for besselK(nu) alone, but got ${definition ? labelOf(definition) : show(f)}`,
      clause("otherZeros", "; zerosOf gives a member's real zeros, and polynomialRoots a polynomial's complex ones"),
    ]);
  }
  checkNoMore("complexZerosOf", extra, "complexZerosOf(besselK(nu))");
  // K is even in ν.
  const nu = Math.abs(checkBetween("complexZerosOf", "nu", definition.rounded[0], -MAX_ORDER, MAX_ORDER));
  if (nu < 1.5) return [];
  const upper = upperZeros(nu);
  const lower = upper.filter(({ im }) => im > 0).map(({ re, im }) => ({ re, im: -im }));
  return lower.reverse().concat(upper);
}
