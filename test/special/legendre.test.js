import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { besselJ, legendre, nthZero, zerosOf } from "zerowalk";
import {
  EPS,
  expectInterlaced,
  expectMirrored,
  expectNear,
  expectRefusal,
  expectUlps,
  POINT_ULPS,
  sumOf,
} from "../support/checks.js";
import { degrees } from "../support/members.js";

describe("zeros", () => {
  test("the lowest degrees in closed form", () => {
    expect(zerosOf(legendre(0))).toEqual(new Float64Array(0));
    expect(zerosOf(legendre(1))).toEqual(Float64Array.of(0));
    expectUlps(nthZero(legendre(2), 2), "0.5773502691896257645091487805019574556476", POINT_ULPS);
    expectUlps(nthZero(legendre(3), 3), "0.7745966692414833770358530799564799221666", POINT_ULPS);
  });

  test("neighbouring degrees interlace, for every degree up to 200", () => {
    for (let n = 0; n < 200; n++) expectInterlaced(zerosOf(legendre(n + 1)), zerosOf(legendre(n)));
  });

  test("there are n, symmetric to the bit, and their squares sum to n(n − 1)/(2n − 1)", () => {
    fc.assert(
      fc.property(degrees, (n) => {
        const zeros = zerosOf(legendre(n));
        const truth = (n * (n - 1)) / (2 * n - 1);
        expect(zeros).toHaveLength(n);
        expectMirrored(zeros, -1);
        expectInterlaced(zeros, zerosOf(legendre(n - 1)));
        expectNear(
          sumOf(zeros, (x) => x * x),
          truth,
          2 * EPS * truth,
        );
      }),
      { examples: [[100001]] },
    );
  });

  test("the largest degree follows the asymptotics at the centre and at the edge", () => {
    const rho = 1e8 + 0.5;
    const inner = Math.PI / (2 * rho);
    expectNear(nthZero(legendre(1e8), 5e7 + 1), inner, 2 * EPS * inner);
    const edge = zerosOf(besselJ(0), { count: 30 }).map((j) => 2 * Math.sin(j / (2 * rho)) ** 2 - 1);
    expect(zerosOf(legendre(1e8), { count: 30 })).toEqual(edge);
  });
});

describe("values", () => {
  test.each([-3, -0.5, 0, 0.25, 10])("P₀, P₁ and P₄ at %d", (x) => {
    expect([0, 1, 4].map((n) => legendre(n)(x))).toEqual([1, x, (35 * x ** 4 - 30 * x * x + 3) / 8]);
  });

  test.each([1, 2, 101, 10000])("P_%d is ±1 at the ends", (n) => {
    expect([-1, 1].map(legendre(n))).toEqual([(-1) ** n, 1]);
  });
});

describe("refusals", () => {
  test.each([-1, 2.5, 1e8 + 1, Infinity, NaN])("the degree %d", (n) => {
    expectRefusal(() => legendre(n), RangeError, "legendre: n must be an integer from 0 to 1e8", `got ${n}`);
  });

  test("strings, and too few or too many arguments", () => {
    expectRefusal(() => legendre("3"), TypeError, 'got "3"');
    expectRefusal(() => legendre(), TypeError, "got undefined");
    expectRefusal(() => legendre(3, 0.5), TypeError, "write legendre(3)(0.5)");
  });
});
