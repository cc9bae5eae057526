import fc from "fast-check";
import { all, create } from "mathjs";
import { describe, expect, test } from "vitest";
import { besselJ, discreteHankel, zerosOf } from "zerowalk";
import { zerowalk } from "zerowalk/mathjs";

const distance = (a, b) => a.reduce((most, value, i) => Math.max(most, Math.abs(value - b[i])), 0);
/** r^ν·e^(−r²/2) is its own transform. */
const gaussian = (nu) => (r) => r ** nu * Math.exp((-r * r) / 2);

describe("discreteHankel", () => {
  test("samples at the scaled zeros of J", () => {
    const { radii, frequencies } = discreteHankel(0.5, 3, { radius: 8 });
    expect([...radii]).toEqual([2, 4, 6]);
    expect(discreteHankel(2.3, 50).frequencies).toEqual(zerosOf(besselJ(2.3), { count: 50 }));
    expect(frequencies[1]).toBe(Math.PI / 4);
  });

  test("takes a Gaussian to itself, in both directions", () => {
    const orders = fc.integer({ min: 0, max: 80 }).map((tenths) => tenths / 10);
    const property = fc.property(orders, fc.integer({ min: 60, max: 120 }), (nu, n) => {
      const { radii, frequencies, forward, inverse } = discreteHankel(nu, n, { radius: 13 });
      const [f, F] = [radii.map(gaussian(nu)), frequencies.map(gaussian(nu))];
      const tolerance = 3e-15 * Math.max(...f);
      expect(distance(forward(f), F)).toBeLessThan(tolerance);
      expect(distance(inverse(F), f)).toBeLessThan(tolerance);
    });
    fc.assert(property, { seed: 1, numRuns: 20 });
  });

  test("agrees with Sonine's integral of (1 − r²)^12", () => {
    const { radii, frequencies, forward } = discreteHankel(0, 200);
    const exact = frequencies.map((k) => (2 ** 12 * 479001600 * besselJ(13)(k)) / k ** 13);
    const values = radii.map((r) => (1 - r * r) ** 12);
    expect(distance(forward(values), exact)).toBeLessThan(1e-16);
  });

  test("keeps the kernel's phase at large arguments, where order ½ is a sine transform", () => {
    const n = 600;
    const unit = Array.from({ length: n }, (_, i) => (i === n - 1 ? 1 : 0));
    discreteHankel(0.5, n)
      .inverse(unit)
      .forEach((value, i) => {
        const size = Math.PI * Math.sqrt((2 * n * (n + 1)) / (i + 1));
        const sine = (-1) ** i * Math.sin((Math.PI * (i + 1)) / (n + 1));
        expect(Math.abs(value / size - sine)).toBeLessThan(2e-15);
      });
  });

  test.each([0, 3.7, 1000])("of order %d nearly undoes itself on any values", (nu) => {
    const { forward, inverse } = discreteHankel(nu, 100);
    const values = Array.from({ length: 100 }, (_, i) => Math.sin(i * i));
    expect(distance(inverse(forward(values)), values)).toBeLessThan(1e-4);
  });

  test("changes no input, and depends on no array that it gave out", () => {
    const expected = discreteHankel(1, 3).forward([1, 2, 3]);
    const { radii, frequencies, forward } = discreteHankel(1, 3);
    const values = Float64Array.of(1, 2, 3);
    for (const array of [radii, frequencies]) array.fill(0);
    forward(values).fill(0);
    expect(forward(values)).toEqual(expected);
    expect([...values]).toEqual([1, 2, 3]);
  });

  test.each([
    [() => discreteHankel(-1, 4), RangeError, /nu must be a number from 0/],
    [() => discreteHankel(0, 10001), RangeError, /n must be an integer from 1 to 10000/],
    [() => discreteHankel(0, 4, { radius: 0 }), RangeError, /radius must be a number from 1e-100/],
    [() => discreteHankel(0, 4, 10), TypeError, /options must be an object \{ radius \}/],
    [() => discreteHankel(0, 2).forward(Math.exp), TypeError, /forward: values must be an array of 2 numbers/],
    [() => discreteHankel(0, 2).inverse([1]), RangeError, /inverse: values.length must be 2/],
    [() => discreteHankel(0, 2).forward([1, NaN]), RangeError, /values\[1\] must be a finite number/],
    [() => discreteHankel(0, 2).forward([1, "2"]), TypeError, /values\[1\] must be a finite number/],
    [() => discreteHankel(0, 2).inverse([1e308, 1e308]), RangeError, /overflow/],
  ])("refuses %s", (run, Class, message) => {
    expect(run).toThrow(Class);
    expect(run).toThrow(message);
  });

  test("takes and gives mathjs's vectors", () => {
    const math = create(all);
    math.import(zerowalk);
    const { forward, inverse } = discreteHankel(0.5, 2, { radius: 3 });
    const run = (text) => math.evaluate(`dht = discreteHankel(1/2, 2, {radius: 3}); ${text}`).entries[0];
    expect(run("dht.forward(dht.radii)").toArray()).toEqual([...forward([1, 2])]);
    expect(math.discreteHankel(0.5, 2, { radius: math.bignumber(3) }).inverse([1, 2])).toEqual([...inverse([1, 2])]);
  });
});
