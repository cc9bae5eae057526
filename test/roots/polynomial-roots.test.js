import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { polynomialRoots } from "zerowalk";
import { EPS, expectNear, expectRefusal, expectRelative, expectUlps, sumOf } from "../support/checks.js";

const product = (a, b) =>
  Array.from({ length: a.length + b.length - 1 }, (_, k) => a.reduce((sum, c, i) => sum + c * (b[k - i] ?? 0), 0));
/** The polynomial with the roots re ± i·im. */
const withRoots = (roots) =>
  roots.reduce((p, [re, im]) => product(p, im ? [re * re + im * im, -2 * re, 1] : [-re, 1]), [1]);
const centres = (roots) => roots.map(({ re, im }) => [re, im]);

/** Whether the discs can be paired one to one with exact roots inside them, by augmenting paths. */
function canPair(discs, exact) {
  const owners = new Map();
  const seat = (disc, tried) =>
    exact.some(([re, im], j) => {
      if (tried.has(j) || Math.hypot(disc.re - re, disc.im - im) > disc.radius) return false;
      tried.add(j);
      return (!owners.has(j) || seat(owners.get(j), tried)) && owners.set(j, disc);
    });
  return discs.length === exact.length && discs.every((disc) => seat(disc, new Set()));
}

describe("known roots", () => {
  test.each([
    [[5], []],
    [[1, 3], [[-1 / 3, 0]]],
    [[0, 0, 2, 0, 0], [[0, 0], [0, 0]]],
    [[-2, 1, -2, 1], [[0, -1], [0, 1], [2, 0]]],
    [[1, 1e-20, 1], [[-5e-21, -1], [-5e-21, 1]]],
    [[1, 1e300, 1], [[-1e300, 0], [-1e-300, 0]]],
    [[1e308, 1e308, 1e308], [[-0.5, -Math.sqrt(0.75)], [-0.5, Math.sqrt(0.75)]]],
    [[5e-324, 0, 1], [[0, -(2 ** -537)], [0, 2 ** -537]]],
  ])("%j", (coefficients, roots) => {
    expect(centres(polynomialRoots(coefficients))).toEqual(roots);
  }); // prettier-ignore

  test("Laguerre's polynomial of degree 4, against mpmath", () => {
    const exact = ["0.32254768961939231180", "1.7457611011583465757", "4.5366202969211279833", "9.3950709123011331292"];
    polynomialRoots(Float64Array.of(24, -96, 72, -16, 1)).forEach(({ re }, i) => expectUlps(re, exact[i], 0.51));
  });

  test("Wilkinson's polynomial, as far as its coefficients are exact, has its roots to the bit", () => {
    const roots = Array.from({ length: 17 }, (_, k) => [k + 1, 0]);
    expect(centres(polynomialRoots(withRoots(roots)))).toEqual(roots);
  });

  test("Wilkinson's polynomial with a coefficient lowered by 2^−23, as Dahlquist and Björck give it", () => {
    const coefficients = withRoots(Array.from({ length: 20 }, (_, k) => [k + 1, 0]));
    coefficients[19] -= 2 ** -23;
    const roots = polynomialRoots(coefficients);
    expect(roots.filter(({ im }) => im !== 0)).toHaveLength(10);
    expectNear(roots[19].re, 20.846908, 1e-5);
    expectNear(roots[16].re, 16.730737, 1e-4);
    expectNear(roots[16].im, 2.812625, 1e-4);
  });

  test("the roots of unity, at the highest degree", { tags: ["heavy"] }, () => {
    const roots = polynomialRoots([-1, ...Array(1999).fill(0), 1]);
    const numbers = roots.map(({ re, im, radius }) => {
      const k = Math.round((1000 * Math.atan2(im, re)) / Math.PI);
      const angle = (k * Math.PI) / 1000;
      expect(Math.hypot(re - Math.cos(angle), im - Math.sin(angle))).toBeLessThan(4 * EPS);
      expect(radius).toBeLessThan(2 * EPS);
      return k;
    });
    expect(new Set(numbers).size).toBe(2000);
  });
});

