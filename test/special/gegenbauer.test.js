import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gegenbauer, jacobi, legendre, zerosOf } from "zerowalk";
import {
  EPS,
  expectBalanced,
  expectMirrored,
  expectNear,
  expectRefusal,
  expectRelative,
  expectSameBits,
  sumOf,
} from "../support/checks.js";
import { minus } from "../support/exact.js";
import { degrees, lambdas, lowDegrees, uniform } from "../support/members.js";
import { expectGauss, jacobiRecurrence } from "../support/orthogonal.js";

describe("zeros", () => {
  test("they are the nearest doubles, even where λ − ½ is no double", () => {
    fc.assert(
      fc.property(lowDegrees, lambdas, (n, lambda) => {
        const alpha = minus(lambda, 0.5);
        expectGauss(jacobiRecurrence(n, alpha, alpha), { nodes: zerosOf(gegenbauer(n, lambda)) });
      }),
      {
        numRuns: 30,
        examples: [
          [9, 1e-17],
          [9, -0.1],
          [40, 1e6],
        ],
      },
    );
  });

  test("there are n, symmetric to the bit, and their squares sum to n(n − 1)/(2n + 2λ − 2)", () => {
    fc.assert(
      fc.property(degrees, lambdas, (n, lambda) => {
        const zeros = zerosOf(gegenbauer(n, lambda));
        expect(zeros).toHaveLength(n);
        expectMirrored(zeros, -1);
        expectRelative(
          sumOf(zeros, (x) => x * x),
          (n * (n - 1)) / (2 * (n - 1 + lambda)),
          3 * EPS,
        );
      }),
    );
  });

  test.each([-0.25, 0.5, 1, 300])("λ = %d gives Jacobi's for α = β = λ − ½", (lambda) => {
    expectSameBits(zerosOf(gegenbauer(201, lambda)), zerosOf(jacobi(201, lambda - 0.5, lambda - 0.5)));
  });
});

describe("values", () => {
  test.each([-3, 0.25, 10])("the lowest degrees at %d", (x) => {
    expect([0, 1, 2].map((n) => gegenbauer(n, 3)(x))).toEqual([1, 6 * x, 24 * x * x - 3]);
  });

  test("λ = ½ gives Legendre's, and a tiny λ gives 2λ/n times Chebyshev's", () => {
    fc.assert(
      fc.property(lowDegrees, uniform(-1, 1), (n, x) => {
        expectRelative(gegenbauer(n, 0.5)(x), legendre(n)(x), 2 * EPS);
        expectNear((gegenbauer(n, 1e-300)(x) * n) / 2e-300, Math.cos(n * Math.acos(x)), 4 * n * EPS);
      }),
    );
  });

  test("they are the coefficients of (1 − 2xt + t²)^(−λ)", () => {
    fc.assert(
      fc.property(
        uniform(-0.499, 5).filter((lambda) => lambda !== 0),
        uniform(-1, 1),
        (lambda, x) => {
          const terms = Array.from({ length: 40 }, (_, n) => gegenbauer(n, lambda)(x) / 8 ** n);
          expectBalanced([...terms, -((1 - x / 4 + 1 / 64) ** -lambda)]);
        },
      ),
      { numRuns: 30 },
    );
  });
});

describe("refusals", () => {
  test.each([-1, 2.5, 1e8 + 1])("the degree %d", (n) => {
    expectRefusal(() => gegenbauer(n, 1), RangeError, "gegenbauer: n must be an integer from 0 to 1e8", `got ${n}`);
  });

  test.each([-0.5, -1])("the zeros for λ = %d", (lambda) => {
    expectRefusal(
      () => zerosOf(gegenbauer(3, lambda)),
      RangeError,
      "lambda must be a number above -0.5 and at most 1e6",
      `got ${lambda}`,
    );
  });

  test.each([-1001, 1e6 + 1])("λ = %d", (lambda) => {
    expectRefusal(
      () => gegenbauer(3, lambda),
      RangeError,
      "lambda must be a number from -1000 to 1e6",
      `got ${lambda}`,
    );
  });

  test("λ = 0 points to Jacobi's", () => {
    expectRefusal(() => zerosOf(gegenbauer(3, 0)), RangeError, "other than 0", "jacobi(n, -0.5, -0.5)");
  });
});
