export { airyAi, airyBi, derivativeOf, type Family } from "../index";
export type { DigitsOptions } from "./certify";
export type { Real } from "./exact";
export {
  associatedLegendre,
  besselJ,
  besselY,
  coulombF,
  coulombG,
  cylinder,
  gegenbauer,
  hermite,
  jacobi,
  kummerM,
  laguerre,
  legendre,
  sphericalJ,
  sphericalY,
} from "./families";
export { nthZero, zerosOf } from "./queries";
export type { Rule, RuleOptions } from "./rule";
export { gaussKronrod, gaussLegendre, gaussLobatto, gaussRadau, type KronrodRule } from "./unweighted-rules";
export { gaussChebyshev, gaussHermite, gaussJacobi, gaussLaguerre } from "./weighted-rules";
