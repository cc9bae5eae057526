import { expect } from "vitest";
import { ConvergenceError } from "zerowalk";

/** The ConvergenceError that a call throws. */
export function convergenceErrorOf(call) {
  let result;
  try {
    result = call();
  } catch (error) {
    expect(error).toBeInstanceOf(ConvergenceError);
    return error;
  }
  throw new Error(`${call} returned ${JSON.stringify(result)}`);
}
