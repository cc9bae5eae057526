import { expect } from "vitest";

export function expectNearPoint(x, point, distance) {
  expect(x).toHaveLength(point.length);
  expect(Math.max(...point.map((value, i) => Math.abs(x[i] - value))), `[${x}] from [${point}]`).toBeLessThan(distance);
}
