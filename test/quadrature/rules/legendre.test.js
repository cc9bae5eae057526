import fc from "fast-check";
import { expect, test } from "vitest";
import { gaussLegendre, legendre, zerosOf } from "zerowalk";
import {
  EPS,
  expectAscending,
  expectExactTo,
  expectMirrored,
  expectNear,
  expectRefusal,
  sumOf,
} from "../../support/checks.js";
import { degrees } from "../../support/members.js";

test.each([1, 2, 3, 4, 5, 8, 13, 27, 50, 64, 101, 400])("%d points are exact to degree 2n − 1, and no further", (n) => {
  expectExactTo(gaussLegendre(n), 2 * n - 1);
});

test("the nodes are the zeros of P_n, and the weights are positive, symmetric and sum to 2", () => {
  fc.assert(
    fc.property(degrees, (n) => {
      const { nodes, weights } = gaussLegendre(n);
      const zeros = zerosOf(legendre(n));
      expect([nodes.length, weights.length]).toEqual([n, n]);
      expect(nodes.findIndex((x, i) => !Object.is(x, zeros[i]))).toBe(-1);
      expectMirrored(nodes, -1);
      expectMirrored(weights, 1);
      expectAscending([0, ...weights.subarray(0, Math.ceil(n / 2))]);
      expectNear(sumOf(weights), 2, 2 * EPS);
    }),
    { examples: [[200001]] },
  );
});

test("a large rule integrates a fast wave", () => {
  const { nodes, weights } = gaussLegendre(1e5);
  expectNear(
    sumOf(nodes, (x, i) => weights[i] * Math.cos(65536 * x)),
    Math.sin(65536) / 32768,
    1e-13,
  );
});

test.each([0, -1, 2.5, 1e8 + 1, Infinity, NaN])("refuses n = %d", (n) => {
  expectRefusal(() => gaussLegendre(n), RangeError, "gaussLegendre: n must be an integer from 1 to 1e8", `got ${n}`);
});
