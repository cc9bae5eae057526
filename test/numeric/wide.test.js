import fc from "fast-check";
import { expect, test } from "vitest";
import * as dd from "../../src/numeric/double-double";
import * as wide from "../../src/numeric/wide";
import { minus, over, plus, relativeError, times } from "../support/exact.js";
import { uniform } from "../support/members.js";

const positives = fc
  .tuple(uniform(1, 100), fc.integer({ min: -3000, max: 3000 }))
  .map(([size, exponent]) => wide.from(dd.over(dd.from(size), 7), exponent));

test("arithmetic keeps 100 bits beyond the range of doubles", () => {
  fc.assert(
    fc.property(positives, positives, (a, b) => {
      const errors = [
        relativeError(wide.add(a, b), plus(a, b)),
        relativeError(wide.sub(wide.neg(a), b), minus(times(a, -1), b)),
        relativeError(wide.mul(a, b), times(a, b)),
        relativeError(wide.div(a, b), over(a, b)),
        relativeError(times(wide.sqrt(a), wide.sqrt(a)), a),
      ];
      expect(Math.max(...errors)).toBeLessThan(2 ** -100);
    }),
  );
});

test("every double comes back unchanged", () => {
  fc.assert(
    fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }).filter(Boolean), (x) => {
      expect(wide.toNumber(wide.fromNumber(x))).toBe(x);
    }),
    { examples: [[Number.MIN_VALUE], [-Number.MAX_VALUE]] },
  );
});

test("only the return to a double overflows or underflows", () => {
  const powers = [1023, 1024, 1e6, -1074, -1076, -1e6].map((exponent) => wide.toNumber(wide.from(dd.ONE, exponent)));
  expect(powers).toEqual([2 ** 1023, Infinity, Infinity, Number.MIN_VALUE, 0, 0]);
});
