// Every expected value is a closed form.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { integrate } from "zerowalk";
import { EPS, expectNear, expectRefusal } from "../../support/checks.js";
import { convergenceErrorOf } from "../../support/failure.js";

const { abs, atan, cos, exp, expm1, log, PI, sin, sqrt } = Math;
const LINE = [-Infinity, Infinity];
const gauss = (x) => exp(-x * x);
const normal = (mean, deviation) => (x) => exp(-(((x - mean) / deviation) ** 2) / 2) / (deviation * sqrt(2 * PI));
/** Evenly spread, where fc.double crowds round 0. */
const between = (lo, hi) => fc.integer({ min: 0, max: 1e9 }).map((k) => lo + ((hi - lo) * k) / 1e9);
const decades = (lo, hi) => between(lo, hi).map((power) => 10 ** power);

/** The truth is within the error, the error within the tolerance, and f is called only where it may be. */
function expectIntegral(f, limits, truth, options = {}) {
  const [lo, hi] = [Math.min(...limits), Math.max(...limits)];
  let calls = 0;
  const watched = (x) => {
    calls++;
    if (!(x > lo && x < hi) || options.points?.includes(x)) throw new Error(`f was called at ${x}`);
    return f(x);
  };
  const result = integrate(watched, limits, options);
  expectNear(result.value, truth, result.error + 2 * EPS * abs(truth));
  expect(result.error).toBeLessThanOrEqual(truth === 0 ? 1e-11 : (options.rtol ?? 1e-10) * abs(result.value));
  expect(result.evaluations).toBe(calls);
  return result;
}

const failureOf = (...args) => convergenceErrorOf(() => integrate(...args));

const forAll = (...args) =>
  fc.assert(
    fc.property(...args.slice(0, -1), (...values) => void args.at(-1)(...values)),
    { numRuns: 40 },
  );

describe("integrals that other libraries got wrong", () => {
  test.each([
    ["a peak in a half line", gauss, [-Infinity, 38], sqrt(PI)],
    ["a peak far from 0", normal(116, 3.81), [0, Infinity], 1],
    ["a step in a long range", (x) => (x <= 0 ? 1 : 0), [-1, 1e4], 1],
    ["a kink beside a split", (x) => exp(abs(x - 0.499)), [0, 1], expm1(0.499) + expm1(0.501)],
    ["a slow tail", (x) => x ** -1.1, [1, Infinity], 10],
    ["two singular ends", (x) => 1 / sqrt(1 - x * x), [-1, 1], PI],
    ["the same with the ends as points", (x) => 1 / sqrt(1 - x * x), [-1, 1], PI, { points: [-1, 1] }],
    ["reversed limits", gauss, [Infinity, 0], -sqrt(PI) / 2],
    ["a jump that is not the break point", Math.sign, [-0.5, 1], 0.5, { points: [0.9] }],
  ])("%s", (_, ...args) => void expectIntegral(...args));

  test("an empty range makes no call", () => {
    for (const end of [0, Infinity]) {
      expect(integrate(() => expect.unreachable(), [end, end])).toEqual({ value: 0, error: 0, evaluations: 0 });
    }
  });

  test("tiny and zero integrals are cheap", () => {
    expect(expectIntegral((x) => 1e-20 * sin(x), [0, 1], 1e-20 * (1 - cos(1))).evaluations).toBeLessThan(50);
    expect(expectIntegral(sin, [-1, 1], 0).evaluations).toBeLessThan(50);
    expect(expectIntegral(() => 0, [0, 1], 0).evaluations).toBeLessThan(500);
  });
});

