// Kinds of fault from public bug reports against other libraries. reference/reported.jsonl has the reported inputs' digits.
import { describe, expect, test } from "vitest";
import {
  besselJ,
  besselY,
  countZeros,
  derivativeOf,
  gaussHermite,
  gaussJacobi,
  gaussKronrod,
  gaussLaguerre,
  gaussLegendre,
  nthZero,
  sphericalJ,
  zerosOf,
} from "zerowalk";
import {
  EPS,
  expectInterlaced,
  expectMirrored,
  expectNear,
  expectRefusal,
  expectRelative,
  expectUlps,
  POINT_ULPS,
  sumOf,
  WEIGHT_ULPS,
} from "./support/checks.js";
import { minus, over, PI, times } from "./support/exact.js";
import {
  expectGauss,
  hermiteRecurrence,
  jacobiRecurrence,
  laguerreRecurrence,
  refined,
  spread,
} from "./support/orthogonal.js";

const NORMALIZED = { weights: "normalized" };

test("a loop that never ends: every order of J to 2000 returns, and interlaces with the last", () => {
  let last = zerosOf(besselJ(0), { count: 6 });
  for (let nu = 1; nu <= 2000; nu++) {
    const zeros = zerosOf(besselJ(nu), { count: 6 });
    expectInterlaced(last, zeros);
    last = zeros;
  }
});

describe("a zero skipped or repeated", () => {
  test.each(
    [
      [derivativeOf(besselY(280)), 250, 340],
      [derivativeOf(besselY(281)), 250, 340],
      [derivativeOf(besselJ(280)), 250, 340],
      [besselY(-2.5), 0.01, 40],
      [besselY(-2.4), 0.01, 40],
      [besselY(0), 0.01, 40],
      [besselJ(-0.5), 0.01, 40],
      [besselJ(-1.5), 0.01, 40],
    ].map((row) => [String(row[0]), ...row]),
  )("the zeros of %s are its changes of sign on a grid", (_, f, from, to) => {
    const grid = Array.from({ length: 101 }, (_, i) => from + ((to - from) * i) / 100);
    const signs = grid.map((x) => Math.sign(f(x)));
    const changes = grid.map((_, i) => i).filter((i) => i > 0 && signs[i] !== signs[i - 1]);
    expect(changes.length).toBeGreaterThan(4);
    expect(Array.from(zerosOf(f, [0, to]), (zero) => grid.findIndex((x) => x >= zero))).toEqual(changes);
  });
});

describe("x = 0 is never a zero", () => {
  test("the first of J₀′ is 3.8317…", () => {
    expect(nthZero(derivativeOf(besselJ(0)), 1)).toBe(3.8317059702075125);
  });

  test.each(
    [
      besselJ(1),
      sphericalJ(1),
      ...[besselJ(0), besselJ(2), sphericalJ(0), sphericalJ(2)].map((f) => derivativeOf(f)),
    ].map((f) => [String(f), f]),
  )("%s vanishes there", (_, f) => {
    expect([f(0), countZeros(f, [0, 3])]).toEqual([0, 0]);
  });
});

describe("weights that overflow, underflow or come out 0", () => {
  const factorial = (n) => [Array.from({ length: n }, (_, k) => BigInt(k + 1)).reduce((a, b) => a * b, 1n), 1n];
  const jacobiMass = (a, b) =>
    over(times([2n ** BigInt(a + b + 1), 1n], times(factorial(a), factorial(b))), factorial(a + b + 1));
  const ROOT_PI = "1.772453850905516027298167483341145182798";

  test.each([
    ["gaussLaguerre(200, 1)", () => [gaussLaguerre(200, 1), laguerreRecurrence(200, 1), 1]],
    ["gaussLaguerre(27)", () => [gaussLaguerre(27), laguerreRecurrence(27, 0), 1]],
    ["gaussLaguerre(1100, 100)", () => [gaussLaguerre(1100, 100), laguerreRecurrence(1100, 100), factorial(100)]],
    ["gaussHermite(211)", () => [gaussHermite(211), hermiteRecurrence(211), ROOT_PI]],
    ["gaussHermite(1100)", () => [gaussHermite(1100), hermiteRecurrence(1100), ROOT_PI]],
    [
      "gaussJacobi(10, 511, 512)",
      () => [gaussJacobi(10, 511, 512), jacobiRecurrence(10, 511, 512), jacobiMass(511, 512)],
    ],
    [
      "gaussJacobi(1100, 900, 800)",
      () => [gaussJacobi(1100, 900, 800), jacobiRecurrence(1100, 900, 800), jacobiMass(900, 800)],
    ],
  ])("%s has each to its own last digits, down to the least double", (_, make) => {
    const [{ nodes, weights }, steps, mass] = make();
    const [first, last] = [weights.findIndex((w) => w > 0), weights.findLastIndex((w) => w > 0)];
    const edges = [first - 1, first, last, last + 1].filter((i) => i in weights);
    expect(weights.subarray(first, last + 1).every((w) => w > 0 && w < Infinity)).toBe(true);
    for (const i of new Set([...spread(nodes.length), ...edges])) {
      // A weight of 0 must be the nearest double.
      expectUlps(
        weights[i],
        times(refined(steps, nodes[i]).share, mass),
        weights[i] ? WEIGHT_ULPS : 0.5,
        `at weight ${i}`,
      );
    }
  });
});