describe("properties", () => {
  const factor = fc.tuple(
    fc.integer({ min: -4, max: 4 }),
    fc.integer({ min: 0, max: 2 }),
    fc.integer({ min: 1, max: 3 }),
  );

  test("each radius holds an exact root of its own, also for multiple roots and at any scale", () => {
    const factors = fc.array(factor, { minLength: 1, maxLength: 3 });
    fc.assert(
      fc.property(factors, fc.integer({ min: -40, max: 40 }), (list, octaves) => {
        const scale = 2 ** octaves;
        const upper = list.flatMap(([re, im, times]) => Array(times).fill([re * scale, im * scale]));
        const exact = [...upper, ...upper.filter(([, im]) => im).map(([re, im]) => [re, -im])];
        const roots = polynomialRoots(withRoots(upper));
        expect(canPair(roots, exact)).toBe(true);
        expect(
          canPair(
            roots,
            exact.map(([re, im]) => [re + 0.3 * scale, im]),
          ),
        ).toBe(false);
      }),
      { numRuns: 200 },
    );
  });

  test("coefficients of wildly different sizes give tight, sorted, conjugate roots with Vieta's product", () => {
    const coefficient = fc
      .tuple(fc.constantFrom(-1.37, -1.01, 1.13, 1.71), fc.integer({ min: -100, max: 100 }))
      .map(([mantissa, power]) => mantissa * 10 ** power);
    fc.assert(
      fc.property(fc.array(coefficient, { minLength: 2, maxLength: 30, size: "max" }), (coefficients) => {
        const roots = polynomialRoots(coefficients);
        const sizes = roots.map(({ re, im }) => Math.hypot(re, im));
        roots.forEach(({ radius }, i) => expect(radius).toBeLessThan(1e-14 * sizes[i]));
        const mirrored = roots.map(({ re, im }) => [re, 0 - im]).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
        expect(mirrored).toEqual(centres(roots));
        expectNear(sumOf(sizes, Math.log), Math.log(Math.abs(coefficients[0] / coefficients.at(-1))), 1e-12);
      }),
    );
  });

  test("a long polynomial whose roots leave a gap", () => {
    const roots = polynomialRoots(Array(301).fill(1));
    expectRelative(
      sumOf(roots, ({ re }) => re),
      -1,
      1e-14,
    );
    for (const { re, im } of roots) expectRelative(Math.hypot(re, im), 1, 2 * EPS);
  });
});

test.each([
  [[], TypeError, "undefined"],
  [["1 2"], TypeError, "constant term first"],
  [[[1, "2"]], TypeError, "coefficients[1]"],
  [[[1, NaN]], RangeError, "coefficients[1]"],
  [[[Infinity, 1]], RangeError, "Infinity"],
  [[[]], RangeError, "other than 0"],
  [[[0, 0]], RangeError, "other than 0"],
  [[Array(2002).fill(1)], RangeError, "degree 2001"],
  [[[1e300, 1e-300]], RangeError, "scale x"],
  [[[1e-300, 1e300]], RangeError, "scale x"],
  [[[1, 2], 3], TypeError, "extra argument 3"],
])("bad call %#", (args, ErrorClass, part) => {
  expectRefusal(() => polynomialRoots(...args), ErrorClass, "polynomialRoots", part);
});

describe("BigInt coefficients", () => {
  const exactly = (roots) =>
    roots.reduce((p, root) => [...p, 0n].map((c, k) => (p[k - 1] ?? 0n) - BigInt(root) * c), [1n]);

  test("give the roots of Wilkinson's polynomial of degree 50", () => {
    const roots = Array.from({ length: 50 }, (_, i) => i + 1);
    expect(centres(polynomialRoots(exactly(roots)))).toEqual(roots.map((root) => [root, 0]));
  });

  test("mix with numbers, pass the range of doubles, and may be 0 at either end", () => {
    expect(centres(polynomialRoots([0n, -(2n ** 1400n), 0, 0.25, 0n]))).toEqual([
      [-(2 ** 701), 0],
      [0, 0],
      [2 ** 701, 0],
    ]);
    expect(centres(polynomialRoots(BigInt64Array.of(4n, 0n, 1n)))).toEqual([
      [0, -2],
      [0, 2],
    ]);
    expect(() => polynomialRoots([0n, 0])).toThrow(/a number other than 0/);
    expect(() => polynomialRoots([10n ** 400n, 1n])).toThrow(/scale x/);
  });

  test("keep each root, simple or multiple, within a tiny radius", () => {
    const property = fc.property(
      fc.array(fc.integer({ min: 1000, max: 1008 }), { minLength: 1, maxLength: 10 }),
      (roots) => {
        const sorted = [...roots].sort((a, b) => a - b);
        polynomialRoots(exactly(roots)).forEach(({ re, im, radius }, i) => {
          expect(Math.hypot(re - sorted[i], im)).toBeLessThanOrEqual(radius);
          expect(radius).toBeLessThan(1e-10);
        });
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
