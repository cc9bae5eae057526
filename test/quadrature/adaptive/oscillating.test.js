// Every expected value is a closed form, or mpmath's at 30 digits.
import { describe, expect, test } from "vitest";
import {
  airyAi,
  besselI,
  besselJ,
  besselK,
  besselY,
  coulombF,
  hermite,
  integrate,
  kummerM,
  sphericalJ,
} from "zerowalk";
import { EPS, expectNear, expectRefusal } from "../../support/checks.js";
import { convergenceErrorOf } from "../../support/failure.js";

const { abs, cos, E, exp, log, PI, sin, sqrt } = Math;
const [J0, J1, Ai] = [besselJ(0), besselJ(1), airyAi()];
const [HALF_LINE, LINE] = [
  [0, Infinity],
  [-Infinity, Infinity],
];
const sinc = (x) => sin(x) / x;

function expectIntegral(f, limits, truth, options = {}, allowed = 1e-10 * abs(truth)) {
  let calls = 0;
  const result = integrate((x) => (calls++, f(x)), limits, options);
  expectNear(result.value, truth, result.error + 2 * EPS * abs(truth));
  expect(result.error).toBeLessThanOrEqual(allowed);
  expect(result.evaluations).toBe(calls);
  return calls;
}

const failureOf = (...args) => convergenceErrorOf(() => integrate(...args));

describe("tails that oscillate, with no hint", () => {
  test.each([
    ["sin x/x", sinc, HALF_LINE, PI / 2],
    ["cos x/(1 + x²)", (x) => cos(x) / (1 + x * x), HALF_LINE, PI / (2 * E)],
    ["J₀", J0, HALF_LINE, 1],
    ["x·J₀/(1 + x²)", (x) => (x * J0(x)) / (1 + x * x), HALF_LINE, 0.42102443824070834],
    ["sin x²", (x) => sin(x * x), HALF_LINE, sqrt(PI / 8)],
    ["(J₁/x)²", (x) => (J1(x) / x) ** 2, HALF_LINE, 4 / (3 * PI)],
    ["(sin πx/πx)²", (x) => sinc(PI * x) ** 2, LINE, 1],
    ["Ai", Ai, [-Infinity, 0], 2 / 3],
    ["two frequencies", (x) => J0(x) * J1(2 * x), HALF_LINE, 0.5],
    ["equal frequencies", (x) => J0(x) * J1(x), HALF_LINE, 0.5],
    ["a long barrier", besselJ(1000), HALF_LINE, 1],
    ["a barrier and a part that keeps its sign", (x) => besselJ(30)(x) ** 2 / x, HALF_LINE, 1 / 60],
    ["a slow beat", (x) => (sin(x) * cos(0.99 * x)) / x, HALF_LINE, PI / 2],
    ["a singular end", (x) => cos(x) / sqrt(x), HALF_LINE, sqrt(PI / 2)],
    ["a high frequency", (x) => sin(1e5 * x) / x, HALF_LINE, PI / 2],
    ["a low frequency", (x) => sin(1e-3 * x) / x, [Infinity, 0], -PI / 2],
    [
      "a peak beyond the first windows",
      (x) => sinc(x) + exp(-(((x - 700) / 50) ** 2)),
      HALF_LINE,
      PI / 2 + 50 * sqrt(PI),
    ],
    ["a far start", (x) => cos(x) / x - sin(x) / x ** 2, [1e6, Infinity], -sinc(1e6)],
  ])("%s", (_, ...args) => void expectIntegral(...args));

  test.each([
    [2, 4],
    [1, 3],
    [0, 4],
  ])("J%d and J%d are orthogonal under 1/x, though the tail cancels all the rest", (m, n) => {
    const [first, second] = [besselJ(m), besselJ(n)];
    const evaluations = expectIntegral((x) => (first(x) * second(x)) / x, HALF_LINE, 0, {}, 1e-12);
    expect(evaluations).toBeLessThan(100000);
  });

  test.each([
    ["sin x", sin],
    ["x·J₀", (x) => x * J0(x)],
    ["a swing that shrinks to a floor", (x) => sin(x) * (0.001 + 1 / (1 + x))],
    ["sin x + sin x²", (x) => sin(x) + sin(x * x)],
    ["a falling frequency", (x) => sin(sqrt(x)) / sqrt(x)],
    ["a slow swing over a small one", (x) => sin(0.26 * x) / sqrt(x) + cos(1.1 * x) / 1000],
    ["a quick swing that takes over", (x) => sin(0.2625751218622121 * x) / x + cos(1.125922496358349 * x) / 1000],
    ["a beat that keeps its size", (x) => x * J0(0.8822832073108094 * x) * J1(0.5806436557011061 * x)],
    ["sin²x/x", (x) => sin(x) ** 2 / x],
    ["J₀²", (x) => J0(x) ** 2],
  ])("%s has no integral", (_, f) => expect(failureOf(f, HALF_LINE).message).toMatch("Infinity"));
});

