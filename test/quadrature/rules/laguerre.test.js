import fc from "fast-check";
import { expect, test } from "vitest";
import { gaussLaguerre, laguerre, zerosOf } from "zerowalk";
import {
  EPS,
  expectMoments,
  expectNear,
  expectProportional,
  expectRefusal,
  expectRelative,
  expectSameBits,
  sumOf,
} from "../../support/checks.js";
import { degrees, exponents, lowDegrees } from "../../support/members.js";
import { expectGauss, laguerreRecurrence } from "../../support/orthogonal.js";

const NORMALIZED = { weights: "normalized" };

test("nodes and normalized weights are right to their last digits", () => {
  fc.assert(
    fc.property(lowDegrees, exponents, (n, alpha) => {
      expectGauss(laguerreRecurrence(n, alpha), gaussLaguerre(n, alpha, NORMALIZED));
    }),
    {
      numRuns: 60,
      examples: [
        [30, -1 + EPS / 2],
        [30, 1e6],
        [1001, 1e4],
        [69, -0.5],
        [60, 8.796582046698779],
      ],
    },
  );
});

test("n points are exact to degree 2n − 1", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), exponents, (n, alpha) => {
      expectMoments(gaussLaguerre(n, alpha, NORMALIZED), 2 * n - 1, 1, (k) => alpha + 1 + k);
    }),
  );
});

test.each([
  [-0.5, 1.772453850905516],
  [0, 1],
  [5, 120],
  [22, 1124000727777607680000],
])("for α = %d the nodes are the zeros of L_n, and the kinds of weight are in proportion", (alpha, mass) => {
  fc.assert(
    fc.property(degrees, (n) => {
      const [plain, scaled, normalized] = ["plain", "scaled", "normalized"].map((weights) =>
        gaussLaguerre(n, alpha, { weights }),
      );
      const zeros = zerosOf(laguerre(n, alpha));
      for (const { nodes } of [plain, scaled, normalized]) expectSameBits(nodes, zeros);
      expectRelative(sumOf(plain.weights), mass, 2 * EPS);
      expectProportional(normalized.weights, plain.weights, () => [1 / mass, 4]);
      expectProportional(plain.weights, scaled.weights, (i) => [Math.exp(-zeros[i]), 4 + zeros[i]]);
    }),
    { numRuns: 6, examples: [[1000], [1001]] },
  );
});

test("the defaults are α = 0 and plain weights", () => {
  expect(gaussLaguerre(9)).toEqual(gaussLaguerre(9, 0, { weights: "plain" }));
  expect(gaussLaguerre(9, undefined, { weights: "scaled" })).toEqual(gaussLaguerre(9, 0, { weights: "scaled" }));
});

test.each([-0.999, 0, 1e3, 1e6])("a large rule has the mass and mean of its weight function for α = %d", (alpha) => {
  const { nodes, weights } = gaussLaguerre(5e4, alpha, NORMALIZED);
  expectNear(sumOf(weights), 1, 2 * EPS);
  expectRelative(
    sumOf(nodes, (x, i) => weights[i] * x),
    alpha + 1,
    2 * EPS,
  );
});

test("weights are refused where they overflow, and no sooner", () => {
  expectRelative(gaussLaguerre(1, 170).weights[0], 7.257415615307999e306, EPS);
  for (const [n, alpha, weights] of [
    [1, 171],
    [50, 200],
    [1e8, 1e6],
    [50, 150, "scaled"],
  ]) {
    expectRefusal(
      () => gaussLaguerre(n, alpha, { weights }),
      RangeError,
      `gaussLaguerre(${n}, ${alpha})`,
      "overflow",
      '"normalized"',
    );
  }
});

test("refuses a bad α, other weights, and an interval", () => {
  for (const alpha of [-1, NaN, 1e6 + 1])
    expectRefusal(() => gaussLaguerre(5, alpha), RangeError, "gaussLaguerre: alpha", `got ${alpha}`);
  expectRefusal(() => gaussLaguerre(5, NORMALIZED, NORMALIZED), TypeError, "gaussLaguerre");
  expectRefusal(
    () => gaussLaguerre(5, 0, { weights: "log" }),
    RangeError,
    '"plain", "scaled", "normalized"',
    'got "log"',
  );
  expectRefusal(() => gaussLaguerre(5, 0, { interval: [0, 1] }), TypeError, 'unknown option "interval"');
});

test("options in place of α mean α = 0", () => {
  expect(gaussLaguerre(5, { weights: "scaled" })).toEqual(gaussLaguerre(5, 0, { weights: "scaled" }));
  expect(gaussLaguerre(5, Object.assign(Object.create(null), NORMALIZED))).toEqual(gaussLaguerre(5, 0, NORMALIZED));
  expectRefusal(() => gaussLaguerre(5, NORMALIZED, 1), TypeError, "extra argument 1");
  expectRefusal(() => gaussLaguerre(5, { alpha: 1 }), TypeError, 'unknown option "alpha"');
  for (const bad of [null, [], new Date(), Object(2)])
    expectRefusal(() => gaussLaguerre(5, bad), TypeError, "alpha must");
});
