import { expect, test } from "vitest";
import * as dd from "../../src/numeric/double-double";
import { carry } from "../../src/ode-pairs/carry";
import { frequencySquared } from "../../src/ode-pairs/equation";
import { taylorStepLength } from "../../src/ode-pairs/taylor-step";
import { absoluteError, minus, relativeError, times } from "../support/exact.js";
import { SYSTEMS } from "../support/systems.js";

const equationOf = (R, sigma) => ({ R: R.map(dd.from), sigma: sigma.map(dd.from) });
const stateOf = (x, u, slope) => ({ x: dd.from(x), u: dd.from(u), slope: dd.from(slope) });

test.each([1, -1, 10])("a sine is carried over %d half turns", (turns) => {
  const { u, slope } = carry(equationOf([1, 0, 0], [1, 0, 0]), stateOf(0, 0, 1), dd.times(dd.PI, turns));
  expect(absoluteError(u, 0)).toBeLessThan(1e-19);
  expect(absoluteError(slope, (-1) ** turns)).toBeLessThan(1e-19);
});

test("x³ is carried away from its singular point, and 1/x² towards it", () => {
  const euler = equationOf([-6, 0, 0], [0, 1, 0]);
  expect(relativeError(carry(euler, stateOf(1, 1, 3), dd.from(1000)).u, 1e9)).toBeLessThan(1e-19);
  expect(relativeError(carry(euler, stateOf(1, 1, -2), dd.from(2 ** -10)).u, 2 ** 20)).toBeLessThan(1e-19);
});

test.each(SYSTEMS)(
  "two solutions keep their Wronskian in the equation of %s",
  (_, { system, points: [, from, to] }) => {
    const [a, b] = [stateOf(from, 1, 0), stateOf(from, 0, 1)].map((start) =>
      carry(system.equation, start, dd.from(to)),
    );
    const size = Math.abs(a.u.hi * b.slope.hi) + Math.abs(a.slope.hi * b.u.hi);
    expect(absoluteError(minus(times(a.u, b.slope), times(a.slope, b.u)), 1)).toBeLessThan(1e-19 * size);
  },
);

test.each(SYSTEMS)("a Taylor step is too short for two zeros of %s, by Sturm's bound", (_, { system, points }) => {
  for (const x of points) {
    for (const direction of [1, -1]) {
      const length = taylorStepLength(system.equation, x, direction);
      const samples = Array.from({ length: 51 }, (_, i) => frequencySquared(system.equation, x + (i / 50) * length));
      expect(Math.sign(length)).toBe(direction);
      expect(Math.max(...samples) * length * length).toBeLessThan(Math.PI ** 2);
    }
  }
});
