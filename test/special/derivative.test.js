import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  airyAi,
  airyBi,
  associatedLegendre,
  besselJ,
  besselY,
  coulombF,
  coulombG,
  cylinder,
  derivativeOf,
  gegenbauer,
  hermite,
  jacobi,
  kummerM,
  laguerre,
  legendre,
  nthZero,
  sphericalJ,
  sphericalY,
  zerosOf,
} from "zerowalk";
import {
  EPS,
  expectBalanced,
  expectInterlaced,
  expectNear,
  expectRefusal,
  expectRelative,
  expectSameBits,
  expectSignChange,
  expectUlps,
  POINT_ULPS,
  slopeOf,
} from "../support/checks.js";
import { PI, times } from "../support/exact.js";
import { besselLike, magnitudes, uniform } from "../support/members.js";

const named = (members) => members.map((f) => [String(f), f]);
const REPEATABLE = [
  hermite(6),
  legendre(6),
  laguerre(6, 0.5),
  jacobi(6, 2, -0.5),
  gegenbauer(6, -0.25),
  kummerM(-6, 1.5),
];

describe("zeros", () => {
  test.each([
    ["J", besselJ],
    ["Y", besselY],
    ["a cylinder function", (nu) => cylinder(nu, 0.75)],
    ["j", sphericalJ],
    ["y", sphericalY],
  ])("%s of order 0 has its extrema at the zeros of order 1", (_, family) => {
    for (const first of [1, 1e6, 1e15 - 99]) {
      const zeros = zerosOf(family(1), { first, count: 100 });
      zerosOf(derivativeOf(family(0)), { first, count: 100 }).forEach((x, i) => expectRelative(x, zeros[i], EPS));
    }
  });

  test.each([1, 2, 30, 1e9])("the sine F₀ and the cosine G₀ have extremum %d in closed form", (k) => {
    expectUlps(nthZero(derivativeOf(coulombF(0, 0)), k), times(PI, k - 0.5), POINT_ULPS);
    expectUlps(nthZero(derivativeOf(coulombG(0, 0)), k), times(PI, k), POINT_ULPS);
  });

  test("ν < j′₁ < y₁ < y′₁ < j₁ < j′₂ < …", () => {
    fc.assert(
      fc.property(
        magnitudes.filter((nu) => nu > 0),
        (nu) => {
          const [J, Y] = [besselJ(nu), besselY(nu)];
          const lists = [derivativeOf(J), Y, derivativeOf(Y), J].map((f) => zerosOf(f, { count: 60 }));
          for (let i = 0; i < 3; i++) expectInterlaced(lists[i], lists[i + 1]);
          expect(lists[0][0]).toBeGreaterThan(nu);
        },
      ),
      { numRuns: 40, examples: [[327.5], [328], [1000], [1e7]] },
    );
  });

  test("a Bessel-like function's slope changes sign at each, and nowhere between", () => {
    fc.assert(
      fc.property(besselLike, (f) => {
        const slope = derivativeOf(f);
        const zeros = zerosOf(slope, { count: 4 });
        zeros.forEach((x, i) => {
          const from = i === 0 ? 0 : zeros[i - 1];
          const signs = [0.001, 0.1, 0.5, 0.9].map((share) => Math.sign(slope(from + share * (x - from))));
          // Deep in a barrier the slope underflows.
          expect(new Set(signs.filter((sign) => sign !== 0)).size, `signs before ${x}`).toBeLessThanOrEqual(1);
          if (x > 1e-300) expectSignChange(slope, x);
        });
      }),
      { numRuns: 60, examples: [[sphericalY(327)], [cylinder(400, 1)], [coulombG(-0.25, 800)]] },
    );
  });

  test.each([1e-20, 1e-200])("J of order %d has an extremum next to the origin", (nu) => {
    expectRelative(nthZero(derivativeOf(besselJ(nu)), 1), Math.sqrt(2 * nu), 2 * EPS);
  });

  test.each(
    [
      [hermite(50), hermite(49)],
      [legendre(50), jacobi(49, 1, 1)],
      [laguerre(50, 0.5), laguerre(49, 1.5)],
      [jacobi(50, 2, -0.5), jacobi(49, 3, 0.5)],
      [gegenbauer(50, -0.25), gegenbauer(49, 0.75)],
      [kummerM(-49.5, 2), kummerM(-48.5, 3)],
    ].map(([f, lower]) => [String(f), f, lower]),
  )("%s has them at another member's zeros, between its own", (_, f, lower) => {
    expectSameBits(zerosOf(derivativeOf(f)), zerosOf(lower));
    expectInterlaced(zerosOf(f), zerosOf(derivativeOf(f)));
  });
});

