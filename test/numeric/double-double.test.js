import fc from "fast-check";
import { expect, test } from "vitest";
import * as dd from "../../src/numeric/double-double";
import { absoluteError, minus, over, PI, plus, relativeError, times } from "../support/exact.js";
import { logUniform, uniform } from "../support/members.js";

const TOLERANCE = 2 ** -102;
const sizes = fc.oneof(logUniform(0.5, 2), logUniform(1e-100, 1e100));
const doubles = fc.tuple(sizes, fc.constantFrom(1, -1)).map(([size, sign]) => sign * size);
const pairs = fc.tuple(doubles, uniform(-1, 1)).map(([hi, share]) => dd.sum(hi, hi * share * 1.1e-16));

test("the sum and the product of two doubles are exact", () => {
  fc.assert(
    fc.property(doubles, doubles, (a, b) => {
      expect(absoluteError(dd.sum(a, b), plus(a, b))).toBe(0);
      expect(absoluteError(dd.product(a, b), times(a, b))).toBe(0);
    }),
  );
});

test.each([
  ["add", plus, pairs],
  ["sub", minus, pairs],
  ["plus", plus, doubles],
])("%s keeps 102 bits of its operands", (name, truth, operands) => {
  fc.assert(
    fc.property(pairs, operands, (a, b) => {
      const size = Math.abs(a.hi) + Math.abs(b.hi ?? b);
      expect(absoluteError(dd[name](a, b), truth(a, b))).toBeLessThan(TOLERANCE * size);
    }),
  );
});

test.each([
  ["mul", times, pairs],
  ["div", over, pairs],
  ["times", times, doubles],
  ["over", over, doubles],
])("%s keeps 102 bits, with the nearest double in hi", (name, truth, operands) => {
  fc.assert(
    fc.property(pairs, operands, (a, b) => {
      const result = dd[name](a, b);
      expect(relativeError(result, truth(a, b))).toBeLessThan(TOLERANCE);
      expect(result.hi + result.lo).toBe(result.hi);
    }),
  );
});

test("a square root squares back", () => {
  expect(dd.sqrt(dd.ZERO)).toEqual(dd.ZERO);
  fc.assert(
    fc.property(pairs.map(dd.abs), (a) => {
      expect(relativeError(times(dd.sqrt(a), dd.sqrt(a)), a)).toBeLessThan(2 * TOLERANCE);
    }),
  );
});

test("gap sees a difference below the last bit of hi", () => {
  expect(dd.gap(dd.sum(1, 2 ** -70), dd.sum(1, -(2 ** -70)))).toBe(2 ** -69);
});

test("π has 106 bits", () => {
  expect(relativeError(dd.PI, PI)).toBeLessThan(2 ** -106);
});
