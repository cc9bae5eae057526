import { definitionOf, type Family, labelOf, member } from "../iter/queries/family";
import { checkNoMore } from "../numeric/checks";
import { F, fault, words } from "../numeric/message";

const forms = /* @__PURE__ */ new WeakMap<Family, Family>();

/**
 * An orthogonal polynomial or an associated Legendre function times the square root of its weight function, scaled by a
 * positive number so that its square integrates to 1. It has the zeros of f, takes x where the weight function is
 * defined, and does not overflow at any degree.
 *
 * @example
 * orthonormal(hermite(300))(1); // 0.13081165752377735, a state of the harmonic oscillator
 */
export function orthonormal(f: Family): Family;
export function orthonormal(f: Family, ...extra: unknown[]): Family {
  const definition = definitionOf("orthonormal", f);
  checkNoMore("orthonormal", extra, "orthonormal(f), and orthonormal(f)(x) for its value");
  if (!definition.orthonormal) {
    const allowed = "an orthogonal polynomial or an associated Legendre function";
    throw fault(RangeError, "orthonormal", words`${F} must be ${allowed}, but got ${labelOf(definition)}`);
  }
  const result = forms.get(f) ?? member("orthonormal", [f], definition.orthonormal());
  forms.set(f, result);
  return result;
}
