import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { chebyshevT, chebyshevU, countZeros, derivativeOf, nthZero, zerosOf } from "zerowalk";
import * as precise from "zerowalk/precise";
import { Big as Longest } from "../precise/support.js";
import { EPS, expectNear, expectRefusal, expectRelative } from "../support/checks.js";
import { lowDegrees, uniform } from "../support/members.js";

const Big = Longest.clone({ precision: 60 });
const PI = Big.acos(-1);
/** −cos(π·above/below), as a sine, so that the middle zero is exactly 0. */
const minusCos = (above, below) => Big.sin(PI.times(2 * above - below).div(2 * below));

describe.each([
  ["chebyshevT", chebyshevT, (n, k) => minusCos(2 * k - 1, 2 * n)],
  ["chebyshevU", chebyshevU, (n, k) => minusCos(k, n + 1)],
])("%s", (name, family, zero) => {
  test.each([1, 2, 7, 1000, 100001, 1e8])("the zeros of degree %d are the doubles nearest the cosines", (n) => {
    expect(countZeros(family(n))).toBe(n);
    for (const k of [1, Math.ceil(n / 3), Math.ceil(n / 2), n]) {
      expect(nthZero(family(n), k)).toBe(zero(n, k).toNumber());
    }
  });

  test("precise gives the cosines to 40 digits", () => {
    expect(precise.nthZero(precise[name]("50"), 7, { digits: 40 })).toBe(zero(50, 7).toPrecision(40));
  });

  test("degree 0 is the constant 1", () => {
    expect([family(0)(0.3), derivativeOf(family(0))(0.3), zerosOf(family(0)).length]).toEqual([1, 0, 0]);
  });

  test("refuses an x beside n", () => {
    expectRefusal(() => family(3, 0.5), TypeError, `write ${name}(3)(0.5)`);
  });
});

describe("values", () => {
  test.each([-3, 0.25, 10])("degree 3 and its derivatives at %d", (x) => {
    const withDerivatives = (f) => [f, derivativeOf(f), derivativeOf(derivativeOf(f))].map((g) => g(x));
    expect(withDerivatives(chebyshevT(3))).toEqual([4 * x ** 3 - 3 * x, 12 * x * x - 3, 24 * x]);
    expect(withDerivatives(chebyshevU(3))).toEqual([8 * x ** 3 - 4 * x, 24 * x * x - 4, 48 * x]);
  });

  test("at the ends, and far beyond them", () => {
    const [T, U] = [chebyshevT(1001), chebyshevU(1001)];
    expect([T(1), T(-1), derivativeOf(T)(1), U(1), U(-1)]).toEqual([1, -1, 1001 ** 2, 1002, -1002]);
    expectRelative(chebyshevT(2)(1e150), 2e300, 2 * EPS);
    expect(T(-1e150)).toBe(-Infinity);
  });

  test("they are cos nθ and sin((n + 1)θ)/sin θ", () => {
    fc.assert(
      fc.property(lowDegrees, uniform(-0.99, 0.99), (n, x) => {
        const theta = Math.acos(x);
        expectNear(chebyshevT(n)(x), Math.cos(n * theta), 4 * n * EPS);
        expectNear(chebyshevU(n)(x) * Math.sin(theta), Math.sin((n + 1) * theta), 4 * (n + 1) * EPS);
      }),
    );
  });
});
