import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  airyAi,
  besselJ,
  ConvergenceError,
  countZeros,
  derivativeOf,
  legendre,
  nthZero,
  odePair,
  walkZeros,
  zerosOf,
} from "zerowalk";

const pair = (coefficients, x, y, w, more) => odePair({ coefficients, start: { x, y, w }, ...more });
const sine = (more) => pair(() => [0, 1, 0, -1], 0, 0, 1, more);
const multiples = (from, to, unit) => Array.from({ length: to - from + 1 }, (_, i) => (from + i) * unit);

function expectZeros(actual, expected) {
  expect(actual.length).toBe(expected.length);
  expected.forEach((zero, i) =>
    expect(Math.abs(actual[i] - zero), `zero ${zero}`).toBeLessThanOrEqual(1e-12 * Math.abs(zero)),
  );
}

describe("zeros", () => {
  test("on either side of the start, which is number 0 if it is a zero", () => {
    expectZeros(zerosOf(sine(), [-10, 10]), multiples(-3, 3, Math.PI));
    expectZeros(zerosOf(sine(), [-10, -4]), multiples(-3, -2, Math.PI));
    expectZeros(zerosOf(sine(), { first: 2, count: 2 }), multiples(2, 3, Math.PI));
    expect([...walkZeros(sine(), [-7, 4])].map(({ index }) => index)).toEqual([-2, -1, 0, 1]);
    expect(zerosOf(sine(), [0.1, 3]).length).toBe(0);
    expect(countZeros(sine(), [0, 0])).toBe(1);
  });

  test("far from the start", () => {
    expectZeros([nthZero(sine(), 10000)], [10000 * Math.PI]);
  });

  test("of Bessel's pair, across its turning point", () => {
    const nu = 20;
    const f = pair((x) => [-nu / x, 1, (nu - 1) / x, -1], 5, besselJ(nu)(5), besselJ(nu - 1)(5), {
      domain: [0, Infinity],
    });
    expectZeros(zerosOf(f, [5, 500]), [...zerosOf(besselJ(nu), [5, 500])]);
    expectZeros(zerosOf(derivativeOf(f), [5, 100]), [...zerosOf(derivativeOf(besselJ(nu)), [5, 100])]);
    expect(f(33.3)).toBeCloseTo(besselJ(nu)(33.3), 13);
    expect(derivativeOf(f)(33.3)).toBeCloseTo(derivativeOf(besselJ(nu))(33.3), 13);
  });

  test("leftward out of a barrier, whether c₄ or c₂ changes sign", () => {
    const [ai, slope] = [airyAi()(3), derivativeOf(airyAi())(3)];
    expectZeros(
      zerosOf(
        pair((x) => [0, 1, 0, x], 3, ai, slope),
        [-40, 3],
      ),
      [...zerosOf(airyAi(), [-40, 3])],
    );
    expectZeros(
      zerosOf(
        pair((x) => [0, x, 0, 1], 3, slope, ai),
        [-40, 3],
      ),
      [...zerosOf(derivativeOf(airyAi()), [-40, 3])],
    );
  });

  test("up to singular ends of the domain", () => {
    const n = 30;
    const coefficients = (x) => [0, 1 / (1 - x * x), 0, -n * (n + 1)];
    const f = pair(coefficients, 0, 1, 0, { domain: [-1, 1] });
    expectZeros(zerosOf(f, [-1, 1]), [...zerosOf(legendre(n))]);
    expect(countZeros(f)).toBe(n / 2);
    expect(() => nthZero(f, 16)).toThrow(/which has 15 zeros/);
  });

  test("at a regular end of the domain", () => {
    expectZeros(zerosOf(sine({ domain: [0, 2 * Math.PI] })), multiples(1, 2, Math.PI));
  });

  test("that are close together", () => {
    // y = (x − 1)² − 1e-6.
    const zeros = zerosOf(
      pair((x) => [0, 2 * (x - 1), 0, 0], 0, 1 - 1e-6, 1),
      [0, 3],
    );
    expect([...zeros].map((x) => x.toFixed(10))).toEqual(["0.9990000000", "1.0010000000"]);
  });

  test.each([0, 1])("past a jump in a coefficient at %d", (at) => {
    // y = 1 up to the jump, and cos 3(x − at) from there.
    const f = pair((x) => [0, 1, 0, x < at ? 0 : -9], at - 1.7, 1, 0);
    expectZeros(
      zerosOf(f, { count: 3 }),
      [0.5, 1.5, 2.5].map((k) => at + (k * Math.PI) / 3),
    );
  });

  test("of a solution that overflows", () => {
    expectZeros(
      zerosOf(
        pair(() => [50, 1, 50, -1], 0, 0, 1),
        [1, 30],
      ),
      multiples(1, 9, Math.PI),
    );
  });

  test("at any scale, with the same bits however they are asked for", () => {
    const scale = fc.integer({ min: -12, max: 12 }).map((k) => 1.3 * 10 ** k);
    fc.assert(
      fc.property(scale, scale, fc.integer({ min: 1, max: 20 }), (omega, unit, k) => {
        const f = pair(() => [0, omega * unit, 0, -omega / unit], 0, 0, 1);
        const zero = nthZero(f, k);
        expectZeros([zero], [(k * Math.PI) / omega]);
        expect([...zerosOf(f, [zero, zero])]).toEqual([zero]);
        expect([...zerosOf(f, [-zero, -zero])]).toEqual([-zero]);
      }),
      { numRuns: 30 },
    );
  });

  test("are walked lazily, in few iterates", () => {
    const mathieu = pair((x) => [0, 1, 0, 10 * Math.cos(2 * x) - 12], 0, 1, 0, { domain: [0, 1e15] });
    let total = 0;
    for (const { index, zero, bracket, iterates } of walkZeros(mathieu, [0, 1e15])) {
      expect(mathieu(bracket[0]) * mathieu(bracket[1])).toBeLessThan(0);
      expect(zero >= bracket[0] && zero <= bracket[1]).toBe(true);
      total += iterates.length;
      if (index === 100) break;
    }
    expect(total).toBeLessThanOrEqual(400);
  });
});

