import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import * as zerowalk from "zerowalk";
import { expectRefusal } from "../../support/checks.js";
import { familyOf, MEMBERS } from "../../support/members.js";

const { airyAi, besselJ, coulombG, derivativeOf, laguerre, zerosOf } = zerowalk;

/** For the families that have no value at every x > 0. */
const POINTS = { associatedLegendre: [0.5, -0.99, 0.03, 1e-5, 1, -0.4], kummerM: [0.5, 1200, 3, 1e-5, -100, 40] };

test("a member prints as the call that made it", () => {
  expect(String(coulombG(2, -0.5))).toBe("coulombG(2, -0.5)");
  expect(inspect(besselJ(2.5))).toBe("besselJ(2.5)");
  expect(String(laguerre(3))).toBe("laguerre(3, 0)");
  expect(inspect(derivativeOf(airyAi()))).toBe("derivativeOf(airyAi())");
});

test.each(MEMBERS)("%s suits map, and its values do not depend on the order of the calls", (_, f) => {
  const xs = POINTS[familyOf(f)] ?? [0.5, 1200, 3, 1e-5, 1e5, 40];
  const backwards = xs.toReversed().map((x) => f(x));
  expect(backwards).not.toContain(NaN);
  expect(xs.map(f)).toEqual(backwards.reverse());
});

test.each(MEMBERS)("%s refuses an x that is no number", (name, f) => {
  expectRefusal(() => f(NaN), RangeError, `${name}: x`, "got NaN");
  expectRefusal(() => f("1"), TypeError, `${name}: x`, 'got "1"');
  expectRefusal(() => f(), TypeError, `${name}: x`, "got undefined");
});

describe.each([
  ["sphericalJ", { n: 2 }],
  ["sphericalY", { n: 2 }],
  ["airyAi", {}],
  ["airyBi", {}],
  ["laguerre", { n: 3, alpha: 1 }],
  ["jacobi", { n: 3, alpha: 1, beta: 2 }],
  ["gegenbauer", { n: 3, lambda: 1 }],
  ["associatedLegendre", { n: 3, m: 1 }],
  ["kummerM", { a: -3, b: 1 }],
])("%s", (name, parameters) => {
  const family = zerowalk[name];
  const good = Object.values(parameters);

  test.each(Object.keys(parameters).map((key, i) => [key, i]))("refuses a %s that is no finite number", (key, i) => {
    const withBad = (value) => () => family(...good.with(i, value));
    for (const bad of [NaN, Infinity, -Infinity])
      expectRefusal(withBad(bad), RangeError, `${name}: ${key} must`, `got ${bad}`);
    expectRefusal(withBad("1"), TypeError, `${name}: ${key} must`, 'got "1"');
    expectRefusal(withBad(null), TypeError, `${name}: ${key} must`, "got null");
    if (name !== "laguerre" || key !== "alpha")
      expectRefusal(withBad(undefined), TypeError, `${name}: ${key} must`, "got undefined");
  });

  test("refuses an x among its parameters, and a query without them", () => {
    expectRefusal(() => family(...good, 0.5), TypeError, `write ${name}(${good.join(", ")})(0.5)`);
    expectRefusal(() => zerosOf(family), TypeError, "give it its parameters", `zerosOf(${name}(`);
  });
});
