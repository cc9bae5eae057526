import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as zw from "zerowalk";
import { plotWalk } from "zerowalk/plot";
import { read, worst } from "./read.js";

const { airyAi, besselJ, coulombF, derivativeOf, hermite, legendre, odePair, walkZeros, zerosOf } = zw;
const sine = odePair({ coefficients: () => [0, 1, 0, -1], start: { x: 0, y: 0, w: 1 } });

describe("h is the ratio that the pair defines", () => {
  const frozen = (x) => {
    const [P, slope] = [legendre(12)(x), derivativeOf(legendre(12))(x)];
    const zero = zerosOf(legendre(12))[11];
    return Math.sqrt(156 * (1 - zero ** 2) + 1) / (1 - zero ** 2) / (slope / P - x / (1 - x * x));
  };

  test.each([
    [besselJ(2.5), [0, 20], "family’s pair", (x) => besselJ(2.5)(x) / besselJ(1.5)(x)],
    [hermite(9), [-2.5, 2.5], "family’s pair", (x) => (-Math.sqrt(20) * hermite(9)(x)) / hermite(10)(x)],
    [legendre(12), [-0.7, 0.7], "family’s pair", (x) => -legendre(12)(x) / legendre(13)(x)],
    [coulombF(2, 1), [0, 25], "family’s pair", (x) => -coulombF(2, 1)(x) / coulombF(3, 1)(x)],
    [airyAi(), [-8, -1], "family’s pair", (x) => (Math.sqrt(-x) * airyAi()(x)) / derivativeOf(airyAi())(x)],
    [legendre(12), [0.93, 0.995], "frozen pair", frozen],
    [derivativeOf(coulombF(0, 0)), [0.5, 10], "pair (f, f′/ω)", (x) => -1 / Math.tan(x)],
    [sine, [-7, 7], "pair (f, f′/ω)", Math.tan],
    [derivativeOf(sine), [-7, 7], "pair (f, f′/ω)", (x) => -1 / Math.tan(x)],
  ])("%s on %j", (f, interval, pair, h) => {
    const plot = read(plotWalk(f, interval));
    expect(plot.texts.join()).toContain(`h of the ${pair}`);
    const strokes = plot.strokes();
    expect(strokes).toHaveLength(zerosOf(f, interval).length);
    // The ends of a stroke are cut from a chord.
    const points = strokes.flatMap((stroke) => stroke.slice(1, -1));
    expect(points.length).toBeGreaterThan(20 * strokes.length);
    expect(worst(points, ([x, y]) => Math.atan(y) - Math.atan(h(x)))).toBeLessThan(2e-3);
  });
});

test("the brackets and iterates are those of walkZeros", () => {
  const steps = [...walkZeros(besselJ(0), [0, 14])];
  const plot = read(plotWalk(besselJ(0), [0, 14]));
  const spans = plot.spans("brackets").slice(0, steps.length);
  expect(worst(spans.flat(), (end, i) => end - steps[i >> 1].bracket[i & 1])).toBeLessThan(0.02);
  const errors = steps.flatMap(({ zero, iterates }) => iterates.slice(0, -1).map((x) => Math.abs(x - zero)));
  expect(plot.dots("iterates")).toHaveLength(errors.length);
  const dots = plot.dots("errors", plot.logRuler(1));
  expect(dots).toHaveLength(errors.length);
  expect(worst(dots, ([, log], i) => log - Math.log10(errors[i]))).toBeLessThan(0.01);
});

test.each([
  [legendre(1e8), [0, 1e-7], 3],
  [legendre(1e5), [1 - 5e-9, 1], 3],
  [besselJ(0), [1e14, 1e14 + 10], 3],
  [besselJ(0), [0, 2], 0],
  [zw.cylinder(0, -1e-4), [0, 7], 3],
  [derivativeOf(zw.cylinder(0, -1e-4)), [0, 8], 3],
  [hermite(1), [-1, 1], 1],
  [odePair({ coefficients: (x) => [0, 1, -1 / x, -1], start: { x: 1, y: 1, w: 0 }, domain: [0, 8] }), [0, 8], 3],
])("%s on %j", (f, interval, count) => {
  const figure = plotWalk(f, interval);
  expect(String(figure)).not.toMatch(/NaN|Infinity|undefined/);
  expect(read(figure).tips("zeros")).toHaveLength(2 * count);
});

test("every branch rises through its zero", () => {
  const parameter = fc.integer({ min: -9, max: 60 }).map((tenths) => tenths / 10);
  const degree = fc.integer({ min: 1, max: 8 });
  const cases = fc.oneof(
    fc.tuple(degree, parameter, parameter).map((all) => [zw.jacobi(...all), [-1, 1]]),
    fc.tuple(degree, parameter).map((all) => [zw.laguerre(...all), [0, 40]]),
    fc.tuple(parameter, parameter).map((all) => [derivativeOf(zw.coulombG(...all)), [1, 25]]),
  );
  const property = fc.property(cases, ([f, interval]) => {
    const crossings = read(plotWalk(f, interval))
      .strokes()
      .filter((stroke) => stroke[0][1] < 0 && stroke.at(-1)[1] > 0);
    expect(crossings).toHaveLength(zw.countZeros(f, interval));
  });
  fc.assert(property, { numRuns: 15 });
});

test.each([
  [[Math.sin, [0, 1]], TypeError, "plotWalk: f must be a member"],
  [[besselJ(0), [0, 1e12]], RangeError, "holds 318309886184 zeros, but a width of 640 has room for 64"],
  [[besselJ(0), [0, 10], { scale: "log" }], TypeError, 'unknown option "scale"'],
])("bad call %#", (args, kind, message) => {
  expect(() => plotWalk(...args)).toThrow(kind);
  expect(() => plotWalk(...args)).toThrow(message);
});

test("a cross product, whose zeros lie on no route, is drawn from its values", () => {
  // This one is a multiple of sin(x)/x².
  const plot = read(plotWalk(zw.sphericalCross(0, 2), [0, 10]));
  expect(plot.texts.join()).toContain("3 zeros");
  expect(plot.texts.join()).toContain("h of the pair (f, f′/ω)");
  expect(plot.strokes()).toHaveLength(3);
});
