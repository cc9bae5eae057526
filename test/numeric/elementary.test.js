import fc from "fast-check";
import { expect, test } from "vitest";
import * as dd from "../../src/numeric/double-double";
import { exp, exprel, LN2, logOfWide, sinCosPi } from "../../src/numeric/elementary";
import * as wide from "../../src/numeric/wide";
import { absoluteError, exact, minus, over, PI, relativeError, times } from "../support/exact.js";
import { logUniform, uniform } from "../support/members.js";

const TOLERANCE = 1e-22;
const ONE = 1n << 600n;

/** Σ coefficient(k)·x^k/k!, in fixed point. */
function series(x, coefficient) {
  const [n, d] = exact(x);
  let total = 0n;
  for (let k = 0, term = ONE; term !== 0n; term = (term * n) / (d * BigInt(++k))) total += coefficient(k) * term;
  return [total, ONE];
}

const trueExp = (x) => series(x, () => 1n);
const trueSin = (x) => series(x, (k) => [0n, 1n, 0n, -1n][k % 4]);
const trueCos = (x) => series(x, (k) => [1n, 0n, -1n, 0n][k % 4]);

test("log 2 has 106 bits", () => {
  expect(relativeError(trueExp(LN2), 2)).toBeLessThan(2 ** -106);
});

test("exp and exprel match their series", () => {
  fc.assert(
    fc.property(fc.oneof(uniform(-100, 100), logUniform(1e-30, 1)), (size) => {
      const x = dd.over(dd.from(size || 1), 3);
      expect(relativeError(exp(x), trueExp(x))).toBeLessThan(TOLERANCE);
      expect(relativeError(exprel(x), over(minus(trueExp(x), 1), x))).toBeLessThan(TOLERANCE);
    }),
  );
});

test("exp and log reach far beyond the range of doubles", () => {
  expect(absoluteError(logOfWide(exp(dd.from(-1e5))), -1e5)).toBeLessThan(TOLERANCE);
  expect([1e20, -1e20].map((x) => wide.toNumber(exp(dd.from(x))))).toEqual([Infinity, 0]);
});

test("log inverts the series of exp", () => {
  fc.assert(
    fc.property(fc.oneof(uniform(0.5, 2), logUniform(1e-30, 1e30)), (x) => {
      expect(relativeError(trueExp(logOfWide(wide.fromNumber(x))), x)).toBeLessThan(TOLERANCE);
    }),
  );
});

test.each([1e-5, -1e-5, 1e-15, -1e-15, 1e-25, -1e-25])("log(1 + %d) keeps its relative accuracy", (small) => {
  expect(relativeError(minus(trueExp(logOfWide(wide.from(dd.sum(1, small)))), 1), small)).toBeLessThan(TOLERANCE);
});

test("sinCosPi matches the series", () => {
  fc.assert(
    fc.property(fc.oneof(uniform(-0.5, 0.5), logUniform(1e-40, 0.5)).filter(Boolean), (t) => {
      const { sin, cos } = sinCosPi(wide.fromNumber(t));
      expect(relativeError(sin, trueSin(times(PI, t)))).toBeLessThan(1e-30);
      expect(absoluteError(cos, trueCos(times(PI, t)))).toBeLessThan(1e-30);
    }),
  );
});

test("sinCosPi is exact at its zeros, and keeps a sine below the least double", () => {
  expect(wide.sign(sinCosPi(wide.ZERO).sin)).toBe(0);
  expect(wide.sign(sinCosPi(wide.fromNumber(0.5)).cos)).toBe(0);
  const tiny = wide.from(dd.ONE, -2000);
  expect(relativeError(sinCosPi(tiny).sin, times(PI, tiny))).toBeLessThan(1e-30);
});
