import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as core from "zerowalk";
import * as precise from "zerowalk/precise";
import { FAMILIES, RULES } from "../../src/catalog/index.ts";
import { MEMBERS } from "../support/members.js";
import { Big, printed } from "./support.js";

const { airyAi, besselJ, cylinder, derivativeOf, hermite, jacobi, kummerM, legendre, nthZero, zerosOf } = precise;
const PI = Big.acos(-1);

test("it has the core's names for the families and rules", () => {
  const names = [...Object.keys({ ...FAMILIES, ...RULES }), "derivativeOf", "orthonormal", "zerosOf", "nthZero"];
  expect(Object.keys(precise).sort()).toEqual(names.sort());
});

describe("closed forms", () => {
  test("π to 1000 digits, and 50 by default", () => {
    expect(nthZero(besselJ("1/2"), 1, { digits: 1000 })).toBe(printed(PI, 1000));
    expect(nthZero(besselJ(0.5), 1)).toBe(printed(PI, 50));
  });

  test("zero number 1e15", () => {
    expect(nthZero(besselJ("0.5"), 1e15, { digits: 40 })).toBe(printed(PI.times(1e15), 40));
  });

  test("a string is exact as written, and a number as the double it is", () => {
    expect(nthZero(cylinder("0.5", "0.1"), 1)).toBe(printed(PI.minus("0.1"), 50));
    expect(nthZero(cylinder("0.5", "−1/3"), 2)).toBe(printed(PI.plus(new Big(1).div(3)), 50));
    expect(nthZero(cylinder(0.5, 0.1), 1)).toBe(printed(PI.minus((0.1).toFixed(60)), 50));
  });

  test("any digits of any shifted sine", () => {
    const angle = fc.integer({ min: 1, max: 3141 });
    fc.assert(
      fc.property(angle, fc.integer({ min: 1, max: 3000 }), fc.integer({ min: 1, max: 60 }), (milli, k, digits) => {
        const truth = PI.times(k).minus(`${milli}e-3`);
        expect(nthZero(cylinder("0.5", `${milli}e-3`), k, { digits })).toBe(printed(truth, digits));
      }),
      { numRuns: 25 },
    );
  });

  test("tiny zeros keep every digit", () => {
    expect(nthZero(cylinder("0.5", "-1e-30"), 1, { digits: 5 })).toBe("1.0000e-30");
    expect(nthZero(derivativeOf(besselJ("5e-101")), 1, { digits: 20 })).toBe("1.0000000000000000000e-50");
    // P₁ vanishes at (β − α)/(α + β + 2).
    expect(zerosOf(jacobi(1, "0.5", `0.5${"0".repeat(98)}3`), { digits: 4 })).toEqual(["1.000e-100"]);
  });

  test("an extremum behind a barrier far too wide to cross", () => {
    const f = derivativeOf(precise.coulombG(-0.25, 1e6));
    expect(zerosOf(f, { count: 2, digits: 25 }).map(Number)).toEqual([...core.zerosOf(f, { count: 2 })]);
  });

  test("an exact zero is a plain 0, by symmetry or by chance", () => {
    expect(zerosOf(hermite(3), { digits: 3 })).toEqual(["-1.22", "0", "1.22"]);
    // P₂(0) = 0 where (α − β)² = α + β + 4, and the zeros add up to 2(β − α)/(α + β + 4).
    expect(zerosOf(jacobi(2, 1, 4), { digits: 3 })).toEqual(["0", "0.667"]);
  });

  test("the derivatives of polynomials, again and again", () => {
    const root = printed(new Big(1).div(7).sqrt(), 50);
    expect(zerosOf(derivativeOf(derivativeOf(legendre(4))))).toEqual([`-${root}`, root]);
    expect(zerosOf(derivativeOf(kummerM(-2, "1/3")), { digits: 5 })).toEqual(["1.3333"]);
  });
});

test.each(MEMBERS)("the core's %s has the same zeros", (_, f) => {
  for (const range of [{ count: 3 }, { first: 99, count: 2 }]) {
    expect(zerosOf(f, range, { digits: 25 }).map(Number)).toEqual([...core.zerosOf(f, range)]);
  }
});

test("a member is one of the core's too", () => {
  expect(String(derivativeOf(besselJ("1/3")))).toBe("derivativeOf(besselJ(1/3))");
  expect(besselJ("1/3")(2)).toBe(core.besselJ(1 / 3)(2));
  expect(core.nthZero(precise.laguerre("5"), 2)).toBe(core.nthZero(core.laguerre(5), 2));
});

