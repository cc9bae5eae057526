import { describe, expect, test } from "vitest";
import { nthZero } from "zerowalk";
import * as source from "../../../src/index";
import { aimAtExtremum } from "../../../src/iter/walk/extremum-walk";
import { isBrisk, trapezoidalStep } from "../../../src/iter/walk/step";
import { frequencySquared, valueAt } from "../../../src/ode-pairs/equation";
import { frozenForm, riccatiForm } from "../../../src/ode-pairs/pair";
import { legendreSystem } from "../../../src/special/legendre";
import { expectNear, slopeOf } from "../../support/checks.js";
import { legsOf } from "../../support/legs.js";
import { SYSTEMS } from "../../support/systems.js";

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
    const h = (ratioScale(x) * y(x)) / w(x);
    const linear = (-2 * h) / (2 + h * h - 2 * r(x) * h) / rate(x);
    const bend = (-0.5 * linear * linear * slopeOf(rate, x)) / rate(x);
    expectNear(stepAt(own, x), linear + bend, 1e-10 * Math.abs(linear));
  });
});

test.each(
  [
    source.besselJ(2.5),
    source.besselY(0),
    source.sphericalJ(3),
    source.coulombF(2, 1.5),
    source.coulombG(0.5, -1),
    source.airyAi(),
    source.associatedLegendre(14, 3),
  ].map((f) => [String(f), f]),
)("the step to an extremum of %s is of third order, from either side", (_, f) => {
  const slope = source.derivativeOf(f);
  const [{ sequence, origin, direction }] = legsOf(slope);
  const { equation, extrema } = sequence.system;
  const [before, zero] = [2, 3].map((k) => direction * (nthZero(slope, k) - origin));
  const errorFrom = (distance) => {
    const x = origin + direction * (zero + distance);
    // Up to a common factor, the normal form has u = f and u′ = f′ − κf.
    const kappa = valueAt(extrema.tilt, zero + distance) / valueAt(equation.sigma, zero + distance);
    const uSlope = direction * slope(x) - kappa * f(x);
    return distance + aimAtExtremum(equation, extrema, zero + distance, 1, f(x), uSlope).step;
  };
  for (const fraction of [-0.003, 0.003]) expectNear(orderOf(errorFrom, fraction * (zero - before)), 3, 0.1);
});

test("the frozen step is of third order where Q < 0", () => {
  const errorFrom = (x) => x + trapezoidalStep(frozenForm(-1), Math.sinh(x), Math.cosh(x));
  expectNear(orderOf(errorFrom, 0.01), 3, 0.01);
});

test("a pair gives way to the frozen one where |r| nears 1", () => {
  const brisk = (x) => isBrisk(riccatiForm(legendreSystem(100), x));
  expect([-0.99, -0.7, 0, 0.7, 0.72, 0.99].map(brisk)).toEqual([false, true, true, true, false, false]);
});
