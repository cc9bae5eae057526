import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { besselJ, hermite, laguerre, nthZero, zerosOf } from "zerowalk";
import { EPS, expectBalanced, expectInterlaced, expectRefusal, expectRelative, sumOf } from "../support/checks.js";
import { degrees, exponents, lowDegrees, uniform } from "../support/members.js";
import { expectGauss, laguerreRecurrence } from "../support/orthogonal.js";

describe("zeros", () => {
  test("the lowest degrees in closed form", () => {
    expect([laguerre(0), laguerre(1), laguerre(1, 2.5), laguerre(2, 2)].map((f) => [...zerosOf(f)])).toEqual([
      [],
      [1],
      [3.5],
      [2, 6],
    ]);
  });

  test("they are the nearest doubles", () => {
    fc.assert(
      fc.property(lowDegrees, exponents, (n, alpha) => {
        expectGauss(laguerreRecurrence(n, alpha), { nodes: zerosOf(laguerre(n, alpha)) });
      }),
      {
        numRuns: 40,
        examples: [
          [30, -1 + EPS / 2],
          [30, 1e6],
        ],
      },
    );
  });

  test("they sum to n(n + α), their reciprocals to n/(α + 1), and neighbouring degrees interlace", () => {
    fc.assert(
      fc.property(degrees, exponents, (n, alpha) => {
        const zeros = zerosOf(laguerre(n, alpha));
        expect(zeros).toHaveLength(n);
        expectRelative(sumOf(zeros), n * (n + alpha), 2 * EPS);
        expectRelative(
          sumOf(zeros, (x) => 1 / x),
          n / (alpha + 1),
          3 * EPS,
        );
        expectInterlaced(zeros, zerosOf(laguerre(n - 1, alpha)));
      }),
      { examples: [[100001, 0]] },
    );
  });

  test.each([1, 10, 501])("for α = ∓½ and n = %d they are the squares of Hermite's", (n) => {
    for (const odd of [0, 1]) {
      const roots = zerosOf(hermite(2 * n + odd)).subarray(n + odd);
      zerosOf(laguerre(n, odd - 0.5)).forEach((x, i) => expectRelative(x, roots[i] ** 2, 2 * EPS));
    }
  });

  test("the largest degree begins as a Bessel function does", () => {
    for (const k of [1, 2])
      expectRelative(nthZero(laguerre(1e8, 2), k), nthZero(besselJ(2), k) ** 2 / (4e8 + 6), 4 * EPS);
  });
});

describe("values", () => {
  test.each([-3, 0, 0.25, 10])("the lowest degrees at %d", (x) => {
    expect([laguerre(0, 3)(x), laguerre(1)(x), laguerre(2, 3)(x)]).toEqual([1, 1 - x, (x * x) / 2 - 5 * x + 10]);
  });

  test("L_n^(α) = L_n^(α+1) − L_(n−1)^(α+1)", () => {
    fc.assert(
      fc.property(lowDegrees, fc.integer({ min: -7, max: 400 }), uniform(-20, 600), (n, eighths, x) => {
        const alpha = eighths / 8;
        expectBalanced([laguerre(n, alpha)(x), -laguerre(n, alpha + 1)(x), laguerre(n - 1, alpha + 1)(x)]);
      }),
    );
  });

  test("a value overflows with the right sign, and no sooner than it must", () => {
    expect([laguerre(3)(1e200), laguerre(3)(-1e200), laguerre(1001)(1e5)]).toEqual([-Infinity, Infinity, -Infinity]);
    expect(laguerre(2)(2 ** 512)).toBe(2 ** 1023);
  });
});

describe("refusals", () => {
  test.each([-1, 2.5, 1e8 + 1])("the degree %d", (n) => {
    expectRefusal(() => laguerre(n), RangeError, "laguerre: n must be an integer from 0 to 1e8", `got ${n}`);
  });

  test.each([-1001, 1e6 + 1])("α = %d", (alpha) => {
    expectRefusal(() => laguerre(3, alpha), RangeError, "alpha must be a number from -1000 to 1e6", `got ${alpha}`);
  });

  test.each([-1, -2.5])("the zeros for α = %d", (alpha) => {
    expectRefusal(
      () => zerosOf(laguerre(3, alpha)),
      RangeError,
      "alpha must be a number above -1 and at most 1e6",
      `got ${alpha}`,
    );
  });
});
