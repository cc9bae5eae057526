import { type Behaviour, definitionOf, type Family, labelOf, member } from "../iter/queries/family";
import { checkNoMore } from "../numeric/checks";
import { clause, fault } from "../numeric/message";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";

/**
 * The derivative of a member of any family: its values and its zeros. x = 0 is never counted for a Bessel-like family.
 * The polynomials and Kummer's function can be differentiated again and again; the others once.
 *
 * @example
 * nthZero(derivativeOf(besselJ(1)), 1); // 1.8411837813406593, the cut-off of a circular waveguide's lowest mode
 */
export function derivativeOf(f: Family): Family;
export function derivativeOf(f: Family, ...extra: unknown[]): Family {
  const definition = definitionOf("derivativeOf", f);
  checkNoMore("derivativeOf", extra, "derivativeOf(f), and derivativeOf(f)(x) for its value");
  if (!definition.derivative) {
    const given = clause("differentiated", `f is ${labelOf(definition)}, but `);
    throw fault(RangeError, "derivativeOf", [given, "only the polynomials and kummerM can be differentiated twice"]);
  }
  return member("derivativeOf", [f], definition.derivative());
}

/** A constant multiple of a function. The derivatives of the classical polynomials are such multiples of others. */
export function multiple(factor: DD, of: Behaviour): Behaviour {
  if (factor.hi === 0) return NOTHING;
  const { derivative } = of;
  return {
    ...of,
    values(label) {
      const valueAt = of.values(label);
      return (x) => wide.times(valueAt(x), factor);
    },
    derivative: derivative && (() => multiple(factor, derivative())),
  };
}

/** The derivative of a constant. */
export const NOTHING: Behaviour = {
  zeros() {
    const reason = " is the derivative of a constant, so it is 0 everywhere and has no list of zeros";
    throw fault(RangeError, "", [clause("member", "f"), reason]);
  },
  values: () => () => wide.ZERO,
  derivative: () => NOTHING,
};
