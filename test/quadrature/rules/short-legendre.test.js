import { expect, test } from "vitest";
import { gaussLegendre, legendre, zerosOf } from "zerowalk";
import * as precise from "zerowalk/precise";

test("Legendre's nodes are the walked zeros, on both sides of the change of method", () => {
  for (let n = 1; n <= 92; n++) expect(gaussLegendre(n).nodes, `n = ${n}`).toEqual(zerosOf(legendre(n)));
});

test.each([1, 2, 3, 37, 62, 89, 90])("the Legendre rule of %d points on [0, 1] is correctly rounded", (n) => {
  const rule = gaussLegendre(n, { interval: [0, 1] });
  const exact = precise.gaussLegendre(n, { interval: [0, 1], digits: 30 });
  expect([...rule.nodes]).toEqual(exact.nodes.map(Number));
  expect([...rule.weights]).toEqual(exact.weights.map(Number));
});
