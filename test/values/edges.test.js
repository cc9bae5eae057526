// Values that other libraries overflow on, lose digits of, or refuse. References are closed forms, or mpmath's.
import { describe, expect, test } from "vitest";
import {
  airyAi,
  airyBi,
  associatedLegendre,
  besselI,
  besselJ,
  besselK,
  besselY,
  chebyshevT,
  chebyshevU,
  coulombF,
  coulombG,
  countZeros,
  derivativeOf,
  extendedValue,
  findRoots,
  gegenbauer,
  hermite,
  jacobi,
  kummerM,
  laguerre,
  legendre,
  logOf,
  nthZero,
  orthonormal,
  sphericalJ,
  sphericalY,
  walkZeros,
  zerosOf,
} from "zerowalk";
import { Big as Longest } from "../precise/support.js";
import { expectRefusal, expectRelative, expectSignChange, expectUlps } from "../support/checks.js";

const Big = Longest.clone({ precision: 50 });
const second = (f) => derivativeOf(derivativeOf(f));
const SCALED = { scaled: true };
const titled = (rows) => rows.map(([f, ...rest]) => [String(f), rest[0], f, rest[1]]);

test.each(
  titled([
    [orthonormal(hermite(300)), 1, "0.13081165752377735"],
    [orthonormal(associatedLegendre(151, 151)), 0, "-2.6363001484618797"],
    [orthonormal(laguerre(400, 1)), 1500, "-0.01406570015019529"],
    [kummerM(0.5, 1.5), -1e5, "0.0028024956081989643"],
    [kummerM(-0.5, 61), -247207.56154023242, "63.798289119536044"],
    [second(besselJ(1)), 2, "-0.40030779344905453"],
    [coulombF(-0.999999999999, -1), 2e-12, "-2.5090275528732829e-12"],
    [airyAi(), -1e10, "0.00017362064481528185"],
  ]),
)("%s at %d", (_, x, f, truth) => expectUlps(f(x), truth, 1));

test.each(
  titled([
    // Parameters that only the zeros exclude.
    [kummerM(-1, -2), 2, 2],
    [kummerM(-3, -4), -1200, 1 - 900 + 360000 - 72000000],
    [laguerre(2, -1), 1, -0.5],
    [laguerre(3, -2), 0, 0],
    [laguerre(2, -5), 0, 6],
    [jacobi(5, -2, -2), 0.5, 27 / 512],
    [jacobi(3, -2, 1), 1, 0],
    [gegenbauer(2, -0.5), 0.5, 0.375],
    [gegenbauer(3, 0), 0.5, 0],
    [associatedLegendre(2, 3), 0.5, 0],
    [associatedLegendre(0, -2), 0, 0.5],
    [associatedLegendre(0, -2), -1, Infinity],
    // Exact zeros stay exact.
    [chebyshevU(5), -0.5, 0],
    [laguerre(2, 2), 2, 0],
    // Infinite x.
    [besselJ(0), Infinity, 0],
    [besselJ(2), -Infinity, 0],
    [second(besselY(0.3)), Infinity, 0],
    [besselI(1), -Infinity, -Infinity],
    [besselI(1, SCALED), Infinity, 0],
    [besselK(3), Infinity, 0],
    [airyAi(), -Infinity, 0],
    [airyAi(), 1e300, 0],
    [derivativeOf(airyBi()), Infinity, Infinity],
    [hermite(3), -Infinity, -Infinity],
    [legendre(0), Infinity, 1],
    [laguerre(301), Infinity, -Infinity],
    [jacobi(2, -3, -1), -Infinity, -Infinity],
    [jacobi(1, -3, 1), Infinity, -2],
    [kummerM(0.5, 1.5), -Infinity, 0],
    [kummerM(-0.5, 1.5), Infinity, -Infinity],
    [kummerM(2, 2), -Infinity, 0],
    [orthonormal(hermite(5)), -Infinity, 0],
    [orthonormal(hermite(5)), 1e200, 0],
    [second(orthonormal(laguerre(5))), Infinity, 0],
    // Singular points.
    [besselI(0), 0, 1],
    [besselI(-1.5), 0, -Infinity],
    [besselK(0, SCALED), 0, Infinity],
    [derivativeOf(besselI(0, SCALED)), 0, -1],
    [second(besselI(0)), 0, 0.5],
    [second(besselJ(0)), 0, -0.5],
    [second(besselJ(0.5)), 0, -Infinity],
    [second(sphericalJ(2)), 0, 2 / 15],
    [second(besselY(1)), 0, -Infinity],
    [second(coulombG(0, 0)), 0, -1],
    [second(coulombF(1, 0)), 0, 2 / 3],
    [derivativeOf(associatedLegendre(1, 1)), 1, Infinity],
    [second(associatedLegendre(1, 1)), -1, Infinity],
    [second(associatedLegendre(2, 2)), 1, -6],
    [orthonormal(chebyshevT(3)), -1, -Infinity],
    [orthonormal(laguerre(7)), 0, 1],
    [orthonormal(laguerre(7, 2)), 0, 0],
  ]),
)("%s at %d is exact", (_, x, f, truth) => expect(f(x) + 0).toBe(truth));

