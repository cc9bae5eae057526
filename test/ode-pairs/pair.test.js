import { describe, test } from "vitest";
import { frequencySquared, valueAt } from "../../src/ode-pairs/equation";
import { recentredSystem, riccatiForm } from "../../src/ode-pairs/pair";
import { expectNear, slopeOf } from "../support/checks.js";
import { SYSTEMS } from "../support/systems.js";

describe.each(SYSTEMS)("%s", (_, { system, y, w, rate, r, points }) => {
  const [c1, c2, c3, c4] = system.pair.map(
    ([a, b]) =>
      (x) =>
        (a + b * x) / valueAt(system.equation.sigma, x),
  );

  test.each(points)("the pair holds for its values at x = %d", (x) => {
    const expectSum = (total, a, b) => expectNear(total, a + b, 1e-9 * (Math.abs(a) + Math.abs(b)));
    expectSum(slopeOf(y, x), c1(x) * y(x), c2(x) * w(x));
    expectSum(slopeOf(w, x), c3(x) * w(x), c4(x) * y(x));
  });

  test.each(points)("the pair reduces to its equation at x = %d", (x) => {
    // Taking out w leaves y″ + p·y′ + q·y = 0, whose normal form has Q = q − p′/2 − p²/4.
    const growth = (t) => slopeOf(c2, t) / c2(t);
    const p = (t) => -(c1(t) + c3(t) + growth(t));
    const q = c1(x) * c3(x) - c2(x) * c4(x) - slopeOf(c1, x) + c1(x) * growth(x);
    expectNear(frequencySquared(system.equation, x), q - slopeOf(p, x) / 2 - p(x) ** 2 / 4, 1e-6);
  });

  test.each(points)("the Riccati form is the known one at x = %d", (x) => {
    const { rateSquared, drift, stretch } = riccatiForm(system, x);
    expectNear(Math.sqrt(rateSquared) / rate(x), 1, 1e-14);
    expectNear(drift / rate(x), r(x), 1e-14);
    expectNear(stretch, slopeOf(rate, x) / rate(x), 1e-9);
  });

  test.each([1, -1])("recentring in direction %d changes only the variable", (direction) => {
    const moved = recentredSystem(system, 1, direction);
    for (const x of points) {
      const s = direction * (x - 1);
      const [before, after] = [riccatiForm(system, x), riccatiForm(moved, s)];
      expectNear(frequencySquared(moved.equation, s), frequencySquared(system.equation, x), 1e-12);
      expectNear(after.rateSquared, before.rateSquared, 1e-12);
      expectNear(after.drift, direction * before.drift, 1e-12);
      expectNear(after.stretch, direction * before.stretch, 1e-12);
    }
  });
});
