import { describe, expect, test } from "vitest";
import * as core from "zerowalk";
import { instance, OSCILLATING, RULES } from "./support.js";

const { math, run } = instance({ number: "BigNumber" });
const plain = instance();

/** The relative difference of two expressions. */
const gap = (a, b) => run(`abs((${a}) / (${b}) - 1)`).toNumber();

describe("zeros", () => {
  test("have the instance's precision, whenever that was set", () => {
    const later = instance();
    const J = later.run("besselJ(0.5)");
    expect(later.math.nthZero(J, 1)).toBe(Math.PI);
    for (const precision of [5, 100, 1000]) {
      later.math.config({ number: "BigNumber", precision });
      expect(String(later.math.nthZero(J, 1))).toBe(String(later.math.pi));
    }
    later.math.config({ precision: 1001 });
    expect(() => later.math.nthZero(J, 1)).toThrow(/precision must be at most 1000 digits, but is 1001/);
    expect(() => later.math.gaussLegendre(2)).toThrow(RangeError);
  });

  test.each(OSCILLATING)("of %s and its derivative round to the core's", (name, args) => {
    const [f, text] = [core[name](...args), `${name}(${args.join(", ")})`];
    const zeros = run(`zerosOf(${text}, {count: 2})`).toArray();
    expect(zeros.map((zero) => zero.toNumber())).toEqual([...core.zerosOf(f, { count: 2 })]);
    expect(zeros[0].precision()).toBeGreaterThan(60);
    // The derivative of a function with walls has values only.
    if (/Robin|Cross/.test(name)) return;
    expect(run(`nthZero(derivativeOf(${text}), 1)`).toNumber()).toBe(core.nthZero(core.derivativeOf(f), 1));
  });

  test("take parameters exactly", () => {
    // The zero of L₁ is 1 + α, and that of the derivative of L₂ is 2 + α.
    expect(String(run("nthZero(laguerre(1, 0.1), 1)"))).toBe("1.1");
    expect(String(math.nthZero(math.derivativeOf(math.laguerre(2, 0.1)), 1))).toBe("2.1");
    expect(String(run("nthZero(laguerre(1, 1e-40), 1) - 1"))).toBe("1e-40");
    expect(String(math.nthZero(math.laguerre(1, math.fraction(1, 3)), 1))).toBe(`1.${"3".repeat(63)}`);
    expect(gap('nthZero(laguerre(1, "1/3"), 1)', "4/3")).toBe(0);
    expect(() => run("hermite(3 + 1e-40)")).toThrow(/n must be/);
    expect(() => run("nthZero(besselJ(0), 3 + 1e-40)")).toThrow(/k must be/);
  });

  test.each([
    ["[0, pi - 1e-40]", 0],
    ["[0, pi + 1e-40]", 1],
    ["[pi - 1e-40, 2 pi - 1e-40]", 1],
    ["[pi + 1e-40, 2 pi + 1e-40]", 1],
    ["[pi + 1e-40, pi + 2e-40]", 0],
    ["[pi - 1e-40, pi + 1e-40]", 1],
  ])("in %s are listed and counted by the exact ends", (interval, count) => {
    expect(run(`zerosOf(besselJ(0.5), ${interval})`).size()).toEqual([count]);
    expect(run(`countZeros(besselJ(0.5), ${interval})`)).toBe(count);
  });

  test("are counted in an interval that ends on them", () => {
    expect(run("z = zerosOf(airyAi(), {count: 3}); countZeros(airyAi(), [z[3], z[1]])")).toBe(3);
    expect(run("z = nthZero(besselJ(0), 1e6); countZeros(besselJ(0), [0, z - 1e-30])")).toBe(1e6 - 1);
  });

  test("take infinite ends", () => {
    expect(gap("sum(zerosOf(hermite(2), [0, Infinity]))", "sqrt(1/2)")).toBeLessThan(1e-62);
    expect(run("countZeros(hermite(5), [-Infinity, 0])")).toBe(3);
  });

  test("are BigNumbers in any instance if an argument is one", () => {
    for (const text of [
      "nthZero(besselJ(bignumber(0.5)), 1)",
      "nthZero(besselJ(0.5), bignumber(1))",
      "sum(zerosOf(besselJ(0.5), [1, bignumber(4)]))",
      "sum(zerosOf(besselJ(0.5), {count: bignumber(1)}))",
    ]) {
      expect(String(plain.run(text)), text).toBe(String(math.pi));
    }
    expect(String(plain.run("nthZero(derivativeOf(laguerre(2, bignumber(0.1))), 1)"))).toBe("2.1");
    expect(String(plain.run("sum(gaussHermite(bignumber(1)).weights)"))).toMatch(/^1\.7724538509055160272981674833411/);
  });
});

