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
  /** The most evaluations of f, from 1 to 1e9. The default is 10,000. */
  readonly maxEvaluations?: number;
  /** Called after each evaluation of f. */
  readonly onStep?: (step: Minimum) => void;
}

/** The options of `minimizeGlobal`. */
export interface GlobalOptions {
  /** An upper bound on f″ over the whole interval. The guarantee rests on it, and the cost grows as its square root. */
  readonly curvature: number;
  /**
   * How far `value` may lie above the global minimum. The default is 1e-10, kept within 1e-20 to 1e-10 of
   * curvature·(b − a)².
   */
  readonly atol?: number;
  /** A bound on the error of f's values, if that is more than their last few bits. The default is 0. */
  readonly noise?: number;
  /** Where the minimum is expected. A good guess saves evaluations. The default is the middle. */
  readonly guess?: number;
  /** The most evaluations of f, from 1 to 1e9. The default is 1e6. */
  readonly maxEvaluations?: number;
  /** Called after each evaluation of f. */
  readonly onStep?: (step: Minimum) => void;
}

/** The options of `minimizePraxis`. */
export interface PraxisOptions {
  /** The aim is an error below xtol + rtol·|x|. The default is 1e-10, or less for variables that start below 0.001. */
  readonly xtol?: number;
  /** The relative part of that distance, from 0 to 1. The default is √Number.EPSILON. */
  readonly rtol?: number;
  /**
   * About how far the minimum is from the start. It limits the first steps. The default comes from the start's size.
   */
  readonly step?: number;
  /** The most evaluations of f, from 1 to 1e9. The default is 20,000 + 1000·n² for n variables. */
  readonly maxEvaluations?: number;
  /** Called after each evaluation of f. */
  readonly onStep?: (step: Minimum<Float64Array>) => void;
}
