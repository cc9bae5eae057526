// Every function of a formula against mpmath. functions.py says how the rows were computed.
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { bignumber } from "mathjs";
import { expect, test } from "vitest";
import { compileFormula } from "../../src/input/index";
import { DECIMAL_OPERATIONS } from "../../src/cli/digits/decimals";
import { evaluateToDigits } from "../../src/cli/digits/evaluate";
import { FUNCTIONS } from "../../src/input/vocabulary";
import { call, json } from "../cli/support";

const rows = readFileSync(new URL("functions.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const [inDoubles, inDecimals] = [rows.filter((row) => !row.decimal), rows.filter((row) => row.decimal)];
const valueOf = (text) => compileFormula(text)(NaN);

test("no function lacks reference values", () => {
  const namesOf = (some) => new Set(some.map(({ f }) => f));
  expect(namesOf(inDoubles)).toEqual(new Set(Object.keys(FUNCTIONS)));
  expect(namesOf(inDecimals)).toEqual(new Set(Object.keys(FUNCTIONS).filter((name) => name in DECIMAL_OPERATIONS)));
});

test.each(inDoubles)("$f is right to 2 eps, or refused by name", ({ f, cases }) => {
  for (const [args, reference] of cases) {
    const text = `${f}(${args.join(", ")})`;
    if (reference === null) {
      expect(() => valueOf(text), text).toThrow(/is not a real number|the base of log/);
      continue;
    }
    const [value, expected] = [valueOf(text), Number(reference)];
    if (!Number.isFinite(expected)) expect(value, text).toBe(expected);
    else expect(Math.abs(value - expected), text).toBeLessThanOrEqual(2 * 2 ** -52 * Math.abs(expected) + 5e-324);
  }
});

test.each(inDecimals)("$f keeps the digits that --digits needs", async ({ f, cases }) => {
  // The rest are refused in doubles first, or lie beyond any range.
  for (const [args, reference] of cases.filter(([, value]) => value !== null && !/^0$|Infinity/.test(value))) {
    const text = `${f}(${args.join(", ")})`;
    const value = bignumber(await evaluateToDigits("a", text, 30, 0));
    expect(value.minus(reference).div(reference).abs().toNumber(), text).toBeLessThan(1e-80);
  }
});

test.each([
  ["log(1000, 10)", 3],
  ["log(2^29, 2)", 29],
  ["nthRoot(1000, 3)", 10],
  ["nthRoot(-1/32, -5)", -2],
  ["0!", 1],
  ["18!", 6402373705728000],
  ["1/gamma(0) + 1/gamma(-3) + 1/(-1)! + 1/lgamma(-2)", 0],
  ["gamma(1/0) + lgamma(1/0)", Infinity],
  ["erf(1/0) + tanh(1/0) + coth(1/0) + sech(1/0) + csch(-1/0) + erf(0)", 3],
])("%s is exactly %d", (text, expected) => {
  expect(valueOf(text)).toBe(expected);
});

test("x! = x·Γ(x) on both sides of 0", () => {
  const ratio = compileFormula("x! / (x * gamma(x))");
  const property = fc.property(fc.integer({ min: -160e6, max: 170e6 }), (millionths) => {
    fc.pre(millionths % 1e6 !== 0);
    expect(Math.abs(ratio(millionths / 1e6) - 1)).toBeLessThanOrEqual(2 * Number.EPSILON);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

// The last three values are mpmath's.
test.each([
  ['integrate "exp(-x)*x*coth(x)" --from 0 --to inf', Math.PI ** 2 / 4 - 1],
  ['roots "csch(x)-1e10" --from 1e-11 --to 1', 1e-10],
  ["integrate lgamma(x) --from 50 --to 51", 50 * Math.log(50) - 50 + Math.log(2 * Math.PI) / 2],
  ["roots lgamma(x)-146 --from 50 --to 51", 50.36722222058702],
  ["roots x!-2 --from -0.99 --to 0", -0.5571226035152725],
  ["integrate 1/x! --from -1 --to 0", 0.5412357343286706],
])("%s", async (line, expected) => {
  const result = await json(line);
  const [value, ...others] = Array.isArray(result) ? result : [result.value];
  expect(others).toEqual([]);
  expect(Math.abs(value / expected - 1)).toBeLessThan(line.includes("inf") ? 1e-13 : 1e-15);
});

test.each([
  "(1+1e-200)-1",
  "1e200+1/3-1e200",
  "1+(exp(1e-200)-1)*1e200",
  "(1+1e-200)^1e200",
  "(cos(1e-90)-1)*(cos(1e-90)-1)",
  "log(1+1e-150)",
])("with --digits, %s is refused for the digits that it loses", async (text) => {
  const { status, stderr } = await call(`zeros laguerre 1 ${text} --digits 30`);
  expect([status, stderr]).toEqual([2, expect.stringContaining("cancellation")]);
});

test.each(["1-1", "0.5-1/2", "sqrt(4)-2", "2^2-4", "cos(0)-1", "log(1)", "acos(2/2)", "0*pi", "sin(0)"])(
  "with --digits, %s is exactly 0",
  async (text) => {
    expect(Number(await evaluateToDigits("a", text, 30, 0))).toBe(0);
  },
);
