// The families and rules by name, and what each takes.
import { Mistake } from "./mistake";

/** Names of parameters, in order. One in brackets may be left out. */
export type Signature = readonly string[];

export const FAMILIES = {
  besselJ: ["nu"],
  besselY: ["nu"],
  cylinder: ["nu", "alpha"],
  sphericalJ: ["n"],
  sphericalY: ["n"],
  coulombF: ["ell", "eta"],
  coulombG: ["ell", "eta"],
  airyAi: [],
  airyBi: [],
  kummerM: ["a", "b"],
  hermite: ["n"],
  laguerre: ["n", "[alpha]"],
  legendre: ["n"],
  gegenbauer: ["n", "lambda"],
  jacobi: ["n", "alpha", "beta"],
  associatedLegendre: ["n", "m"],
} as const satisfies Record<string, Signature>;

export type FamilyName = keyof typeof FAMILIES;
export const FAMILY_NAMES = Object.keys(FAMILIES) as FamilyName[];

export function isFamilyName(name: string): name is FamilyName {
  return Object.hasOwn(FAMILIES, name);
}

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

export function fits(signature: Signature, count: number): boolean {
  return count <= signature.length && count >= signature.filter((name) => !name.startsWith("[")).length;
}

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
