import { inspect } from "node:util";
import { expect, test } from "vitest";
import { besselJ, coulombG } from "zerowalk";
import { expectRefusal } from "../support/checks.js";
import { MEMBERS } from "../support/members.js";

test("a member prints as the call that made it", () => {
  expect(String(coulombG(2, -0.5))).toBe("coulombG(2, -0.5)");
  expect(inspect(besselJ(2.5))).toBe("besselJ(2.5)");
});

test.each(MEMBERS)("%s suits map, and its values do not depend on the order of the calls", (_, f) => {
  const xs = [0.5, 1200, 3, 1e-5, 1e5, 40];
  const backwards = xs.toReversed().map((x) => f(x));
  expect(backwards).not.toContain(NaN);
  expect(xs.map(f)).toEqual(backwards.reverse());
});

test.each(MEMBERS)("%s refuses an x that is no finite number", (name, f) => {
  expectRefusal(() => f(NaN), RangeError, `${name}: x`, "got NaN");
  expectRefusal(() => f(Infinity), RangeError, `${name}: x`, "got Infinity");
  expectRefusal(() => f("1"), TypeError, `${name}: x`, 'got "1"');
  expectRefusal(() => f(), TypeError, `${name}: x`, "got undefined");
});
