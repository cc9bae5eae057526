import { expect, test } from "vitest";
import * as core from "zerowalk";
import * as precise from "zerowalk/precise";
import { instance } from "./support.js";

const { besselI, besselK, extendedValue, hermite, logOf, orthonormal, sphericalY, valuesByOrder } = core;

test.each(["number", "BigNumber"])("values in an instance of %s", (number) => {
  const { run } = instance({ number, matrix: "Array" });
  expect(run("besselK(2.5, 900, {scaled: true})")).toBe(besselK(2.5, { scaled: true })(900));
  expect(run("f = besselI(2.5, {scaled: true}); f(900)")).toBe(besselI(2.5, { scaled: true })(900));
  expect(run("f = orthonormal(hermite(300)); f(1)")).toBe(orthonormal(hermite(300))(1));
  expect(run("g = logOf(besselI(5e4)); [g(1000), logOf(besselI(5e4), 1000)]")).toEqual(
    Array(2).fill(logOf(besselI(5e4))(1000)),
  );
  expect(run("extendedValue(sphericalY(720), 3)")).toEqual(extendedValue(sphericalY(720), 3));
  expect(run("valuesByOrder(legendre(0), 0.5, {count: 3})")).toEqual([1, 0.5, -0.125]);
  expect(() => run("valuesByOrder(legendre(0), 0.5, {count: 2e7})")).toThrow("count must");
  expect(run("[kummerM(-1, -2, 2), laguerre(2, -1, 1), associatedLegendre(2, 3, 0.5)]")).toEqual([2, -0.5, 0]);
  expect(run("f = jacobi(5, -2, -2); f(0.5)")).toBe(27 / 512);
  expect(() => run("zerosOf(jacobi(5, -2, -2))")).toThrow("alpha must");
});

test("I and K have the core's zeros", () => {
  const { run } = instance({ matrix: "Array" });
  expect(run("zerosOf(besselI(-1.5))")).toEqual([...core.zerosOf(besselI(-1.5))]);
  expect(run("zerosOf(besselK(bignumber(1)))")).toEqual([]);
});

test("zeros in BigNumbers keep the exact parameters", () => {
  const { run } = instance({ precision: 30 });
  expect(String(run("nthZero(orthonormal(laguerre(1, bignumber(0.1))), 1)"))).toBe("1.1");
  expect(String(run("nthZero(besselI(bignumber(-1.1), {scaled: true}), 1)"))).toBe(
    precise.nthZero(precise.besselI("-1.1"), 1, { digits: 30 }).replace(/0+$/, ""),
  );
});

test.each([
  ["mathjs", instance().math],
  ["precise", precise],
])("members from %s work in the core", (_, library) => {
  const [K, own] = [library.besselK("1/4", { scaled: true }), besselK(0.25, { scaled: true })];
  expect(String(K)).toBe("besselK(1/4, { scaled: true })");
  expect([K(3), logOf(K)(3), extendedValue(K, 3)]).toEqual([own(3), logOf(own)(3), extendedValue(own, 3)]);
  const [given, plain] = [library.laguerre(4, "1/2"), core.laguerre(4, 0.5)];
  for (const form of [(f) => f, orthonormal, core.derivativeOf])
    expect(valuesByOrder(form(given), 3, { count: 5 })).toEqual(valuesByOrder(form(plain), 3, { count: 5 }));
  expect(valuesByOrder(K, 3, { count: 5 })).toEqual(valuesByOrder(own, 3, { count: 5 }));
  expect(orthonormal(given)(3)).toBe(orthonormal(plain)(3));
});
