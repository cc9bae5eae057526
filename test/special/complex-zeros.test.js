import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { besselI, besselK, complexZerosOf, derivativeOf, polynomialRoots } from "zerowalk";
import * as precise from "zerowalk/precise";
import { EPS } from "../support/checks.js";

const zerosAt = (nu) => complexZerosOf(besselK(nu));

/** ν, and the lowest and highest zeros above the axis: Newton's method on mpmath's besselk at 60 digits, rounded. */
const REFERENCE = [
  [1.5000000000000002, [-1.0000000000000002, 1.8881266842802284e-16], [-1.0000000000000002, 1.8881266842802284e-16]],
  [1.5001, [-1.000065900970074, 8.503386100732561e-5], [-1.000065900970074, 8.503386100732561e-5]],
  [1.9, [-1.2313933945103586, 0.342957309543897], [-1.2313933945103586, 0.342957309543897]],
  [3.4999999999999996, [-1.838907322686957, 1.7543809597837212], [-1.838907322686957, 1.7543809597837212]],
  [3.5000000000000004, [-2.322185354626086, 3.836903199216535e-16], [-1.8389073226869572, 1.754380959783722]],
  [3, [-1.6817888047458454, 1.308012032273949], [-1.6817888047458454, 1.308012032273949]],
  [4.2, [-2.739666557203451, 0.6062670455914572], [-2.029865709027391, 2.385250666042824]],
  [5.499999999, [-3.3519563987387904, 1.7426614153035511], [-2.3246743029772894, 3.571022919420015]],
  [7.77, [-5.146988884989886, 0.23409272474257148], [-2.7285245694046902, 5.672191214896033]],
  [13.1, [-8.60529199782684, 1.388873809152927], [-3.4078471645578374, 10.69380059601519]],
  [33.3, [-22.031202293291997, 1.5620918389479854], [-4.892161345822391, 30.15424697781281]],
  [101.500000000001, [-67.2685466806992, 8.632095806134386e-13], [-7.3049160814762155, 97.06098112117303]],
  [150.2, [-99.54283442679512, 0.6074321147893971], [-8.374621059354961, 145.17052346966457]],
];

describe("complexZerosOf", () => {
  test.each(REFERENCE)("agrees with mpmath in each part at order %d", (nu, ...expected) => {
    const upper = zerosAt(nu).filter(({ im }) => im > 0);
    [upper[0], upper.at(-1)].forEach(({ re, im }, i) => {
      expect(Math.abs(re / expected[i][0] - 1)).toBeLessThanOrEqual(EPS);
      expect(Math.abs(im / expected[i][1] - 1)).toBeLessThanOrEqual(EPS);
    });
  });

  test("a pair comes through the cut at 3/2, 7/2, …, where it is one real zero", () => {
    for (const n of [1, 3, 5, 101]) {
      const counts = [1 - EPS, 1, 1 + EPS].map((factor) => zerosAt((n + 0.5) * factor).length);
      expect(counts).toEqual([n - 1, n, n + 1]);
      expect(zerosAt(n + 0.5)[(n - 1) / 2].im).toBe(0);
    }
    expect(zerosAt(1.5)).toEqual([{ re: -1, im: 0 }]);
    for (const nu of [0, 0.5, -1.2]) expect(zerosAt(nu)).toEqual([]);
  });

  test("the zeros ascend in conjugate pairs, and have the count of DLMF 10.42", () => {
    const orders = fc.integer({ min: 1500, max: 60000 }).map((n) => (n + 0.3) / 1000);
    const property = fc.property(orders, (nu) => {
      const zeros = zerosAt(nu);
      expect(zeros).toHaveLength(2 * Math.round((nu - 0.5) / 2));
      expect(zeros.every(({ re, im }, i) => re < 0 && (i === 0 || im > zeros[i - 1].im))).toBe(true);
      expect(zeros.map(({ re, im }) => ({ re, im: -im })).reverse()).toEqual(zeros);
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });

  test("the zeros of the reverse Bessel polynomial of degree 20,001 add up to −n(n + 1)/2", () => {
    const n = 20001n;
    const total = zerosAt(20001.5).reduce((sum, { re }) => sum + BigInt(re * 2 ** 60), 0n);
    const exact = -((n * (n + 1n)) / 2n) << 60n;
    expect(Math.abs(Number(total - exact) / Number(exact))).toBeLessThan(EPS / 50);
  });

  test("they are the roots of its exact coefficients at degree 80", () => {
    const coefficients = [1n];
    for (let k = 80n; k > 0n; k--) coefficients.unshift((coefficients[0] * k * (161n - k)) / (2n * (81n - k)));
    const roots = polynomialRoots(coefficients).sort((a, b) => a.im - b.im);
    expect(roots.map(({ re, im }) => ({ re, im }))).toEqual(zerosAt(80.5));
    expect(Math.max(...roots.map(({ radius }) => radius))).toBeLessThan(1e-13);
  });

  test("a negative order, the scaled K and an exact order give the same zeros", () => {
    for (const f of [besselK(-22 / 3), besselK(22 / 3, { scaled: true }), precise.besselK("22/3")])
      expect(complexZerosOf(f)).toEqual(zerosAt(22 / 3));
  });

  test("refuses what it does not offer", () => {
    for (const f of [besselI(2), derivativeOf(besselK(2)), besselK, 2.5, undefined])
      expect(() => complexZerosOf(f)).toThrow(/offered for besselK\(nu\) alone, but got/);
    expect(() => zerosAt(-1000001)).toThrow(/nu must be a number from -1e6 to 1e6, but got -1000001/);
    expect(() => complexZerosOf(besselK(2), { count: 1 })).toThrow(/extra argument/);
  });
});
