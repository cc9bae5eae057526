// The core's zeros as first guesses for those of a member with exact parameters.
import { type Definition, definitionOf } from "../../iter/queries/family";
import type { ZeroList } from "../../iter/route/zero-list";
import { difference, fromNumber, ONE, toNumber } from "../arithmetic/float";
import { isCrossProduct, memberOf, outline } from "./members";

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
