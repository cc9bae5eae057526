import { expect } from "vitest";
import { ConvergenceError } from "zerowalk";

/** The ConvergenceError that a call throws. */
export function failureOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(ConvergenceError);
    return error;
  }
  throw new Error(`${call} did not throw`);
}

export function expectNearPoint(x, point, distance) {
  expect(x).toHaveLength(point.length);
  expect(Math.max(...point.map((value, i) => Math.abs(x[i] - value))), `[${x}] from [${point}]`).toBeLessThan(distance);
}
