import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { besselJ, besselY, cylinder, nthZero, zerosOf } from "zerowalk";
import { EPS, expectInterlaced, expectNear, expectRefusal, expectUlps, POINT_ULPS, sumOf } from "../support/checks.js";
import { minus, PI, times } from "../support/exact.js";
import { logUniform, magnitudes, uniform } from "../support/members.js";

describe("zeros", () => {
  test.each([1, 2, 13, 14, 15, 50, 1000, 1e6 + 1, 1e9, 1e15])("order ½ has zero %d in closed form", (k) => {
    expectUlps(nthZero(besselJ(0.5), k), times(PI, k), POINT_ULPS);
    expectUlps(nthZero(besselY(-0.5), k), times(PI, k), POINT_ULPS);
    expectUlps(nthZero(besselJ(-0.5), k), times(PI, k - 0.5), POINT_ULPS);
    expectUlps(nthZero(besselY(0.5), k), times(PI, k - 0.5), POINT_ULPS);
    for (const alpha of [1e-20, 1, 3, Math.PI]) {
      expectUlps(nthZero(cylinder(0.5, alpha), k), minus(times(PI, k), alpha), POINT_ULPS, `at α = ${alpha}`);
    }
  });

  test("neighbouring orders interlace, and so do Y and J", () => {
    fc.assert(
      fc.property(magnitudes, uniform(0.01, 1), (nu, gap) => {
        const [J, Y] = [besselJ, besselY].map((family) => zerosOf(family(nu), { count: 200 }));
        expectInterlaced(J, zerosOf(besselJ(nu + gap), { count: 200 }));
        expectInterlaced(Y, zerosOf(besselY(nu + gap), { count: 200 }));
        expectInterlaced(Y, J);
      }),
    );
  });

  test("zeros move left as the angle grows", () => {
    fc.assert(
      fc.property(magnitudes, uniform(0, 1.5), uniform(0.01, 1.5), (nu, alpha, gap) => {
        expectInterlaced(
          zerosOf(cylinder(nu, alpha + gap), { count: 60 }),
          zerosOf(cylinder(nu, alpha), { count: 60 }),
        );
      }),
    );
  });

  test.each([-0.999, -0.25, 0, 1, 2.5, 7.75])("Rayleigh's sums hold at order %d", (nu) => {
    const zeros = zerosOf(besselJ(nu), { count: 2e5 });
    // The zeros left out are as good as evenly spaced, so the midpoint rule sums them.
    const edge = zeros.at(-1) + Math.PI / 2;
    const sums = [
      1 / (4 * (nu + 1)),
      1 / (16 * (nu + 1) ** 2 * (nu + 2)),
      1 / (32 * (nu + 1) ** 3 * (nu + 2) * (nu + 3)),
    ];
    sums.forEach((truth, i) => {
      const power = 2 * i + 2;
      const rest = edge ** (1 - power) / (Math.PI * (power - 1));
      expectNear(sumOf(zeros, (x) => x ** -power) + rest, truth, 8 * EPS * truth, `for the power ${power}`);
    });
  });

  test.each([1, 2, 7, 300])("the orders ±%d have the same zeros", (n) => {
    for (const family of [besselJ, besselY]) {
      expect(zerosOf(family(-n), { count: 50 })).toEqual(zerosOf(family(n), { count: 50 }));
    }
  });

  test.each([1e-9, 1e-12, 2 ** -53])("an order %d above −1 has a zero next to the origin", (gap) => {
    const excess = -1 + gap + 1;
    const truth = 2 * Math.sqrt(excess) * (1 + excess / 4);
    expectNear(nthZero(besselJ(-1 + gap), 1), truth, 2 * EPS * truth);
  });

  test("the largest order follows Olver's expansion (DLMF 10.21.40)", () => {
    const root = Math.cbrt(1e7);
    expectNear(nthZero(besselJ(1e7), 1), 1e7 + 1.8557570814892386 * root + 1.03315 / root, 1e-8);
    expectNear(nthZero(besselY(1e7), 1), 1e7 + 0.9315768 * root + 0.260351 / root, 2e-5);
    expect(nthZero(besselJ(-1e7), 1)).toBe(nthZero(besselJ(1e7), 1));
  });
});

