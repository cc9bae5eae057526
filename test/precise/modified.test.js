import { expect, test } from "vitest";
import * as core from "zerowalk";
import * as precise from "zerowalk/precise";
import { exp } from "../../src/precise/arithmetic/elementary.ts";
import { difference, fromNumber, ONE } from "../../src/precise/arithmetic/float.ts";
import { Precision } from "../../src/precise/arithmetic/precision.ts";
import { Big, printed } from "./support.js";

const { besselI, besselK, derivativeOf, nthZero, orthonormal, zerosOf } = precise;

// By mpmath's findroot on its besseli, at 260 digits.
test.each([
  ["-1.5", false, "1.19967864025773383391636984864114194426145878841860720891548"],
  ["-4/3", false, "1.04671552385875069987676346273559833150607158464819979802257"],
  ["-1.000000001", false, "0.0000632455531875561983345243193048908843871867141910662478378836"],
  ["-1.9999999", false, "0.0422885458576750027195306418321561582196672177553114200521958"],
  ["-101.3", false, "67.2690077737801894677741835888205944076918074584759494706482"],
  ["-1999.25", false, "1325.08551762406245562845555435989950914583225476633378159669"],
  ["-0.5", true, "0.771702319209104223979354870026657776848941882359631347298621"],
  ["-1e-30", true, "1.41421356237309504880168872420916774848378196473364743990510e-15"],
  ["-8/3", true, "1.95610927074542809791400875780339803981496641491412424226303"],
  ["-300.1", true, "198.756676349503605164484154727650315183118748052641526374056"],
])("the zero of I of order %s (of its derivative: %s)", (nu, derivative, zero) => {
  const [f, other] = derivative ? [derivativeOf(besselI(nu)), besselI(nu)] : [besselI(nu), derivativeOf(besselI(nu))];
  expect(zerosOf(f, { digits: 60 })).toEqual([zero]);
  expect(zerosOf(other)).toEqual([]);
});

test("I of order −3/2 vanishes where x·tanh x = 1, to 1000 digits", { tags: ["heavy"] }, () => {
  const x = new Big(nthZero(besselI("-3/2", { scaled: true }), 1, { digits: 1000 }));
  // That is where e^(2x) = (x + 1)/(x − 1).
  expect(printed(x.times(2).exp().times(x.minus(1)).div(x.plus(1)), 995)).toBe(printed(new Big(1), 995));
});

test.each([-9999999.5, -9999998.25, -1e-300, -1 - 2 ** -52])(
  "the order %s agrees with the core",
  { tags: ["heavy"] },
  (nu) => {
    const both = (library, f) => [f, derivativeOf(f)].flatMap((each) => [...library.zerosOf(each)].map(Number));
    expect(both(precise, besselI(nu))).toEqual([both(core, core.besselI(nu))[0]]);
  },
);

test.each([1e6, 3e7, 1.5e8])("e^±%d, as in Γ of a large order, keeps 1000 digits", (x) => {
  const precision = new Precision(3400);
  const one = precision.mul(exp(precision, fromNumber(x)), exp(precision, fromNumber(-x)));
  expect(difference(one, ONE).log2).toBeLessThan(-3390);
});

test("K has no zeros, and I none at a whole or positive order", () => {
  for (const f of [besselK("-1/3"), besselK(2, { scaled: true }), besselI(-3), besselI("1/3")])
    expect(zerosOf(f, [0, Infinity])).toEqual([]);
  expect(() => besselI("-1.00000000000000000001")).toThrow("too close");
});

test("an orthonormal form has the zeros of its member", () => {
  for (const f of [precise.hermite(5), precise.jacobi(4, "1/3", "0.1"), precise.laguerre(3, "-0.9")])
    expect(zerosOf(orthonormal(f))).toEqual(zerosOf(f));
  for (const f of [precise.legendre(5), precise.associatedLegendre(5, -2)])
    expect(zerosOf(derivativeOf(orthonormal(f)))).toEqual(zerosOf(derivativeOf(f)));
});
