import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  airyAi,
  besselJ,
  besselY,
  coulombF,
  countZeros,
  hermite,
  legendre,
  nthZero,
  odePair,
  walkZeros,
  zerosOf,
} from "zerowalk";
import { EPS, expectAscending, expectRefusal, expectSameBits, sumOf } from "../../support/checks.js";
import {
  derivativesOf,
  directionOf,
  endless,
  finite,
  logUniform,
  MEMBERS,
  totalOf,
  uniform,
} from "../../support/members.js";

const walked = (f, range) => Float64Array.from(walkZeros(f, range), ({ zero }) => zero);

/** The next double above (1) or below (−1). */
function neighbour(x, direction) {
  if (x === 0) return direction * Number.MIN_VALUE;
  const bits = new BigInt64Array(Float64Array.of(x).buffer);
  bits[0] += BigInt(direction * Math.sign(x));
  return new Float64Array(bits.buffer)[0];
}

function expectSameHoweverAsked(f, first, count) {
  const zeros = zerosOf(f, { first, count });
  const ascending = directionOf(f) > 0 ? zeros : zeros.toReversed();
  const [a, b] = [ascending[0], ascending.at(-1)];
  expect(zeros).toHaveLength(count);
  expectAscending(ascending);
  expect(zerosOf(f, [a, b])).toEqual(ascending);
  expect(countZeros(f, [a, b])).toBe(count);
  expect(walked(f, [a, b])).toEqual(ascending);
  expect([nthZero(f, first), nthZero(f, first + count - 1)]).toEqual([zeros[0], zeros.at(-1)]);
  expect(zerosOf(f, [b, b])).toEqual(Float64Array.of(b));
  if (count > 1) expect(zerosOf(f, [neighbour(a, 1), neighbour(b, -1)])).toEqual(ascending.slice(1, -1));
}

/** Checks the walk over a run of zeros, against the zeros next to each. Returns the number of iterates a zero. */
function expectSoundSteps(f, first, count) {
  const [total, direction] = [totalOf(f), directionOf(f)];
  const from = Math.max(1, first - 1);
  const zeros = zerosOf(f, { first: from, count: Math.min(total, first + count) - from + 1 });
  const steps = [...walkZeros(f, { first, count })];
  expect(steps).toHaveLength(count);
  const unsound = steps.filter(({ index, zero, bracket: [lo, hi], iterates }, i) => {
    const [before = -Infinity, own, after = Infinity] = [-direction, 0, direction].map(
      (shift) => zeros[index - from + shift],
    );
    const isolated = before < lo && lo <= zero && zero <= hi && hi < after;
    const converged = iterates.length <= 12 && iterates.at(-1) === zero && iterates.every((x) => x >= lo && x <= hi);
    return !(index === first + i && zero === own && isolated && converged);
  });
  expect(unsound).toEqual([]);
  return sumOf(steps, ({ iterates }) => iterates.length) / count;
}

describe.each(MEMBERS)("%s", (_, f) => {
  const count = Math.min(totalOf(f), 3001);

  test("a zero has the same bits however it is asked for", () => {
    const zeros = zerosOf(f, { count });
    expect(walked(f, { count })).toEqual(zeros);
    for (let k = 1; k <= count; k += Math.ceil(k / 8)) {
      expect(nthZero(f, k), `zero ${k}`).toBe(zeros[k - 1]);
      expect(zerosOf(f, { first: k, count: Math.min(7, count - k + 1) })).toEqual(zeros.slice(k - 1, k + 6));
    }
    expectSameHoweverAsked(f, 1, 100);
  });

  test("each bracket holds its zero alone, found in at most 4 iterates on average", () => {
    expect(expectSoundSteps(f, 1, count)).toBeLessThanOrEqual(4);
    expect(expectSoundSteps(f, 1, 20)).toBeLessThanOrEqual(4);
  });

  test("the function changes sign at each zero", () => {
    const zeros = zerosOf(f, { count: 60 });
    const signs = (x) =>
      Math.sign(f(x - 4 * EPS * Math.abs(x) - 1e-300)) * Math.sign(f(x + 4 * EPS * Math.abs(x) + 1e-300));
    expect(zeros.filter((x) => signs(x) !== -1)).toHaveLength(0);
  });
});

