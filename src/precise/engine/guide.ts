// The core's zeros as first guesses for those of a member with exact parameters.
import { type Definition, definitionOf, labelOf } from "../../iter/queries/family";
import type { ZeroList } from "../../iter/route/zero-list";
import { difference, fromNumber, type Float, ONE, product, scale, sign, sum, toNumber } from "../arithmetic/float";
import { isCrossProduct, memberOf, outline } from "./members";
import type { Ring } from "./ring";

/**
 * A member's definition, with zeros that lie next to the exact ones. Far zeros of a cross product go like 1/(λ − 1),
 * so in a thin ring the rounding of λ moves them past many neighbours. That is undone here.
 */
export function guidedDefinitionOf(caller: string, f: unknown): Definition {
  const definition = definitionOf(caller, f);
  const ring = isCrossProduct(definition) ? outline(memberOf(caller, definition)).ring : undefined;
  if (!ring) return definition;
  const rounding = difference(fromNumber(definition.rounded[1] as number), ring.lambda);
  const stretch = toNumber(rounding) / toNumber(difference(ring.lambda, ONE));
  const zeros = (): ZeroList => {
    const own = definition.zeros();
    const at = (k: number): number => own.at(k) + stretch * own.at(k);
    const fill = (out: Float64Array, first: number): void => {
      for (let i = 0; i < out.length; i++) out[i] = at(first + i);
    };
    return { count: own.count, direction: own.direction, has: (k) => own.has(k), at, fill };
  };
  return { ...definition, zeros };
}

/**
 * An inner wall with −ν < h < 0 holds a mode of its own, near x² = ν² − h². Rounding ν and h moves that mode alone, and
 * in a very wide ring past its neighbours. This refuses the zeros whose numbers are then in doubt.
 */
export function checkNumbering(caller: string, definition: Definition, ring: Ring, first: number, last: number): void {
  const doubles = outline(memberOf(caller, { ...definition, parameters: definition.rounded, written: undefined }));
  const [own, rounded] = [ring, doubles.ring as Ring].map(({ nu, inner }) => {
    // On u = √z·C, the wall's h is larger by ½.
    const h = difference(inner.onValue, scale(ONE, -1));
    const square: Float = product(sum(nu, h), difference(nu, h));
    return sign(h) < 0 && sign(square) > 0 ? square : undefined;
  });
  if (!own || !rounded) return;
  const mode = Math.sqrt(toNumber(own));
  const shift = Math.abs(toNumber(difference(own, rounded))) / (2 * mode);
  const zeros = definition.zeros();
  for (let k = Math.max(1, first - 1); k <= last; k++) {
    const x = zeros.at(k);
    if (x < mode / 4 || x > 4 * mode || zeros.at(k + 1) - x > 4 * shift) continue;
    throw new RangeError(
      `${caller}: rounding the order and the inner wall of ${labelOf(definition)} may swap zero ${k} with another; give both as doubles`,
    );
  }
}
