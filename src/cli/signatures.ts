// The families and rules by name, and what each takes.
import { FAMILIES, fits, type Signature } from "../input/families";
import { Mistake } from "./mistake";

export const RULES = {
  legendre: { call: "gaussLegendre", signature: ["n"], flags: ["from", "to"] },
  kronrod: { call: "gaussKronrod", signature: ["n"], flags: ["from", "to"] },
  lobatto: { call: "gaussLobatto", signature: ["n"], flags: ["from", "to"] },
  radau: { call: "gaussRadau", signature: ["n"], flags: ["from", "to", "end"] },
  chebyshev: { call: "gaussChebyshev", signature: ["n"], flags: ["from", "to", "kind"] },
  jacobi: { call: "gaussJacobi", signature: FAMILIES.jacobi, flags: ["from", "to", "weights"] },
  laguerre: { call: "gaussLaguerre", signature: FAMILIES.laguerre, flags: ["weights"] },
  hermite: { call: "gaussHermite", signature: ["n"], flags: ["weights"] },
} as const;

export type RuleName = keyof typeof RULES;
export const RULE_NAMES = Object.keys(RULES) as RuleName[];

export function checkCount(name: string, signature: Signature, count: number): void {
  if (fits(signature, count)) return;
  const wanted = signature.length > 0 ? `is written "${[name, ...signature].join(" ")}"` : "takes no parameters";
  throw new Mistake(`${name} ${wanted}, but got ${count} parameter${count === 1 ? "" : "s"}`);
}

/** Takes a member as the library prints it, "jacobi(5, 1, 2)", for the words "jacobi 5 1 2". */
export function splitCall(name: string, parameters: readonly string[]): [name: string, ...parameters: string[]] {
  const call = /^([\w-]+)\((.*)\)$/.exec(name.trim());
  if (!call) return [name, ...parameters];
  return [call[1], ...(call[2].trim() === "" ? [] : call[2].split(",")), ...parameters];
}
