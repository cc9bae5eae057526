import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zerowalk";
import * as precise from "zerowalk/precise";
import { expectInterlaced, expectPoint, expectRefusal, expectRelative, expectUlps, EPS } from "../support/checks.js";

const { besselJ, besselRobin, countZeros, derivativeOf, nthZero, sphericalJ, sphericalRobin, zerosOf } = z;
const rowsOf = (file) =>
  readFileSync(new URL(file, import.meta.url), "utf8")
    .trim()
    .split("\n")
    .map(JSON.parse);

describe("zeros", () => {
  // To 40 digits from Arb's values, numbered by Prüfer's angle.
  test.each(rowsOf("robin-zeros.jsonl"))("$f $args, number $k", ({ f, args, k, x }) => {
    expectPoint(nthZero(z[f](...args), k), x);
    const digits = (text) => text.replace(/e.*|\D/g, "").slice(0, 30);
    const exact = precise.nthZero(z[f](...args), k, { digits: 40 });
    expect(digits(exact.replace(/^[0.]+/, ""))).toBe(digits(x));
  });

  test("a slab's solve x·tan x = h − ½", () => {
    // By mpmath's findroot.
    expectPoint(nthZero(besselRobin(-0.5, 1.5), 1), "0.86033358901937976248389342413766");
    expectPoint(nthZero(besselRobin(-0.5, 1.5), 2), "3.4256184594817281464777138621855");
    expect(precise.nthZero(besselRobin(-0.5, 1.5), 1, { digits: 20 })).toBe("0.86033358901937976248");
  });

  test("precise reaches a zero deep in the barrier", () => {
    const f = besselRobin(1e5, -99999.5);
    expect(precise.zerosOf(f, { count: 2 }, { digits: 25 }).map(Number)).toEqual([...zerosOf(f, { count: 2 })]);
  });

  test("h = 0 gives the slope's, and h = −ν those of the next order", () => {
    const range = { count: 200 };
    for (const nu of [0, 0.25, 3, 1e6]) {
      expect(zerosOf(besselRobin(nu, 0), range)).toEqual(zerosOf(derivativeOf(besselJ(nu)), range));
      expect(zerosOf(besselRobin(nu, -nu), range)).toEqual(zerosOf(besselJ(nu + 1), range));
    }
    expect(zerosOf(sphericalRobin(4, -4), range)).toEqual(zerosOf(sphericalJ(5), range));
  });

  test("a zero leaves the origin as h rises through −ν", () => {
    expectRelative(nthZero(besselRobin(0, 2 ** -1001), 1), 2 ** -500, EPS);
    expectRelative(nthZero(besselRobin(1e6, -1e6 + 2 ** -33), 1), Math.sqrt(2000002 * 2 ** -33), 2 * EPS);
    expect(countZeros(besselRobin(1e6, -1e6 - 2 ** -33), [0, 1e6])).toBe(0);
  });

  test("lie one between any two of J's", () => {
    const between = (min, max) => fc.integer({ min: 100 * min, max: 100 * max }).map((i) => i / 100);
    fc.assert(
      fc.property(between(-0.99, 12), between(-30, 30), (nu, h) => {
        const [own, dirichlet] = [besselRobin(nu, h), besselJ(nu)].map((f) => zerosOf(f, { count: 40 }));
        if (nu + h > 0) expectInterlaced(own, dirichlet);
        else expectInterlaced(dirichlet, own);
      }),
    );
  });
});

describe("values", () => {
  test.each(rowsOf("robin.jsonl"))("$f $args at $at", ({ f, args, at, y }) => {
    const g = z[f](...args);
    [g, derivativeOf(g), derivativeOf(derivativeOf(g))].forEach((member, k) => expectUlps(member(at), y[k], 1));
  });

  test("at the origin and to its left", () => {
    const atOrigin = (g) => [g, derivativeOf(g), derivativeOf(derivativeOf(g))].map((f) => f(0));
    expect(atOrigin(besselRobin(0, 3))).toEqual([3, 0, -2.5]);
    expect(atOrigin(besselRobin(1, 3))).toEqual([0, 2, 0]);
    expect(atOrigin(sphericalRobin(1, 2))).toEqual([0, 1, 0]);
    expect(atOrigin(besselRobin(-0.5, 0))).toEqual([-Infinity, Infinity, -Infinity]);
    expect(atOrigin(besselRobin(-0.5, 0.5))).toEqual([0, 0, -Infinity]);
    expect(besselRobin(3, 1)(-2)).toBe(-besselRobin(3, 1)(2));
    expectRefusal(() => besselRobin(0.5, 1)(-2), RangeError, "x");
  });
});

test("refuses what is past the limits", () => {
  expectRefusal(() => besselRobin(-1, 1), RangeError, "nu");
  expectRefusal(() => besselRobin(1e6 + 1, 1), RangeError, "nu");
  expectRefusal(() => besselRobin(0, -2e15), RangeError, "h");
  expectRefusal(() => besselRobin(0), TypeError, "h");
  expectRefusal(() => sphericalRobin(0.5, 1), RangeError, "n");
  expectRefusal(() => nthZero(derivativeOf(besselRobin(0, 1)), 1), RangeError, "values only");
});
