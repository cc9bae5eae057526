// In by-order.jsonl, `jets` has a few indices of each list, with the value there and its first two derivatives. Values
// are Arb's, to 220 bits and at the exact sum of order and index, and derivatives are their central differences.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as z from "zerowalk";
import { absoluteError } from "../support/exact.js";

const { derivativeOf, orthonormal, valuesByOrder } = z;
const rows = readFileSync(new URL("by-order.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map(JSON.parse);

const differentiated = (f, times) => (times ? differentiated(derivativeOf(f), times - 1) : f);

/** An ulp of the largest finite one among an entry and its neighbours. */
function ulpAt(list, k) {
  const size = Math.max(0, ...[list[k - 1], list[k], list[k + 1]].filter(Number.isFinite).map(Math.abs));
  return Math.max(Number.MIN_VALUE, 2 ** (Math.floor(Math.log2(size)) - 52));
}

/** Compares a list with the single members, at up to `samples` places. */
function expectMembers(family, start, x, count, times = 0, samples = count) {
  const memberAt = (k) => differentiated(family(start + k), times);
  const list = valuesByOrder(memberAt(0), x, { count });
  expect(list).toHaveLength(count);
  for (let j = 0; j < samples; j++) {
    const k = Math.round((j * (count - 1)) / (samples - 1));
    const expected = memberAt(k)(x);
    if (list[k] !== expected && !(Math.abs(list[k] - expected) <= 3 * ulpAt(list, k)))
      expect.fail(`${memberAt(k)} at ${x} is ${expected}, but the list from ${start} has ${list[k]}`);
  }
}

test.each(rows)("$f$args at $at agrees with Arb", ({ f, args, form, at, count, jets }) => {
  const plain = z[f](...args, ...(form === "scaled" ? [{ scaled: true }] : []));
  for (const times of [0, 1, 2]) {
    const list = valuesByOrder(differentiated(form === "orthonormal" ? orthonormal(plain) : plain, times), at, {
      count,
    });
    for (const [k, ...jet] of jets) {
      if (!Number.isFinite(Number(jet[times]))) expect(list[k]).toBe(Number(jet[times]));
      else
        expect(absoluteError(list[k], jet[times]), `index ${k}, derivative ${times}`).toBeLessThanOrEqual(
          2 * ulpAt(list, k),
        );
    }
  }
});

const CYLINDER = {
  besselJ: z.besselJ,
  besselY: z.besselY,
  "a cylinder function close to J": (nu) => z.cylinder(nu, 1e-30),
  besselI: z.besselI,
  besselK: z.besselK,
  "scaled I": (nu) => z.besselI(nu, { scaled: true }),
  "scaled K": (nu) => z.besselK(nu, { scaled: true }),
};
const WAVES = {
  sphericalJ: z.sphericalJ,
  sphericalY: z.sphericalY,
  coulombF: (ell) => z.coulombF(ell, 3),
  coulombG: (ell) => z.coulombG(ell, -2),
};
const ORTHOGONAL = {
  legendre: z.legendre,
  chebyshevT: z.chebyshevT,
  chebyshevU: z.chebyshevU,
  gegenbauer: (n) => z.gegenbauer(n, -0.25),
  jacobi: (n) => z.jacobi(n, -0.9, 4),
  laguerre: (n) => z.laguerre(n, 0.3),
  hermite: z.hermite,
  "associatedLegendre of order 3": (n) => z.associatedLegendre(n, 3),
  "associatedLegendre of order −2": (n) => z.associatedLegendre(n, -2),
};

describe("the list is that of the single members", () => {
  const holds = (family, starts, points) => {
    const property = fc.property(starts, points, fc.nat(2), (start, x, times) =>
      expectMembers(family, start, x, 30, times, 8),
    );
    fc.assert(property, { seed: 12, numRuns: 15 });
  };
  const between = (low, high) => fc.integer({ min: 1, max: 9999 }).map((i) => low + ((high - low) * i) / 1e4);

  test.each(Object.entries(CYLINDER))("%s", (_, family) => {
    holds(
      family,
      fc.integer({ min: -160, max: 160 }).map((i) => i / 4),
      between(0, 60),
    );
    for (const x of [0, 5e-324, 1e-40, 1e15, Infinity]) {
      for (const times of [0, 1, 2]) for (const start of [-9, -8.5]) expectMembers(family, start, x, 19, times);
    }
  });

  test.each(Object.entries(WAVES))("%s", (_, family) => {
    holds(family, fc.nat(40), between(0, 60));
    for (const x of [0, 1e-300, 1e15]) for (const times of [0, 1, 2]) expectMembers(family, 0, x, 9, times);
  });

  test.each(Object.entries(ORTHOGONAL))("%s", (name, family) => {
    const form = (n) => orthonormal(family(n));
    holds(family, fc.nat(200), between(-1, 1));
    holds(form, fc.integer({ min: 3, max: 200 }), between(0, 1));
    const far = name.startsWith("associated") ? [] : [-7, 1e40, -1e300, -Infinity];
    for (const times of [0, 1, 2]) {
      for (const x of [0, 1e-300, 1, -1, 1 - 1e-13, ...far]) expectMembers(family, 0, x, 14, times);
      for (const x of [0, 1, 1 - 1e-13]) expectMembers(form, 3, x, 12, times);
    }
  });

  test("at a negative x", () => {
    for (const times of [0, 1, 2]) {
      for (const family of [z.besselJ, CYLINDER["scaled I"]]) expectMembers(family, -3, -7.5, 8, times);
      for (const family of [z.sphericalJ, z.sphericalY]) expectMembers(family, 2, -7.5, 8, times);
    }
  });

  test("for a fifth derivative", () => expectMembers(ORTHOGONAL.jacobi, 2, 0.3, 20, 5));

  test("for parameters at which the recurrence has poles, or the polynomial dies away", () => {
    const families = [
      (n) => z.laguerre(n, -7),
      (n) => z.jacobi(n, -5, -7),
      (n) => z.gegenbauer(n, -3),
      (n) => z.gegenbauer(n, 1e-320),
    ];
    for (const family of families) for (const x of [0, 1e-8, 0.999, -Infinity]) expectMembers(family, 0, x, 20);
  });

  test("up to the largest orders", () => {
    expectMembers(z.besselJ, 1e7 - 4999, 1e7 - 2000, 5000, 0, 5);
    expectMembers(z.legendre, 1e8 - 4999, 1 - 1e-12, 5000, 0, 5);
  });
});

test("a long list keeps Neumann's sum of squares, though most of it underflows", () => {
  const list = valuesByOrder(z.besselJ(0), 2e4, { count: 1e5 });
  expect(list.reduce((sum, value) => sum + 2 * value * value, -(list[0] ** 2))).toBeCloseTo(1, 13);
  expect(list.at(-1)).toBe(0);
});

test("the limit at 0 is that of the exact order", () => {
  expect([...valuesByOrder(derivativeOf(z.besselJ(1e-20)), 0, { count: 2 })]).toEqual([Infinity, 0]);
});

test("a list does not depend on earlier calls", () => {
  const f = z.besselJ(0.375);
  const first = valuesByOrder(f, 30, { count: 40 });
  valuesByOrder(f, 3, { count: 90 });
  expect(valuesByOrder(f, 30, { count: 40 })).toEqual(first);
});

test("out is filled and returned", () => {
  const out = new Float64Array(4).fill(7);
  expect(valuesByOrder(z.legendre(0), 0.5, { count: 3, out })).toBe(out);
  expect([...out]).toEqual([1, 0.5, -0.125, 7]);
  expect(valuesByOrder(z.legendre(0), 0.5, { count: 0 })).toHaveLength(0);
});

test.each([
  [[z.airyAi(), 1, { count: 2 }], RangeError, /f must be a Bessel or Coulomb function.*but got airyAi\(\)/],
  [[derivativeOf(z.kummerM(1, 2)), 1, { count: 2 }], RangeError, /but got derivativeOf\(kummerM/],
  [[Math.sin, 1, { count: 2 }], TypeError, /f must be a member/],
  [[z.besselJ(0), NaN, { count: 2 }], RangeError, /x must be a real number/],
  [[z.besselY(0), -1, { count: 2 }], RangeError, /besselY\(0\): x must/],
  [[z.besselJ(0), 1], TypeError, /count must be an integer/],
  [[z.besselJ(0), 1, 5], TypeError, /options must be an object/],
  [[z.besselJ(0), 1, { count: 1.5 }], RangeError, /count must be an integer/],
  [[z.besselJ(0.5), 1, { count: 1e7 + 1 }], RangeError, /count must be at most 10000000,/],
  [[z.jacobi(0, -2, 0), 1, { count: 1002 }], RangeError, /count must be at most 1001,/],
  [[z.besselJ(0), 1, { count: 2, out: [0, 0] }], TypeError, /out must be a Float64Array/],
  [[z.besselJ(0), 1, { count: 2, out: new Float64Array(1) }], RangeError, /out.length must be at least count/],
])("bad call %# is refused", (args, type, message) => {
  expect(() => valuesByOrder(...args)).toThrow(type);
  expect(() => valuesByOrder(...args)).toThrow(message);
});
