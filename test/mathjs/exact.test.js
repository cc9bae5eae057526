// A formula that a solver samples compares exactly.
import { describe, expect, test } from "vitest";
import { instance } from "./support.js";

describe.each(["number", "BigNumber"])("in an instance of the type %s", (number) => {
  const { math, run } = instance({ number });

  test("a step at 1e-15 has its area", () => {
    expect(run("f(x) = x < 1e-15 ? 1 : 0; integrate(f, [0, 2e-15]).value") / 1e-15).toBeCloseTo(1, 9);
  });

  // Each holds for all x in the range, and fails within mathjs's tolerance.
  test.each([
    "1 < 1 + x",
    "1 + x > 1",
    "not (1 + x <= 1)",
    "not (1 >= 1 + x)",
    "1 + x != 1",
    "not (1 + x == 1)",
    "0 < x^2 < 2 x^2",
    "compare(1 + x, 1) == 1",
    "not deepEqual([1 + x], [1])",
    "complex(1, x^2) != complex(1, 0)",
    "(1 + x) cm > 1 cm",
    "isPositive(x^2) and isNegative(-x^2) and not isZero(x^2)",
    "not isInteger(1 + x)",
    "(max(1, 1 + x) - 1) / x > 0.5",
    "floor(1 - x) == 0",
    "ceil(1 + x) == 2",
    "fix(1 - x) == 0",
    "round(0.5 - x) == 0",
    "round(0.25 - x, 1) < 0.25",
    "mod(1 - x, 1) > 0.5",
  ])("%s", (claim) => {
    const formula = `f(x) = (${claim}) ? 1 : 0`;
    expect(Number(run(`${formula}; f(1.5e-14)`))).toBe(0);
    expect(run(`${formula}; integrate(f, [1e-14, 2e-14]).value`) / 1e-14).toBeCloseTo(1, 12);
  });

  test("a jump is found to the last bit", () => {
    expect(run("f(x) = x < 1 ? x - 1 : 2 (x - 1); findRoot(f, [0, 3]).root")).toBe(1);
    expect(run("f(x) = x < 0 ? -1 : x - 1e-20; findRoot(f, [-1e-19, 1e-19]).root") / 1e-20).toBeCloseTo(1, 12);
  });

  test("functions that need the tolerance are as outside", () => {
    const formulas = ["zeta(3)", "eigs([2, 1, 0; 1, 3, 1; 0, 1, 5]).values[1]"];
    if (number === "number") {
      formulas.push(
        "abs(eigs([1, 2, 3; 4, 5, 6; 7, 8, 10]).eigenvectors[1].vector[1])",
        "pinv([0.1, 0.2, 0.3; 0.4, 0.5, 0.6; 0.7, 0.8, 0.9; 1, 1.1, 1.2])[1, 1]",
      );
    }
    for (const text of formulas) {
      expect(run(`f(x) = x - ${text}; findRoot(f, [-9, 9]).root`), text).toBeCloseTo(Number(run(text)), 11);
    }
  });

  test("the tolerance is back afterwards, also when f throws, and nobody is told of a change", () => {
    const state = () => [math.config, math, math.expression.mathWithTransform].map(Object.getOwnPropertyDescriptors);
    const before = state();
    const told = [];
    math.on("config", (config) => told.push(config));
    expect(() => run("f(x) = nothing(x); integrate(f, [0, 1])")).toThrow("nothing");
    expect(state()).toEqual(before);
    expect(run("1 + 1e-14 == 1")).toBe(true);
    expect(told).toEqual([]);
  });
});

test("every sampled callback compares exactly, also after a nested solver", () => {
  const { math } = instance({ relTol: 1e-6 });
  const seen = new Set();
  const watched = (f) => (x) => {
    math.integrate(() => 1, [0, 1]);
    seen.add(math.equal(1, 1 + 1e-9));
    return f(x);
  };
  math.findRoot(watched(Math.sin), [3, 4], { method: "newton", derivative: watched(Math.cos) });
  math.findRoots(watched(Math.sin), [3, 4]);
  math.expandBracket(watched(Math.sin), 3);
  math.odePair({ coefficients: watched(() => [0, 1, 0, -1]), start: { x: 0, y: 0, w: 1 } })(1);
  expect(seen).toEqual(new Set([false]));
  math.config({ absTol: 0.5 });
  expect(math.equal(0, 0.25)).toBe(true);
});
