/** What a minimiser returns, what its `onStep` sees, and the `result` of the ConvergenceError that it throws. */
export interface Minimum<Point = number> {
  /** The best point; in `onStep`, the point just evaluated. */
  x: Point;
  /** f(x). */
  value: number;
  /** The number of evaluations of f. */
  evaluations: number;
}

/** The options of `minimize`. */
export interface MinimizeOptions {
  /** The minimum is located to within 3·(xtol + rtol·|x|), if the rounding of f allows. The default is 0. */
  readonly xtol?: number;
  /** The relative part of that distance, from 0 to 1. The default is √Number.EPSILON. */
  readonly rtol?: number;
  /** The most evaluations of f, from 1 to 1e8. The default is 10,000. */
  readonly maxEvaluations?: number;
  /** Called after each evaluation of f. */
  readonly onStep?: (step: Minimum) => void;
}