describe("values", () => {
  test.each(
    named([
      besselJ(0),
      besselJ(-2.5),
      besselY(3),
      cylinder(1.25, 2),
      sphericalJ(2),
      sphericalY(1),
      coulombF(1, 2),
      coulombG(-0.75, -1),
      airyAi(),
      airyBi(),
      associatedLegendre(7, 3),
      associatedLegendre(7, -2),
      kummerM(2.25, 0.5),
      ...REPEATABLE,
      ...REPEATABLE.map((f) => derivativeOf(f)),
    ]),
  )("the slope of %s agrees with a difference", (_, f) => {
    for (const x of [0.3, 0.55, 0.8]) {
      const truth = slopeOf(f, x);
      expectNear(derivativeOf(f)(x), truth, 1e-9 * (Math.abs(truth) + Math.abs(f(x))), `at ${x}`);
    }
  });

  test("the Wronskians of Bessel's and Coulomb's functions hold", () => {
    const expectWronskian = (f, g, x, truth) =>
      expectBalanced([f(x) * derivativeOf(g)(x), -derivativeOf(f)(x) * g(x), -truth]);
    fc.assert(
      fc.property(uniform(0, 50), uniform(-10, 10), uniform(0.01, 200), (order, eta, x) => {
        expectWronskian(besselJ(order), besselY(order), x, 2 / (Math.PI * x));
        expectWronskian(sphericalJ(Math.floor(order)), sphericalY(Math.floor(order)), x, 1 / (x * x));
        expectWronskian(coulombG(order, eta), coulombF(order, eta), x, 1);
      }),
      { numRuns: 30 },
    );
  });

  test("at the origin a slope is its limit", () => {
    const members = [
      besselJ(0),
      besselJ(0.5),
      besselJ(1),
      besselJ(-1),
      besselJ(2),
      besselY(0),
      sphericalJ(1),
      sphericalY(0),
      coulombF(0, 0),
      coulombF(1, 2),
    ];
    expect(members.map((f) => derivativeOf(f)(0))).toEqual([
      0,
      Infinity,
      0.5,
      -0.5,
      0,
      Infinity,
      1 / 3,
      Infinity,
      1,
      0,
    ]);
  });

  test.each(named([besselJ(2), sphericalJ(0), sphericalY(1)]))("the even %s has an odd slope", (_, f) => {
    expect(derivativeOf(f)(-1.5)).toBe(-derivativeOf(f)(1.5));
  });

  test.each(named(REPEATABLE))("%s loses a zero with each derivative, until nothing is left", (_, polynomial) => {
    let f = polynomial;
    for (let degree = 6; degree >= 0; degree--, f = derivativeOf(f)) expect(zerosOf(f)).toHaveLength(degree);
    expect([f(0.5), derivativeOf(f)(0.5)]).toEqual([0, 0]);
    expectRefusal(() => zerosOf(f), RangeError, "0 everywhere");
  });
});

describe("refusals", () => {
  test("what is no member, and an x beside it", () => {
    expectRefusal(() => derivativeOf(Math.sin), TypeError, "derivativeOf: f", "got the function sin");
    expectRefusal(() => derivativeOf(besselJ), TypeError, "give it its parameters");
    expectRefusal(() => derivativeOf(), TypeError, "got undefined");
    expectRefusal(() => derivativeOf(besselJ(0), 2), TypeError, "extra argument 2", "derivativeOf(f)(x)");
  });

  test.each(named([besselJ(1), sphericalY(1), coulombF(1, 1), airyAi(), associatedLegendre(3, 1)]))(
    "a third derivative of %s, and the zeros of its second",
    (name, f) => {
      const second = derivativeOf(derivativeOf(f));
      expectRefusal(() => derivativeOf(second), RangeError, `derivativeOf(${name})`, "three times");
      expectRefusal(() => zerosOf(second, { count: 1 }), RangeError, "second derivative", "findRoots");
    },
  );

  test("a negative x where the function has none", () => {
    expectRefusal(() => derivativeOf(besselY(1))(-1), RangeError, "derivativeOf(besselY(1)): x");
    expectRefusal(() => zerosOf(derivativeOf(besselJ(1)), [-1, 1]), RangeError, "negative end");
  });
});
