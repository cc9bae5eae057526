import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { countZeros, kummerM, laguerre, zerosOf } from "zerowalk";
import {
  EPS,
  expectBalanced,
  expectInterlaced,
  expectRefusal,
  expectRelative,
  expectSameBits,
  expectSignChange,
} from "../support/checks.js";
import { kummerParameters, uniform } from "../support/members.js";
import { spread } from "../support/orthogonal.js";

describe("zeros", () => {
  test("there are ⌈−a⌉, and they interlace with those for a + 1", () => {
    fc.assert(
      fc.property(kummerParameters, ([a, b]) => {
        const zeros = zerosOf(kummerM(a, b));
        expect(zeros).toHaveLength(Math.ceil(-a));
        expectInterlaced(zeros, zerosOf(kummerM(a + 1, b)));
      }),
    );
  });

  test.each([0, 1e-300, 2.5, 1e8])("a = %d has none", (a) => {
    expect([countZeros(kummerM(a, 1)), zerosOf(kummerM(a, 1), [0, Infinity]).length]).toEqual([0, 0]);
  });

  // On both sides of each change of method: a whole a, an offset of 1/64 from it, and 200 zeros.
  describe.each([0, 1, 7, 198, 199, 200])("next to a = −%d", (n) => {
    const offsets = [2 ** -44, 1e-6, 1 / 64, 0.016, 0.5, 1 - 2 ** -44];
    test.each([1e-100, 0.5, 300])("the series changes sign at the zeros for b = %d", (b) => {
      for (const offset of offsets) {
        const f = kummerM(-n - offset, b);
        const zeros = zerosOf(f);
        expect(zeros).toHaveLength(n + 1);
        for (const i of n < 10 ? spread(n + 1) : [0, n]) expectSignChange(f, zeros[i]);
      }
    });
  });

  test.each([-1e-20, -1e-300])("a = %d has its one zero far out", (a) => {
    const [zero, ...others] = zerosOf(kummerM(a, 2));
    expect(others).toEqual([]);
    expectSignChange(kummerM(a, 2), zero);
  });

  test.each([
    [1, 1],
    [30, 0.25],
    [1000, 500],
  ])("a = −%d and b = %d give Laguerre's", (n, b) => {
    expectSameBits(zerosOf(kummerM(-n, b)), zerosOf(laguerre(n, b - 1)));
  });
});

describe("values", () => {
  const eighths = (min, max) => fc.integer({ min: 8 * min, max: 8 * max }).map((count) => count / 8);

  test.each([-700, -30, -1e-9, 0.5, 30, 700])("closed forms at %d", (x) => {
    expectRelative(kummerM(2.5, 2.5)(x), Math.exp(x), 2 * EPS);
    expectRelative(kummerM(1, 2)(x), Math.expm1(x) / x, 2 * EPS);
    expectRelative(kummerM(-1, 4)(x), 1 - x / 4, EPS);
    expect([kummerM(0, 3)(x), kummerM(x, 3)(0)]).toEqual([1, 1]);
  });

  test("Kummer's transformation and the recurrence in a hold", () => {
    fc.assert(
      fc.property(eighths(-60, 60), eighths(0.125, 30), uniform(-200, 200), (a, b, x) => {
        const [below, own, above] = [a - 1, a, a + 1].map((first) => kummerM(first, b)(x));
        expectRelative(own, Math.exp(x) * kummerM(b - a, b)(-x), 4 * EPS);
        expectBalanced([(b - a) * below, (2 * a - b) * own, x * own, -a * above]);
      }),
    );
  });

  test("a value overflows with the right sign", () => {
    expect([kummerM(0.5, 1)(800), kummerM(-0.5, 1)(800), kummerM(-3, 1)(1e200)]).toEqual([
      Infinity,
      -Infinity,
      -Infinity,
    ]);
  });
});

describe("refusals", () => {
  test.each([
    [0, "0 is a pole"],
    [1e-101, "at least 1e-100"],
    [-2, "clear of the poles"],
    [-1000.5, "from -1000 to 1e6"],
    [1e6 + 1, "from -1000 to 1e6"],
  ])("b = %d", (b, allowed) => {
    expectRefusal(() => kummerM(-3, b), RangeError, "kummerM: b must be", allowed, `got ${b}`);
  });

  test.each([-0.5, -3])("the zeros for b = %d", (b) => {
    expectRefusal(() => zerosOf(kummerM(-3, b)), RangeError, "kummerM: b must be a number from 1e-100", `got ${b}`);
  });

  test.each([-1e8 - 1, 1e8 + 1])("a = %d", (a) => {
    expectRefusal(() => kummerM(a, 1), RangeError, "kummerM: a must be a number from -1e8 to 1e8", `got ${a}`);
  });

  test("negative zeros", () => {
    expectRefusal(() => zerosOf(kummerM(5, 1), [-10, 0]), RangeError, "negative end");
  });
});
