import { expect, test } from "vitest";
import { gaussKronrod, gaussLaguerre, gaussLobatto, gaussRadau } from "zerowalk";
import { call, json } from "./support";

const near = (rule) =>
  Object.fromEntries(Object.entries(rule).map(([key, list]) => [key, Array.from(list, (x) => expect.closeTo(x, 13))]));

test.each([
  ['4 --weight "sqrt(x)*exp(-x)" --from 0 --to inf', gaussLaguerre(4, 0.5)],
  ["3 --weight 1 --from -1 --to 1 --kronrod", gaussKronrod(3)],
  ["4 --weight 1 --from 0 --to pi --ends both", gaussLobatto(4, { interval: [0, Math.PI] })],
  ["3 --weight 1 --from -1 --to 1 --ends RIGHT", gaussRadau(3, { end: "right" })],
  ["1 --weight -ln(x) --from 0 --to 1", { nodes: [1 / 4], weights: [1] }],
  ['1 --weight "x < 1 ? 1 : x < 2 ? 0 : 3" --from 0 --to 3 --points 1 2', { nodes: [2], weights: [4] }],
  [
    '2 --weight "1/sqrt(abs(x))" --from -1 --to 1 --point 0 --weights normalized --barycentric',
    { nodes: [-Math.sqrt(0.2), Math.sqrt(0.2)], weights: [0.5, 0.5], barycentricWeights: [-1, 1] },
  ],
])("rule custom %s", async (line, expected) => {
  expect(await json(`rule custom ${line}`)).toEqual(near(expected));
});

test.each([
  ["custom 3 --from 0 --to 1", "custom needs a weight"],
  ["custom 3 --weight x", "both --from and --to"],
  ["custom --weight x --from 0 --to 1", '"custom n", but got 0'],
  ["custom 3 --weight x --from 0 --to 1 --digits 30", "takes no --digits"],
  ["custom 3 --weight x --from 0 --to 1 --kind 2", "which is for chebyshev"],
  ["custom 3 --weight x --from 0 --to 1 --ends bth", "choose none, left, right or both"],
  ["custom 3 --weight x --from 1 --to 0", "--from 1"],
  ["custom 3 --weight x --from 0 --to 1 --points 2", "--points"],
  ["custom 3 --weight x --from -1 --to 1", "0 or more, but got -"],
  ["custom 3 --weight 0 --from 0 --to 1", "place in --points"],
  ["custom 3 --weight exp(-x) --from 0 --to inf --ends both", "--ends"],
  ["custom 2001 --weight x --from 0 --to 1", "but got 2001"],
  ["legendre 3 --weight x", "takes no --weight, which is for custom"],
  ["legendre 3 --kronrod", "takes no --kronrod, which is for custom"],
  ["costum 3", "custom"],
])("rule %s is refused", async (line, part) => {
  const { status, stdout, stderr } = await call(`rule ${line}`);
  expect({ status, stdout, stderr }).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(part) });
  expect(stderr).not.toMatch(/gaussRule|measure/);
});
