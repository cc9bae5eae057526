import { expect, test } from "vitest";
import * as precise from "zerowalk/precise";
import { call, json, printed, rowsOf } from "./support";

const PI = "3.141592653589793238462643383279502884197";

test("a decimal or a fraction is exact, and no digit is lost in any format", async () => {
  // The zero of the Laguerre polynomial of degree 1 is 1 + α.
  expect(await json("zeros laguerre 1 0.1 --digits 30")).toEqual([expect.stringMatching(/^1\.10*$/)]);
  expect(await json("zeros laguerre 1 −1/3 --digits 1000")).toEqual([`0.${"6".repeat(999)}7`]);
  for (const format of ["table", "csv"]) {
    expect(rowsOf(await printed(`zeros besselJ +.5 --count 1 --digits 40 --format ${format}`))).toEqual([["1", PI]]);
  }
});

test("a formula is evaluated beyond the digits asked for", async () => {
  expect(await json("zeros laguerre 1 π-1 --digits 40")).toEqual([PI]);
  expect(await json("zeros laguerre 1 0.1/0.3 --digits 40")).toEqual([`1.${"3".repeat(39)}`]);
  expect((await json("rule legendre 1 --from 0 --to 4ArcTan(1) --digits 40")).weights).toEqual([PI]);
  expect(await json("zeros laguerre 1 pi-1 --digits 1000")).toEqual(
    await json("zeros sphericalJ 0 --count 1 --digits 1000"),
  );
});

test.each([
  ["zeros laguerre 1 erf(1) --digits 30", "needs erf beyond a double's precision"],
  ["zeros laguerre 1 sin(pi) --digits 30", "cancellation"],
  ["rule legendre 3 --from 1/2 --to 0.1 --digits 30", "--from 1/2 is above --to 0.1"],
  ["zeros cylinder 0 -1e-4 --count 2 --digits 30", "begin with --first 2"],
  ["rule kronrod 10000 --digits 1000", "minutes"],
])("%s is refused", async (line, part) => {
  expect(await call(line)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(part) });
});

test.each([
  // Both ends round to the double of 10π, and lie on either side of it.
  ["besselJ 1/2 --from 31.4159265358979323846 --to 31.4159265358979323847", [10]],
  ["besselJ 1/2 --from 31.4159265358979323847 --to 38", [11, 12]],
  ["besselJ 1/2 --from 25 --to 31.4159265358979323846", [8, 9]],
  ["besselJ 1/2 --to 3.14159265358979323846", []],
  ["besselJ 1/2 --from pi --to 4pi", [1, 2, 3, 4]],
  ["hermite 2 --from -sqrt(1/2) --to sqrt(1/2)", [1, 2]],
  ["hermite 3 --from 0", [2, 3]],
  ["hermite 3 --to 0", [1, 2]],
  ["hermite 9 --first 8", [8, 9]],
  ["airyAi --from -8 --to -4.1", [5, 4, 3]],
  ["airyAi --from -5 --derivative", [3, 2, 1]],
  ["hermite 3 --from 2 --to 3", []],
  ["hermite 0 --from 2 --to 3", []],
  // Its first zero is too small for the library.
  ["cylinder 0 -1e-4 --from 1 --to 6", [2, 3]],
  // In doubles a is just below −3, where there is a fourth zero.
  ["kummerM -(0.1+0.2)*10 1", [1, 2, 3]],
])("the exact numbers decide what %s holds", async (line, indices) => {
  const rows = rowsOf(await printed(`zeros ${line} --digits 25`));
  expect(rows.map(([index]) => Number(index))).toEqual(indices);
});

test("a long list joins its pieces without a seam", async () => {
  const expected = precise.zerosOf(precise.airyAi(), ["-200", "-3"], { digits: 20 });
  expect(expected.length).toBeGreaterThan(500);
  expect(await json("zeros airyAi --from -200 --to -3 --digits 20")).toEqual(expected);
});

test.each([
  ["kronrod 2 --from 0.1 --to 1/3", "gaussKronrod", [2], { interval: ["0.1", "1/3"] }],
  ["laguerre 3 --weights scaled", "gaussLaguerre", [3, 0], { weights: "scaled" }],
  ["jacobi 3 0.1 -1/3", "gaussJacobi", [3, "0.1", "-1/3"], {}],
  ["radau 3 --end right", "gaussRadau", [3], { end: "right" }],
  ["chebyshev 3 --kind 4", "gaussChebyshev", [3], { kind: 4 }],
  ["lobatto 4", "gaussLobatto", [4], {}],
  ["hermite 3", "gaussHermite", [3], {}],
])("rule %s", async (line, name, parameters, options) => {
  expect(await json(`rule ${line} --digits 30`)).toEqual(precise[name](...parameters, { ...options, digits: 30 }));
});

test("--from is exact beside --count", async () => {
  const numbers = async (from) =>
    rowsOf(await printed(`zeros besselJ 1/2 --from ${from} --count 2 --digits 40`)).map(([k]) => k);
  expect(await numbers("pi")).toEqual(["1", "2"]);
  expect(await numbers("3.14159265358979323846264338328")).toEqual(["2", "3"]);
});

test("a cross product takes its walls as flags, in doubles and to more digits", async () => {
  const walls = { inner: "neumann", outer: "-1/3" };
  const line = "zeros besselCross 1/3 1.1 --inner Neumann --outer -1/3 --from 1 --count 2";
  const zeros = precise.zerosOf(precise.besselCross("1/3", "1.1", walls), { from: 1, count: 2, digits: 30 });
  expect(await json(`${line} --digits 30`)).toEqual(zeros);
  expect(await json(line)).toEqual(zeros.map((x) => expect.closeTo(Number(x), 11)));
  const [[, value]] = rowsOf(await printed("values sphericalCross 0 2 --outer 0 --at 1"));
  expect(Number(value)).toBe(precise.sphericalCross(0, 2, { outer: 0 })(1));
  expect((await call("zeros besselCross 0 2 --inner robin")).stderr).toContain("dirichlet, neumann or a number");
});
