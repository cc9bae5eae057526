import fc from "fast-check";
import { expect, test } from "vitest";
import { gaussRadau, jacobi, zerosOf } from "zerowalk";
import {
  EPS,
  expectExactTo,
  expectNear,
  expectRefusal,
  expectSameBits,
  expectUlps,
  sumOf,
  WEIGHT_ULPS,
} from "../../support/checks.js";
import { over, plus, times } from "../../support/exact.js";
import { degrees, lowDegrees } from "../../support/members.js";
import { jacobiRecurrence, refined, spread } from "../../support/orthogonal.js";

test("one and two points in closed form", () => {
  expect(gaussRadau(1)).toEqual({ nodes: Float64Array.of(-1), weights: Float64Array.of(2) });
  expect(gaussRadau(2, { end: "left" })).toEqual({
    nodes: Float64Array.of(-1, 1 / 3),
    weights: Float64Array.of(0.5, 1.5),
  });
});

test.each([1, 2, 3, 4, 5, 8, 13, 50, 101, 200])("%d points are exact to degree 2n − 2, and no further", (n) => {
  expectExactTo(gaussRadau(n), 2 * n - 2);
});

test("the nodes are −1 and a Jacobi polynomial's zeros, the weights sum to 2, and the other end mirrors it", () => {
  fc.assert(
    fc.property(degrees, (n) => {
      const [{ nodes, weights }, right] = [gaussRadau(n), gaussRadau(n, { end: "right" })];
      expectSameBits(nodes, [-1, ...zerosOf(jacobi(n - 1, 0, 1))]);
      expect(weights[0]).toBe(2 / (n * n));
      expectNear(sumOf(weights), 2, 2 * EPS);
      expectSameBits(right.nodes, nodes.map((x) => -x).reverse());
      expectSameBits(right.weights, weights.toReversed());
    }),
    { numRuns: 50, examples: [[1], [100001]] },
  );
});

test("the free weights are Jacobi's for α = 0 and β = 1, over 1 + x", () => {
  fc.assert(
    fc.property(lowDegrees, (free) => {
      const { nodes, weights } = gaussRadau(free + 1);
      const steps = jacobiRecurrence(free, 0, 1);
      for (const i of spread(free)) {
        const { node, share } = refined(steps, nodes[i + 1]);
        expectUlps(weights[i + 1], over(times(share, 2), plus(1, node)), WEIGHT_ULPS, `at ${i + 1}`);
      }
    }),
    { numRuns: 20 },
  );
});

test("the right end of an interval is a node exactly", () => {
  expect(gaussRadau(5, { end: "right", interval: [-1e10, 1e-30] }).nodes[4]).toBe(1e-30);
});

test("refuses other ends", () => {
  expectRefusal(() => gaussRadau(5, { end: "both" }), RangeError, 'end must be one of "left", "right"', 'got "both"');
  expectRefusal(() => gaussRadau(5, { end: 1 }), TypeError, "gaussRadau: end", "got 1");
});
