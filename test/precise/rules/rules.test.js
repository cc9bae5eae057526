import fc from "fast-check";
import { expect, test } from "vitest";
import * as core from "zerowalk";
import * as precise from "zerowalk/precise";
import { Big, printed } from "../support.js";

const { gaussChebyshev, gaussJacobi, gaussKronrod, gaussLaguerre, gaussLegendre, gaussLobatto, gaussRadau } = precise;

const moment = (nodes, weights, power) => Big.sum(...nodes.map((x, i) => new Big(x).pow(power).times(weights[i])));

test.each([
  ["gaussLegendre", (n) => 2 * n - 1],
  ["gaussKronrod", (n) => 3 * n + 1],
  ["gaussLobatto", (n) => 2 * n - 3],
  ["gaussRadau", (n) => 2 * n - 2],
])("%s is exact to its degree on [0, 1/3]", (rule, degreeOf) => {
  fc.assert(
    fc.property(fc.integer({ min: 2, max: 9 }), (n) => {
      const { nodes, weights } = precise[rule](n, { interval: [0, "1/3"], digits: 80 });
      const power = degreeOf(n);
      const scaled = moment(nodes, weights, power)
        .times(new Big(3).pow(power + 1))
        .times(power + 1);
      expect(scaled.minus(1).abs().toNumber()).toBeLessThan(1e-77);
    }),
    { numRuns: 6 },
  );
});

test.each([
  ["gaussKronrod", 1, { interval: [-3, 0.1] }],
  ["gaussKronrod", 8, {}],
  ["gaussLobatto", 2, {}],
  ["gaussRadau", 1, {}],
  ["gaussRadau", 6, { end: "right", interval: [2, 5] }],
  ["gaussHermite", 7, { weights: "scaled" }],
  ["gaussHermite", 8, { weights: "normalized" }],
  ["gaussLaguerre", 6, 2.5, { weights: "scaled" }],
  ["gaussLaguerre", 3, 1e6, { weights: "normalized" }],
  ["gaussJacobi", 5, -0.9, 3, { interval: [0, 7] }],
  ["gaussJacobi", 24, 89999, 9999, { interval: [0, 7], weights: "normalized" }],
  ...[1, 2, 3, 4].map((kind) => ["gaussChebyshev", 4, { kind, interval: [1, 4] }]),
])("%s with %j and %j is the core's rule", (rule, ...args) => {
  const strings = precise[rule](...args.slice(0, -1), { ...args.at(-1), digits: 25 });
  const doubles = core[rule](...args);
  expect(Object.keys(strings)).toEqual(Object.keys(doubles));
  for (const key in doubles) expect(strings[key].map(Number), key).toEqual([...doubles[key]]);
});

test("Chebyshev's weights are π/n", () => {
  expect(gaussChebyshev(3, { digits: 200 }).weights).toEqual(Array(3).fill(printed(Big.acos(-1).div(3), 200)));
});

test("weights do not overflow", () => {
  // Γ(1001), and 2^2001/2001.
  expect(gaussLaguerre(1, 1000, { digits: 12 }).weights).toEqual(["4.02387260077e+2567"]);
  expect(gaussJacobi(1, 2000, 0).weights).toEqual([printed(new Big(2).pow(2001).div(2001), 50)]);
});

test("exact halves round away from 0, and exact zeros are 0", () => {
  const rule = gaussLobatto(3, { interval: ["-1.5", 0], digits: 1 });
  expect(rule).toEqual({ nodes: ["-2", "-0.8", "0"], weights: ["0.3", "1", "0.3"] });
  expect(gaussRadau(2, { interval: [-2, 1], digits: 3 })).toEqual({
    nodes: ["-2.00", "0"],
    weights: ["0.750", "2.25"],
  });
});

test("strings have the form of toPrecision", () => {
  fc.assert(
    fc.property(fc.double({ min: 1e-12, max: 1e12, noNaN: true }), fc.integer({ min: 1, max: 30 }), (x, digits) => {
      // Within 12 digits of a half, a result counts as one.
      fc.pre(!/49{10}/.test(x.toPrecision(60).replace(".", "")));
      expect(gaussLegendre(1, { interval: [0, x], digits }).weights).toEqual([x.toPrecision(digits)]);
    }),
  );
});

test.each([
  [() => gaussLegendre(0), RangeError, "n must be an integer from 1"],
  [() => gaussLobatto(1), RangeError, "from 2"],
  [() => gaussLegendre(3, 50), TypeError, "options must be an object"],
  [() => gaussLegendre(3, {}, 50), TypeError, "extra argument"],
  [() => gaussLegendre(3, { interval: ["1/2", 0.5] }), RangeError, "a finite length above 0"],
  [() => gaussLegendre(3, { interval: [0, Infinity] }), RangeError, "a finite length above 0"],
  [() => gaussJacobi(3, "-1", 0), RangeError, "gaussJacobi: alpha must be a number above -1"],
  [() => gaussLegendre(1e8), RangeError, "minutes"],
  [() => gaussKronrod(10000, { digits: 1000 }), RangeError, "minutes"],
])("refuses %s", (call, kind, message) => {
  expect(call).toThrow(kind);
  expect(call).toThrow(message);
});

test("gaussLaguerre's options in place of α mean α = 0", () => {
  const options = { weights: "scaled", digits: 30 };
  expect(gaussLaguerre(5, options)).toEqual(gaussLaguerre(5, 0, options));
});

test.each([
  ["gaussLegendre", [], { interval: [0, 3] }],
  ["gaussKronrod", [], {}],
  ["gaussLobatto", [], {}],
  ["gaussRadau", [], { end: "right" }],
  ["gaussChebyshev", [], { kind: 3 }],
  ["gaussHermite", [], { weights: "scaled" }],
  ...["none", "left"].map((ends) => ["gaussLaguerre", [0.25], { ends, weights: "scaled" }]),
  ...["none", "left", "right", "both"].map((ends) => ["gaussJacobi", [-0.75, 2.5], { ends, interval: [1, 4] }]),
])(
  "%s %j %j agrees with the core, and its barycentric weights are their defining product",
  (name, parameters, options) => {
    for (const n of [2, 7]) {
      const rule = precise[name](n, ...parameters, { ...options, barycentric: true, digits: 50 });
      const doubles = core[name](n, ...parameters, { ...options, barycentric: true });
      expect(Object.keys(rule)).toEqual(Object.keys(doubles));
      for (const key of Object.keys(rule)) {
        rule[key].forEach((text, i) =>
          expect(Math.abs(text - doubles[key][i])).toBeLessThanOrEqual(5e-16 * Math.abs(text)),
        );
      }
      const constants = rule.nodes.map((x, i) =>
        rule.nodes.reduce(
          (all, y, j) => (j === i ? all : all.times(new Big(x).minus(y))),
          new Big(rule.barycentricWeights[i]),
        ),
      );
      for (const c of constants) expect(c.div(constants[0]).minus(1).abs().toNumber()).toBeLessThan(1e-45);
    }
  },
);

test("rules with fixed ends are exact to their degree", () => {
  const options = { weights: "normalized", digits: 60 };
  const jacobi = gaussJacobi(3, 1, 2, { ...options, ends: "both", interval: [0, 1] });
  expect(moment(jacobi.nodes, jacobi.weights, 3).times(7).minus(2).abs().toNumber()).toBeLessThan(1e-58);
  const laguerre = gaussLaguerre(3, 1, { ...options, ends: "left" });
  expect(moment(laguerre.nodes, laguerre.weights, 4).minus(120).abs().toNumber()).toBeLessThan(1e-56);
});