describe("values", () => {
  test.each([1e-300, 1e-8, 0.5, 2, 10, 47.1, 1e3, 1e9])("order ½ at x = %d is a sine or cosine", (x) => {
    const size = Math.sqrt(2 / (Math.PI * x));
    const [sin, cos] = [size * Math.sin(x), size * Math.cos(x)];
    expectNear(besselJ(0.5)(x), sin, 4 * EPS * (Math.abs(sin) + Math.abs(x * cos)));
    expectNear(besselY(0.5)(x), -cos, 4 * EPS * (Math.abs(cos) + Math.abs(x * sin)));
  });

  test("J and Y have their Wronskian (DLMF 10.5.2)", () => {
    // Orders in 64ths, so that ν + 1 is exact.
    const orders = fc.integer({ min: -640, max: 3200 }).map((i) => i / 64);
    fc.assert(
      fc.property(orders, logUniform(0.01, 1e4), (nu, x) => {
        const [a, b] = [besselJ(nu + 1)(x) * besselY(nu)(x), besselJ(nu)(x) * besselY(nu + 1)(x)];
        expectNear(a - b, 2 / (Math.PI * x), 8 * EPS * (Math.abs(a) + Math.abs(b)));
      }),
    );
  });

  test("a cylinder function is J·cos α − Y·sin α, for any angle", () => {
    const angles = fc.oneof(uniform(-7, 7), logUniform(1e-30, 1e300));
    fc.assert(
      fc.property(uniform(-20, 20), angles, logUniform(0.1, 500), (nu, alpha, x) => {
        const [a, b] = [besselJ(nu)(x) * Math.cos(alpha), besselY(nu)(x) * Math.sin(alpha)];
        expectNear(cylinder(nu, alpha)(x), a - b, 8 * EPS * (Math.abs(a) + Math.abs(b)));
      }),
    );
  });

  test("the origin, overflow and underflow", () => {
    expect([besselJ(0), besselJ(2.5), besselJ(-0.5), besselY(0)].map((f) => f(0))).toEqual([1, 0, Infinity, -Infinity]);
    expect([besselJ(1000)(1), besselY(1000)(1)]).toEqual([0, -Infinity]);
  });

  test("J of a whole order has its parity, in x and in the order", () => {
    expect([besselJ(2)(-3), besselJ(-2)(3)]).toEqual([besselJ(2)(3), besselJ(2)(3)]);
    expect([besselJ(3)(-3), besselJ(-3)(3)]).toEqual([-besselJ(3)(3), -besselJ(3)(3)]);
  });
});

describe("refusals", () => {
  describe.each([
    ["besselJ", (nu) => besselJ(nu)],
    ["besselY", (nu) => besselY(nu)],
    ["cylinder", (nu) => cylinder(nu, 1)],
  ])("%s", (name, make) => {
    test.each([1e7 + 1, -1e7 - 1, Infinity, NaN])("the order %d", (nu) => {
      expectRefusal(() => make(nu), RangeError, `${name}: nu`, "-1e7 to 1e7", `got ${nu}`);
    });
    test("an order that is no number", () => {
      for (const nu of ["2", undefined, null, 2n, [2]]) {
        expectRefusal(() => make(nu), TypeError, `${name}: nu must be a number`);
      }
    });
  });

  test("a missing or endless angle", () => {
    expectRefusal(() => cylinder(1), TypeError, "alpha", "got undefined");
    expectRefusal(() => cylinder(1, "0"), TypeError, "alpha", 'got "0"');
    expectRefusal(() => cylinder(1, NaN), RangeError, "alpha", "got NaN");
    expectRefusal(() => cylinder(1, Infinity), RangeError, "alpha", "finite");
  });

  test("x among the parameters", () => {
    expectRefusal(() => besselJ(0, 2.4), TypeError, "write besselJ(0)(2.4)");
    expectRefusal(() => besselY(0, 2.4), TypeError, "write besselY(0)(2.4)");
    expectRefusal(() => cylinder(0, 1, 2.4), TypeError, "write cylinder(0, 1)(2.4)");
  });

  test("an x where the value is complex, or beyond the limit", () => {
    expectRefusal(() => besselJ(0.5)(-1), RangeError, "besselJ(0.5): x", "got -1");
    expectRefusal(() => besselY(0)(-1), RangeError, "besselY(0): x", "got -1");
    expectRefusal(() => besselJ(0)(2e16), RangeError, "1e16");
  });
});