describe("hard integrals", () => {
  test.each([
    ["x^−0.99", (x) => x ** -0.99, [0, 1], 1 / (1 - 0.99)],
    ["(1 − x)^−0.9", (x) => (1 - x) ** -0.9, [0, 1], 10],
    ["log x·log(1 − x)", (x) => log(x) * log(1 - x), [0, 1], 2 - PI ** 2 / 6],
    ["√tan x", (x) => sqrt(Math.tan(x)), [0, PI / 2], PI / sqrt(2)],
    ["a singular end that f rounds", (x) => 1 / sqrt(0.3 * 0.3 - x * x), [-0.3, 0.3], PI],
    ["singular ends that cancel", (x) => x / sqrt(1 - x * x), [-1, 1], 0],
    ["a sine whose argument is rounded", (x) => sin(50 * x), [0, 2 * PI], 0],
    ["a formula that cancels at 0", (x) => x / (exp(x) - 1), [0, Infinity], PI ** 2 / 6],
    ["a singular one that does", (x) => exp(-x) / sqrt(1 - exp(-x)), [0, Infinity], 2],
    ["a formula that is ∞/∞ far out", (x) => exp(x) / (1 + exp(x)) ** 2, LINE, 1],
    ["the widest range", gauss, [-1e308, 1e308], sqrt(PI)],
    ["a width that overflows", () => 1e-300, [-1e308, 1e308], 2e8],
    ["a range of three ulps", exp, [1, 1 + 3 * EPS], 3 * EPS * Math.E],
    ["a range where doubles are coarse", sin, [1e10, 1e10 + 1], cos(1e10) - cos(1e10 + 1)],
    ["a needle at 0", normal(0, 1e-40), LINE, 1],
    ["a peak beyond the first partition", normal(1e9, 1e7), LINE, 1],
    ["a narrow peak in a panel of many octaves", normal(1086304, 918), [-1e9, 1e9], 1],
    ["break points an ulp apart", (x) => (x < 0.3 ? 1 : 2), [0, 1], 1.7, { points: [0.3, 0.1 + 0.2] }],
  ])("%s", (_, ...args) => void expectIntegral(...args));

  test("jumps and kinks anywhere", () => {
    const offset = fc.tuple(fc.constantFrom(0, 0.25, 0.5, 1), fc.constantFrom(-1, 1), decades(-14, -1));
    const place = offset.map(([mark, side, gap]) => (mark + side * gap + 1) % 1);
    forAll(fc.oneof(between(0, 1), place), (c) => {
      expectIntegral((x) => exp(x) + (x < c ? 1 : 0), [0, 1], expm1(1) + c);
      expectIntegral((x) => exp(abs(x - c)), [0, 1], expm1(c) + expm1(1 - c));
    });
  });

  test("peaks anywhere, alone or beside another", () => {
    // From 100 on, the near peak is 0 and cannot hide the flanks of the far one.
    forAll(decades(2, 5.9), decades(-2.8, -1.2), (mean, share) => {
      const [far, near] = [normal(mean, share * mean), normal(0, 1)];
      expectIntegral(far, [0, Infinity], 1);
      expectIntegral((x) => far(x) + near(x), LINE, 2);
    });
    forAll(between(0.1, 0.9), decades(-4, -2), (mean, deviation) => expectIntegral(normal(mean, deviation), [0, 1], 1));
    forAll(between(0, 1), decades(-8, 0), (c, d) =>
      expectIntegral((x) => d / ((x - c) ** 2 + d * d), [0, 1], atan((1 - c) / d) + atan(c / d)),
    );
  });

  test("powers at any end, break point or infinity", () => {
    forAll(between(0.01, 2).map(Math.fround), between(-10, 10), (p, c) => {
      const [lo, hi] = [c - 1, c + 2];
      expectIntegral((x) => abs(x - c) ** (p - 1), [hi, lo], -((c - lo) ** p + (hi - c) ** p) / p, {
        points: [c, hi, c],
      });
      expectIntegral((x) => -log(x) * x ** (p - 1), [0, 1], 1 / p ** 2);
      expectIntegral((x) => (1 - x) ** (-p - 1), [-Infinity, 0], 1 / p);
    });
  });

  test("a singularity just outside the range is not taken for one at the end", () => {
    forAll(decades(-30, -2), (gap) =>
      expectIntegral((x) => 1 / sqrt(x + gap), [0, 1], 2 * (sqrt(1 + gap) - sqrt(gap))),
    );
    expectIntegral((x) => 1 / sqrt(1 - x + 1e-11), [0, 1], 2 * (sqrt(1 + 1e-11) - sqrt(1e-11)));
  });

  test("a singularity that is not in points gets an honest error at a loose tolerance", () => {
    forAll(between(0.1, 0.9), between(0.3, 0.6), (c, p) =>
      expectIntegral((x) => abs(x - c) ** (p - 1), [0, 1], (c ** p + (1 - c) ** p) / p, { rtol: 1e-2 }),
    );
  });

  test.each([1e-300, 1e-100, 1e100, 1e300])("heights and widths of %d", (scale) => {
    expectIntegral((x) => scale / sqrt(x), [0, 1], 2 * scale);
    expectIntegral((x) => scale * x ** -1.125, [1, Infinity], 8 * scale);
    expectIntegral((x) => cos(x / scale), [0, scale], scale * sin(1));
    expectIntegral((x) => gauss(x / scale), LINE, scale * sqrt(PI));
  });
});

