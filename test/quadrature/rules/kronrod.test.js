import fc from "fast-check";
import { expect, test } from "vitest";
import { gaussKronrod, gaussLegendre } from "zerowalk";
import {
  chebyshevError,
  EPS,
  expectAscending,
  expectMirrored,
  expectNear,
  expectRefusal,
  sumOf,
} from "../../support/checks.js";

test.each([1, 2, 3, 4, 7, 10, 15, 30, 61, 100])(
  "n = %d is exact to degree 3n + 1, and not at the next even one",
  (n) => {
    const { nodes, weights } = gaussKronrod(n);
    for (let k = 0; k <= 3 * n + 1; k++) {
      expect(chebyshevError(nodes, weights, k), `degree ${k}`).toBeLessThan(2 * (k + 2) * EPS);
    }
    expect(chebyshevError(nodes, weights, 3 * n + 2 + (n % 2))).toBeGreaterThan(1e-8);
  },
);

test("it is symmetric and positive, and holds the Gauss rule to the bit", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 150 }), fc.constantFrom([-1, 1], [-0.3, 0.3]), (n, interval) => {
      const { nodes, weights, gaussWeights } = gaussKronrod(n, { interval });
      const odd = (values) => values.filter((_, i) => i % 2);
      expect([nodes.length, weights.length, gaussWeights.length]).toEqual([2 * n + 1, 2 * n + 1, 2 * n + 1]);
      expect({ nodes: odd(nodes), weights: odd(gaussWeights) }).toEqual(gaussLegendre(n, { interval }));
      expect(gaussWeights.filter((_, i) => i % 2 === 0)).toEqual(new Float64Array(n + 1));
      expectAscending([interval[0], ...nodes, interval[1]]);
      expectMirrored(nodes, -1);
      expectMirrored(weights, 1);
      expect(Math.min(...weights)).toBeGreaterThan(0);
    }),
  );
});

test("the largest rule is exact to its degree", () => {
  const { nodes, weights } = gaussKronrod(10000);
  expectAscending([-1, ...nodes, 1]);
  expectNear(sumOf(weights), 2, 2 * EPS);
  for (const k of [2, 20000, 30000]) expect(chebyshevError(nodes, weights, k), `degree ${k}`).toBeLessThan(1e-12);
});

test.each([0, -1, 2.5, 10001, Infinity, NaN])("refuses n = %d", (n) => {
  expectRefusal(() => gaussKronrod(n), RangeError, "gaussKronrod: n must be an integer from 1 to 10000", `got ${n}`);
});
