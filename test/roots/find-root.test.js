import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ConvergenceError, findRoot } from "zerowalk";
import { EPS, expectRefusal, expectRelative } from "../support/checks.js";
import { METHODS, power } from "./problems.js";

const { abs, atan, cos, exp, PI, sign } = Math;
// Wrapped, so that a test's title shows a formula and not native code.
const cbrt = (x) => Math.cbrt(x);
const log = (x) => Math.log(x);
const sin = (x) => Math.sin(x);
const tan = (x) => Math.tan(x);
const { MAX_VALUE, MIN_VALUE } = Number;

function thrownBy(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  throw new Error("nothing was thrown");
}

describe.each(METHODS)("%s", (method) => {
  /** Differences stand in for the derivatives. Where they are poor, the safeguards must make up for it. */
  function solve(f, bracket, options) {
    const slopeOf = (g) => (x) => (g(x * 1.0001) - g(x * 0.9999)) / (0.0002 * x);
    return findRoot(f, bracket, { method, derivative: slopeOf(f), secondDerivative: slopeOf(slopeOf(f)), ...options });
  }

  test.each([
    [(x) => exp(x) - 1.9151695967140057e-174, [-450, -350], -400],
    [(x) => exp(x) - 1.9151695967140057e-174, [-470, -350], -400],
    [(x) => 1e308 * (x - 0.7), [-1, 2], 0.7],
    [(x) => x - 0.1, [-1e8, 1e8], 0.1],
    [(x) => power(x - 1.23456789012345e-10, 7), [-0.1, 1], 1.23456789012345e-10],
    [(x) => x - 1, [-1e308, 1e308], 1],
    [(x) => atan(x - 3), [-MAX_VALUE, 1e308], 3],
    [(x) => x - 1.5e308, [1e308, MAX_VALUE], 1.5e308],
    [(x) => x * x - 1e-100, [0, 1], 1e-50],
    [(x) => power(x + 1e-50, 3), [-1, 2], -1e-50],
    [(x) => cbrt(x - 1e-300), [-1e308, 1e300], 1e-300],
    [(x) => x - MIN_VALUE, [-1, 1], MIN_VALUE],
    [log, [0, 5], 1],
    [log, [0, MAX_VALUE], 1],
    [(x) => log(x / (1 - x)) - log(3), [0, 1], 0.75],
    [(x) => exp(x) - 2, [-1e4, 1e4], Math.LN2],
  ])("finds the root of %s on %j to its last digits", (f, bracket, root) => {
    const found = solve(f, bracket);
    expectRelative(found.root, root, 5 * EPS);
    expect(found.evaluations).toBeLessThan(300);
  });

  test.each([
    [(x) => x, [-1e-200, 1e-199]],
    [(x) => x, [-1, 1]],
    [(x) => -x, [-0, 1]],
    [(x) => x, [-1, -0]],
    [(x) => x, [0, 0]],
    [sin, [-1, 2]],
    [cbrt, [-1, 2]],
    [(x) => power(x, 3), [-1, 2]],
    [(x) => x * exp(-x * x), [-9, 10]],
  ])("finds exactly +0 for %s on %j", (f, bracket) => {
    expect(solve(f, bracket)).toMatchObject({ root: 0, value: 0, bracket: [0, 0] });
  });

  test("returns a root at either end at once", () => {
    expect(solve((x) => x + 1, [-1, 1])).toMatchObject({ root: -1, bracket: [-1, -1], evaluations: 1 });
    expect(solve((x) => x - 1, [-1, 1])).toMatchObject({ root: 1, bracket: [1, 1], evaluations: 2 });
  });

  test("ends on neighbouring doubles, or an exact 0, when the tolerance is 0", () => {
    expect(solve((x) => x * x - 2, [0, 2], { xtol: 0, rtol: 0 }).bracket).toEqual([Math.SQRT2 - EPS, Math.SQRT2]);
    expect(solve((x) => cos(x) - x, [0, 1], { xtol: 0, rtol: 0 }).root).toBe(0.7390851332151607);
    expect(solve((x) => log(x) + 800, [0, 1]).bracket).toEqual([0, MIN_VALUE]);
  });

  test.each([
    [tan, [1, 2], PI / 2],
    [tan, [PI / 2 - 1, PI / 2 + 1], PI / 2],
    [tan, [PI / 2 - 1e-14, PI / 2 + 1e-14], PI / 2],
    [(x) => tan(x + PI / 2), [-0.094, 0.094], 0],
    [(x) => 1 / (exp(x) - 1.001), [-1, 1], log(1.001)],
    [(x) => 1 / x, [-1, 2], 0],
    [(x) => 1 / x, [-1, 0], 0],
    [(x) => 1 / (x - 0.3), [0, 1], 0.3],
    [(x) => 1 / cbrt(x * x - 2), [0, 2], Math.SQRT2],
    [(x) => exp(x * x) / (x * x - 2), [0, 20], Math.SQRT2],
    [(x) => 1e-10 / (x * x - 2) + 1e9 * (x * x - 2), [0, 1e5], Math.SQRT2],
    [(x) => sign(2 - x * x) * log(abs(x * x - 2)), [1.2, 1.6], Math.SQRT2],
    [(x) => (x <= 0.5 ? -1 : 1 / (x - 0.5)), [0, 1], 0.5],
  ])("says that %s has a pole in %j", (f, bracket, pole) => {
    const error = thrownBy(() => solve(f, bracket));
    expect(error).toBeInstanceOf(ConvergenceError);
    expect(error.message).toContain("pole");
    expect(abs(error.result.root - pole)).toBeLessThan(1e-15);
  });

  test("tells a pole from a steep root when the tolerance is wider than both", () => {
    expect(() => solve(tan, [1, 2], { xtol: 0.1 })).toThrow("pole");
    const steep = (x) => (x - 0.3) / (power(x - 0.3, 2) + 1e-20);
    expect(abs(solve(steep, [0, 1], { xtol: 1e-3 }).root - 0.3)).toBeLessThan(1e-9);
  });

  test.each([
    [(x) => (x < 0.3 ? -1 : 1), 0.3],
    [(x) => (x < 1e-300 ? -1 : 1e9), 1e-300],
    [(x) => (x < 0.5 ? -x - 0.1 : 2.5 - x), 0.5],
    [(x) => (x < 0.3 ? -1 : 1) * exp(-50 * abs(x - 0.3)), 0.3],
  ])("returns the jump of %s", (f, jump) => {
    const { root, value } = solve(f, [0, 2]);
    expectRelative(root, jump, 5 * EPS);
    expect(abs(value)).toBeGreaterThan(0.5);
  });

  test("does not take the rounding noise at a multiple root for a pole", () => {
    const noisy = [
      (x) => ((((((x - 7) * x + 21) * x - 35) * x + 35) * x - 21) * x + 7) * x - 1,
      (x) => exp(x - 1) - x - power(x - 1, 2) / 2,
    ];
    for (const f of noisy) {
      for (let i = 1; i <= 40; i++) expect(abs(solve(f, [0.9 - i / 97, 1.1 + i / 41]).root - 1)).toBeLessThan(0.02);
    }
  });

  test("stays away from a removable singularity at 0", () => {
    expectRelative(solve((x) => x / (exp(x) - 1) - 0.5, [-1, 1e6]).root, 1.2564312086261697, 1e-14);
  });

  test("keeps its promises for any three doubles and any power", () => {
    const double = fc.double({ noNaN: true, noDefaultInfinity: true });
    const tolerance = fc.record({ xtol: fc.constantFrom(0, 1e-9), rtol: fc.constantFrom(0, 4 * EPS, 1e-3, 1) });
    fc.assert(
      fc.property(double, double, double, fc.constantFrom(0, 0.2, 1), tolerance, (p, q, r, exponent, options) => {
        const [a, root, b] = [p, q, r].sort((x, y) => x - y);
        const f = (x) => sign(x - root) * Math.min(MAX_VALUE, abs(x - root)) ** exponent;
        const points = [];
        const found = solve(f, [b, a], { ...options, onStep: ({ x }) => points.push(x) });
        const [low, high] = found.bracket;
        const neighbours = [low, high].includes(low + (high - low) / 2);
        expect(low <= root && root <= high).toBe(true);
        expect(neighbours || high - low <= options.xtol + options.rtol * abs(found.root)).toBe(true);
        expect(points.every((x) => x >= a && x <= b)).toBe(true);
        expect(new Set(points).size).toBe(found.evaluations);
        expect(abs(found.value)).toBe(Math.min(abs(f(low)), abs(f(high))));
      }),
    );
  });

  test("ends within the default budget when f misleads it at every step", () => {
    for (const root of [1e-300, -3e-20, 0.7, 1e200]) {
      for (const lure of [1e-300, 1e-3, 1e300]) {
        const { bracket, evaluations } = solve((x) => (x < root ? -lure : 1), [-MAX_VALUE, 1e307], { rtol: 0 });
        expect(bracket[1]).toBe(root);
        expect(evaluations).toBeLessThan(1000);
      }
    }
  });

  test.each([
    [(x) => (x === 1 ? NaN : x), "x = 1;"],
    [(x) => (x === 2 ? NaN : x), "x = 2;"],
    [(x) => (x === 1 || x === 2 ? x - 1.5 : NaN), "x = 1."],
  ])("names the place where %s is NaN", (f, place) => {
    expectRefusal(() => solve(f, [1, 2]), ConvergenceError, "NaN", place);
    expect(thrownBy(() => solve(f, [1, 2])).result.bracket).toEqual([1, 2]);
  });

  test("gives both values when there is no sign change", () => {
    expectRefusal(() => solve((x) => x * x, [1, 2]), RangeError, "f(1) = 1 and f(2) = 4");
    expectRefusal(() => solve((x) => x - 1, [-3, 0]), RangeError, "f(-3) = -4 and f(0) = -1");
    expectRefusal(() => solve((x) => x, [1e-200, 1e-199]), RangeError, "1e-200", "1e-199");
  });

  test("spends exactly its budget, and hands over the last bracket", () => {
    const f = (x) => exp(x) - 3;
    const { evaluations } = solve(f, [0, 9]);
    expect(solve(f, [0, 9], { maxEvaluations: evaluations }).evaluations).toBe(evaluations);
    const error = thrownBy(() => solve(f, [0, 9], { maxEvaluations: 4 }));
    expect(error).toBeInstanceOf(ConvergenceError);
    expect(error.message).toContain("maxEvaluations = 4");
    expect(error.result.evaluations).toBe(4);
    expect(error.result.bracket.map((x) => sign(f(x)))).toEqual([-1, 1]);
  });
});

