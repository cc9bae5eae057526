/**
 * Thrown when an iteration cannot reach its goal: its budget is spent, it diverges, or it meets NaN or a pole.
 * The message gives the cause and the place.
 */
export class ConvergenceError<Result = unknown> extends Error {
  override readonly name = "ConvergenceError";

  constructor(
    message: string,
    /** The best that was reached, in the shape of the function's usual result. */
    readonly result: Result,
  ) {
    super(message);
  }
}
