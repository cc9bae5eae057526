// An instance that computes in numbers.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as core from "zerowalk";
import { instance, MEMBERS, OSCILLATING, RULES } from "./support.js";

const { math, run } = instance();
const INSTANCES = Object.fromEntries(
  ["number", "BigNumber", "Fraction"].map((number) => [number, instance({ number })]),
);
const list = (matrix) => matrix.toArray();

describe("members", () => {
  test.each(OSCILLATING)("%s has the core's zeros, values, derivative and name", (name, args) => {
    const [f, text] = [core[name](...args), `${name}(${args.join(", ")})`];
    expect(list(run(`zerosOf(${text}, {count: 2, first: 2})`))).toEqual([...core.zerosOf(f, { count: 2, first: 2 })]);
    expect(list(run(`f = ${text}; map([0.25, 0.5], f)`))).toEqual([f(0.25), f(0.5)]);
    expect(math.format(run(`[${text}]`))).toBe(`[${text}]`);
    // The derivative of a function with walls has values only.
    if (/Robin|Cross/.test(name)) return;
    expect(run(`nthZero(derivativeOf(${text}), 1)`)).toBe(core.nthZero(core.derivativeOf(f), 1));
  });

  test.each(Object.entries(MEMBERS))("%s gives its value if x follows the parameters", (name, args) => {
    const [value, text] = [core[name](...args)(0.375), `${name}(${[...args, 0.375].join(", ")})`];
    for (const number of ["number", "BigNumber", "Fraction"]) expect(INSTANCES[number].run(text), number).toBe(value);
  });

  test("a value takes any real type, and serves in formulas", () => {
    expect(run("besselJ(0, 2.4)")).toBe(core.besselJ(0)(2.4));
    expect(run('besselJ("1/3", fraction(12, 5))')).toBe(core.besselJ(1 / 3)(2.4));
    expect(run("findRoot(airyAi, [-3, -2]).root")).toBeCloseTo(core.nthZero(core.airyAi(), 1), 14);
    for (const { run } of [INSTANCES.number, INSTANCES.BigNumber]) {
      expect(run("f(x) = 2 * x * besselJ(0.5, x); findRoot(f, [3, 4]).root")).toBeCloseTo(Math.PI, 14);
      // M(a, 1, 1) vanishes at a = −1, where a decimal parameter is too close to an integer for zerowalk/precise.
      expect(run("f(a) = 2 * kummerM(a, 1, 1); findRoot(f, [-1.3, -0.5]).root")).toBeCloseTo(-1, 14);
    }
  });

  test("laguerre's second argument is alpha, never x", () => {
    expect(String(run("laguerre(3, 0.5)"))).toBe("laguerre(3, 0.5)");
  });

  test("pass between mathjs and the core", () => {
    expect(core.nthZero(run("besselJ(0.5)"), 1)).toBe(Math.PI);
    expect(run("nthZero(f, 1)", { f: core.besselJ(0.5) })).toBe(Math.PI);
  });

  test("take Fractions, bigints and strings", () => {
    expect(math.format(run("besselJ(fraction(1, 3))"))).toBe("besselJ(1/3)");
    expect(run('nthZero(besselJ("1/2"), bigint(2))')).toBe(2 * Math.PI);
    expect(run("H = hermite(bigint(3)); [H(fraction(1, 2)), H(bignumber(2)), H(bigint(1))]").toArray()).toEqual([
      -5, 40, -4,
    ]);
  });

  test("read a Fraction as the nearest double, however long its terms", () => {
    const identity = math.legendre(1);
    const huge = 10n ** 400n;
    fc.assert(
      fc.property(fc.integer(), fc.integer({ min: 1 }), (n, d) => {
        expect(identity(math.fraction(BigInt(n) * huge + 1n, BigInt(d) * huge))).toBe(n / d);
      }),
    );
  });

  test("odePair takes a formula", () => {
    const zeros = run(
      "c(x) = [0, 1, 0, -4]; zerosOf(odePair({coefficients: c, start: {x: 0, y: 0, w: 1}, domain: [0, 9]}), [1, 4])",
    );
    expect(list(zeros)).toEqual([expect.closeTo(Math.PI / 2, 11), expect.closeTo(Math.PI, 11)]);
  });
});

