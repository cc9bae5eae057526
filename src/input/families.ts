// The families by name, and what each takes.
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

export function fits(signature: Signature, count: number): boolean {
  return count <= signature.length && count >= signature.filter((name) => !name.startsWith("[")).length;
}
