import type { RootMethod } from "./methods/table";

/** The options of `findRoot` and `rootSearch`. */
export interface RootOptions {
  /** How the points are chosen. The default is "rational". */
  readonly method?: RootMethod;
  /** The search ends when the bracket is no wider than xtol + rtol·|root|. The default is 0. */
  readonly xtol?: number;
  /** The relative part of that width, from 0 to 1. The default is 4·Number.EPSILON. */
  readonly rtol?: number;
  /** The most evaluations of f, from 2 to 1e6. The default, 2,000, is more than any method needs. */
  readonly maxEvaluations?: number;
  /** f′, which "newton" and "halley" need. Other methods do not call it. */
  readonly derivative?: (x: number) => number;
  /** f″, which "halley" needs. */
  readonly secondDerivative?: (x: number) => number;
  /** Called after each evaluation of f, those at the two ends included. */
  readonly onStep?: (step: RootStep) => void;
}

/** What `findRoot` returns, and the `result` of the ConvergenceError that it throws. */
export interface Root {
  /** The end of the last bracket with the smaller |f|. */
  root: number;
  /** f(root). */
  value: number;
  /** The last bracket, ascending. Where f is exactly 0, both ends are the root. */
  bracket: [number, number];
  /** The number of evaluations of f. Those of its derivatives do not count. */
  evaluations: number;
  /** From the method "parabolic" only: whether it converged as it does to a multiple root. */
  multiple?: boolean;
}

/** What `onStep` sees. */
export interface RootStep {
  /** The point just evaluated. */
  x: number;
  /** f(x). */
  value: number;
  /** The bracket after this step, ascending. */
  bracket: [number, number];
  /** The number of evaluations so far. */
  evaluations: number;
}
