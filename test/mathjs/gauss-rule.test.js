import { expect, test } from "vitest";
import * as core from "zerowalk";
import { instance } from "./support.js";

const { math, run } = instance();
const mapped = (rule, f) => Object.fromEntries(Object.entries(rule).map(([key, list]) => [key, f(list)]));
const near = (rule) => mapped(rule, (list) => Array.from(list, (x) => expect.closeTo(x, 13)));
const plain = (rule) => mapped(rule, (matrix) => matrix.toArray());

test.each([
  ["w(x) = exp(-x); gaussRule(4, {weight: w, interval: [0, Infinity]})", core.gaussLaguerre(4)],
  ["gaussRule(3, {alpha: zeros(3), beta: [sqrt(pi); 1/2; 1]})", core.gaussHermite(3)],
  ["gaussRule(3, gaussLegendre(10))", core.gaussLegendre(3)],
  ["w(x) = 1; gaussRule(3, {weight: w, interval: [-1, 1]}, {kronrod: true})", core.gaussKronrod(3)],
  ['w(x) = 1; gaussRule(4, {weight: w, interval: [-1, 1]}, {ends: "both"})', core.gaussLobatto(4)],
  [
    'gaussRule(2, {weight: abs, interval: [-1, 1], points: [0]}, {weights: "normalized", barycentric: true})',
    { nodes: [-Math.SQRT1_2, Math.SQRT1_2], weights: [0.5, 0.5], barycentricWeights: [-1, 1] },
  ],
])("%s", (text, expected) => {
  expect(plain(run(text))).toEqual(near(expected));
});

test("gives Arrays for Arrays, which may hold any real type", () => {
  const table = { nodes: [math.fraction(1, 2), math.bignumber(2)], weights: [2n, 1] };
  expect(math.gaussRule(math.bignumber(1), table)).toEqual(near({ nodes: [1], weights: [3] }));
});

test("stays in doubles in an instance of BigNumbers", () => {
  const rule = instance({ number: "BigNumber", precision: 20 }).run(
    "w(x) = 0.5 x; gaussRule(1, {weight: w, interval: [0, 3]})",
  );
  expect(plain(rule)).toEqual(near({ nodes: [2], weights: [2.25] }));
});

test("compares exactly while it samples the weight", () => {
  const rule = run("w(x) = x < 1e-15 ? 1e15 : 0; gaussRule(1, {weight: w, interval: [0, 2e-15], points: [1e-15]})");
  expect(rule.weights.get([0])).toBeCloseTo(1, 12);
});

test("names what is wrong", () => {
  expect(() => run("gaussRule(2, {weight: sqrt, interval: [-1, 1]})")).toThrow(/weight\(.*must be a real number/);
  expect(() => run("gaussRule(2, {weight: 1, interval: [-1, 1]})")).toThrow(/weight must be a function/);
  expect(() => run("gaussRule(1, {nodes: [1 m], weights: [1]})")).toThrow(/without units/);
});