describe("rules", () => {
  test.each(RULES)("$text is near the core's", ({ name, args, text }) => {
    const rule = run(text);
    for (const [key, doubles] of Object.entries(core[name](...args))) {
      const entries = rule[key].toArray().map((entry) => entry.toNumber());
      expect(entries).toEqual(Array.from(doubles, (double) => expect.closeTo(double, 13)));
    }
  });

  test("integrate polynomials to the instance's precision", () => {
    const moment = (rule, power) => `dot(${rule}.weights, ${rule}.nodes .^ ${power})`;
    expect(gap(moment("gaussLegendre(5, {interval: [0, pi]})", 8), "pi^9 / 9")).toBeLessThan(1e-61);
    expect(gap(moment("gaussHermite(4)", 2), "sqrt(pi) / 2")).toBeLessThan(1e-61);
    expect(gap(moment("gaussJacobi(3, 0, 0.1, {interval: [0, 1]})", 2), "1 / 3.1")).toBeLessThan(1e-61);
  });

  test("take their digits from the config alone", () => {
    expect(() => run("gaussLegendre(3, {digits: 20})")).toThrow("write math.config(");
    expect(() => plain.run("zerosOf(hermite(3), {digits: 20})")).toThrow("write math.config(");
  });
});

describe("what is in double precision", () => {
  test("stays a number, which mathjs will not mix with BigNumbers", () => {
    expect(run("J = besselJ(0); J(2.4)")).toBe(core.besselJ(0)(2.4));
    expect(() => run("J = besselJ(0); 2 J(2.4)")).toThrow("Cannot implicitly convert");
    expect(run("f(x) = cos(x) - x; findRoot(f, [0, 1]).root")).toBeCloseTo(0.7390851332151607, 15);
    expect(run("f(x) = 1 / (1 + x^2); integrate(f, [0, Infinity]).value")).toBeCloseTo(Math.PI / 2, 12);
    const sine = "c(x) = [0, 1, 0, -1]; sine = odePair({coefficients: c, start: {x: 0, y: 0, w: 1}})";
    expect(run(`${sine}; nthZero(derivativeOf(sine), 1)`)).toBeTypeOf("number");
    expect(run(`${sine}; countZeros(sine, [1, 7])`)).toBe(2);
  });

  test("mixes inside a formula that is being solved", () => {
    const robin = "J0 = besselJ(0); J1 = besselJ(1); f(x) = x * J1(x) - 2 J0(x); findRoot(f, [1, 2]).root";
    expect(run(robin)).toBeCloseTo(1.5994492064869279, 14);
    const nested = "h(x) = x^2; g(b) = 3 integrate(h, [0, b]).value - 2; findRoot(g, [1, 2]).root";
    expect(run(nested)).toBeCloseTo(Math.cbrt(2), 14);
  });

  test("is a number again after a formula throws", () => {
    expect(() => run("f(x) = unknown; findRoot(f, [0, 1])")).toThrow("Undefined symbol");
    expect(math.besselJ(0)(0)).toBe(1);
  });

  test("never calls a formula beyond an end that no double holds", () => {
    expect(run("f(x) = sqrt(x - pi) - 1/2; findRoot(f, [pi, 4]).root")).toBeCloseTo(Math.PI + 0.25, 14);
  });

  test("gives a JavaScript function numbers, for which + adds", () => {
    const J = math.besselJ(0);
    const f = (x) => x + J(0) - 1.5;
    expect(run("findRoot(f, [0, 1]).root", { f })).toBeCloseTo(0.5, 14);
  });
});

test("{from, count} starts at an exact x", () => {
  const turns = (from) => run(`round(zerosOf(besselJ(0.5), {from: ${from}, count: 2}) / pi, 50)`).toString();
  expect([turns("pi - 1e-40"), turns("pi + 1e-40")]).toEqual(["[1, 2]", "[2, 3]"]);
  expect(plain.run("zerosOf(besselJ(0.5), {from: fraction(7, 2), count: 1})").valueOf()).toEqual([2 * Math.PI]);
});

test("a cross product's walls take every kind of number", () => {
  const f = core.besselCross(1, 2, { inner: "neumann", outer: 0.25 });
  for (const h of ["0.25", "fraction(1, 4)", '"1/4"']) {
    const walls = `{inner: "neumann", outer: ${h}}`;
    expect(plain.run(`nthZero(besselCross(1, 2, ${walls}), 2)`)).toBe(core.nthZero(f, 2));
    expect(plain.run(`besselCross(1, 2, 3, ${walls})`)).toBe(f(3));
  }
  // With these walls, x·j₀ and x·y₀ have level ends, as the cosine has.
  const shell = "sphericalCross(0, 1.000000003, {inner: -1, outer: 1})";
  expect(gap(`nthZero(${shell}, 3)`, "pi * 1e9")).toBeLessThan(1e-62);
  expect(run(`countZeros(${shell}, [1, (1e12 + 0.5) * pi / 3e-9])`)).toBe(1e12);
});