test("the order of the ends, and the scale of f, change nothing", () => {
  const f = (x) => exp(x) - 3;
  const found = findRoot(f, [0, 9]);
  expect(findRoot(f, new Float64Array([9, 0]))).toEqual(found);
  for (const scale of [2 ** -900, -(2 ** 900)]) {
    expect(findRoot((x) => scale * f(x), [0, 9])).toMatchObject({ root: found.root, evaluations: found.evaluations });
  }
});

test("onStep sees every evaluation, with the bracket after it", () => {
  const steps = [];
  findRoot((x) => x - 0.75, [0, 1], { method: "bisection", onStep: (step) => steps.push(step) });
  expect(steps).toEqual([
    { x: 0, value: -0.75, bracket: [0, 1], evaluations: 1 },
    { x: 1, value: 0.25, bracket: [0, 1], evaluations: 2 },
    { x: 0.5, value: -0.25, bracket: [0.5, 1], evaluations: 3 },
    { x: 0.75, value: 0, bracket: [0.75, 0.75], evaluations: 4 },
  ]);
});

test("f may call findRoot, and what it throws passes through", () => {
  const squareRoot = (y) => findRoot((x) => x * x - y, [0, 10]).root;
  expectRelative(findRoot((y) => squareRoot(y) - 3, [1, 50]).root, 9, 1e-14);
  expect(() => findRoot(() => JSON.parse("{"), [0, 1])).toThrow(SyntaxError);
});