test("an infinite x with no limit, or outside the domain, is refused", () => {
  for (const [f, x] of [
    [coulombF(1, 1), Infinity],
    [derivativeOf(airyAi()), -Infinity],
    [besselJ(0.5), -Infinity],
    [orthonormal(legendre(2)), Infinity],
  ]) {
    expectRefusal(() => f(x), RangeError, `${f}: x must be a finite number`);
  }
});

test.each([1e3, 1e6 + 1, 1e8])("T of degree %d is the cosine", (n) => {
  for (const x of [1e-9, 0.123456789, -0.7, 1 - 2 ** -40]) {
    const truth = Big.acos(new Big(x.toPrecision(100)))
      .times(n)
      .cos();
    expectUlps(chebyshevT(n)(x), truth.toPrecision(30), 1, `at ${x}`);
  }
});

describe("beyond the doubles", () => {
  test("the mantissa, the exponent and the logarithm", () => {
    expect(extendedValue(sphericalY(720), 3)).toEqual({ mantissa: -0.5510537580598389, exponent: 5374 });
    expect(extendedValue(hermite(3), 2)).toEqual({ mantissa: 0.625, exponent: 6 });
    expect(extendedValue(hermite(3), 0)).toEqual({ mantissa: 0, exponent: 0 });
    expect(extendedValue(besselY(0), 0)).toEqual({ mantissa: -Infinity, exponent: 0 });
    expectUlps(logOf(airyAi())(1e4), "-666670.23476398731", 1);
    expectUlps(logOf(besselI(5e4))(1000), "-180259.83847869132", 1);
    expect([0, 1].map(logOf(besselY(0)))[0]).toBe(Infinity);
    expect(logOf(besselJ(1))(0)).toBe(-Infinity);
  });

  test.each([1e20, 1e300, 1.7e308])("the logarithm at x = %d", (x) => {
    for (const [f, rate] of [
      [besselI(2), 1],
      [besselK(1e7), -1],
      [kummerM(1, 2), 1],
    ])
      expectRelative(logOf(f)(x), rate * x, 5e-16);
    expectRefusal(() => extendedValue(besselI(2), x), RangeError, "extendedValue: x must be", "logOf");
  });

  test("bad calls", () => {
    expectRefusal(() => logOf(Math.exp), TypeError, "logOf: f must be a member");
    expectRefusal(() => logOf(besselJ(0), 1), TypeError, "logOf(f)(x)");
    expectRefusal(() => logOf(besselJ(0))(NaN), RangeError, "logOf(besselJ(0)): x");
    expectRefusal(() => extendedValue(besselJ(0)), TypeError, "extendedValue: x", "got undefined");
    expectRefusal(() => extendedValue(besselY(0), -1), RangeError, "besselY(0): x");
  });
});

describe("I and K", () => {
  test.each([-1.5, -1 - 1e-15, -2 + 1e-15, -3.25, -1001.5, -9999999.5])("I of order %d has one zero", (nu) => {
    const zeros = zerosOf(besselI(nu));
    expect(zeros).toHaveLength(1);
    expectSignChange((x) => extendedValue(besselI(nu), x).mantissa, zeros[0]);
    expect(nthZero(besselI(nu, SCALED), 1)).toBe(zeros[0]);
    expect([...walkZeros(besselI(nu))][0].zero).toBe(zeros[0]);
    expect(countZeros(derivativeOf(besselI(nu)))).toBe(0);
  });

  test("the zero of order −3/2 is where tanh x = 1/x", () => {
    expectUlps(nthZero(besselI(-1.5), 1), "1.19967864025773383391636984864", 0.51);
  });

  test.each([-0.5, -1e-200, -2.75, -1000.5])("I of order %d has one minimum", (nu) => {
    const slope = derivativeOf(besselI(nu));
    expect(countZeros(besselI(nu))).toBe(0);
    expectSignChange((x) => extendedValue(slope, x).mantissa, nthZero(slope, 1));
  });

  test("the others have no zero", () => {
    for (const f of [besselI(0), besselI(-2), besselI(2.5), besselK(-1.5), derivativeOf(besselK(1))])
      expect(zerosOf(f)).toHaveLength(0);
    expect(findRoots(besselI(1), [-1, 1])).toEqual(Float64Array.of(0));
  });

  test("bad calls", () => {
    expectRefusal(() => besselI(1, 2), TypeError, "besselI(1)(2)");
    expectRefusal(() => besselK(1e7 + 1), RangeError, "besselK: nu");
    expectRefusal(() => besselK(1, { scaled: 1 }), TypeError, "scaled must be true or false");
    expectRefusal(() => besselK(1, { scale: true }), TypeError, 'unknown option "scale"');
    expectRefusal(() => besselK(1, SCALED)(-1), RangeError, "besselK(1, { scaled: true }): x");
  });
});

test("orthonormal refuses what has no weight function", () => {
  expectRefusal(
    () => orthonormal(besselJ(0)),
    RangeError,
    "orthonormal: f must be an orthogonal polynomial",
    "besselJ(0)",
  );
  expectRefusal(() => orthonormal(derivativeOf(legendre(3))), RangeError, "derivativeOf(legendre(3))");
  expectRefusal(() => orthonormal(laguerre(3, -1)), RangeError, "alpha must be a number above -1");
  expectRefusal(() => orthonormal(laguerre(3))(-1), RangeError, "orthonormal(laguerre(3, 0)): x");
});