describe.each([
  ["members", endless, finite],
  ["derivatives", derivativesOf(endless), derivativesOf(finite)],
])("properties of %s", (_, withoutEnd, withEnd) => {
  const firsts = fc.oneof(fc.integer({ min: 1, max: 30 }), logUniform(1, 1e12).map(Math.round));

  test("any run of an endless list of zeros", () => {
    fc.assert(
      fc.property(withoutEnd, firsts, fc.integer({ min: 1, max: 40 }), (f, first, count) => {
        expectSameHoweverAsked(f, first, count);
        expectSoundSteps(f, first, count);
      }),
    );
  });

  test("any run of a finite list of zeros", () => {
    fc.assert(
      fc.property(withEnd, fc.nat(), fc.integer({ min: 1, max: 40 }), (f, pick, most) => {
        const total = countZeros(f);
        const first = 1 + (pick % total);
        const count = Math.min(most, total - first + 1);
        expectSameHoweverAsked(f, first, count);
        expectSoundSteps(f, first, count);
      }),
    );
  });

  test("an interval gives just the zeros of the whole list that lie in it", () => {
    fc.assert(
      fc.property(fc.oneof(withoutEnd, withEnd), uniform(0, 1), uniform(0, 1), (f, s, t) => {
        const whole = totalOf(f) < Infinity;
        const all = zerosOf(f, whole ? undefined : { count: 300 });
        const margin = (x) => 0.1 * directionOf(f) * Math.abs(x);
        const [from, to] = [all[0] - margin(all[0]), all.at(-1) + (whole ? margin(all.at(-1)) : 0)];
        const [a, b] = Float64Array.of(s, t)
          .map((share) => (1 - share) * from + share * to)
          .sort();
        const inside = all.filter((x) => x >= a && x <= b).sort();
        expect(zerosOf(f, [a, b])).toEqual(inside);
        expect(countZeros(f, [a, b])).toBe(inside.length);
      }),
    );
  });
});

describe("zerosOf", () => {
  test("an empty range gives an empty array", () => {
    const empty = new Float64Array(0);
    expect(zerosOf(besselJ(0), [3, 5])).toEqual(empty);
    expect(zerosOf(besselJ(1), [0, 0])).toEqual(empty);
    expect(zerosOf(besselJ(1e7), [0, 1e7])).toEqual(empty);
    expect(zerosOf(besselJ(0), { count: 0 })).toEqual(empty);
    expect(zerosOf(legendre(10), [1, Infinity])).toEqual(empty);
  });

  test("a polynomial's range may be open at either end", () => {
    const all = zerosOf(hermite(9));
    expect(zerosOf(hermite(9), [-Infinity, Infinity])).toEqual(all);
    expect(zerosOf(hermite(9), [-Infinity, 0])).toEqual(all.slice(0, 5));
    expect(zerosOf(hermite(9), { first: 7 })).toEqual(all.slice(6));
  });

  test("an interval may be a typed array", () => {
    expect(zerosOf(besselJ(0), Float64Array.of(0, 10))).toEqual(zerosOf(besselJ(0), { count: 3 }));
  });

  test("the result is the caller's own", () => {
    const f = hermite(5);
    const zeros = zerosOf(f);
    const copy = zeros.slice();
    expect(zeros.buffer.byteLength).toBe(5 * 8);
    zeros.fill(NaN);
    expect(zerosOf(f)).toEqual(copy);
  });
});

describe("countZeros", () => {
  test("counts far more zeros than a list holds", () => {
    // Zero k of J₀ is just above (k − ¼)·π, and 1e12/π = 318309886183.79….
    expect(countZeros(besselJ(0), [0, 1e12])).toBe(318309886184);
    expect(countZeros(legendre(1e8))).toBe(1e8);
    expect(countZeros(hermite(1e8), [0, Infinity])).toBe(5e7);
  });

  test.each([1e9, 1e15])("is exact on both sides of zero %d", (k) => {
    const f = besselJ(1000);
    const zero = nthZero(f, k);
    expect([neighbour(zero, -1), zero].map((end) => countZeros(f, [0, end]))).toEqual([k - 1, k]);
  });
});

