import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { jacobi, legendre, nthZero, zerosOf } from "zerowalk";
import {
  EPS,
  expectBalanced,
  expectInterlaced,
  expectMirrored,
  expectNear,
  expectRefusal,
  expectRelative,
  expectSameBits,
  sumOf,
} from "../support/checks.js";
import { degrees, exponents, lowDegrees, uniform } from "../support/members.js";
import { expectGauss, jacobiRecurrence } from "../support/orthogonal.js";

describe("zeros", () => {
  test("the lowest degrees in closed form", () => {
    expect([jacobi(0, 2, 3), jacobi(1, 2, 3), jacobi(1, 5, 5)].map((f) => [...zerosOf(f)])).toEqual([[], [1 / 7], [0]]);
  });

  test("they are the nearest doubles", () => {
    fc.assert(
      fc.property(lowDegrees, exponents, exponents, (n, alpha, beta) => {
        expectGauss(jacobiRecurrence(n, alpha, beta), { nodes: zerosOf(jacobi(n, alpha, beta)) }, alpha !== beta);
      }),
      {
        numRuns: 40,
        examples: [
          [31, 1e6, 1e6],
          [31, 1e6, -0.999],
          [31, 1, 1 + EPS],
          [2, -0.999999, -0.9999999],
        ],
      },
    );
  });

  test("they sum to n(β − α)/(2n + α + β), and swapping α and β mirrors them to the bit", () => {
    fc.assert(
      fc.property(degrees, exponents, exponents, (n, alpha, beta) => {
        const zeros = zerosOf(jacobi(n, alpha, beta));
        expect(zeros).toHaveLength(n);
        expectNear(sumOf(zeros), (n * (beta - alpha)) / (n + alpha + (n + beta)), 2 * n * EPS);
        expectSameBits(zerosOf(jacobi(n, beta, alpha)), zeros.map((x) => -x).reverse());
        expectMirrored(zerosOf(jacobi(n, alpha, alpha)), -1);
      }),
      { numRuns: 50, examples: [[100001, 0.25, 7]] },
    );
  });

  test("neighbouring degrees interlace", () => {
    // Nearer to −1, the outermost zeros of both degrees round to one double.
    const apart = exponents.filter((exponent) => exponent > -0.99);
    fc.assert(
      fc.property(degrees, apart, apart, (n, alpha, beta) => {
        expectInterlaced(zerosOf(jacobi(n, alpha, beta)), zerosOf(jacobi(n - 1, alpha, beta)));
      }),
      { numRuns: 50 },
    );
  });

  test.each([1, 2, 17, 1000])("α = β = 0 gives Legendre's at n = %d", (n) => {
    expectSameBits(zerosOf(jacobi(n, 0, 0)), zerosOf(legendre(n)));
  });

  test.each([1, 1000, 3e7, 5e7, 1e8])("the largest degree has zero %d at a cosine for α = −β = ½", (k) => {
    expectNear(nthZero(jacobi(1e8, 0.5, -0.5), k), Math.sin((Math.PI * (4 * k - 2e8 - 3)) / (4e8 + 2)), EPS);
  });
});

describe("values", () => {
  const eighths = fc.integer({ min: -7, max: 200 }).map((count) => count / 8);

  test("P_n(1) is a binomial coefficient, and P_n(−x) swaps α and β", () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 20 }), eighths, eighths, uniform(-3, 3), (n, alpha, beta, x) => {
        let binomial = 1;
        for (let k = 1; k <= n; k++) binomial *= (alpha + k) / k;
        expectRelative(jacobi(n, alpha, beta)(1), binomial, (n + 1) * EPS);
        expectRelative(jacobi(n, alpha, beta)(-x), (-1) ** n * jacobi(n, beta, alpha)(x), EPS);
      }),
      {
        examples: [
          [5, -0.5, -0.5, 0.3],
          [5, 0.5, -0.5, 0.3],
          [5, -0.25, -0.75, 0.3],
        ],
      },
    );
  });

  test("P_n^(α+1,β) − P_n^(α,β+1) = P_(n−1)^(α+1,β+1)", () => {
    fc.assert(
      fc.property(lowDegrees, eighths, eighths, uniform(-1.5, 1.5), (n, alpha, beta, x) => {
        expectBalanced([
          jacobi(n, alpha + 1, beta)(x),
          -jacobi(n, alpha, beta + 1)(x),
          -jacobi(n - 1, alpha + 1, beta + 1)(x),
        ]);
      }),
    );
  });

  test("a value overflows with the right sign", () => {
    expect([jacobi(3, 1, 2)(-1e200), jacobi(1000, 1e6, 0)(1), jacobi(1001, 0, 1e6)(-1)]).toEqual([
      -Infinity,
      Infinity,
      -Infinity,
    ]);
  });
});

describe("refusals", () => {
  test.each([-1, 2.5, 1e8 + 1])("the degree %d", (n) => {
    expectRefusal(() => jacobi(n, 0, 0), RangeError, "jacobi: n must be an integer from 0 to 1e8", `got ${n}`);
  });

  test.each([-1001, 1e6 + 1])("the exponent %d", (bad) => {
    expectRefusal(() => jacobi(3, bad, 0), RangeError, "alpha must be a number from -1000 to 1e6", `got ${bad}`);
    expectRefusal(() => jacobi(3, 0, bad), RangeError, "beta must be a number from -1000 to 1e6", `got ${bad}`);
  });

  test("a high degree with an exponent below −1", () => {
    expectRefusal(() => jacobi(1001, -2, 0), RangeError, "n must be an integer from 0 to 1000", "got 1001");
  });

  test.each([-1, -2.5])("the zeros for the exponent %d", (bad) => {
    expectRefusal(
      () => zerosOf(jacobi(3, bad, 0)),
      RangeError,
      "alpha must be a number above -1 and at most 1e6",
      `got ${bad}`,
    );
    expectRefusal(
      () => zerosOf(jacobi(3, 0, bad)),
      RangeError,
      "beta must be a number above -1 and at most 1e6",
      `got ${bad}`,
    );
  });
});
