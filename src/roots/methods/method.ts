import type { Bracket } from "../bracket";

/** A way to choose points, with its memory of one search. */
export interface Method {
  /**
   * The next point; called once after each evaluation. The driver may move or overrule it, so the point that was really
   * evaluated is read from the bracket. Anything outside the bracket, or NaN, makes the driver bisect.
   */
  propose(bracket: Bracket): number;
  /** The fraction of the tolerance that a point keeps from the ends, if not a half. */
  readonly margin?: number;
  /** The steps that the method may take to gain what one bisection would, if it needs more than most. */
  readonly patience?: number;
  /** Whether the root seems to be multiple, for a method that can tell. */
  readonly multiple?: boolean;
}

/** The proposal that leaves the point to the driver's bisection. */
export const BISECT = NaN;
