import { expect, test } from "vitest";
import { closeIn, guessFromEnds } from "../../../src/iter/walk/bracket";
import { expectNear } from "../../support/checks.js";

const ZERO = 0.3;

/** The line t − ZERO, with a step of the test's choice. */
function line(stepFrom) {
  return { probe: (t) => ({ value: t - ZERO, slope: 1, step: stepFrom(t - ZERO) }) };
}

test("a good step ends the search at once", () => {
  const { t, step, probes } = closeIn(
    line((value) => -value),
    -1,
    0.9,
  );
  expectNear(t + step, ZERO, 1e-16);
  expect(probes.length).toBeLessThanOrEqual(3);
});

test.each([5, -5, NaN, Infinity])("a step of %d gives way to bisection", (wild) => {
  const { t, probes } = closeIn(
    line(() => wild),
    -1,
    0.9,
  );
  expectNear(t, ZERO, 2 ** -25);
  expect(probes.filter((probe) => !(probe >= 0 && probe <= 1))).toEqual([]);
});

test.each([0.05, 0.3, 0.5, 0.95])("the first guess finds a sine's zero at %d", (zero) => {
  const at = (t) => [Math.sin(3 * (t - zero)), 3 * Math.cos(3 * (t - zero))];
  expectNear(guessFromEnds(...at(0), ...at(1), 3), zero, 2e-4);
});