test("queries", () => {
  expect(run("sum(zerosOf(besselJ(0.5), [1, 10]))")).toBeCloseTo(6 * Math.PI, 13);
  expect(run("countZeros(legendre(1000), [0, Infinity])")).toBe(500);
  expect(run("countZeros(laguerre(7))")).toBe(7);
  expect(run("zerosOf(besselJ(0), [0, 1])").size()).toEqual([0]);
  const [, step] = core.walkZeros(core.besselJ(0));
  expect(list(run("steps = walkZeros(besselJ(0), [0, 6]); steps[2].iterates"))).toEqual(step.iterates);
});

describe("rules", () => {
  test("integrate a square", () => {
    expect(run("r = gaussLegendre(5); dot(r.weights, r.nodes .^ 2)")).toBeCloseTo(2 / 3, 15);
  });

  test.each(RULES)("$text is the core's", ({ name, args, text }) => {
    const fields = (rule, read) => Object.entries(rule).map(([key, vector]) => [key, read(vector)]);
    expect(fields(run(text), list)).toEqual(fields(core[name](...args), Array.from));
  });
});

describe("vectors", () => {
  const J = math.besselJ(0.5);

  test("follow the argument, and otherwise the current config", () => {
    const { math: other } = instance();
    const types = () =>
      [[1, 4], other.matrix([1, 4]), { count: 1 }].map((range) => other.typeOf(other.zerosOf(J, range)));
    expect(types()).toEqual(["Array", "DenseMatrix", "DenseMatrix"]);
    other.config({ matrix: "Array" });
    expect(types()).toEqual(["Array", "DenseMatrix", "Array"]);
    expect(other.gaussLegendre(1)).toEqual({ nodes: [0], weights: [2] });
  });

  test.each(["[1; 4]", "[[1, 4]]", "sparse([1, 4])", "1:3:4"])("may be given as %s", (interval) => {
    expect(list(run(`zerosOf(J, ${interval})`, { J }))).toEqual([Math.PI]);
  });
});

describe("solvers", () => {
  test("findRoot", () => {
    expect(run("f(x) = cos(x) - x; findRoot(f, [0, 1]).root")).toBeCloseTo(0.7390851332151607, 15);
    const steps = [];
    const text = 'f(x) = x^2 - 2; g(x) = 2x; findRoot(f, [1, 2], {method: "newton", derivative: g, onStep: see})';
    const { root, evaluations } = run(text, { see: (step) => steps.push(step) });
    expect(root).toBeCloseTo(Math.SQRT2, 14);
    expect(steps).toHaveLength(evaluations);
    expect(list(steps[1].bracket)).toEqual([1, 2]);
  });

  test("findRoots", () => {
    expect(list(run("findRoots(sin, [1, 7])"))).toEqual([Math.PI, 2 * Math.PI]);
    expect(list(run("f(x) = sqrt(x) - 1; findRoots(f, [-4, Infinity], {skipNaN: true})"))).toEqual([1]);
  });

  test("expandBracket stops where f turns complex", () => {
    expect(run("f(x) = log(x - 1) + 20; findRoot(f, expandBracket(f, 7)).root")).toBeCloseTo(1 + Math.exp(-20), 14);
  });

  test("integrate", () => {
    expect(run("f(x) = exp(-x^2); integrate(f, [-Infinity, Infinity]).value")).toBeCloseTo(Math.sqrt(Math.PI), 12);
    expect(run("f(x) = log(abs(x)); integrate(f, [-1, 1], {points: [0]}).value")).toBeCloseTo(-2, 12);
  });

  test.each(["bignumber(2x)", "fraction(1)", "complex(2x, 0)", "bigint(1)"])("f may return %s", (formula) =>
    expect(run(`f(x) = ${formula}; integrate(f, [0, 1]).value`)).toBeCloseTo(1, 14),
  );

  test("polynomialRoots gives numbers and complex numbers", () => {
    expect(list(run("polynomialRoots([-2, 1, -2, 1])"))).toEqual([math.complex(0, -1), math.complex(0, 1), 2]);
    const { roots, radii } = math.polynomialRoots([-1, 3, -3, 1], { radii: true });
    expect(roots.map((root, i) => math.abs(math.subtract(root, 1)) <= radii[i])).toEqual([true, true, true]);
  });

  test("work in instances of Fractions and of bigints", () => {
    for (const number of ["Fraction", "bigint"]) {
      const other = instance({ number });
      expect(other.run("P = legendre(1); f(x) = x * P(x) - 2; findRoot(f, [0, 2]).root")).toBeCloseTo(Math.SQRT2, 14);
      expect(other.run("nthZero(besselJ(0.5), 1)")).toBe(Math.PI);
    }
  });
});

