import type { Words } from "../../numeric/message";

/** The integral over some stretch of the range. */
export interface Estimate {
  readonly value: number;
  /** Infinity where the samples suggest a peak or a singularity that they do not resolve. */
  readonly error: number;
  /** The integral of |f|, which sets the scale of rounding. */
  readonly l1: number;
}

/** An entry of the adaptive loop: a panel, or all that is left up to an end. */
export interface Subinterval extends Estimate {
  /** The x to name in an error message. */
  readonly place: number;
  /** Makes the subintervals that replace this one. It is absent where nothing can be gained. */
  readonly refine?: () => Subinterval[];
}

/** Ends the work. `integrate` adds the best estimate and passes it on as a ConvergenceError. */
export class Failure extends Error {
  constructor(readonly words: Words = "") {
    super();
  }
}

export class BudgetSpent extends Failure {}
