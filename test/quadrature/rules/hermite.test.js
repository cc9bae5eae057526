import fc from "fast-check";
import { expect, test } from "vitest";
import { gaussHermite, hermite, zerosOf } from "zerowalk";
import {
  EPS,
  expectMirrored,
  expectMoments,
  expectNear,
  expectProportional,
  expectRefusal,
  expectRelative,
  expectSameBits,
  sumOf,
} from "../../support/checks.js";
import { degrees, lowDegrees } from "../../support/members.js";
import { expectGauss, hermiteRecurrence } from "../../support/orthogonal.js";

const ROOT_PI = 1.772453850905516;

test("nodes and normalized weights are right to their last digits", () => {
  fc.assert(
    fc.property(lowDegrees, (n) => expectGauss(hermiteRecurrence(n), gaussHermite(n, { weights: "normalized" }))),
    { numRuns: 30, examples: [[380], [1001]] },
  );
});

test.each([1, 2, 3, 8, 21, 60])("%d points are exact to degree 2n − 1", (n) => {
  const { nodes, weights } = gaussHermite(n);
  // The odd moments vanish by symmetry.
  expectMoments({ nodes: nodes.map((x) => x * x), weights }, n - 1, ROOT_PI, (k) => k + 0.5);
});

test("the nodes are the zeros of H_n, and each kind of weight is symmetric and in proportion", () => {
  fc.assert(
    fc.property(degrees, (n) => {
      const [plain, scaled, normalized] = ["plain", "scaled", "normalized"].map((weights) =>
        gaussHermite(n, { weights }),
      );
      const zeros = zerosOf(hermite(n));
      for (const { nodes, weights } of [plain, scaled, normalized]) {
        expectSameBits(nodes, zeros);
        expectMirrored(weights, 1);
      }
      expectSameBits(gaussHermite(n).weights, plain.weights);
      expectNear(sumOf(normalized.weights), 1, EPS);
      expectProportional(plain.weights, normalized.weights, () => [ROOT_PI, 4]);
      expectProportional(plain.weights, scaled.weights, (i) => [Math.exp(-(zeros[i] ** 2)), 4 + 2 * zeros[i] ** 2]);
    }),
    { numRuns: 30, examples: [[1000], [1001]] },
  );
});

test("a large rule integrates a wave, and its scaled weights a far peak", () => {
  const plain = gaussHermite(1e5);
  expectNear(
    sumOf(plain.nodes, (x, i) => plain.weights[i] * Math.cos(2 * x)),
    ROOT_PI / Math.E,
    2 * EPS,
  );
  const { nodes, weights } = gaussHermite(2e4, { weights: "scaled" });
  expectRelative(
    sumOf(nodes, (x, i) => weights[i] * Math.exp(-((x - 128) ** 2))),
    ROOT_PI,
    128 * EPS,
  );
});

test("refuses other weights, and an interval", () => {
  expectRefusal(
    () => gaussHermite(5, { weights: "normalised" }),
    RangeError,
    '"plain", "scaled", "normalized"',
    'got "normalised"',
  );
  expectRefusal(() => gaussHermite(5, { weights: true }), TypeError, "gaussHermite: weights", "got true");
  expect(() => gaussHermite(5, { interval: [0, 1] })).toThrow('unknown option "interval"');
});