test.each([
  ["besselJ(0, 2.4, 1)", TypeError, "Too many arguments in function besselJ"],
  ["besselJ(0, [1, 2])", TypeError, "besselJ(0): x must be a real number"],
  ["besselJ(0, {digits: 30})", TypeError, "besselJ(0): x must be a real number, but got an object"],
  ["hermite(2.5, 1)", RangeError, "n must be an integer"],
  ["besselJ(i)", TypeError, "Unexpected type of argument in function besselJ"],
  ["hermite(2.5)", RangeError, "n must be an integer"],
  ["J = besselJ(0); J([1, 2])", TypeError, "write map(x, f)"],
  ["J = besselJ(0); J(2 m)", TypeError, "besselJ(0): x must be a real number, but got the unit 2 m"],
  ["zerosOf(besselJ, [0, 1])", TypeError, "that is a whole family"],
  ["zerosOf(besselJ(0), [0, 1; 2, 3])", TypeError, "two numbers"],
  ["zerosOf(besselJ(0), {cont: 3})", TypeError, 'unknown option "cont"'],
  ["zerosOf(besselJ(0), [0, 1 m])", TypeError, "got the unit 1 m"],
  ["zerosOf(besselJ(0), {count: 1e7 + 1})", RangeError, "the limit in mathjs"],
  ["walkZeros(besselJ(0))", RangeError, "endless"],
  ["gaussLegendre(1e7 + 1)", RangeError, "at most 1e7"],
  ["findRoot(sqrt, [-1, 1])", TypeError, "must be a real number, but got the complex number"],
  ["f(x) = x * 1 m; integrate(f, [0, 1])", TypeError, 'number(…, "m")'],
  ["f(x) = [x, x]; findRoots(f, [0, 1])", TypeError, "a matrix of size [2]"],
  ["f(x) = x^2 == 2; findRoot(f, [0, 2])", TypeError, "f(0) must be a real number, but got false"],
  ['integrate(sin, [0, bignumber("1e400")])', RangeError, "but got 1e+400"],
  ["f(x) = 1 / x; integrate(f, [1, Infinity])", core.ConvergenceError, "diverge"],
  ["polynomialRoots([1, i])", TypeError, "the complex number i"],
  ["polynomialRoots([1, 1], {radii: 1})", TypeError, "true or false"],
])("%s is refused", (text, kind, message) => {
  expect(() => run(text)).toThrow(kind);
  expect(() => run(text)).toThrow(message);
});

test("complexZerosOf gives Complex numbers in every instance", () => {
  const expected = core.complexZerosOf(core.besselK(3.5));
  for (const each of Object.values(INSTANCES)) {
    const zeros = list(each.run("complexZerosOf(besselK(7/2))"));
    expect(zeros.every(math.isComplex)).toBe(true);
    expect(zeros.map(({ re, im }) => ({ re, im }))).toEqual(expected);
  }
});

test("polynomialRoots takes a bigint exactly", () => {
  // (x − 1e10)² + 1, whose constant term would round to that of a double root.
  const [, { re, im }] = math.polynomialRoots([10n ** 20n + 1n, math.bignumber(-2e10), 1]);
  expect([re, im]).toEqual([1e10, 1]);
});
