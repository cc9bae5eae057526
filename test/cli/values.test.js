import { expect, test } from "vitest";
import * as zw from "zerowalk";
import { families } from "../../src/catalog/index";
import { compileFormula } from "../../src/input/index";
import { json, printed, rowsOf, shell } from "./support";

const { besselI, besselK, derivativeOf, hermite, logOf, orthonormal } = zw;
const pointsOf = async (range) => rowsOf(await printed(`values legendre 1 ${range}`)).map(([x]) => Number(x));

test.each(families.map(({ name, example }) => [name, example]))("%s", async (name, example) => {
  const f = zw[name](...example);
  expect(await json(`values ${name} ${example.join(" ")} --at 0.25 3/4`)).toEqual([f(0.25), f(0.75)]);
});

test.each([
  ["besselK 2.5 --scaled", "kve(2.5, x)", besselK(2.5, { scaled: true })],
  ["i1e", "special.i1e(x)", besselI(1, { scaled: true })],
  ["ivp 2 --derivative", "derivativeOf(ivp(2))(x)", derivativeOf(derivativeOf(besselI(2)))],
  ["besselI 5e4 --log", "logOf(besselI(5e4))(x)", logOf(besselI(5e4))],
  ["hermite 300 --orthonormal", "orthonormal(hermite(300))(x)", orthonormal(hermite(300))],
  [
    "hermite' 3 --log --orthonormal",
    "logOf(derivativeOf(orthonormal(hermite(3))), x)",
    logOf(derivativeOf(orthonormal(hermite(3)))),
  ],
])("%s is %s", async (words, formula, f) => {
  expect(await json(`values ${words} --at 1.5`)).toEqual([f(1.5)]);
  expect(compileFormula(formula)(1.5)).toBe(f(1.5));
});

test.each([
  ["kummerM", [-1, -2], 2, 2],
  ["laguerre", [2, -1], 1, -0.5],
  ["jacobi", [5, -2, -2], 0.5, 27 / 512],
  ["associatedLegendre", [2, 3], 0.5, 0],
])("%s(%j) has values, though no zeros", async (name, parameters, x, value) => {
  expect(await json(`values ${name} ${parameters.join(" ")} --at ${x}`)).toEqual([value]);
  expect(compileFormula(`${name}(${parameters}, x)`)(x)).toBe(value);
});

test("the points", async () => {
  expect(await pointsOf("--at -1 -pi --at 2")).toEqual([-1, -Math.PI, 2]);
  expect(await pointsOf("--from 0 --to 1 --count 11")).toEqual(Array.from({ length: 11 }, (_, i) => i / 10));
  expect(await pointsOf("--from 1.5e308 --to -1.5e308 --count 3")).toEqual([1.5e308, 0, -1.5e308]);
  expect(await pointsOf("--from 2 --to 2 --count 1")).toEqual([2]);
  expect(await pointsOf("--from 0 --to 9000 --count 9001")).toEqual(Array.from({ length: 9001 }, (_, i) => i));
});

test("an infinite value stays infinite in JSON", async () => {
  expect(await json("values besselI 1 --at -inf 1000")).toEqual([-Infinity, Infinity]);
});

test("a long table streams", async () => {
  const { stdout, stderr } = await shell(
    "zerowalk values besselJ 0 --from 0 --to 1 --count 1e15 --format csv | head -n 2",
  );
  expect([stdout, stderr]).toEqual(["x,value\n0,1\n", ""]);
});
