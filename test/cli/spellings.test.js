// What people bring from NumPy, SciPy, mpmath and MATLAB. test/catalog/aliases.py says how the reference rows were computed.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { gaussLegendre } from "zerowalk";
import { families, rules } from "../../src/catalog/index";
import { compileFormula } from "../../src/input/index";
import { call, json, printed } from "./support";

const rows = readFileSync(new URL("../catalog/aliases.jsonl", import.meta.url), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test.each(rows)("$name gives what it does in $library", async ({ name, args, x, value, zero, nodes, weights }) => {
  if (nodes) {
    const near = (values) => values.map((each) => expect.closeTo(each, 13));
    expect(await json(`rule ${name} ${args.join(" ")}`)).toEqual({ nodes: near(nodes), weights: near(weights) });
  } else if (zero) {
    expect(await json(`zeros ${name} ${args.join(" ")} 1`)).toEqual([expect.closeTo(zero, 11)]);
  } else {
    expect(compileFormula(`${name}(${[...args, "x"].join(", ")})`)(x) / value).toBeCloseTo(1, 12);
  }
});

test.each([
  ["jv(0,x) + j0(x)", "2besselJ(0, x)"],
  ["scipy.special.jvp(1,x)", "derivativeOf(besselJ(1))(x)"],
  ["legendreP(3, x) + hermiteH(2, x) + laguerreL(2, x)", "legendre(3, x) + hermite(2, x) + laguerre(2, 0, x)"],
  ["arcsinh(x) + np.arccosh(1 + x) + np.arctanh(x/4)", "asinh(x) + acosh(1 + x) + atanh(x/4)"],
  ["np.sin(x) * math.pi + np.arctan2(x, 2)", "sin(x) * pi + atan2(x, 2)"],
  ["np.power(x, 3) + math.fabs(-x) + np.absolute(-x)", "x^3 + x + x"],
  ["np.maximum(x, 1) - np.minimum(x, 1)", "max(x, 1) - min(x, 1)"],
  ["gammaln(x) + mp.fac(x) + nthroot(x, 3)", "lgamma(x) + x! + nthRoot(x, 3)"],
  ["x.^2", "x^2"],
  ["-x.^2.*exp(-x)./(1 + x).^-2", "-x^2*exp(-x)/(1 + x)^-2"],
  ["1./x + 2.^x + 1.5.*x", "1/x + 2^x + 1.5*x"],
])("the formula %s is %s", (typed, ours) => {
  const points = [0.3, 1.5, 2.75];
  expect(points.map(compileFormula(typed))).toEqual(points.map(compileFormula(ours)));
});

test.each([
  ["e.^x.^2", "MATLAB reads"],
  ["2.^-x.^2", "MATLAB reads"],
  ["np.round(x)", "halves to even"],
])("%s is refused, since it means something else at home", (typed, reason) => {
  expect(() => compileFormula(typed)).toThrow(reason);
});

test.each([
  [`zeros "besselJ'" 1 --count 2`, "zeros besselJ 1 --count 2 --derivative"],
  ["zeros hermite″ 5", "zeros hermite 5 --derivative --derivative"],
  ["zeros jnp_zeros 1 --count 2", "zeros besselJ 1 --count 2 --derivative"],
  ['zeros "special.jn_zeros(0, 5)"', "zeros besselJ 0 --count 5"],
  ["zeros besseljzero 0 5", "zeros besselJ 0 --first 5 --count 1"],
  ["zeros lpmv 2 6", "zeros associatedLegendre 6 2"],
  ["rule leggauss 3", "rule legendre 3"],
  ['rule "np.polynomial.legendre.leggauss(3)"', "rule Gauss–Legendre 3"],
  ["integrate exp(-x) --from 0 --to np.inf", "integrate exp(-x) --from 0 --to inf"],
  ["integrate exp(x) --from -np.inf --to 0", "integrate exp(x) --from -float('inf') --to 0"],
])("%s is %s", async (typed, ours) => {
  expect(await printed(typed)).toBe(await printed(ours));
});

test("erfc integrates to 1/√π", async () => {
  expect((await json("integrate erfc(x) --from 0 --to np.inf")).value).toBeCloseTo(1 / Math.sqrt(Math.PI), 14);
});

test.each([
  ["zeros besselJ 0 5", "write --count 5"],
  ["zeros jnp_zeros 1", "add --count 10"],
  ["zeros jn_zeros 0 5 --count 3", "leave out --count"],
  ["rule roots_chebyu 3 --kind 1", "takes no --kind"],
])("%s says what to type", async (line, advice) => {
  expect(await call(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(advice) });
});

// Should one of these become a function of ours, it is understood, which is no hint either.
const OTHER_FUNCTIONS = `hermitenorm hermite_e hermegauss roots_hermitenorm eval_hermitenorm hermiteHe sh_legendre
  legendreQ legenq besselH kummerU spherical_in jve jvpp j11 chebyc chebys erfi erfcx erfinv sinc gammainc digamma
  loggamma log100 exp1 expi asech acot remainder fmod`.split(/\s+/);

test.each(OTHER_FUNCTIONS)("%s gets no hint that leads to another function", async (name) => {
  for (const line of [`zeros ${name} 3 --count 1`, `rule ${name} 3`, `roots ${name}(x) --from 0 --to 1`]) {
    expect((await call(line)).stderr).not.toMatch(/did you mean|nearest/);
  }
});

test.each([
  ["zeros", families],
  ["rule", [...rules, "custom"]],
])("the help of %s shows each entry of the catalogue, with an example that runs", async (command, entries) => {
  const examples = (await printed(`help ${command}`)).match(/(?<=^ {6}zerowalk ).*/gm);
  expect(examples).toHaveLength(entries.length);
  for (const example of examples) await printed(example);
});

test("the core's rules send digits to zerowalk/precise", () => {
  expect(() => gaussLegendre(2, { digits: 30 })).toThrow("zerowalk/precise");
});
