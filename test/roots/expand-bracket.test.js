import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { ConvergenceError, expandBracket, findRoot } from "zerowalk";
import { expectRefusal, expectRelative } from "../support/checks.js";

const { acos, cos, sqrt } = Math;
// Wrapped, so that a test's title shows a formula and not native code.
const exp = (x) => Math.exp(x);
const log = (x) => Math.log(x);
const sin = (x) => Math.sin(x);

test.each([
  [(x) => x - 1000, 0, 1000],
  [(x) => x + 1e300, 1e-300, -1e300],
  [sin, 3, Math.PI],
  [sin, 6.5, 2 * Math.PI],
  [log, 0, 1],
  [log, 1e9, 1],
  [(x) => log(x) + 600, 0.7, exp(-600)],
  [(x) => log(-x) + 5, -3.3, -exp(-5)],
  [(x) => log(x - 1) + 20, 7, 1 + exp(-20)],
  [(x) => acos(x) - 1e-4, 0.1, cos(1e-4)],
])("brackets the root of %s from %d", (f, guess, root) => {
  expectRelative(findRoot(f, expandBracket(f, guess)).root, root, 1e-12);
});

test("reaches any double from any other", () => {
  const double = fc.double({ noNaN: true, min: -1e308, max: 1e308 });
  fc.assert(
    fc.property(double, double, (guess, root) => {
      const [a, b] = expandBracket((x) => x - root, guess);
      return a <= root && root <= b;
    }),
  );
});

test("an exact root is a bracket: at the guess, on the way, at a limit or at the edge of the domain", () => {
  expect(expandBracket((x) => x - 2, 2)).toEqual([2, 2]);
  expect(expandBracket((x) => x * x, 1)).toEqual([0, 0]);
  expect(expandBracket((x) => x - 3, 0, { limits: [0, 3] })).toEqual([3, 3]);
  expect(expandBracket((x) => sqrt(x - 1), 3.3)).toEqual([1, 1]);
});

test.each([(x) => x * x + 1, (x) => sqrt(x) + 1, exp, (x) => exp(-x * x), (x) => exp(x) / (1 + exp(x)) ** 2])(
  "finds no root of %s, even where it underflows",
  (f) => {
    const spy = vi.fn(f);
    expectRefusal(() => expandBracket(spy, 0), ConvergenceError, "no sign change");
    expect(spy.mock.calls.length).toBeLessThan(1000);
  },
);

test("keeps to its limits, first step and budget", () => {
  const spy = vi.fn((x) => 1 / x - 1);
  expect(expandBracket(spy, 0.25, { step: 0.5, limits: [0.125, Infinity] })).toEqual([0.75, 1.25]);
  expect(spy.mock.calls.flat()).toEqual([0.25, 0.75, 0.125, 1.25]);
  expect(() => expandBracket(exp, 0, { step: 1, maxEvaluations: 4 })).toThrow(
    expect.objectContaining({ message: expect.stringContaining("maxEvaluations = 4"), result: [-1, 2] }),
  );
});

test.each([
  [[log, -1], ConvergenceError, "NaN at x = -1"],
  [[1, 1], TypeError, "f must be"],
  [[log, Infinity], RangeError, "guess"],
  [[log, [1, 2]], TypeError, "guess"],
  [[log, 2, { step: 0 }], RangeError, "step"],
  [[log, 2, { limits: [3, 4] }], RangeError, "within the limits"],
  [[log, 2, { factor: 2 }], TypeError, '"factor"'],
  [[async () => 1, 2], TypeError, "promise"],
])("refuses bad call %#: $2", (args, ErrorClass, part) => {
  expectRefusal(() => expandBracket(...args), ErrorClass, "expandBracket: ", part);
});
