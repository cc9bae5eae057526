import fc from "fast-check";
import { expect, test } from "vitest";
import * as zerowalk from "zerowalk";

const { gaussChebyshev, gaussHermite, gaussJacobi, gaussLaguerre, gaussLegendre, gaussLobatto, gaussRadau } = zerowalk;

const FIXED = { none: 0, left: 1, right: 1, both: 2 };
const exponents = fc.double({ min: -0.99, max: 30, noNaN: true });
const moment = ({ nodes, weights }, power) => nodes.reduce((sum, x, i) => sum + weights[i] * x ** power, 0);
const productOf = (count, factor) => Array.from({ length: count }, (_, j) => factor(j)).reduce((a, b) => a * b, 1);
const worstRatio = (values, expected) => Math.max(...values.map((value, i) => Math.abs(value / expected[i] - 1)));

test.each(["left", "right", "both"])("Jacobi's rule with ends %s is exact to its degree", (ends) => {
  fc.assert(
    fc.property(fc.integer({ min: FIXED[ends], max: 60 }), exponents, exponents, (n, alpha, beta) => {
      const rule = gaussJacobi(n, alpha, beta, { ends, interval: [0, 1], weights: "normalized" });
      expect([rule.nodes.length, rule.nodes[0] === 0, rule.nodes[n - 1] === 1]) //
        .toEqual([n, ends !== "right", ends !== "left"]);
      for (let power = 0; power < 2 * n - FIXED[ends]; power++) {
        const exact = productOf(power, (j) => (beta + 1 + j) / (alpha + beta + 2 + j));
        expect(Math.abs(moment(rule, power) / exact - 1)).toBeLessThan(1e-15 * (power + 2));
      }
    }),
    {
      numRuns: 25,
      examples: [
        [FIXED[ends], 0.2, 0.7],
        [5, 1, 0],
        [5, 0, 1],
        [9, 2, 2],
      ],
    },
  );
});

test("Laguerre's rule with a node at 0 is exact to degree 2n − 2", () => {
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 30 }), exponents, (n, alpha) => {
      const rule = gaussLaguerre(n, alpha, { ends: "left", weights: "normalized" });
      expect([rule.nodes.length, rule.nodes[0]]).toEqual([n, 0]);
      for (let power = 0; power <= 2 * n - 2; power++) {
        const exact = productOf(power, (j) => alpha + 1 + j);
        expect(Math.abs(moment(rule, power) / exact - 1)).toBeLessThan(1e-15 * (power + 2));
      }
    }),
    { numRuns: 25, examples: [[1, 0.5]] },
  );
});

test.each([2, 3, 10, 5001])("ends give Lobatto's, Radau's and Chebyshev's rules for n = %i", (n) => {
  const options = { interval: [0, 3], barycentric: true };
  for (const [ends, expected] of [
    ["both", gaussLobatto(n, options)],
    ["left", gaussRadau(n, options)],
    ["right", gaussRadau(n, { ...options, end: "right" })],
  ]) {
    const rule = gaussJacobi(n, 0, 0, { ...options, ends });
    expect(rule.nodes).toEqual(expected.nodes);
    expect(worstRatio(rule.weights, expected.weights)).toBeLessThan(5e-16);
    expect(worstRatio(rule.barycentricWeights, expected.barycentricWeights)).toBeLessThan(7e-16);
  }
  const { weights, barycentricWeights } = gaussJacobi(n, -0.5, -0.5, { ends: "both", barycentric: true });
  const halved = weights.map((_, i) => (i === 0 || i === n - 1 ? 0.5 : 1));
  expect(
    worstRatio(
      weights,
      halved.map((h) => (h * Math.PI) / (n - 1)),
    ),
  ).toBeLessThan(5e-16);
  expect(worstRatio(barycentricWeights.map(Math.abs), n > 2 ? halved : [1, 1])).toBeLessThan(5e-16);
});

test("Laguerre's weight at 0 is 1/n for α = 0, plain or scaled", () => {
  for (const weights of ["plain", "scaled"])
    expect(gaussLaguerre(4096, { ends: "left", weights }).weights[0]).toBe(2 ** -12);
});

/** The defining product, on the rounded nodes. */
function byDefinition(nodes) {
  const values = nodes.map((x, i) => 1 / productOf(nodes.length, (j) => (j === i ? 1 : x - nodes[j])));
  const greatest = Math.max(...values.map(Math.abs));
  return values.map((value) => value / greatest);
}

test.each([
  ["gaussLegendre", [], { interval: [2, 5] }],
  ["gaussKronrod", [], {}],
  ["gaussLobatto", [], {}],
  ["gaussRadau", [], {}],
  ["gaussRadau", [], { end: "right" }],
  ...[1, 2, 3, 4].map((kind) => ["gaussChebyshev", [], { kind }]),
  ...Object.keys(FIXED).flatMap((ends) => [
    ["gaussJacobi", [0.2, 7.5], { ends }],
    ["gaussJacobi", [-0.7, -0.7], { ends, weights: "normalized", interval: [0, 4] }],
  ]),
  ["gaussLaguerre", [1.5], {}],
  ["gaussLaguerre", [-0.4], { ends: "left", weights: "scaled" }],
  ["gaussHermite", [], { weights: "scaled" }],
])("the barycentric weights of %s %j %j are their defining product", (name, parameters, options) => {
  for (const n of [name === "gaussLobatto" || options.ends === "both" ? 2 : 1, 2, 3, 8, 41, 90]) {
    const { barycentricWeights, ...rule } = zerowalk[name](n, ...parameters, { ...options, barycentric: true });
    expect(rule).toStrictEqual(zerowalk[name](n, ...parameters, options));
    expect(Math.max(...barycentricWeights.map(Math.abs))).toBe(1);
    // The rounding of the nodes costs the product about n² units.
    expect(worstRatio(barycentricWeights, byDefinition(rule.nodes))).toBeLessThan(1e-15 * n * n);
  }
});

test("barycentric weights keep their digits next to the ends", () => {
  const n = 20001;
  const sizes = gaussChebyshev(n, { barycentric: true }).barycentricWeights.subarray(0, 100).map(Math.abs);
  expect(
    worstRatio(
      sizes,
      sizes.map((_, i) => Math.sin(((i + 0.5) * Math.PI) / n)),
    ),
  ).toBeLessThan(7e-16);
});

test("barycentric weights outlast weights that underflow", () => {
  const { nodes, weights, barycentricWeights } = gaussHermite(600, { barycentric: true });
  const ratio = productOf(600, (j) => (j === 300 || j === 599 ? 1 : (nodes[300] - nodes[j]) / (nodes[599] - nodes[j])));
  expect(weights[599]).toBe(0);
  expect(Math.abs(barycentricWeights[599] / Math.abs(ratio) - 1)).toBeLessThan(1e-11);
});

test("bad options are refused", () => {
  expect(() => gaussJacobi(1, 0, 0, { ends: "both" })).toThrow(/n must be at least 2 where both ends are nodes/);
  expect(() => gaussJacobi(3, 0, 0, { ends: true })).toThrow(TypeError);
  expect(() => gaussLaguerre(3, { ends: "right" })).toThrow(/ends must be one of "none", "left"/);
  expect(() => gaussLegendre(3, { barycentric: 1 })).toThrow(/barycentric must be true or false/);
  expect(() => gaussJacobi(2, 2000, 0, { ends: "both" })).toThrow(/the weights overflow/);
});