describe("options", () => {
  test("break points go with infinite and reversed limits", () => {
    const points = [3, -Infinity, -2, 3, Infinity];
    expectIntegral((x) => exp(-abs(x - 3)) / sqrt(abs(x - 3)), [Infinity, -Infinity], -2 * sqrt(PI), { points });
    expect(points).toEqual([3, -Infinity, -2, 3, Infinity]);
  });

  test.each([1, 2, 7, 30, 100])("order %d", (order) => {
    expect(expectIntegral(() => 1, [0, 1], 1, { order }).evaluations).toBe(2 * order + 3);
    expectIntegral((x) => (1 - x) ** -0.5, [0, 1], 2, { order, rtol: 1e-6 });
  });

  test("looser tolerances cost less, and a tolerance of 0 stops at rounding", () => {
    const cost = (options) => integrate((x) => abs(x - 0.3), [0, 1], options).evaluations;
    expect(cost({ rtol: 1e-4 })).toBeLessThan(cost());
    expect(cost({ atol: 1e-4 })).toBeLessThan(cost());
    expect(integrate(exp, [0, 1], { rtol: 0 }).error).toBeLessThan(1e-14);
  });

  test.each([
    [[1, [0, 1]], TypeError, "f must be a function"],
    [[sin, 0, 1], TypeError, "limits must be an array"],
    [[sin, [0, NaN]], RangeError, "limits must not hold NaN"],
    [[sin, [0, 1], {}, 1], TypeError, "extra argument"],
    [[sin, [0, 1], { tol: 1 }], TypeError, 'unknown option "tol"'],
    [[sin, [0, 1], { rtol: -1 }], RangeError, "rtol must be"],
    [[sin, [0, 1], { atol: NaN }], RangeError, "atol must be"],
    [[sin, [0, 1], { order: 101 }], RangeError, "order must be"],
    [[sin, [0, 1], { maxEvaluations: 0 }], RangeError, "maxEvaluations must be"],
    [[sin, [0, 1], { points: 0.5 }], TypeError, "points must be an array"],
    [[sin, [0, 1], { points: [0.5, 2] }], RangeError, "points[1] must be a number from 0 to 1"],
    [[() => "1", [0, 1]], TypeError, "f must return a number"],
  ])("refusal %#", (args, ErrorClass, message) => expectRefusal(() => integrate(...args), ErrorClass, message));
});

describe("failures", () => {
  test.each([
    ["x^−2", (x) => x ** -2, [0, 1], "diverge at x = 0"],
    ["1/x", (x) => 1 / x, [0, 1], "diverge at x = 0"],
    ["1/(1 − x)", (x) => 1 / (1 - x), [0, 1], "diverge at x = 1"],
    ["a faint pole", (x) => 1 + 1e-14 / x, [0, 1], "x = 0"],
    ["1/x at infinity", (x) => 1 / x, [1, Infinity], "diverge at x = Infinity"],
    ["a tail that underflows", (x) => 1e-300 / x, [1, Infinity], "x = Infinity"],
    ["a principal value", (x) => x / (1 + x * x), LINE, "Infinity"],
    ["a pole inside", (x) => 1 / (x - 0.3), [0, 1], /x = 0\.(3|2999)/],
    ["a pole between doubles", Math.tan, [1, 2], "x = 1.570796"],
    ["NaN", (x) => sqrt(x - 0.5), [0, 1], "f is NaN at x = 0.0"],
    ["NaN just inside an end", (x) => (x < 1e-9 ? NaN : 1), [0, 1], "f is NaN at x = "],
    ["NaN in a tail", (x) => (x > 200 ? NaN : exp(-x)), [0, Infinity], "f is NaN at x = 256"],
    ["overflow", () => 1e300, [0, 1e10], "overflows"],
    ["neighbouring doubles", exp, [1, 1 + EPS], "no double between"],
  ])("%s", (_, f, limits, message) => expect(failureOf(f, limits).message).toMatch(message));

  test("a spent budget leaves the best estimate, with an honest error", () => {
    const { message, result } = failureOf((x) => abs(x - 0.3), [1, 0], { maxEvaluations: 300 });
    expect(message).toMatch(/maxEvaluations = 300 is spent.*x = 0\.[23]/);
    expect(result.evaluations).toBe(300);
    expect(result.error).toBeLessThan(1e-4);
    expectNear(result.value, -0.29, result.error);
    expect(failureOf(exp, [0, 1], { maxEvaluations: 5 }).result).toEqual({ value: 0, error: Infinity, evaluations: 5 });
  });

  test("an inner integral's error passes through an outer one", () => {
    expectIntegral((x) => integrate((y) => x * y, [0, x]).value, [0, 1], 1 / 8);
    expect(failureOf(() => integrate((y) => 1 / y, [0, 1]).value, [2, 3]).message).toMatch("diverge at x = 0");
  });
});
