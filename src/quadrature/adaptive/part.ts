import type { Words } from "../../numeric/message";

/** A share of the integral. */
export interface Estimate {
  readonly value: number;
  /** Infinity where the samples hint at more than they show. */
  readonly error: number;
  /** The integral of |f|, which sets the scale of rounding. */
  readonly mass: number;
}

/** A stretch of the range with its share of the integral. */
export interface Part extends Estimate {
  /** The x to name if this part is the trouble. */
  readonly place: number;
  /** Makes the parts that replace this one. It is absent where nothing can be gained. */
  readonly refine?: () => Part[];
}

/** Ends the work. `integrate` adds the best estimate and passes it on as a ConvergenceError. */
export class Trouble extends Error {
  constructor(readonly words: Words = "") {
    super();
  }
}

export class BudgetSpent extends Trouble {}

/** Nothing more can be gained, and the error is still too great. */
export class Stalled extends Trouble {}
