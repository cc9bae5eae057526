import { describe, expect, test } from "vitest";
import { nthZero } from "zerowalk";
import { isBrisk, trapezoidalStep } from "../../src/iter/step";
import { frequencySquared } from "../../src/ode-pairs/equation";
import { frozenForm, riccatiForm } from "../../src/ode-pairs/pair";
import { legendreSystem } from "../../src/special/legendre";
import { expectNear, slopeOf } from "../support/checks.js";
import { SYSTEMS } from "../support/systems.js";

/** The power of the distance with which the error falls, measured by halving the distance. */
const orderOf = (errorFrom, distance) => Math.log2(errorFrom(distance) / errorFrom(distance / 2));

describe.each(SYSTEMS)("%s", (_, { system, y, w, factor, ratioScale, rate, r, k }) => {
  const zero = nthZero(y, k);
  const u = (x) => factor(x) * y(x);
  const stepAt = (formAt, x) => trapezoidalStep(formAt(x), u(x), slopeOf(u, x));
  const own = (x) => riccatiForm(system, x);
  const frozen = (x) => frozenForm(frequencySquared(system.equation, x));

  test.each([
    ["its own", own],
    ["the frozen", frozen],
  ])("the step on %s pair is of third order, from either side", (_, formAt) => {
    const errorFrom = (distance) => zero + distance + stepAt(formAt, zero + distance) - zero;
    for (const phase of [-0.01, 0.01]) expectNear(orderOf(errorFrom, phase / rate(zero)), 3, 0.1);
  });

  test("the step on its own pair is Δz = −2h/(2 + h² − 2rh)", () => {
    const x = zero + 0.2 / rate(zero);
    const h = (ratioScale * y(x)) / w(x);
    const linear = (-2 * h) / (2 + h * h - 2 * r(x) * h) / rate(x);
    const bend = (-0.5 * linear * linear * slopeOf(rate, x)) / rate(x);
    expectNear(stepAt(own, x), linear + bend, 1e-10 * Math.abs(linear));
  });
});

test("the frozen step is of third order where Q < 0", () => {
  const errorFrom = (x) => x + trapezoidalStep(frozenForm(-1), Math.sinh(x), Math.cosh(x));
  expectNear(orderOf(errorFrom, 0.01), 3, 0.01);
});

test("a pair gives way to the frozen one where |r| nears 1", () => {
  const brisk = (x) => isBrisk(riccatiForm(legendreSystem(100), x));
  expect([-0.99, -0.7, 0, 0.7, 0.72, 0.99].map(brisk)).toEqual([false, true, true, true, false, false]);
});
