export { airyAi, airyBi, derivativeOf, type Family, orthonormal } from "../index";
export type { DigitsOptions } from "./engine/certify";
export type { Real } from "./arithmetic/exact";
export * from "./families";
export { nthZero, zerosOf } from "./queries";
export type { BarycentricRule, Rule, RuleOptions } from "./rules/rule";
export { gaussKronrod, gaussLegendre, gaussLobatto, gaussRadau, type KronrodRule } from "./rules/unweighted";
export { gaussChebyshev, gaussHermite, gaussJacobi, gaussLaguerre } from "./rules/weighted";
