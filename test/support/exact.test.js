import { expect, test } from "vitest";
import { absoluteError, relativeError, ulps } from "./exact.js";

test.each([
  [1, "1.0", 0],
  [1 + 2 ** -52, "1", 1],
  [1 - 2 ** -53, "1", 0.5],
  [1, 1 - 2 ** -53, 1],
  [0.1, "1.0e-1", 0.4],
  [-0.1, "-0.1", 0.4],
  [1e23, "1e+23", 0.5],
  [1, { hi: 1, lo: 2 ** -54 }, 0.25],
  [3 * Number.MIN_VALUE, "0.0", 3],
  [NaN, "1", Infinity],
])("%d against %j is off by %d ulp", (value, truth, error) => {
  expect(ulps(value, truth)).toBeCloseTo(error, 12);
});

test("absolute and relative errors", () => {
  expect(absoluteError(-3, "-4")).toBe(1);
  expect(relativeError({ mantissa: { hi: -1.5, lo: 0 }, exponent: 1 }, "-4")).toBe(0.25);
});
