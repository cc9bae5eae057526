// cross-zeros.jsonl has zeros to 40 digits, from Arb's J and Y and numbered by Prüfer's angle. Its last twelve rows, of
// high orders, are from Taylor steps across the ring in mpmath at 70 digits, numbered by the solution's nodes.
// cross-values.jsonl has the defining formula and its derivative in mpmath at 90 digits or more, as [mantissa, exponent].
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  besselCross,
  besselJ,
  countZeros,
  derivativeOf,
  extendedValue,
  logOf,
  nthZero,
  sphericalCross,
  walkZeros,
  zerosOf,
} from "zerowalk";
import {
  EPS,
  expectAscending,
  expectInterlaced,
  expectRefusal,
  expectRelative,
  expectSameBits,
  expectUlps,
  POINT_ULPS,
} from "../support/checks.js";
import { logUniform, uniform } from "../support/members.js";

const FAMILIES = { besselCross, sphericalCross };
const NEUMANN = { inner: "neumann", outer: "neumann" };

function rowsOf(file) {
  const lines = readFileSync(new URL(file, import.meta.url), "utf8")
    .trim()
    .split("\n");
  return lines.map((line) => JSON.parse(line)).map((row) => ({ ...row, f: FAMILIES[row.f](...row.args) }));
}

const orders = fc.oneof(uniform(0, 5), logUniform(1e-3, 1e3));
const ratios = logUniform(1e-6, 1e3).map((width) => 1 + width);
const walls = fc.oneof(fc.constantFrom("dirichlet", "neumann"), uniform(-10, 10), logUniform(1e-9, 1e15));
const members = fc
  .tuple(fc.boolean(), orders, ratios, walls, walls)
  .map(([spherical, nu, lambda, inner, outer]) =>
    spherical ? sphericalCross(Math.floor(nu), lambda, { inner, outer }) : besselCross(nu, lambda, { inner, outer }),
  );
const signOf = (f, x) => Math.sign(extendedValue(f, x).mantissa);

describe("zeros", () => {
  test("they match the reference", () => {
    for (const { f, k, x } of rowsOf("cross-zeros.jsonl"))
      expectUlps(nthZero(f, k), x, POINT_ULPS, `at zero ${k} of ${f}`);
  });

  test("a shell of order 0 has the multiples of π/(λ − 1), up to number 1e15", () => {
    for (const lambda of [1 + 1e-9, 1.5, 1e9]) {
      for (const k of [1, 31, 32, 1e6, 1e15]) {
        expectRelative(nthZero(sphericalCross(0, lambda), k), (k * Math.PI) / (lambda - 1), 2 * EPS);
      }
    }
  });

  test("an inner wall deep in the barrier leaves the zeros of J", () => {
    for (const nu of [40.5, 1e6]) {
      const scaled = zerosOf(besselCross(nu, 1024, { inner: 3 }), { count: 100 }).map((x) => 1024 * x);
      expectSameBits(scaled, zerosOf(besselJ(nu), { count: 100 }));
    }
  });

  test("a stiffer wall raises each zero, but not past the next", () => {
    fc.assert(
      fc.property(
        uniform(0.1, 30),
        uniform(1.01, 1.3),
        logUniform(1e-2, 1e3),
        fc.boolean(),
        (nu, lambda, h, isInner) => {
          const [free, elastic, fixed] = ["neumann", h, "dirichlet"].map((wall) =>
            zerosOf(besselCross(nu, lambda, isInner ? { inner: wall } : { outer: wall }), { count: 150 }),
          );
          expectInterlaced(free, elastic);
          expectInterlaced(elastic, fixed);
          expectInterlaced(free, fixed);
        },
      ),
      { numRuns: 25 },
    );
  });

  test("the function changes sign at each zero, and keeps it in between", () => {
    fc.assert(
      fc.property(members, (f) => {
        const zeros = zerosOf(f, { count: 70 });
        expectAscending(zeros);
        const first = signOf(f, zeros[0] / 1024);
        zeros.forEach((x, i) => {
          expect(signOf(f, (x + (zeros[i - 1] ?? 0)) / 2), `before zero ${i + 1} of ${f}`).toBe(i % 2 ? -first : first);
        });
        expect(signOf(f, zeros[69] * (1 - EPS))).toBe(-signOf(f, zeros[69] * (1 + EPS)));
      }),
      { numRuns: 25 },
    );
  });

  test("a mode that clings to the inner wall takes its place among the others", () => {
    const [plain, clinging] = ["dirichlet", -19.9].map((inner) => zerosOf(besselCross(20, 1000, { inner }), [0, 3]));
    const extra = clinging.filter((x) => !plain.includes(x));
    expect([clinging.length - plain.length, extra.length]).toEqual([1, 1]);
    // x·Y′/Y = −ν + x²/(2ν − 2) + …
    expectRelative(extra[0], Math.sqrt(3.8), 0.01);
    expectAscending(clinging);
  });

  test("an eigenvalue of exactly 0 is no zero, and one just above it is", () => {
    // 1 − 1/r meets both walls for h = −1. The other eigenvalues solve tan x = x.
    expect(nthZero(sphericalCross(0, 2, { outer: -1 }), 1)).toBe(4.493409457909064);
    expectRelative(nthZero(sphericalCross(0, 2, { outer: -1 + EPS }), 1), Math.sqrt(1.5 * EPS), 4 * EPS);
    expectSameBits(zerosOf(besselCross(0, 3, NEUMANN), { count: 40 }), zerosOf(besselCross(1, 3), { count: 40 }));
    // Rayleigh's quotient of a constant is exact as ν → 0.
    expectRelative(nthZero(besselCross(1e-200, 2, NEUMANN), 1), 1e-200 * Math.sqrt(Math.LN2 / 1.5), 4 * EPS);
    // With h = −ν outside, the residual is λ^(−ν) − λ^(ν+2)·x²/4ν(ν + 1) + …
    expectRelative(nthZero(besselCross(100, 4, { outer: -100 }), 1), Math.sqrt(40400) * 4 ** -101, 4 * EPS);
  });

  test("they have the same bits however they are asked for", () => {
    fc.assert(
      fc.property(members, logUniform(1, 1e9).map(Math.floor), (f, first) => {
        const zeros = zerosOf(f, { first, count: 80 });
        for (const i of [0, 41, 79]) expect(nthZero(f, first + i)).toBe(zeros[i]);
        expectSameBits(zerosOf(f, [zeros[3], zeros[60]]), zeros.subarray(3, 61));
        expect(countZeros(f, [0, zeros[7]])).toBe(first + 7);
        for (const { index, zero, bracket, iterates } of walkZeros(f, { first: first + 1, count: 2 })) {
          expect(zero).toBe(zeros[index - first]);
          expectAscending([zeros[index - first - 1], bracket[0], zero, bracket[1], zeros[index - first + 1]]);
          expect(iterates.length).toBeGreaterThan(1);
        }
      }),
      { numRuns: 12 },
    );
  });
});