test.each([
  [[1, [0, 1]], TypeError, "f must be a function"],
  [[sin, 0, 1], TypeError, "bracket must be an array"],
  [[sin, [0, NaN]], RangeError, "NaN"],
  [[sin, [1, Infinity]], RangeError, "expandBracket"],
  [[sin, [3, 4], {}, 1], TypeError, "extra argument"],
  [[sin, [3, 4], { tol: 1 }], TypeError, '"tol"'],
  [[sin, [3, 4], { method: "ridders" }], RangeError, '"toms748"'],
  [[sin, [3, 4], { method: "toString" }], RangeError, "method"],
  [[sin, [3, 4], { xtol: -1 }], RangeError, "xtol"],
  [[sin, [3, 4], { rtol: "0" }], TypeError, "rtol"],
  [[sin, [3, 4], { maxEvaluations: 1 }], RangeError, "maxEvaluations"],
  [[sin, [3, 4], { onStep: true }], TypeError, "onStep"],
  [[sin, [3, 4], { derivative: 1 }], TypeError, "derivative must be a function"],
  [[sin, [3, 4], { method: "newton" }], TypeError, "needs the option derivative"],
  [[sin, [3, 4], { method: "halley", derivative: cos }], TypeError, "needs the option secondDerivative"],
  [[sin, [3, 4], { method: "newton", derivative: () => "1" }], TypeError, "derivative(3) must be a number"],
  [[() => undefined, [3, 4]], TypeError, "f(3) must be a number, but got undefined"],
  [[(x) => x > 3.5, [3, 4]], TypeError, "false"],
  [[async (x) => x, [3, 4]], TypeError, "use findRootAsync"],
])("refuses bad call %#: $2", (args, ErrorClass, part) => {
  expectRefusal(() => findRoot(...args), ErrorClass, "findRoot: ", part);
});