test("sin(a·log x)/x has no integral", () => {
  expect(failureOf((x) => sin(1.4224124153002666 * log(x)) / x, [1, Infinity]).message).toMatch("Infinity");
});

describe("with a kernel", () => {
  const decay = (x) => exp(-x);
  test.each([0, 1e-9, 1e-3, 0.7, 30, 1000, 1.234567e6, 1e8])("frequency %d takes at most 2000 calls", (w) => {
    const at = (kernel) => ({ kernel, frequency: w });
    // Where the integral is far below that of |f·K|, rounding sets the error.
    const allowed = (truth) => Math.max(1e-10 * abs(truth), 1e-11 / (1 + w));
    for (const [f, limits, truth, kernel] of [
      [decay, HALF_LINE, 1 / Math.hypot(1, w), J0],
      [decay, HALF_LINE, w / (1 + w * w), "sin"],
      [(x) => exp(-abs(x)), LINE, 2 / (1 + w * w), "cos"],
      [(x) => 1 / (1 + x * x), HALF_LINE, (PI / 2) * exp(-w), "cos"],
      [(x) => x * (1 + x * x) ** -1.5, HALF_LINE, exp(-w), J0],
      [decay, HALF_LINE, w ? Math.atan(w) / w : 1, sphericalJ(0)],
      [exp, [0, 1], (E * (cos(w) + w * sin(w)) - 1) / (1 + w * w), "cos"],
    ]) {
      expect(expectIntegral(f, limits, truth, at(kernel), allowed(truth)), String(f)).toBeLessThanOrEqual(2000);
    }
  });

  test.each([
    ["e^(−2.57x)·J₁(1000x)", (x) => exp(-2.57 * x), HALF_LINE, 0.0009974300084872544, { kernel: J1, frequency: 1000 }],
    ["eˣ·cos 1e6x", exp, [0, 1], -9.513794306737296e-7, { kernel: "cos", frequency: 1e6 }],
    ["log x·sin 10πx", log, [0, 1], -0.12813684839916734, { kernel: "sin", frequency: 10 * PI }],
    ["a singular end", (x) => 1 / sqrt(x), HALF_LINE, sqrt(PI / 2e8), { kernel: "cos", frequency: 1e8 }],
    ["a pole that the kernel cancels", (x) => 1 / x, HALF_LINE, -PI / 2, { kernel: "sin", frequency: -3 }],
    [
      "singular ends far from 0",
      (x) => ((1 - x) * (1 + x)) ** -0.5,
      [-1, 1],
      PI * J0(1e8),
      { kernel: "cos", frequency: 1e8 },
    ],
    ["a power that grows", (x) => x ** 0.03125, HALF_LINE, 0.6174427236007828, { kernel: sphericalJ(4) }],
    ["a kernel alone", () => 1, HALF_LINE, 1 / 7, { kernel: besselJ(1000.3), frequency: 7 }],
    [
      "a singular kernel",
      decay,
      HALF_LINE,
      (-2 * Math.asinh(1e-4)) / (PI * Math.hypot(1, 1e4)),
      { kernel: besselY(0), frequency: 1e4 },
      1e-15,
    ],
    ["Ai on both sides", () => 1, LINE, 1e-8, { kernel: Ai, frequency: 1e8 }],
    ["Coulomb's F", decay, HALF_LINE, 50 / 2501, { kernel: coulombF(0, 0), frequency: 50 }],
    ["a jump", (x) => (x < 0.3 ? 1 : 0), [0, 1], sin(0.3 * 512) / 512, { kernel: "cos", frequency: 512 }],
    ["an f that oscillates too", sinc, HALF_LINE, PI / 2, { kernel: J0, frequency: 0.5 }],
  ])("%s", (_, ...args) => void expectIntegral(...args));

  test.each([
    ["1", () => 1, "sin"],
    ["√x", sqrt, J0],
    ["1/x", (x) => 1 / x, "cos"],
  ])("f = %s has no integral", (_, f, kernel) =>
    expect(failureOf(f, HALF_LINE, { kernel }).message).toMatch(/no limit|diverge/),
  );
});

describe("principal values", () => {
  test.each([
    ["a half line", (x) => 1 / (1 + x * x), HALF_LINE, -PI / 4, { pole: 1 }],
    ["a constant", () => 1, [-1, 2], log(2), { pole: 0 }],
    ["eˣ", exp, [1, -1], -2.114501750751457, { pole: 0 }],
    ["singular ends", (x) => x / sqrt(1 - x * x), [-1, 1], PI, { pole: -0.9 }],
    ["edges that round", (x) => sqrt(1 - x * x), [-1, 1], PI * 0.42793728267235187, { pole: -0.42793728267235187 }],
    ["a pole outside", () => 1, [1, 2], log(2), { pole: 0 }],
  ])("%s", (_, ...args) => void expectIntegral(...args));

  test("a jump at the pole has none", () => {
    expect(failureOf(Math.sign, [-1, 2], { pole: 0 }).message).toMatch("diverge at x = 0");
  });
});

