import fc from "fast-check";
import { expect, test } from "vitest";
import { derivativeOf, gaussLobatto, legendre, zerosOf } from "zerowalk";
import {
  EPS,
  expectExactTo,
  expectMirrored,
  expectNear,
  expectRefusal,
  expectSameBits,
  expectUlps,
  sumOf,
  WEIGHT_ULPS,
} from "../../support/checks.js";
import { minus, over, times } from "../../support/exact.js";
import { degrees, lowDegrees } from "../../support/members.js";
import { jacobiRecurrence, refined, spread } from "../../support/orthogonal.js";

test("two points give the trapezoidal rule, and three Simpson's", () => {
  expect(gaussLobatto(2)).toEqual({ nodes: Float64Array.of(-1, 1), weights: Float64Array.of(1, 1) });
  expect(gaussLobatto(3)).toEqual({ nodes: Float64Array.of(-1, 0, 1), weights: Float64Array.of(1 / 3, 4 / 3, 1 / 3) });
});

test.each([2, 3, 4, 5, 8, 13, 50, 101, 200])("%d points are exact to degree 2n − 3, and no further", (n) => {
  expectExactTo(gaussLobatto(n), 2 * n - 3);
});

test("the nodes are ±1 and the extrema of P_(n−1), and the weights are symmetric and sum to 2", () => {
  fc.assert(
    fc.property(degrees, (degree) => {
      const { nodes, weights } = gaussLobatto(degree + 1);
      expectSameBits(nodes, [-1, ...zerosOf(derivativeOf(legendre(degree))), 1]);
      expectMirrored(weights, 1);
      expect(weights[0]).toBe(2 / (degree * (degree + 1)));
      expectNear(sumOf(weights), 2, 2 * EPS);
    }),
    { numRuns: 50, examples: [[100000]] },
  );
});

test("the inner weights are Jacobi's for α = β = 1, over 1 − x²", () => {
  fc.assert(
    fc.property(lowDegrees, (inner) => {
      const { nodes, weights } = gaussLobatto(inner + 2);
      const steps = jacobiRecurrence(inner, 1, 1);
      for (const i of spread(inner)) {
        const { node, share } = refined(steps, nodes[i + 1]);
        expectUlps(
          weights[i + 1],
          over(times(share, 4), times(3, minus(1, times(node, node)))),
          WEIGHT_ULPS,
          `at ${i + 1}`,
        );
      }
    }),
    { numRuns: 20 },
  );
});

test("refuses a single point", () => {
  expectRefusal(() => gaussLobatto(1), RangeError, "gaussLobatto: n must be an integer from 2 to 1e8", "got 1");
});
