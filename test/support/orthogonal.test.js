import { expect, test } from "vitest";
import { over, relativeError, times } from "./exact.js";
import { hermiteRecurrence, jacobiRecurrence, laguerreRecurrence, refined } from "./orthogonal.js";

test.each([
  ["Hermite", hermiteRecurrence(3), 1.22474487139158, over(3, 2), over(1, 6)],
  ["Laguerre", laguerreRecurrence(2, 2), 6.00000000000001, 36, over(1, 4)],
  ["Legendre", jacobiRecurrence(3, 0, 0), 0.77459666924148, over(3, 5), over(5, 18)],
  ["Chebyshev", jacobiRecurrence(3, -0.5, -0.5), 0.86602540378443, over(3, 4), over(1, 3)],
  ["Jacobi", jacobiRecurrence(1, 2, 3), 0.14285714285714, over(1, 49), 1],
])("a %s node and weight in closed form", (_, steps, guess, nodeSquared, weight) => {
  const { node, share } = refined(steps, guess);
  expect(relativeError(times(node, node), nodeSquared)).toBeLessThan(1e-40);
  expect(relativeError(share, weight)).toBeLessThan(1e-40);
});
