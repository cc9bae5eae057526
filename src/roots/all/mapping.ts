// The changes of variable in which f is fitted on a piece of the interval.
import { ulpOf } from "../../numeric/ulp";
import { halfWidth } from "./sampler";

/** A map between t in [−1, 1] and x in a piece. */
export interface Mapping {
  readonly toX: (t: number) => number;
  readonly toT: (x: number) => number;
  /** How far in t a node moves when its x is rounded. */
  readonly rounding: number;
  readonly isLinear: boolean;
}

export function linearMapping(lo: number, hi: number): Mapping {
  const half = halfWidth(lo, hi);
  return {
    toX: (t) => (t < 0 ? lo + half * (1 + t) : hi - half * (1 - t)),
    toT: (x) => (2 * halfWidth(lo, x)) / half - 1,
    rounding: ulpOf(Math.max(-lo, hi)) / half,
    isLinear: true,
  };
}

/** For ends of one sign. In log x, a power or logarithm is smooth over many magnitudes. */
export function logMapping(lo: number, hi: number): Mapping {
  const half = Math.log(hi / lo) / 2;
  return {
    toX: (t) => (t < 0 ? lo * Math.exp(half * (1 + t)) : hi * Math.exp(half * (t - 1))),
    toT: (x) => Math.log(x / lo) / half - 1,
    rounding: 2 * Number.EPSILON,
    isLinear: false,
  };
}

/** For [lo, ∞) with lo > 0. In 1/x, a function that settles as a rational one does is smooth up to infinity. */
export function reciprocalMapping(lo: number): Mapping {
  return {
    toX: (t) => (2 * lo) / (1 - t),
    toT: (x) => 1 - (2 * lo) / x,
    rounding: 2 * Number.EPSILON,
    isLinear: false,
  };
}
