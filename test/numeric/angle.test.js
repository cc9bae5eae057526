import fc from "fast-check";
import { expect, test } from "vitest";
import { phaseShift, phaseShiftBy } from "../../src/numeric/angle";
import { fixedPi } from "../../src/numeric/big-fixed";
import * as dd from "../../src/numeric/double-double";
import * as wide from "../../src/numeric/wide";
import { EPS, expectNear } from "../support/checks.js";
import { absoluteError, minus, over, PI, plus, relativeError } from "../support/exact.js";
import { logUniform, uniform } from "../support/members.js";

test.each([
  [0, 0, 1],
  [0.25, -0.25, 1],
  [0.5, 0.5, -1],
  [-0.5, 0.5, 1],
  [3, 0, -1],
  [1e7 + 0.75, 0.25, -1],
])("%d half turns are the offset %d with the sign %d", (halfTurns, offset, sign) => {
  const shift = phaseShift(dd.from(halfTurns));
  expect([wide.toNumber(shift.offset), shift.sign]).toEqual([offset, sign]);
});

test("the offset stays within (−½, ½] next to a tie", () => {
  const [below, above] = [-1e-30, 1e-30].map((hair) => phaseShift(dd.sum(0.5, hair)));
  expect([below.sign, wide.sign(below.offset), above.sign, wide.sign(above.offset)]).toEqual([1, -1, -1, 1]);
});

test.each([
  [0, 1e-300, 0],
  [0, Math.PI, 1],
  [0, -2 * Math.PI, -2],
  [0.5, Math.PI / 2, 1],
  [0, 355, 113],
  [0, 999, 318],
  [0, 1001, 319],
  [0, 5419351, 1725033],
])("%d half turns and %d radians keep the digits of their distance from %d", (halfTurns, radians, whole) => {
  const { offset, sign } = phaseShiftBy(dd.from(halfTurns), radians);
  expect(relativeError(offset, minus(whole, plus(halfTurns, over(radians, PI))))).toBeLessThan(1e-25);
  expect(sign).toBe(whole % 2 ? -1 : 1);
});

test("any angle keeps its sine and cosine", () => {
  fc.assert(
    fc.property(fc.oneof(uniform(-2000, 2000), logUniform(1e-300, 1e308)), (radians) => {
      const { offset, sign } = phaseShiftBy(dd.ZERO, radians);
      const reduced = -Math.PI * wide.toNumber(offset);
      expect(Math.abs(reduced)).toBeLessThanOrEqual(Math.PI / 2);
      expectNear(sign * Math.sin(reduced), Math.sin(radians), 4 * EPS * Math.abs(Math.sin(radians)));
      expectNear(sign * Math.cos(reduced), Math.cos(radians), 4 * EPS);
    }),
  );
});

test.each([10, 64, 300])("π to %d bits is within one unit", (bits) => {
  expect(absoluteError([fixedPi(bits), 1n << BigInt(bits)], PI)).toBeLessThan(2 ** -bits);
});