describe("walkZeros", () => {
  test.each([
    ["all the zeros", undefined, 1],
    ["[0, Infinity]", [0, Infinity], 1],
    ["[10, Infinity]", [10, Infinity], 4],
    ["{ first: 1e12 }", { first: 1e12 }, 1e12],
    ["{ count: Infinity }", { count: Infinity }, 1],
    ["{ count: 1e15 }", { count: 1e15 }, 1],
  ])("is lazy on %s", (_, range, first) => {
    const [a, b, c] = walkZeros(besselJ(0), range);
    expect([a.index, b.index, c.index]).toEqual([first, first + 1, first + 2]);
    expect(Float64Array.of(a.zero, b.zero, c.zero)).toEqual(zerosOf(besselJ(0), { first, count: 3 }));
  });

  test("ends with a polynomial's last zero, and yields nothing where there is none", () => {
    expect(walked(legendre(7))).toEqual(zerosOf(legendre(7)));
    expect([...walkZeros(besselJ(0), [3, 5])]).toEqual([]);
  });

  test("two walks of one member keep apart", () => {
    const f = coulombF(2, 5);
    const [near, far] = [walkZeros(f), walkZeros(f, { first: 500 })];
    for (let k = 1; k <= 30; k++) {
      expect([near.next().value.zero, far.next().value.zero]).toEqual([nthZero(f, k), nthZero(f, 499 + k)]);
    }
  });

  test("stops with an error after zero 1e15", () => {
    const walk = walkZeros(besselJ(0), { first: 1e15 });
    expect(walk.next().value.index).toBe(1e15);
    expect(() => walk.next()).toThrow(
      expect.objectContaining({ name: "RangeError", message: expect.stringContaining("1e15") }),
    );
  });
});

describe("refusals", () => {
  const J = besselJ(0);

  // No walk is ever started here, so walkZeros must throw at the call itself.
  describe.each(Object.entries({ zerosOf, countZeros, walkZeros }))("%s", (name, query) => {
    test.each([
      [[5, 1], RangeError, "reversed; write [1, 5]"],
      [[0, NaN], RangeError, "NaN"],
      [[-1, 5], RangeError, "negative end"],
      [[0, 1e16], RangeError, "1e15"],
      [[0, Number.MAX_VALUE], RangeError, "1e15"],
      [["0", "5"], TypeError, 'got ["0", "5"]'],
      [[5], TypeError, "two numbers"],
      [[1, 2, 3], TypeError, "two numbers"],
      ["5", TypeError, 'got "5"'],
      [null, TypeError, "got null"],
    ])("the interval %o", (interval, ErrorClass, cause) => {
      expectRefusal(() => query(J, interval), ErrorClass, `${name}:`, cause);
    });

    test("ends that are not in an array", () => {
      expectRefusal(() => query(J, 0, 10), TypeError, `${name}:`, "[a, b]");
      expectRefusal(() => query(J, [0, 10], 5), TypeError, "extra argument 5");
    });
  });

  describe.each(Object.entries({ zerosOf, walkZeros }))("%s", (name, query) => {
    test.each([
      [{ cuont: 5 }, TypeError, 'unknown option "cuont"; the options are count, first'],
      [{ count: "5" }, TypeError, "count must be an integer"],
      [{ count: -1 }, RangeError, "count must be an integer"],
      [{ count: 1.5 }, RangeError, "count must be an integer"],
      [{ count: NaN }, RangeError, "count must be an integer"],
      [{ count: 1, first: 0 }, RangeError, "first must be an integer from 1"],
      [{ count: 1, first: 1e15 + 1 }, RangeError, "1e15"],
      [{ count: 2, first: 1e15 }, RangeError, "1e15"],
      [5, TypeError, "{ count: 5 }"],
    ])("the range %o", (range, ErrorClass, cause) => {
      expectRefusal(() => query(J, range), ErrorClass, `${name}:`, cause);
    });

    test.each([{ count: 6 }, { first: 6 }, { first: 4, count: 3 }, { count: Infinity }])(
      "%o of five zeros",
      (range) => {
        expectRefusal(
          () => query(hermite(5), range),
          RangeError,
          "past the last zero of hermite(5), which has 5 zeros",
        );
      },
    );
  });

  test.each(Object.entries({ zerosOf, nthZero, countZeros, walkZeros }))("%s wants a member", (name, query) => {
    expectRefusal(() => query(besselY, [0, 10]), TypeError, "give it its parameters", `${name}(besselY(…), …)`);
    expectRefusal(() => query(Math.sin, [0, 10]), TypeError, "got the function sin", `${name}(besselJ(0), …)`);
    expectRefusal(() => query("besselJ"), TypeError, 'got "besselJ"');
    expectRefusal(() => query(), TypeError, "got undefined");
  });

  test("an endless list", () => {
    for (const range of [undefined, {}, { first: 3 }, { count: Infinity }, [0, Infinity]]) {
      expectRefusal(() => zerosOf(J, range), RangeError, "endless", "besselJ(0)", "walkZeros");
    }
    expectRefusal(() => countZeros(J), RangeError, "endless");
    expectRefusal(() => countZeros(J, [0, Infinity]), RangeError, "endless");
  });

  test("a list of over 1e8 zeros", () => {
    expectRefusal(() => zerosOf(J, { count: 1e8 + 1 }), RangeError, "at most 1e8");
    expectRefusal(() => zerosOf(J, [0, 1e12]), RangeError, "holds 318309886184 zeros", "at most 1e8");
  });

  test("a number that no zero has", () => {
    for (const k of [0, -1, 1.5, 1e15 + 1, Infinity, NaN]) {
      expectRefusal(() => nthZero(J, k), RangeError, "k must be an integer from 1 to 1e15", `got ${k}`);
    }
    expectRefusal(() => nthZero(J, "1"), TypeError, 'got "1"');
    expectRefusal(() => nthZero(J), TypeError, "got undefined");
    expectRefusal(() => nthZero(J, 1, 2), TypeError, "extra argument 2");
    expectRefusal(() => nthZero(legendre(3), 4), RangeError, "past the last zero of legendre(3)");
  });
});

