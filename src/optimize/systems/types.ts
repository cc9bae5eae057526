/** One function for each equation, or one function that returns all their values. A root makes every value 0. */
export type SystemEquations = readonly ((x: Float64Array) => number)[] | ((x: Float64Array) => ArrayLike<number>);

/** The name of a method of `solveSystem`. */
export type SystemMethod = "newton" | "brown" | "brent" | "brentm" | "hybrid";

/** What `solveSystem` returns, and the `result` of the ConvergenceError that it throws. */
export interface Solution {
  /** The root, or the best point. */
  x: Float64Array;
  /** The greatest |fᵢ(x)|. It is NaN only if no point was evaluated in full. */
  residual: number;
  /** The number of calls of the functions that were given. */
  evaluations: number;
}

/** What `onStep` sees. */
export interface SystemStep {
  /** The new iterate. */
  x: Float64Array;
  /** The greatest |fᵢ|: at x for "newton" and "hybrid", and for the other methods at the points on the way to x. */
  residual: number;
  /** The number of calls so far. */
  evaluations: number;
  /** The number of iterations so far. The refinements of "brentm" do not count. */
  iterations: number;
}

/** The options of `solveSystem`. */
export interface SystemOptions {
  /** The default is "brentm" for an array of functions, and "newton" for one function, and then "hybrid" if that fails. */
  readonly method?: SystemMethod;
  /** The search ends when each unknown is within about xtol + rtol·|xᵢ| of a root. The default is 0. */
  readonly xtol?: number;
  /** The relative part of that distance, from 0 to 1. The default is 1e-10. */
  readonly rtol?: number;
  /** It also ends at any point whose residual is below this. The default is 0. */
  readonly atol?: number;
  /** The most calls, from 1 to 1e9. The default is enough for about 500 iterations of each method that is tried. */
  readonly maxEvaluations?: number;
  /** Called after each iteration and refinement. */
  readonly onStep?: (step: SystemStep) => void;
}
