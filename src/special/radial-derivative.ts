// The first two derivatives of the cylinder functions and the spherical Bessel functions.
import { extremumSequence } from "../iter/barrier/inner-extrema";
import type { Behaviour } from "../iter/queries/family";
import { ExtremumSequence } from "../iter/route/extremum-sequence";
import { endlessLeg, Route } from "../iter/route/route";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { Equation, State } from "../ode-pairs/equation";
import { Recessive } from "../ode-pairs/recessive";
import { DIFFERENTIATION } from "../values/differentiation";
import { sourceOf } from "../values/layout";
import { Table, untabulated } from "../values/table";
import { secondDerivative } from "./no-zeros";
import { cylinderSystem, type Radial, radialBehaviour, radialDomain, radialSequence, radialSolution } from "./radial";

export function radialDerivative(radial: Radial): Behaviour {
  const { n, spherical, shift } = radial;
  return {
    positiveOnly: true,
    zeros() {
      const solution = radialSolution(radial);
      const { equation, tilt, stiffness, at } = solution;
      // The slope of J or j has no zero up to x = n, nor for n = 0 up to 1, so the walk finds them all.
      if (!wide.sign(shift.offset) && (n.hi >= 1 || n.hi === 0)) {
        const order = dd.plus(n, spherical ? 0.5 : 0);
        const system = { ...cylinderSystem(order), extrema: { tilt, stiffness } };
        return new Route([endlessLeg(new ExtremumSequence(system, regularStart(equation, order, n.hi)))]);
      }
      const region = {
        valuesAt: at,
        signAtOrigin: shift.sign * (wide.sign(shift.offset) || (n.hi === 0 ? -1 : 1)),
        turns: [spherical ? Math.sqrt(-stiffness[0].hi) : n.hi],
      };
      return new Route([endlessLeg(extremumSequence(radialSequence(radial, solution), { tilt, stiffness }, region))]);
    },
    values: (label) =>
      new Table(
        label,
        sourceOf(radialSolution(radial), DIFFERENTIATION),
        radialDomain(radial, 1, regularSlope(n.hi, spherical)),
      ),
    derivative: () =>
      secondDerivative((label) => {
        const [own, next] = [n, dd.plus(n, 1)].map((order) => radialBehaviour({ ...radial, n: order }).values(label));
        const valueAt = (x: number): Wide =>
          besselBend(n, x, own.wide(x), wide.times(next.wide(x), dd.from(spherical ? 2 : 1)));
        return untabulated(valueAt, label, radialDomain(radial, 2, regularBend(n.hi, spherical)));
      }),
  };
}

/** The state of J or j at x = n, next to its turning point, or at 1 if that is further. Its size is arbitrary. */
export function regularStart(equation: Equation, order: DD, n: number): State {
  return new Recessive(equation, dd.plus(order, 0.5)).stateAt(dd.from(Math.max(1, n)));
}

/** f″ = (n(n − 1)/x² − sign)·f + next/x. The equation itself would cancel near the origin, for an order near 1. */
export function besselBend(n: DD, x: number, f: Wide, next: Wide, sign = 1): Wide {
  const point = wide.fromNumber(x);
  const centrifugal = wide.div(wide.times(wide.times(f, n), dd.plus(n, -1)), point);
  return wide.sub(wide.div(wide.add(centrifugal, next), point), wide.times(f, dd.from(sign)));
}

/** The slope of J or j at the origin, from the first term of its series. That of I is the same. */
export function regularSlope(n: number, spherical: boolean): number {
  if (n === 1) return spherical ? 1 / 3 : 1 / 2;
  return n === 0 || n > 1 ? 0 : Infinity;
}

/** Likewise the second derivative. That of I₀ has the other sign. */
export function regularBend(n: number, spherical: boolean): number {
  if (n === 0) return spherical ? -1 / 3 : -1 / 2;
  if (n === 2) return spherical ? 2 / 15 : 1 / 4;
  return n === 1 || n > 2 ? 0 : (n - 1) * Infinity;
}