describe("ranges", () => {
  test("every way to ask gives the same strings", () => {
    const all = zerosOf(legendre(7), { digits: 30 });
    expect(zerosOf(legendre(7), undefined, { digits: 30 })).toEqual(all);
    expect(zerosOf(legendre(7), [-Infinity, Infinity], { digits: 30 })).toEqual(all);
    for (let first = 1; first <= 7; first++) {
      expect(nthZero(legendre(7), first, { digits: 30 })).toBe(all[first - 1]);
      expect(zerosOf(legendre(7), { first, digits: 30 })).toEqual(all.slice(first - 1));
      expect(zerosOf(legendre(7), [all[first - 1], all[6]], { digits: 30 })).toEqual(all.slice(first - 1));
    }
  });

  test("the ends of an interval are exact", () => {
    const [below, above] = [PI.minus("1e-70").toFixed(80), PI.plus("1e-70").toFixed(80)];
    const within = (a, b) => zerosOf(besselJ(0.5), [a, b], { digits: 3 });
    expect([within(below, above), within(3, below), within(above, 4)]).toEqual([["3.14"], [], []]);
    expect([within(3, Math.PI), within(Math.PI, 4)]).toEqual([[], ["3.14"]]);
    expect(zerosOf(jacobi(1, 2, 3), ["1/7", "1/7"], { digits: 3 })).toEqual(["0.143"]);
  });

  test("Airy's zeros go by number, or ascend in an interval", () => {
    expect(zerosOf(airyAi(), { count: 2, digits: 3 })).toEqual(["-2.34", "-4.09"]);
    expect(zerosOf(airyAi(), [-5, 0], { digits: 3 })).toEqual(["-4.09", "-2.34"]);
  });

  test("may be empty", () => {
    expect([zerosOf(kummerM(1, 1)), zerosOf(hermite(0), [0, 1]), zerosOf(besselJ(0), [0, 1])]).toEqual([[], [], []]);
  });
});

test.each([
  [
    () => nthZero(besselJ(0), 1, { digits: 1001 }),
    RangeError,
    "digits must be an integer from 1 to 1000, but got 1001",
  ],
  [() => nthZero(besselJ(0), 1, { digit: 5 }), TypeError, 'unknown option "digit"'],
  [() => nthZero(besselJ(0), 1, 50), TypeError, "options must be an object"],
  [() => nthZero(hermite(3), 4), RangeError, "past the last zero"],
  [() => zerosOf(hermite(3), { digits: 5 }, { digits: 6 }), TypeError, "digits is given twice"],
  [() => zerosOf(besselJ(0), { count: 1e7, digits: 1000 }), RangeError, "minutes"],
  [() => zerosOf(besselJ(0), [0, 1e12]), RangeError, "minutes"],
  [() => zerosOf(besselJ(0), [0, Infinity]), RangeError, "endless"],
  [() => zerosOf(besselJ(0), ["1.00000000000000000001", 1]), RangeError, "is reversed"],
  [() => zerosOf(besselJ(0), [0, NaN]), RangeError, "an end of the interval"],
  [() => zerosOf(besselJ, [0, 1]), TypeError, "give it its parameters"],
  [
    () => nthZero(core.odePair({ coefficients: () => [0, 1, 0, -1], start: { x: 0, y: 0, w: 1 } }), 1),
    TypeError,
    "built-in",
  ],
  [() => nthZero(cylinder(0, "-0.0003"), 1), RangeError, "below 5e-324"],
  [
    () => besselJ("2,5"),
    RangeError,
    'nu must be a decimal or a ratio, such as "0.1", "2.5e-3" or "1/3", but got "2,5"',
  ],
  [() => besselJ(""), RangeError, "a decimal or a ratio"],
  [() => besselJ("1/2/3"), RangeError, "a decimal or a ratio"],
  [() => besselJ("1/0"), RangeError, "denominator"],
  [() => besselJ("1e-400"), RangeError, "1e-307"],
  [() => besselJ("1".repeat(3000)), RangeError, "2500 characters"],
  [() => besselJ("1e8"), RangeError, "from -1e7 to 1e7"],
  [() => besselJ(), TypeError, "nu must be a finite number, or a string"],
  [() => besselJ(0, 2.4), TypeError, "besselJ(0)(2.4)"],
  [() => hermite("5.00000000000000000001"), RangeError, "n must be an integer"],
  [() => besselJ("-1.00000000000000000001"), RangeError, "a zero appears or vanishes"],
  [() => kummerM("-2.00000000000000000001", 1), RangeError, "a zero appears or vanishes"],
  [() => jacobi(2, "-0.99999999999999999999", 0), RangeError, "at least 1e-13 above -1"],
])("refuses %s", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

describe("{ from, count }", () => {
  const [below, above] = ["3.14159265358979323846264338327", "3.14159265358979323846264338328"];
  const multiples = (...ks) => ks.map((k) => printed(PI.mul(k), 40));

  test("takes from exactly, where doubles cannot tell it from a zero", () => {
    expect(zerosOf(besselJ("1/2"), { from: below, count: 2, digits: 40 })).toEqual(multiples(1, 2));
    expect(zerosOf(besselJ("1/2"), { from: above, count: 2 }, { digits: 40 })).toEqual(multiples(2, 3));
  });

  test.each([
    [airyAi(), -10, 3],
    [hermite(7), 0, 4],
    [legendre(5), -3, undefined],
    [besselJ(3), 0, 0],
  ])("lists the core's zeros of %s", (f, from, count) => {
    expect(zerosOf(f, { from, count, digits: 25 }).map(Number)).toEqual([...core.zerosOf(f, { from, count })]);
  });

  test("is refused past the last zero, and beside first", () => {
    // The zero is 1/√2 = 0.70710678118654752440…
    expect(zerosOf(hermite(2), { from: "0.70710678118654752440", count: 1, digits: 30 })).toHaveLength(1);
    expect(() => zerosOf(hermite(2), { from: "0.70710678118654752441", count: 1 })).toThrow("past the last zero");
    expect(() => zerosOf(airyAi(), { from: -3, count: 2 })).toThrow("past the last zero");
    expect(() => zerosOf(besselJ(0), { from: 1, first: 2, count: 1 })).toThrow("not both");
    expect(() => zerosOf(besselJ(0), { from: "ten", count: 1 })).toThrow("from must be");
  });
});