describe("values", () => {
  test("they and their slopes match the reference", () => {
    for (const { f, at, y, dy } of rowsOf("cross-values.jsonl")) {
      for (const [g, [mantissa, exponent]] of [
        [f, y],
        [derivativeOf(f), dy],
      ]) {
        const value = extendedValue(g, at);
        expectUlps(value.mantissa * 2 ** (value.exponent - exponent), mantissa, 1, `of ${g} at ${at}`);
      }
    }
  });

  test("they have their limits at the ends", () => {
    expectRelative(besselCross(0, 2)(0), (2 / Math.PI) * Math.LN2, 2 * EPS);
    expectRelative(besselCross(0, 2, NEUMANN)(0), 1.5 / Math.PI, 2 * EPS);
    expect([sphericalCross(1, 2)(0), derivativeOf(besselCross(0, 2))(0), besselCross(0, 2)(Infinity)]).toEqual([
      Infinity,
      0,
      0,
    ]);
    // λ^ν/πν
    expectRelative(logOf(besselCross(1e6, 3))(0), 1e6 * Math.log(3) - Math.log(Math.PI * 1e6), 4 * EPS);
  });
});

test("a member names both of its walls, unless they are the default", () => {
  expect(String(besselCross(1, 2, { outer: 3 }))).toBe('besselCross(1, 2, { inner: "dirichlet", outer: 3 })');
  expect(String(sphericalCross(1, 2, { inner: "dirichlet" }))).toBe("sphericalCross(1, 2)");
});

test("bad input is refused", () => {
  expectRefusal(() => besselCross(-1, 2), RangeError, "nu", "1e6");
  expectRefusal(() => sphericalCross(0.5, 2), RangeError, "n must be an integer");
  for (const lambda of [1, 2e9, NaN]) expectRefusal(() => besselCross(1, lambda), RangeError, "lambda");
  for (const inner of ["robin", 2e15, NaN])
    expectRefusal(() => besselCross(1, 2, { inner }), RangeError, "inner", '"neumann"');
  expectRefusal(() => besselCross(1, 2, { outer: null }), TypeError, "outer");
  expectRefusal(() => besselCross(1, 2, { left: 1 }), TypeError, '"left"');
  expectRefusal(() => besselCross(1, 2, 3), TypeError, "besselCross(1, 2)(3)");
  expectRefusal(() => besselCross(1, 2)(-1), RangeError, "x");
  expectRefusal(() => nthZero(derivativeOf(besselCross(1, 2)), 1), RangeError, "values only");
});
