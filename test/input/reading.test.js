import fc from "fast-check";
import { expect, test } from "vitest";
import { besselJ, derivativeOf, laguerre } from "zerowalk";
import { compileFormula } from "../../src/input/index";
import { FUNCTIONS } from "../../src/input/vocabulary";
import { readNumber } from "../../src/input/numbers";
import { jsonOf, textOf } from "../../src/cli/print";

test.each([
  ["1E6", 1e6],
  [" +.5 ", 0.5],
  ["5.", 5],
  ["010", 10],
  ["−1e−3", -0.001],
  ["–2", -2],
  ["-1 / 3", -1 / 3],
  ["1.5/3", 0.5],
  ["-PI/2", -Math.PI / 2],
  ["3π/4", (3 * Math.PI) / 4],
  ["2×10⁻³", 0.002],
  ["2**10", 1024],
  ["√(2)", Math.SQRT2],
  ["−∞", -Infinity],
  ["+INF", Infinity],
  ["-0", -0],
])("%s is %d", (typed, value) => {
  expect(readNumber("a", typed)).toBe(value);
});

test.each([
  "2,5",
  "1,000",
  "1.000,5",
  "1 000",
  "1_000",
  "1'000",
  "1.2.3",
  "1e",
  "1e-",
  "0x10",
  "1½",
  "1 1/2",
  "5 cm",
  "",
  "nan",
  "0/0",
  "1e400",
  "1e-400",
  "x",
])("%j is refused as a number", (typed) => {
  expect(() => readNumber("a", typed)).toThrow(expect.objectContaining({ name: "InputError" }));
});

test("every double reads back from its text", () => {
  const property = fc.property(fc.double({ noNaN: true, noDefaultInfinity: true }), (value) => {
    expect([readNumber("a", textOf(value)), JSON.parse(jsonOf(value))]).toEqual([value, value]);
  });
  fc.assert(property, { examples: [[-0], [5e-324], [Number.MAX_VALUE]] });
  expect([NaN, Infinity, -Infinity].map(jsonOf)).toEqual(["null", "1e999", "-1e999"]);
});

const J1 = besselJ(1);

test.each([
  ["-X**2", (x) => -(x ** 2)],
  ["2^x^2", (x) => 2 ** (x ** 2)],
  ["1/2x", (x) => x / 2],
  ["2e^-x", (x) => 2 * Math.E ** -x],
  ["1e2x²", (x) => 100 * x ** 2],
  ["(x+1)(x-1)", (x) => (x + 1) * (x - 1)],
  ["LN(x) + ArcTan (x)", (x) => Math.log(x) + Math.atan(x)],
  ["0 < x <= 1 ? 1 : 2", (x) => (x <= 1 ? 1 : 2)],
  ["(x > 1 and not (x > 2) or x == 0.3) * x", (x) => (x > 2 ? 0 : x)],
  ["1/besselJ(1)(x)^2", (x) => 1 / J1(x) ** 2],
  ["besselj((1)) (besselJ(1)(x))", (x) => J1(J1(x))],
  ["derivativeOf(besselJ(1))(2x)", (x) => derivativeOf(J1)(2 * x)],
  ["laguerre(3, x)(x + 1)", (x) => laguerre(3)(x) * (x + 1)],
  ["laguerre(3, 2)(x)", (x) => laguerre(3, 2)(x)],
  ["besselJ(x, 2)", (x) => besselJ(x)(2)],
])("the formula %s", (text, reference) => {
  const points = [0.3, 1.5, 2.75];
  expect(points.map(compileFormula(text))).toEqual(points.map(reference));
});

test("comparisons and roundings have no tolerance", () => {
  const below = 1 - 2 ** -53;
  for (const text of ["x >= 1", "floor(x)", "round(x/2)", "max(x, 1) - 1", "mod(x, 1) - x"]) {
    expect(compileFormula(text)(below), text).toBe(0);
  }
});

test("every function computes what it is named for", () => {
  const x = 0.5;
  const gamma = Math.sqrt(Math.PI);
  const reciprocals = { sec: "cos", csc: "sin", cot: "tan", sech: "cosh", csch: "sinh", coth: "tanh" };
  // erf(1/2) is from Abramowitz and Stegun's table 7.1.
  const others = {
    erf: 0.5204998778,
    erfc: 1 - 0.5204998778,
    gamma,
    lgamma: Math.log(gamma),
    factorial: gamma / 2,
    mod: x,
    nthRoot: Math.cbrt(x),
  };
  for (const [name, { length: arity }] of Object.entries(FUNCTIONS)) {
    const args = [name === "acosh" ? 2 : x, 3].slice(0, arity);
    const expected = others[name] ?? Math[name]?.(...args) ?? 1 / Math[reciprocals[name]](x);
    expect(readNumber("a", `${name}(${args.join(", ")})`), name).toBeCloseTo(expected, 10);
  }
});
