import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { airyAi, airyBi, besselJ, countZeros, cylinder, derivativeOf, nthZero, walkZeros, zerosOf } from "zerowalk";
import { EPS, expectBalanced, expectInterlaced, expectRefusal, expectRelative } from "../support/checks.js";
import { logUniform, uniform } from "../support/members.js";

const [Ai, Bi] = [airyAi(), airyBi()];
const [AiSlope, BiSlope] = [derivativeOf(Ai), derivativeOf(Bi)];
const depths = (f, count) => zerosOf(f, { count }).map((x) => -x);

describe("zeros", () => {
  test("Bi, Ai and their derivatives take turns", () => {
    expectInterlaced(depths(Bi, 5000), depths(Ai, 5000));
    expectInterlaced(depths(AiSlope, 5000), depths(Ai, 5000));
    expectInterlaced(depths(Bi, 5000), depths(BiSlope, 5000));
  });

  test("they are those of cylinder functions of order ⅓, in ζ = ⅔·|x|^(3/2)", () => {
    fc.assert(
      fc.property(logUniform(1, 1e15).map(Math.floor), (k) => {
        for (const [f, angle] of [
          [Ai, Math.PI / 6],
          [Bi, (2 * Math.PI) / 3],
        ]) {
          expectRelative((2 / 3) * (-nthZero(f, k)) ** 1.5, nthZero(cylinder(1 / 3, angle), k), 4 * EPS);
        }
      }),
      { numRuns: 40, examples: [[1], [2], [1e15]] },
    );
  });

  test("a count lists by number, and an interval ascends", () => {
    const [a1, a2, a3] = [1, 2, 3].map((k) => nthZero(Ai, k));
    expect(zerosOf(Ai, { count: 3 })).toEqual(Float64Array.of(a1, a2, a3));
    expect(zerosOf(Ai, [-6, Infinity])).toEqual(Float64Array.of(a3, a2, a1));
    expect(Array.from(walkZeros(Ai, [-6, 0]), ({ index }) => index)).toEqual([3, 2, 1]);
    expect([countZeros(Ai, [-2, Infinity]), countZeros(Bi, [-2, Infinity]), countZeros(Bi, [0, 1e300])]).toEqual([
      0, 1, 0,
    ]);
  });

  test("an endless walk heads left", () => {
    const [a, b] = walkZeros(Ai, [-Infinity, -3]);
    expect([a.index, b.index, b.zero]).toEqual([2, 3, nthZero(Ai, 3)]);
  });
});

describe("values", () => {
  test("at the origin", () => {
    expectRelative(Ai(0), 0.3550280538878172, EPS);
    expectRelative(AiSlope(0), -0.2588194037928068, EPS);
    expectRelative(Bi(0), Math.sqrt(3) * Ai(0), 2 * EPS);
    expectRelative(BiSlope(0), -Math.sqrt(3) * AiSlope(0), 2 * EPS);
  });

  test("the Wronskian is 1/π", () => {
    fc.assert(
      fc.property(
        fc.oneof(
          uniform(-30, 30),
          uniform(0, 100),
          logUniform(1e-9, 1e6).map((x) => -x),
        ),
        (x) => {
          expectBalanced([Ai(x) * BiSlope(x), -AiSlope(x) * Bi(x), -1 / Math.PI]);
        },
      ),
    );
  });

  test("Ai(−9) is J of order ⅓ plus J of order −⅓ at 18", () => {
    expectBalanced([besselJ(1 / 3)(18), besselJ(-1 / 3)(18), -Ai(-9)]);
  });

  test.each([110, 1e5, 1e100, Number.MAX_VALUE])("they leave the range of doubles at %d", (x) => {
    expect([Ai(x), Math.abs(AiSlope(x)), Bi(x), BiSlope(x)]).toEqual([0, 0, Infinity, Infinity]);
  });
});

test.each([Ai, Bi, AiSlope].map((f) => [String(f), f]))(
  "%s refuses an endless list, and an x too far left",
  (name, f) => {
    expectRefusal(() => zerosOf(f, [-Infinity, 0]), RangeError, "endless", name);
    expectRefusal(() => countZeros(f, [-1e12, 0]), RangeError, "1e15");
    expectRefusal(() => f(-2e11), RangeError, `${name}: x must be a number from -1e11`);
  },
);