describe("errors", () => {
  test("name the x of a coefficient that is not finite, but only once the walk needs it", () => {
    const f = pair((x) => [0, 1, 0, x < 5 ? -1 : NaN], 0, 0, 1);
    expectZeros(zerosOf(f, [1, 4.99]), [Math.PI]);
    expect(() => zerosOf(f, [1, 6])).toThrow(/finite, but at x = 5/);
  });

  test.each([1, 0.01])("name a pole of strength %d", (strength) => {
    const f = pair((x) => [strength / (x - Math.SQRT2), 1, 0, -1], 0, 0, 1);
    expect(() => zerosOf(f, [0, 3])).toThrow(/x = 1\.41421356/);
  });

  test("name the x where the budget ends", () => {
    const call = () => nthZero(sine({ maxStrides: 100 }), 1000);
    expect(call).toThrow(ConvergenceError);
    expect(call).toThrow(/100 strides is spent at x = 1\d\d/);
    expect(() =>
      nthZero(
        pair(() => [0, 1, 0, 0], 0, 1, 1),
        1,
      ),
    ).toThrow(ConvergenceError);
  });

  test.each([
    [() => odePair(), TypeError, /coefficients must be a function/],
    [() => odePair({ coefficients: () => [] }), TypeError, /start must be/],
    [() => pair(() => [], 0, NaN, 1), RangeError, /start\.y/],
    [() => pair(() => [], 0, 0, 0), RangeError, /both be 0/],
    [() => sine({ domain: [1, 2] }), RangeError, /start\.x/],
    [() => sine({ domian: [1, 2] }), TypeError, /unknown option "domian"/],
    [
      () =>
        nthZero(
          pair(() => [0, 1, 0], 0, 0, 1),
          1,
        ),
      TypeError,
      /four numbers.*x = 0/,
    ],
    [() => zerosOf(sine()), RangeError, /endless/],
    [() => zerosOf(sine(), [-Infinity, 0]), RangeError, /finite lower end/],
    [() => zerosOf(sine({ domain: [0, 1] }), [0, 2]), RangeError, /domain \[0, 1\]/],
    [() => sine({ domain: [0, 1] })(2), RangeError, /x must be/],
  ])("refuse bad input %#", (call, kind, message) => {
    expect(call).toThrow(kind);
    expect(call).toThrow(message);
  });
});
