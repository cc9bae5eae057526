import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { gaussChebyshev } from "zerowalk";
import {
  EPS,
  expectMirrored,
  expectMoments,
  expectNear,
  expectRefusal,
  expectRelative,
  expectSameBits,
  expectUlps,
  WEIGHT_ULPS,
} from "../../support/checks.js";
import { over, PI } from "../../support/exact.js";
import { degrees } from "../../support/members.js";
import { expectGauss, jacobiRecurrence, spread } from "../../support/orthogonal.js";

// Node k, from 1, is −cos(π·(k − shift)/(n + extra)). Its weight is π/(n + extra) times (1 − x)^(α+½)·(1 + x)^(β+½).
describe.each([
  { kind: 1, alpha: -0.5, beta: -0.5, shift: 0.5, extra: 0, mass: Math.PI },
  { kind: 2, alpha: 0.5, beta: 0.5, shift: 0, extra: 1, mass: Math.PI / 8 },
  { kind: 3, alpha: -0.5, beta: 0.5, shift: 0, extra: 0.5, mass: Math.PI / 2 },
  { kind: 4, alpha: 0.5, beta: -0.5, shift: 0.5, extra: 0.5, mass: Math.PI / 2 },
])("kind $kind", ({ kind, alpha, beta, shift, extra, mass }) => {
  test("nodes and weights have their closed form", () => {
    fc.assert(
      fc.property(degrees, (n) => {
        const { nodes, weights } = gaussChebyshev(n, { kind });
        const angle = Math.PI / (n + extra);
        const oneLessCosine = (steps) => 2 * Math.sin((steps * angle) / 2) ** 2;
        expect([nodes.length, weights.length]).toEqual([n, n]);
        for (const i of spread(n)) {
          const steps = i + 1 - shift;
          expectNear(nodes[i], Math.sin((steps - (n + extra) / 2) * angle), 2 * EPS, `at node ${i}`);
          expectRelative(
            weights[i],
            angle * oneLessCosine(n + extra - steps) ** (alpha + 0.5) * oneLessCosine(steps) ** (beta + 0.5),
            6 * EPS,
            `at weight ${i}`,
          );
        }
      }),
      { numRuns: 25, examples: [[1], [2]] },
    );
  });

  test.each([7, 120])("%d nodes are the nearest doubles", (n) => {
    expectGauss(jacobiRecurrence(n, alpha, beta), { nodes: gaussChebyshev(n, { kind }).nodes }, alpha !== beta);
  });

  test.each([1, 2, 15])("%d points are exact to degree 2n − 1 on [0, 1]", (n) => {
    expectMoments(
      gaussChebyshev(n, { kind, interval: [0, 1] }),
      2 * n - 1,
      mass,
      (k) => (beta + 1 + k) / (alpha + beta + 2 + k),
    );
  });
});

test.each([1, 4, 31, 1001])("with %d points, kinds 1 and 2 are symmetric to the bit, and 3 mirrors 4", (n) => {
  const [first, second, third, fourth] = [1, 2, 3, 4].map((kind) => gaussChebyshev(n, { kind }));
  for (const { nodes, weights } of [first, second]) {
    expectMirrored(nodes, -1);
    expectMirrored(weights, 1);
  }
  expectSameBits(third.nodes, fourth.nodes.map((x) => -x).reverse());
  expectSameBits(third.weights, fourth.weights.toReversed());
});

test.each([1, 10, 77, 5000])("the default is the first kind, whose %d weights are all π/n", (n) => {
  for (const weight of new Set(gaussChebyshev(n).weights)) expectUlps(weight, over(PI, n), WEIGHT_ULPS);
});

test("refuses other kinds", () => {
  for (const kind of [0, 1.5, 5])
    expectRefusal(() => gaussChebyshev(5, { kind }), RangeError, "kind must be an integer from 1 to 4", `got ${kind}`);
  expectRefusal(() => gaussChebyshev(5, { kind: "first" }), TypeError, "gaussChebyshev: kind", 'got "first"');
  expectRefusal(() => gaussChebyshev(5, 2), TypeError, "options must be an object { kind, interval, barycentric }");
});
