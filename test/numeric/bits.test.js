import { expect, test } from "vitest";
import { exponentOf, gridOf, powerOfTwo, snap, timesPowerOfTwo } from "../../src/numeric/bits";

test("every power of two, made by doubling, has its exponent", () => {
  for (let n = -1074, power = Number.MIN_VALUE; n <= 1023; n++, power *= 2) {
    expect([exponentOf(power), exponentOf(-power), timesPowerOfTwo(1, n)]).toEqual([n, n, power]);
    if (n > -1022) expect([powerOfTwo(n), exponentOf(power * (1 - 2 ** -53))]).toEqual([power, n - 1]);
  }
});

test("a shift may span the whole range of doubles", () => {
  expect(timesPowerOfTwo(Number.MIN_VALUE, 2097)).toBe(2 ** 1023);
  expect(timesPowerOfTwo(2 ** 1023, -2097)).toBe(Number.MIN_VALUE);
});

test("snap rounds to the nearest point of a grid", () => {
  expect([0.3, -0.3, 0.32, 1000.07].map((x) => snap(x, gridOf(-3)))).toEqual([0.25, -0.25, 0.375, 1000.125]);
});
