/** A registered symbol, as the ESM and CommonJS builds each have a class of their own. */
const MARK = /* @__PURE__ */ Symbol.for("zerowalk.ConvergenceError");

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
    Object.defineProperty(this, MARK, { value: true });
  }

  /** `instanceof` also knows the errors of the other build. A subclass knows only its own. */
  static override [Symbol.hasInstance](value: unknown): value is ConvergenceError {
    if (this !== ConvergenceError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return typeof value === "object" && value !== null && MARK in value;
  }
}
