import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { besselJ, besselY, coulombF, coulombG, nthZero, zerosOf } from "zerowalk";
import { EPS, expectInterlaced, expectNear, expectRefusal, expectUlps, POINT_ULPS, sumOf } from "../support/checks.js";
import { PI, times } from "../support/exact.js";
import { ells, logUniform, orders, uniform } from "../support/members.js";

describe("zeros", () => {
  test.each([1, 2, 13, 14, 15, 50, 1000, 1e9, 1e15])("zero %d of the free waves is that of sine or cosine", (k) => {
    expectUlps(nthZero(coulombF(0, 0), k), times(PI, k), POINT_ULPS);
    expectUlps(nthZero(coulombG(0, 0), k), times(PI, k - 0.5), POINT_ULPS);
  });

  test.each([-0.5, 0.25, 3, 200])("without a charge, ℓ = %d is Bessel's order ℓ + ½", (ell) => {
    expect(zerosOf(coulombF(ell, 0), { count: 60 })).toEqual(zerosOf(besselJ(ell + 0.5), { count: 60 }));
    expect(zerosOf(coulombG(ell, 0), { count: 60 })).toEqual(zerosOf(besselY(ell + 0.5), { count: 60 }));
  });

  test("neighbouring ℓ interlace, and so do G and F", () => {
    fc.assert(
      fc.property(ells, orders, (ell, eta) => {
        const F = zerosOf(coulombF(ell, eta), { count: 100 });
        expectInterlaced(F, zerosOf(coulombF(ell + 1, eta), { count: 100 }));
        const G = zerosOf(coulombG(ell, eta), [F[0], F[99]]);
        expectInterlaced(F, G);
      }),
    );
  });

  test.each([
    [0, 1],
    [2, 5],
    [-0.25, 2],
  ])("Σ 1/x² over the zeros on both sides is known, for ℓ = %d and η = %d", (ell, eta) => {
    // The zeros at x < 0 mirror those of the opposite charge. The midpoint rule sums those left out.
    const side = (charge) => {
      const zeros = zerosOf(coulombF(ell, charge), { count: 2e5 });
      return sumOf(zeros, (x) => 1 / (x * x)) + 1 / (Math.PI * (zeros.at(-1) + Math.PI / 2));
    };
    const truth = (1 + (eta / (ell + 1)) ** 2) / (2 * ell + 3);
    expectNear(side(eta) + side(-eta), truth, 8 * EPS * truth);
  });

  test.each([
    [1e7, 1e7],
    [1e7, -1e7],
    [0, 1e7],
    [0, -1e7],
  ])("at the limits ℓ = %d and η = %d, G and F interlace beyond the turning point", (ell, eta) => {
    const G = zerosOf(coulombG(ell, eta), { count: 30 });
    expectInterlaced(G, zerosOf(coulombF(ell, eta), { count: 30 }));
    expect(G[0]).toBeGreaterThan(eta + Math.sqrt(eta * eta + ell * (ell + 1)));
  });
});

describe("values", () => {
  test.each([1e-300, 1e-8, 0.5, 2, 10, 47.1, 1e3, 1e9])("the free waves at x = %d are sine and cosine", (x) => {
    const [sin, cos] = [Math.sin(x), Math.cos(x)];
    expectNear(coulombF(0, 0)(x), sin, 4 * EPS * (Math.abs(sin) + Math.abs(x * cos)));
    expectNear(coulombG(0, 0)(x), cos, 4 * EPS * (Math.abs(cos) + Math.abs(x * sin)));
  });

  test("F and G have their cross product (DLMF 33.2.13)", () => {
    // In 64ths, so that ℓ − 1 is exact.
    const upper = fc.integer({ min: 1, max: 2000 }).map((i) => i / 64);
    fc.assert(
      fc.property(upper, uniform(-30, 30), logUniform(0.01, 1e4), (ell, eta, x) => {
        const a = coulombF(ell - 1, eta)(x) * coulombG(ell, eta)(x);
        const b = coulombF(ell, eta)(x) * coulombG(ell - 1, eta)(x);
        expectNear(a - b, ell / Math.hypot(ell, eta), 8 * EPS * (Math.abs(a) + Math.abs(b)));
      }),
    );
  });

  test("the origin", () => {
    expect([coulombF(2, 5)(0), coulombG(2, 5)(0), coulombG(-0.25, 5)(0)]).toEqual([0, Infinity, 0]);
    const inverseGamow = Math.sqrt(Math.expm1(2 * Math.PI) / (2 * Math.PI));
    expectNear(coulombG(0, 1)(0), inverseGamow, 4 * EPS * inverseGamow);
  });
});

describe.each([
  ["coulombF", coulombF],
  ["coulombG", coulombG],
])("%s refuses", (name, family) => {
  test.each([-1, -2, 1e7 + 1, NaN])("ℓ = %d", (ell) => {
    expectRefusal(() => family(ell, 0), RangeError, `${name}: ell`, "above -1 and at most 1e7", `got ${ell}`);
  });

  test.each([1e7 + 1, -1e7 - 1, Infinity, NaN])("η = %d", (eta) => {
    expectRefusal(() => family(0, eta), RangeError, `${name}: eta`, "-1e7 to 1e7", `got ${eta}`);
  });

  test("strings, and too few or too many arguments", () => {
    expectRefusal(() => family("1", 0), TypeError, "ell", 'got "1"');
    expectRefusal(() => family(1), TypeError, "eta", "got undefined");
    expectRefusal(() => family(2, 5, 3), TypeError, `write ${name}(2, 5)(3)`);
  });

  test.each([-1, 2e16])("x = %d", (x) => {
    expectRefusal(() => family(2, 5)(x), RangeError, `${name}(2, 5): x`, "0 to 1e16");
  });
});
