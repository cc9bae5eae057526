import { describe, expect, test } from "vitest";
import { Walk } from "../../../src/iter/walk/walk";
import * as dd from "../../../src/numeric/double-double";
import { hermiteRoute, hermiteSystem } from "../../../src/special/hermite";
import { legendreRoute, legendreSystem } from "../../../src/special/legendre";
import { expectUlps, POINT_ULPS } from "../../support/checks.js";

describe.each([
  ["Hermite", hermiteSystem, hermiteRoute],
  ["Legendre", legendreSystem, legendreRoute],
])("%s", (_, systemOf, routeOf) => {
  test.each([4, 5, 6, 7, 30, 61, 100, 203, 1000])(
    "one walk from the centre crosses the meeting of legs at n = %d",
    (n) => {
      const route = routeOf(n);
      const [u, slope] = n % 2 ? [dd.ZERO, dd.ONE] : [dd.ONE, dd.ZERO];
      for (const direction of [1, -1]) {
        const walk = new Walk(systemOf(n), { x: dd.ZERO, u, slope }, direction);
        for (let upper = Math.ceil(n / 2) + 1; upper <= n; upper++) {
          const k = direction > 0 ? upper : n + 1 - upper;
          expectUlps(route.at(k), walk.next().x, POINT_ULPS, `at zero ${k}`);
        }
      }
    },
  );

  test.each([12, 13])("every run of %d zeros is filled as its zeros come singly", (n) => {
    const route = routeOf(n);
    for (let first = 1; first <= n; first++) {
      for (let count = 0; first + count - 1 <= n; count++) {
        const out = new Float64Array(count).fill(NaN);
        route.fill(out, first);
        expect(out).toEqual(out.map((_, i) => route.at(first + i)));
      }
    }
  });
});