test.each([
  [24, 89999, 9999, -0.8],
  [24, 9999, 89999, 0.8],
  [2000, 299999, 99999, -0.5],
])("a mass that overflows, though the probabilities don't: gaussJacobi(%d, %d, %d)", (n, alpha, beta, mean) => {
  const { nodes, weights } = gaussJacobi(n, alpha, beta, NORMALIZED);
  expectNear(sumOf(weights), 1, EPS);
  expectRelative(
    sumOf(nodes, (x, i) => weights[i] * x),
    mean,
    2 * EPS,
  );
  expectRefusal(() => gaussJacobi(n, alpha, beta), RangeError, '{ weights: "normalized" }');
});

test("dividing by an underflowed weight function: scaled Laguerre weights sum e^(−x) to 1", () => {
  for (let n = 184; n <= 232; n++) {
    const { nodes, weights } = gaussLaguerre(n, 0, { weights: "scaled" });
    expect(
      weights.every((w) => w > 0 && w < Infinity),
      `n = ${n}`,
    ).toBe(true);
    expectNear(
      sumOf(nodes, (x, i) => weights[i] * Math.exp(-x)),
      1,
      2 * EPS,
      `for n = ${n}`,
    );
  }
});

describe("a special case of a recurrence", () => {
  test("every weight of gaussJacobi(10, −½, −½) is π/10", () => {
    for (const weight of gaussJacobi(10, -0.5, -0.5).weights) expectUlps(weight, over(PI, 10), WEIGHT_ULPS);
  });

  test.each([
    [-0.25, -0.75],
    [0.5, -0.5],
    [-0.3, 0.3],
    [0, 0],
  ])("α = %d and β = %d, whose sum is 0 or −1", (alpha, beta) => {
    for (const n of [1, 2, 10])
      expectGauss(jacobiRecurrence(n, alpha, beta), gaussJacobi(n, alpha, beta, NORMALIZED), alpha !== beta);
  });
});

describe("digits lost near an end, or symmetry lost", () => {
  test("gaussJacobi(4096, −0.9, 0) has its whole mass, a fifth of which is on the last node", () => {
    expectRelative(sumOf(gaussJacobi(4096, -0.9, 0).weights), 2 ** (1 - 0.9) / (1 - 0.9), 2 * EPS);
  });

  test("its node next to an end at 0 keeps all its digits", () => {
    const { node } = refined(jacobiRecurrence(4096, -0.9, 0), gaussJacobi(4096, -0.9, 0).nodes[4095]);
    expectUlps(gaussJacobi(4096, -0.9, 0, { interval: [-2, 0] }).nodes[4095], minus(node, 1), POINT_ULPS);
  });

  test.each([
    ["gaussJacobi(100, 30, 30)", () => gaussJacobi(100, 30, 30)],
    ["gaussLegendre(500)", () => gaussLegendre(500)],
    ["gaussKronrod(550)", () => gaussKronrod(550)],
  ])("%s is symmetric to the bit", (_, make) => {
    const { nodes, weights } = make();
    expectMirrored(nodes, -1);
    expectMirrored(weights, 1);
  });
});

test.each([-1, -1 - EPS, -3.5])("a weight function with no integral: the exponent %d is refused", (bad) => {
  expectRefusal(() => gaussJacobi(10, bad, 0), RangeError, "alpha must be a number above -1");
  expectRefusal(() => gaussJacobi(10, 0, bad, NORMALIZED), RangeError, "beta must be a number above -1");
  expectRefusal(() => gaussLaguerre(10, bad), RangeError, "alpha must be a number above -1");
});
