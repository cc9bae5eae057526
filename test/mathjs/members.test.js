// A member means the same in every entry point.
import { createRequire } from "node:module";
import { describe, expect, test } from "vitest";
import * as core from "zerowalk";
import { plotZeros } from "zerowalk/plot";
import * as precise from "zerowalk/precise";
import { instance, MEMBERS } from "./support.js";

const require = createRequire(import.meta.url);
const plain = instance();
const big = instance({ number: "BigNumber", precision: 30 });
const rational = instance({ number: "Fraction" });
const digits = 30;

describe("a parameter", () => {
  const TENTH = precise.nthZero(precise.besselJ("0.1"), 1, { digits });

  test("of mathjs's is the decimal that it prints as", () => {
    expect(TENTH).toMatch(/^2\.557451018596530490/);
    for (const { nthZero } of [precise, require("zerowalk/precise")]) {
      expect(nthZero(plain.math.besselJ(0.1), 1, { digits })).toBe(TENTH);
      expect(nthZero(big.run("besselJ(0.1)"), 1, { digits })).toBe(TENTH);
    }
  });

  // The zero of the derivative of L₂ is 2 + α.
  test.each([
    ["core", core.laguerre(2, 0.1), "2.10000000000000000555111512313"],
    ["precise", precise.laguerre(2, "0.1"), "2.10000000000000000000000000000"],
    ["mathjs", plain.math.laguerre(2, 0.1), "2.10000000000000000000000000000"],
  ])("from %s survives every derivativeOf", (_, f, zero) => {
    for (const { derivativeOf } of [core, require("zerowalk"), plain.math, big.math]) {
      expect(precise.nthZero(derivativeOf(f), 1, { digits })).toBe(zero);
      expect(big.math.nthZero(derivativeOf(f), 1).toPrecision(digits)).toBe(zero);
      expect(core.nthZero(derivativeOf(f), 1)).toBe(2.1);
    }
  });

  test("that is a BigNumber still asks for BigNumbers after the core's derivativeOf", () => {
    const slope = core.derivativeOf(plain.run("laguerre(2, bignumber(0.1))"));
    expect(plain.math.nthZero(slope, 1)).toEqual(plain.math.bignumber("2.1"));
  });
});

describe.each([
  ["core", core.besselJ(0)],
  ["CommonJS", require("zerowalk").besselJ(0)],
  ["precise", precise.besselJ("0")],
  ["mathjs", plain.math.besselJ(0)],
  ["mathjs with BigNumbers", big.math.besselJ(0)],
])("a member from %s", (_, J) => {
  const J0 = core.besselJ(0);

  test.each(["number", "BigNumber", "Fraction", "bigint"])("has its values in an instance of the type %s", (number) => {
    const { run } = instance({ number });
    expect(run("J(2.4)", { J })).toBe(J0(2.4));
    expect(run("map([1, 2], J)", { J }).toArray()).toEqual([J0(1), J0(2)]);
    expect(() => run("J(2 i)", { J })).toThrow(TypeError);
  });

  test("mixes with the numbers of a sampled formula, and only there", () => {
    for (const { run } of [big, rational]) {
      expect(run("f(x) = x * J(x); integrate(f, [0, 1]).value", { J })).toBeCloseTo(core.besselJ(1)(1), 14);
      expect(run("J(1)", { J })).toBe(J0(1));
    }
  });

  test("is plotted alike", () => {
    expect(String(plotZeros(J, [0, 10]))).toBe(String(plotZeros(J0, [0, 10])));
  });

  test("can be mapped", () => {
    const values = [J0(1), J0(2)];
    expect([1, 2].map(J)).toEqual(values);
    expect(Array.from([1, 2], J)).toEqual(values);
    expect(Array.from(Float64Array.of(1, 2).map(J))).toEqual(values);
    expect(J.length).toBe(1);
  });
});

test.each(Object.entries(MEMBERS))("a member of %s refuses options after x", (name, parameters) => {
  for (const entry of [precise, core, plain.math]) {
    const f = entry[name](...parameters);
    expect(() => f(0.5, { digits })).toThrow(TypeError);
    expect(() => entry.derivativeOf(f)(0.5, { precision: 30 })).toThrow(/takes x alone/);
    expect(() => entry[name](...parameters, { digits })).toThrow(TypeError);
  }
});
