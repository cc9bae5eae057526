import { describe, expect, test } from "vitest";
import * as core from "zerowalk";
import { instance } from "./support.js";

const { math, run } = instance();

function expectWithinError({ value, error }, exact) {
  expect(math.typeOf(value)).toBe(math.typeOf(exact));
  expect(math.max(math.abs(math.subtract(value, exact)))).toBeLessThanOrEqual(error);
  expect(error).toBeLessThan(1e-8);
}

function counted(f) {
  const g = (x) => (g.calls++, f(x));
  return Object.assign(g, { calls: 0 });
}

describe.each(["number", "BigNumber"])("in an instance of %ss", (number) => {
  const { run } = instance({ number, precision: 20 });

  test.each([
    ['f(x) = x; integrate(f, [0, 1], {kernel: "sin", frequency: 1e3})', Math.sin(1e3) / 1e6 - Math.cos(1e3) / 1e3],
    ["f(x) = 1; integrate(f, [0, Infinity], {kernel: besselJ(1/3), frequency: fraction(0.25)})", 4],
    ["f(x) = x; integrate(f, [0, 1], {kernel: besselJ(0), frequency: bignumber(50)})", core.besselJ(1)(50) / 50],
    ["f(x) = x + 1; integrate(f, [-1, 2], {pole: bignumber(0)})", 3 + Math.LN2],
    ["f(x) = sqrt(x); integrate(f, [-9, 9], {points: [0]})", math.complex(18, 18)],
    ["f(x) = [1, x; x, x^2]; integrate(f, [0, 3])", math.evaluate("[3, 4.5; 4.5, 9]")],
  ])("%s", (text, exact) => expectWithinError(run(text), exact));

  test("a member is a kernel inside a formula that is being sampled", () => {
    const text = "J = besselJ(0); f(x) = 1; g(w) = integrate(f, [0, Infinity], {kernel: J, frequency: w}).value - 0.5";
    expect(run(`${text}; findRoot(g, [1, 3], {rtol: 1e-8}).root`)).toBeCloseTo(2, 7);
  });
});

test.each([
  ["f(x) = exp(i x); integrate(f, [0, pi])", math.complex(0, 2)],
  ["f(x) = exp(i x); integrate(f, [0, 2 pi])", math.complex(0, 0)],
  ["f(x) = exp(i x^2); integrate(f, [0, Infinity])", math.complex(Math.sqrt(Math.PI / 8), Math.sqrt(Math.PI / 8))],
  ["f(x) = exp((i - 1) x); integrate(f, [0, Infinity])", math.complex(0.5, 0.5)],
  ['f(x) = i exp(-x); integrate(f, [0, Infinity], {kernel: "cos"})', math.complex(0, 0.5)],
  ["f(x) = x + i; integrate(f, [-1, 2], {pole: 0})", math.complex(3, Math.LN2)],
  ["integrate(log, [-1, 1])", math.complex(-2, Math.PI)],
  ["f(x) = [x, sqrt(-x)]; integrate(f, [0, 9])", math.matrix([math.complex(40.5, 0), math.complex(0, 18)])],
  ["f(x) = [x]; integrate(f, [0, 2])", math.matrix([2])],
])("%s", (text, exact) => expectWithinError(run(text), exact));

test("an Array gives an Array, whatever the limits are", () => {
  const result = math.integrate((x) => [[math.bignumber(x)], [math.fraction(1)]], math.matrix([0, 4]));
  expectWithinError(result, [[8], [4]]);
});

test("a real f gives the core's result, at the core's calls", () => {
  const f = counted(Math.log);
  const result = math.integrate(f, [0, 1]);
  expect(result).toEqual(core.integrate(Math.log, [0, 1]));
  expect(f.calls).toBe(result.evaluations);
});

test.each([-1, 1])("an f that is complex only near the end %d costs no more than its two parts", (side) => {
  const partly = (x) => math.sqrt(0.999 - side * x);
  const f = counted(partly);
  const result = math.integrate(f, [-1, 1], { points: [0.999 * side] });
  expectWithinError(result, math.complex((2 / 3) * 1.999 ** 1.5, (2 / 3) * 0.001 ** 1.5));
  expect(f.calls).toBe(result.evaluations);
  const parts = (x) => [math.re(partly(x)), math.im(partly(x))];
  expect(f.calls).toBeLessThanOrEqual(core.integrate(parts, [-1, 1], { points: [0.999 * side] }).evaluations);
});

test("a failure holds its best estimate in f's type", () => {
  const f = counted((x) => (x < 0.9 ? 1 : math.complex(1, Math.sin(1e4 * x))));
  expect(() => math.integrate(f, [0, 1], { maxEvaluations: 300 })).toThrow(
    expect.objectContaining({ result: expect.objectContaining({ value: expect.any(math.Complex) }) }),
  );
  expect(f.calls).toBeLessThanOrEqual(300);
});

test("a failure inside f keeps its own result", () => {
  const failure = new core.ConvergenceError("inner", "its own");
  const f = () => {
    throw failure;
  };
  expect(() => math.integrate(f, [0, 1])).toThrow(failure);
  expect(failure.result).toBe("its own");
});

test.each([
  ["f(x) = x < 0.7 ? [1, 2] : [1; 2]; integrate(f, [0, 1])", "must have the size"],
  ["f(x) = abs(x - 0.7) < 0.2 ? [1] : 1; integrate(f, [0, 1])", "as f("],
  ["f(x) = [x, 1 m]; integrate(f, [0, 1])", "got the unit 1 m"],
  ["integrate(exp, [0, 1], {kernel: exp})", "kernel must"],
  ['integrate(exp, [0, 1], {kernel: "sin", frequency: i})', "got the complex number i"],
])("%s is refused", (text, message) => {
  expect(() => run(text)).toThrow(TypeError);
  expect(() => run(text)).toThrow(message);
});
