import fc from "fast-check";
import { expect, test } from "vitest";
import { gaussJacobi, gaussLegendre, jacobi, zerosOf } from "zerowalk";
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
import { degrees, exponents, lowDegrees } from "../../support/members.js";
import { expectGauss, jacobiRecurrence } from "../../support/orthogonal.js";

const NORMALIZED = { weights: "normalized" };

test("nodes and normalized weights are right to their last digits", () => {
  fc.assert(
    fc.property(lowDegrees, exponents, exponents, (n, alpha, beta) => {
      expectGauss(jacobiRecurrence(n, alpha, beta), gaussJacobi(n, alpha, beta, NORMALIZED), alpha !== beta);
    }),
    {
      numRuns: 60,
      examples: [
        [31, 1e6, 1e6],
        [31, 1e6, -0.999],
        [2, -0.999999, -0.9999999],
        [1001, 3000, 20],
      ],
    },
  );
});

test("n points are exact to degree 2n − 1 for the beta distribution on [0, 1]", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 20 }), exponents, exponents, (n, alpha, beta) => {
      const rule = gaussJacobi(n, alpha, beta, { ...NORMALIZED, interval: [0, 1] });
      expectMoments(rule, 2 * n - 1, 1, (k) => (beta + 1 + k) / (alpha + 1 + (beta + 1) + k));
    }),
  );
});

test("the nodes are the zeros of P_n, the weights sum to 1, and swapping α and β mirrors the rule", () => {
  fc.assert(
    fc.property(degrees, exponents, exponents, (n, alpha, beta) => {
      const { nodes, weights } = gaussJacobi(n, alpha, beta, NORMALIZED);
      expectSameBits(nodes, zerosOf(jacobi(n, alpha, beta)));
      expectNear(sumOf(weights), 1, 2 * EPS);
      expectProportional(gaussJacobi(n, beta, alpha, NORMALIZED).weights.reverse(), weights, () => [1, 2]);
    }),
    {
      numRuns: 40,
      examples: [
        [2e4, 1e6, 0],
        [2e4, 1e6, 1e5],
      ],
    },
  );
});

test("α = β gives a rule that is symmetric to the bit", () => {
  fc.assert(
    fc.property(degrees, exponents, fc.constantFrom([-1, 1], [-0.3, 0.3]), (n, alpha, interval) => {
      const { nodes, weights } = gaussJacobi(n, alpha, alpha, { interval });
      expectMirrored(nodes, -1);
      expectMirrored(weights, 1);
    }),
    { numRuns: 40 },
  );
});

test.each([1, 2, 7, 100, 1001])("α = β = 0 gives Legendre's rule of %d points", (n) => {
  const [rule, truth] = [gaussJacobi(n, 0, 0), gaussLegendre(n)];
  expectSameBits(rule.nodes, truth.nodes);
  expectProportional(rule.weights, truth.weights, () => [1, 2]);
});

test.each([
  [-1, 1],
  [0, 1],
  [2, 5],
  [-1e30, 1e30],
])("plain weights on [%d, %d] are for (b − x)²·(x − a)³", (a, b) => {
  for (const n of [1, 6, 300]) {
    const { nodes, weights } = gaussJacobi(n, 2, 3, { interval: [a, b] });
    const mass = (b - a) ** 6 / 60;
    expectRelative(sumOf(weights), mass, 4 * EPS);
    expectRelative(
      sumOf(nodes, (x, i) => weights[i] * (x - a)),
      (mass * (b - a) * 4) / 7,
      4 * EPS,
    );
  }
});

test("weights are refused where they overflow, and no sooner", () => {
  expectRelative(gaussJacobi(1, 1032, 0).weights[0], 2 ** 1023 * (1024 / 1033), EPS);
  expectRelative(sumOf(gaussJacobi(20, 5000, 0, { interval: [0, 1] }).weights), 1 / 5001, 2 * EPS);
  for (const [n, alpha, interval] of [
    [1, 1034],
    [1e8, 1e6],
    [5, 2, [0, 1e200]],
  ]) {
    expectRefusal(
      () => gaussJacobi(n, alpha, 0, { interval }),
      RangeError,
      `gaussJacobi(${n}, ${alpha}, 0)`,
      "overflow",
      '"normalized"',
    );
  }
});

test("refuses bad exponents, and scaled weights", () => {
  for (const bad of [-1, NaN, 1e6 + 1]) {
    expectRefusal(() => gaussJacobi(5, bad, 0), RangeError, "gaussJacobi: alpha", `got ${bad}`);
    expectRefusal(() => gaussJacobi(5, 0, bad), RangeError, "gaussJacobi: beta", `got ${bad}`);
  }
  expectRefusal(() => gaussJacobi(5, 1), TypeError, "gaussJacobi: beta", "got undefined");
  expect(() => gaussJacobi(5, 0, 0, { weights: "scaled" })).toThrow('one of "plain", "normalized", but got "scaled"');
});
