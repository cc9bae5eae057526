// cross.py writes the rows of cross.jsonl. Those of cross-numbered.jsonl are from Arb, numbered by Prüfer's angle.
import { describe, expect, test } from "vitest";
import * as core from "zerowalk";
import { besselCross, derivativeOf, nthZero, sphericalCross, zerosOf } from "zerowalk/precise";
import { Big, memberOf, printed, rowsOf } from "./support.js";

const PI = Big.acos(-1);
const NEUMANN = { inner: "neumann", outer: "neumann" };

test.each(rowsOf("cross-numbered.jsonl"))("36 digits of $f $args, zero $k", (row) => {
  expect(nthZero(memberOf(row), row.k, { digits: 36 })).toBe(printed(row.x, 36));
});

test.each(rowsOf("cross.jsonl"))("110 digits of $f with the exact $args", (row) => {
  expect(nthZero(memberOf(row), row.k, { digits: 110 })).toBe(printed(row.x, 110));
});

describe("order 0 of a shell has the zeros kπ/(λ − 1)", () => {
  const zero = (k, lambda, digits) => printed(PI.mul(k).div(new Big(lambda).sub(1)), digits);

  test.each([
    ["1.1", 7, 1000],
    ["1.000000001", 1, 60],
    ["1.000000003", 1e15 - 2, 30],
    ["2.1", 1e15 - 2, 30],
    ["999999999.9", 1000, 30],
  ])("λ = %s, from zero %d", (lambda, first, digits) => {
    expect(zerosOf(sphericalCross(0, lambda), { first, count: 2, digits })).toEqual(
      [first, first + 1].map((k) => zero(k, lambda, digits)),
    );
  });

  test("in a range where rounding λ moves them past thousands of neighbours", () => {
    const [lambda, k] = ["1.000000003", 1e12];
    const [from, to] = [k - 0.5, k + 1.5].map((each) => zero(each, lambda, 20));
    const wanted = [k, k + 1].map((each) => zero(each, lambda, 25));
    expect(zerosOf(sphericalCross(0, lambda), [from, to], { digits: 25 })).toEqual(wanted);
    expect(zerosOf(sphericalCross(0, lambda), { from, count: 2, digits: 25 })).toEqual(wanted);
  });
});

test("order 0 with Neumann's walls has the zeros of order 1 with Dirichlet's", () => {
  expect(zerosOf(besselCross(0, "1.3", NEUMANN), { count: 4 })).toEqual(zerosOf(besselCross(1, "1.3"), { count: 4 }));
});

test("an inner wall deep in the barrier leaves the zeros of J, divided by λ", () => {
  const zeroOfJ = new Big(nthZero(core.besselJ(1e6), 3, { digits: 50 }));
  expect(nthZero(besselCross(1e6, 4, { inner: 7 }), 3, { digits: 40 })).toBe(printed(zeroOfJ.div(4), 40));
});

test.each([
  [3, "50", { inner: -2 }],
  [40, "1.5", { outer: "1/3" }],
  [2, "1.01", NEUMANN],
])("a list for order %d and λ = %s has the digits of its single zeros", (...args) => {
  const list = zerosOf(besselCross(...args), { count: 60, digits: 25 });
  for (const k of [2, 37, 60]) expect(list[k - 1]).toBe(nthZero(besselCross(...args), k, { digits: 25 }));
});

test("a wall's string is exact, and its number is the double", () => {
  const [exact, double] = ["0.1", 0.1].map((outer) => besselCross("1/3", 2, { outer }));
  expect(String(exact)).toBe('besselCross(1/3, 2, { inner: "dirichlet", outer: "0.1" })');
  expect(exact(1)).toBe(core.besselCross(1 / 3, 2, { outer: 0.1 })(1));
  expect(nthZero(exact, 1)).not.toBe(nthZero(double, 1));
  expect(nthZero(exact, 1, { digits: 14 })).toBe(nthZero(double, 1, { digits: 14 }));
});

test("refusals", () => {
  expect(() => besselCross(0, 2, { inner: "robin" })).toThrow(/inner must be/);
  expect(() => besselCross(0, 2, { outer: "1/0" })).toThrow(/outer must be a ratio/);
  expect(() => besselCross(0, 2, { outer: "2e15" })).toThrow(/outer must be/);
  expect(() => nthZero(derivativeOf(besselCross(0, 2)), 1)).toThrow(/values only/);
  expect(() => zerosOf(besselCross(0, 2), { count: 1e6, digits: 1000 })).toThrow(/would take about/);
  expect(() =>
    zerosOf(besselCross(1e6, 1e9, { inner: "-999999.999999" }), { from: 1.4, count: 1, digits: 20 }),
  ).toThrow(/may swap zero/);
  // 1 − 1/r meets both walls at x = 0, which the double nearest to 1.1 misses.
  expect(() => sphericalCross(0, "1.1", { outer: -10 })).toThrow(/a zero appears or vanishes/);
});
