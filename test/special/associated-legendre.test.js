import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { associatedLegendre, derivativeOf, jacobi, legendre, zerosOf } from "zerowalk";
import {
  EPS,
  expectBalanced,
  expectInterlaced,
  expectMirrored,
  expectRefusal,
  expectRelative,
  expectSameBits,
} from "../support/checks.js";
import { degreesAndOrders, uniform } from "../support/members.js";

const P = (n, m, x) => associatedLegendre(n, m)(x);

describe("zeros", () => {
  test("they are the n − |m| of a Jacobi polynomial, and leave out ±1", () => {
    fc.assert(
      fc.property(degreesAndOrders, ([n, m]) => {
        const order = Math.abs(m);
        expectSameBits(zerosOf(associatedLegendre(n, m), [-1, 1]), zerosOf(jacobi(n - order, order, order)));
      }),
      { numRuns: 40, examples: [[[0, 0]], [[5, 5]], [[5, -5]], [[5, 0]]] },
    );
  });

  test("for m ≠ 0 the extrema are symmetric, and lie between and beyond them", () => {
    fc.assert(
      fc.property(
        degreesAndOrders.filter(([, m]) => m !== 0),
        ([n, m]) => {
          const f = associatedLegendre(n, m);
          const extrema = zerosOf(derivativeOf(f));
          expect(extrema).toHaveLength(n - Math.abs(m) + 1);
          expectMirrored(extrema, -1);
          expectInterlaced(extrema, zerosOf(f));
        },
      ),
      { numRuns: 50, examples: [[[1, 1]], [[5, 5]], [[1e8, 1e8 - 3]]] },
    );
  });

  test.each([1, 2, 3, 50, 1e4, 1e8 - 1])("P_(m+1)^m has its extrema at ±1/√(m + 1) for m = %d", (m) => {
    expectRelative(zerosOf(derivativeOf(associatedLegendre(m + 1, m)))[1], 1 / Math.sqrt(m + 1), 2 * EPS);
  });
});

describe("values", () => {
  test.each([-0.875, 0.25, 0.5])("the lowest have the Condon–Shortley sign at %d", (x) => {
    const sine = Math.sqrt(1 - x * x);
    for (const [n, m, truth] of [
      [0, 0, 1],
      [1, 1, -sine],
      [1, -1, sine / 2],
      [2, 1, -3 * x * sine],
      [2, 2, 3 * (1 - x * x)],
      [3, 3, -15 * (1 - x * x) * sine],
      [9, 0, legendre(9)(x)],
    ]) {
      expectRelative(P(n, m, x), truth, 2 * EPS, `for n = ${n} and m = ${m}`);
    }
  });

  test("the recurrence in n and the slope hold for orders of either sign", () => {
    fc.assert(
      fc.property(
        fc.integer({ min: -40, max: 40 }),
        fc.integer({ min: 1, max: 60 }),
        uniform(-0.999, 0.999),
        (m, excess, x) => {
          const n = Math.abs(m) + excess;
          const [before, own, after] = [n - 1, n, n + 1].map((degree) => P(degree, m, x));
          expectBalanced([(n - m + 1) * after, -(2 * n + 1) * x * own, (n + m) * before]);
          expectBalanced([
            (1 - x) * (1 + x) * derivativeOf(associatedLegendre(n, m))(x),
            n * x * own,
            -(n + m) * before,
          ]);
        },
      ),
    );
  });

  test("at ±1 they vanish for m ≠ 0, and the slope is infinite for m = 1", () => {
    expect([P(3, 0, -1), P(3, 0, 1), P(3, 1, 1), P(3, -2, -1)]).toEqual([-1, 1, 0, 0]);
    const slopes = (m) => [-1, 1].map(derivativeOf(associatedLegendre(3, m)));
    expect([1, 2, 3].map(slopes)).toEqual([
      [-Infinity, Infinity],
      [-30, -30],
      [0, 0],
    ]);
  });

  test("a value overflows with the right sign, and no sooner than it must", () => {
    expect([P(200, 200, 0), P(201, 201, 0), P(200, -200, 0)]).toEqual([Infinity, -Infinity, 0]);
    const x = 1 - 2 ** -20;
    let truth = 1;
    for (let k = 1; k <= 200; k++) truth *= (2 * k - 1) * (k % 2 ? 1 - x * x : 1);
    expectRelative(P(200, 200, x), truth, 100 * EPS);
  });
});

describe("refusals", () => {
  test.each([-1, 2.5, 1e8 + 1])("the degree %d", (n) => {
    expectRefusal(() => associatedLegendre(n, 0), RangeError, "n must be an integer from 0 to 1e8", `got ${n}`);
  });

  test.each([-1001, 0.5, 1e8 + 1])("the order %d", (m) => {
    expectRefusal(() => associatedLegendre(3, m), RangeError, "m must be an integer from -1000 to 1e8", `got ${m}`);
  });

  test.each([-4, 4])("the zeros for the order %d", (m) => {
    expectRefusal(() => zerosOf(associatedLegendre(3, m)), RangeError, "m must be an integer from -3 to 3", `got ${m}`);
  });

  test.each([-1.5, 1 + EPS])("x = %d", (x) => {
    expectRefusal(() => P(3, 2, x), RangeError, "associatedLegendre(3, 2): x must be a number from -1 to 1");
  });
});
