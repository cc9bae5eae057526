import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { hermite, nthZero, zerosOf } from "zerowalk";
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
    expect(zerosOf(hermite(0))).toEqual(new Float64Array(0));
    expect(zerosOf(hermite(1))).toEqual(Float64Array.of(0));
    expectUlps(nthZero(hermite(2), 2), "0.7071067811865475244008443621048490392848", POINT_ULPS);
    expectUlps(nthZero(hermite(3), 3), "1.224744871391589049098642037352945695983", POINT_ULPS);
  });

  test("neighbouring degrees interlace, for every degree up to 200", () => {
    for (let n = 0; n < 200; n++) expectInterlaced(zerosOf(hermite(n + 1)), zerosOf(hermite(n)));
  });

  test("there are n, symmetric to the bit, and their squares sum to n(n − 1)/2", () => {
    fc.assert(
      fc.property(degrees, (n) => {
        const zeros = zerosOf(hermite(n));
        const truth = (n * (n - 1)) / 2;
        expect(zeros).toHaveLength(n);
        expectMirrored(zeros, -1);
        expectInterlaced(zeros, zerosOf(hermite(n - 1)));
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
    const nu = 2e8 + 1;
    const inner = Math.PI / (2 * Math.sqrt(nu));
    expectNear(nthZero(hermite(1e8), 5e7 + 1), inner, 2 * EPS * inner);
    expectNear(nthZero(hermite(1e8), 1), -Math.sqrt(nu) + 1.8557570814892386 * nu ** (-1 / 6), 1e-7);
  });
});

describe("values", () => {
  test.each([-3, -0.5, 0, 0.25, 10])("H₀, H₁ and H₅ at %d", (x) => {
    expect([0, 1, 5].map((n) => hermite(n)(x))).toEqual([1, 2 * x, 32 * x ** 5 - 160 * x ** 3 + 120 * x]);
  });

  test("a value overflows with the right sign, and no sooner than it must", () => {
    expect([hermite(1000)(-100), hermite(1001)(-100), hermite(3)(-1e200)]).toEqual([Infinity, -Infinity, -Infinity]);
    expect(hermite(2)(2 ** 500)).toBe(2 ** 1002);
  });
});

describe("refusals", () => {
  test.each([-1, 2.5, 1e8 + 1, Infinity, NaN])("the degree %d", (n) => {
    expectRefusal(() => hermite(n), RangeError, "hermite: n must be an integer from 0 to 1e8", `got ${n}`);
  });

  test("strings, and too few or too many arguments", () => {
    expectRefusal(() => hermite("3"), TypeError, 'got "3"');
    expectRefusal(() => hermite(), TypeError, "got undefined");
    expectRefusal(() => hermite(3, 0.5), TypeError, "write hermite(3)(0.5)");
  });
});