describe("{ from, count }", () => {
  test.each(MEMBERS)("for %s gives the zeros of the interval from there", (_, f) => {
    const zeros = zerosOf(f, { count: 9 }).sort();
    for (const from of [zeros[2], (zeros[1] + zeros[2]) / 2]) {
      expectSameBits(zerosOf(f, { from, count: 4 }), zeros.slice(2, 6));
      expectSameBits(
        [...walkZeros(f, { from, count: 4 })].map(({ zero }) => zero),
        zeros.slice(2, 6),
      );
    }
    expect(zerosOf(f, { from: zeros[2], count: 0 })).toHaveLength(0);
  });

  test("takes the rest without a count, and either side of a pair's start", () => {
    expectSameBits(zerosOf(hermite(5), { from: 0 }), zerosOf(hermite(5)).slice(2));
    const sine = odePair({ coefficients: () => [0, 1, 0, -1], start: { x: 0, y: 0, w: 1 } });
    expect(Array.from(zerosOf(sine, { from: -7, count: 4 }), (x) => Math.round(x / Math.PI))).toEqual([-2, -1, 0, 1]);
  });

  test("refusals", () => {
    expectRefusal(
      () => zerosOf(hermite(5), { from: 0, count: 4 }),
      RangeError,
      "count 4 from 0 goes past the last zero",
    );
    expectRefusal(
      () => zerosOf(airyAi(), { from: -5, count: 3 }),
      RangeError,
      "count 3 from -5 goes past the last zero",
    );
    expectRefusal(() => zerosOf(besselJ(0), { from: 1, first: 1, count: 1 }), TypeError, "first 1 or from 1, not both");
    expectRefusal(() => zerosOf(besselJ(0), { from: -1, count: 1 }), RangeError, "from -1", "only x > 0");
    expectRefusal(() => zerosOf(besselJ(0), { from: NaN, count: 1 }), RangeError, "from must be a finite number");
    expectRefusal(() => zerosOf(besselJ(0), { from: 1e16, count: 1 }), RangeError, "1e15");
    expectRefusal(() => zerosOf(besselJ(0), { from: 1 }), RangeError, "endless");
  });
});
