// The methods with full steps are those of Moré and Cosnard, "Numerical comparison of three nonlinear equation solvers".
import { powerOfTwo } from "../../numeric/bits";

/** The relative step of a forward difference, at which its truncation and rounding errors are about equal. */
export const DIFFERENCE = powerOfTwo(-26);

export interface Iterate {
  readonly x: Float64Array;
  /** The greatest |fᵢ| at x, or at the points on the way to it. */
  readonly residual: number;
  /** Whether the equations, made linear, were dependent. */
  readonly singular: boolean;
  /** The step to the root of those linear equations, from a method that may take a shorter one. */
  readonly fullStep?: Float64Array;
  /** Whether such a method can lower the residual no further. */
  readonly stalled?: boolean;
}

/** A way to go from one iterate to the next, with its memory of one search. */
export interface Method {
  /** Whether it takes only steps that lower the residual. */
  readonly descends?: boolean;
  iterate(x: Float64Array): Iterate;
  /** Further, cheaper steps with the derivatives of the last iteration, for as long as they pay. */
  refinements?(from: Iterate): Iterable<Iterate>;
  /** The values of the equations at the last iterate, if the method has them. */
  readonly values?: Float64Array;
}
