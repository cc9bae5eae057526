import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { besselJ, besselY, sphericalJ, sphericalY, zerosOf } from "zerowalk";
import { EPS, expectBalanced, expectInterlaced, expectRefusal, expectRelative } from "../support/checks.js";
import { logUniform, uniform, wholeOrders } from "../support/members.js";

describe("zeros", () => {
  test("they are those of order n + ½, to the bit, and interlace", () => {
    fc.assert(
      fc.property(wholeOrders, (n) => {
        const [j, y, J, Y, next] = [
          sphericalJ(n),
          sphericalY(n),
          besselJ(n + 0.5),
          besselY(n + 0.5),
          sphericalJ(n + 1),
        ].map((f) => zerosOf(f, { count: 60 }));
        expect([j, y]).toEqual([J, Y]);
        expectInterlaced(y, j);
        expectInterlaced(j, next);
      }),
      { numRuns: 30, examples: [[1e7 - 1]] },
    );
  });

  test("those of j₁ solve tan x = x", () => {
    zerosOf(sphericalJ(1), { count: 100 }).forEach((x, i) =>
      expectRelative(x, (i + 1) * Math.PI + Math.atan(x), 2 * EPS),
    );
  });
});

describe("values", () => {
  test("the orders 0 and 1 in closed form", () => {
    fc.assert(
      fc.property(logUniform(1e-8, 1e12), (x) => {
        const [sin, cos] = [Math.sin(x) / x, Math.cos(x) / x];
        const expectSum = (value, ...terms) => expectBalanced([-value, ...terms]);
        expectSum(sphericalJ(0)(x), sin);
        expectSum(sphericalY(0)(x), -cos);
        expectSum(sphericalJ(1)(x), sin / x, -cos);
        expectSum(sphericalY(1)(x), -cos / x, -sin);
      }),
    );
  });

  test("neighbouring orders have the cross product 1/x²", () => {
    fc.assert(
      fc.property(fc.integer({ min: 0, max: 300 }), uniform(0.5, 4), (n, share) => {
        const x = share * (n + 1);
        expectBalanced([
          sphericalJ(n + 1)(x) * sphericalY(n)(x),
          -sphericalJ(n)(x) * sphericalY(n + 1)(x),
          -1 / (x * x),
        ]);
      }),
    );
  });

  test.each([0, 1, 2, 7])("order %d is even or odd, and has its limit at the origin", (n) => {
    expect(sphericalJ(n)(-2.5)).toBe((-1) ** n * sphericalJ(n)(2.5));
    expect(sphericalY(n)(-2.5)).toBe((-1) ** (n + 1) * sphericalY(n)(2.5));
    expect([sphericalJ(n)(0), sphericalY(n)(0)]).toEqual([n === 0 ? 1 : 0, -Infinity]);
  });

  test("a tiny x gives the leading power", () => {
    expectRelative(sphericalJ(3)(2 ** -300), 2 ** -900 / 105, 2 * EPS);
    expectRelative(sphericalY(2)(2 ** -300), -3 * 2 ** 900, 2 * EPS);
    expect([sphericalJ(0)(Number.MIN_VALUE), sphericalJ(500)(1), sphericalY(500)(1)]).toEqual([1, 0, -Infinity]);
  });
});

describe.each(Object.entries({ sphericalJ, sphericalY }))("%s refuses", (name, family) => {
  test.each([-1, 0.5, 1e7 + 1])("the order %d", (n) => {
    expectRefusal(() => family(n), RangeError, `${name}: n must be an integer from 0 to 1e7`, `got ${n}`);
  });

  test("an x past the limit, and negative zeros", () => {
    expectRefusal(() => family(1)(-2e16), RangeError, `${name}(1): x`, "1e16");
    expectRefusal(() => zerosOf(family(1), [-5, 5]), RangeError, "negative end");
  });
});