describe("places where f is not finite", () => {
  const planck = (x) => x ** 3 / (exp(x / 1e13) - 1);
  const M = kummerM(0.5, 1.5);
  test.each([
    ["1/√|x − 0.3|", (x) => 1 / sqrt(abs(x - 0.3)), [0, 1], 2 * (sqrt(0.3) + sqrt(0.7))],
    ["two logarithms", (x) => x ** 3 * log(abs((x * x - 1) * (x * x - 2))), [0, 3], 52.74074838347145],
    ["a singularity between doubles", (x) => x / sqrt(abs(x * x - 2)), [0, 2], 2 * sqrt(2)],
    ["a one-sided singularity", (x) => (x > 0.3 ? (x - 0.3) ** -0.75 : 0), [0, 1], 4 * 0.7 ** 0.25],
    ["a strong one at 0", (x) => abs(x) ** -0.99, [-1, 2], (1 + 2 ** 0.01) / (1 - 0.99)],
    ["0/0 at one point", sinc, [-1, 1], 1.892166140734366],
    ["Planck's law, on a finite range", planck, [0, 1e15], (1e52 * PI ** 4) / 15],
    ["Planck's law", planck, HALF_LINE, (1e52 * PI ** 4) / 15],
    ["∞/∞ at the far end", (x) => exp(x) / (1 + exp(x)) ** 2, [0, 1000], 0.5],
    ["Kummer's function", (x) => M(-x) * exp(-x), HALF_LINE, PI / 4],
    [
      "a slow tail of our own functions",
      (x) => (J0(x) ** 2 + besselY(0)(x) ** 2) / sqrt(x),
      [1e9, Infinity],
      4 / (PI * sqrt(1e9)),
    ],
  ])("%s", (_, ...args) => void expectIntegral(...args));
});

describe("an f that returns an array", () => {
  test("its parts share the evaluations", () => {
    const [one, all] = [integrate((x) => sqrt(x), [0, 1]), integrate((x) => [sqrt(x), -2 * sqrt(x), 0], [0, 1])];
    expect(all.value).toBeInstanceOf(Float64Array);
    [2 / 3, -4 / 3, 0].forEach((truth, i) => expectNear(all.value[i], truth, all.error));
    expect(all.evaluations).toBeLessThanOrEqual(one.evaluations);
  });

  test("the tolerance is on the largest part, so a part of pure noise does not end the integral", () => {
    const out = new Float64Array(2);
    const { value, evaluations } = integrate(
      (x) => Object.assign(out, [sin(x) ** 2 + cos(x) ** 2 - 1, exp(x)]),
      [0, 1],
    );
    expectNear(value[1], E - 1, 1e-14);
    expect(evaluations).toBeLessThan(2000);
  });

  test("it goes with kernels, poles and tails", () => {
    const f = (x) => [1 / (1 + x * x), x / (1 + x * x)];
    for (const [g, options, truths] of [
      [f, { kernel: J0 }, [0.8730842426508675, besselK(0)(1)]],
      [f, { pole: 1 }, [-PI / 4, PI / 4]],
      [(x) => [sinc(x), J1(x)], {}, [PI / 2, 1]],
    ]) {
      const { value, error } = integrate(g, HALF_LINE, options);
      truths.forEach((truth, i) => expectNear(value[i], truth, error + EPS));
      expect(error).toBeLessThan(2e-10);
    }
  });
});

test.each([
  [(x) => (x < 0.5 ? [1] : [1, 2]), {}, TypeError, "an array of 1 numbers each time"],
  [(x) => (x < 0.5 ? 1 : [1]), {}, TypeError, "a number each time"],
  [() => [1, "2"], {}, TypeError, "a number or an array of numbers"],
  [() => [], {}, TypeError, "f must return"],
  [sin, { kernel: "sin", pole: 0.5 }, TypeError, "pole cannot go with kernel"],
  [sin, { frequency: 2 }, TypeError, "frequency needs a kernel"],
  [sin, { kernel: "tan" }, RangeError, 'kernel must be "sin", "cos"'],
  [sin, { kernel: sin }, TypeError, "the function sin"],
  [sin, { kernel: hermite(2) }, RangeError, "hermite(2)"],
  [sin, { kernel: besselI(2) }, RangeError, "besselI(2)"],
  [sin, { kernel: "sin", frequency: NaN }, RangeError, "frequency must be a finite number"],
  [sin, { pole: 1 }, RangeError, "other than an end"],
])("refusal %#", (f, options, ErrorClass, message) =>
  expectRefusal(() => integrate(f, [0, 1], options), ErrorClass, message),
);
