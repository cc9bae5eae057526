// The functions whose zeros a Robin wall asks for: x·f′ + h·f, for f = J or j. They are the extrema of xʰ·f.
import { type Target, zeroBetween } from "../iter/barrier/inner-zero";
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { ExtremumSequence } from "../iter/route/extremum-sequence";
import { endlessLeg, Route } from "../iter/route/route";
import { halleyStep } from "../iter/walk/step";
import { checkAbove, checkBetween, checkInteger } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { stateOf } from "../ode-pairs/continuation";
import type { Equation } from "../ode-pairs/equation";
import { type Extrema, kappaAt } from "../ode-pairs/extrema";
import { stiffnessOf } from "../values/solution";
import { MAX_BIOT, MAX_WALL_ORDER } from "./limits";
import { refuseZeros, secondDerivative, VALUES_ONLY } from "./no-zeros";
import { cylinderSystem, radialSolution } from "./radial";
import { regularStart } from "./radial-derivative";
import { regular, type Robin, RobinFunction } from "./robin-values";

/**
 * x·J′_ν(x) + h·J_ν(x), for −1 < ν ≤ 1e6 and |h| ≤ 1e15. Its zeros are the modes of a cylinder whose wall has the
 * Biot number h.
 *
 * @example
 * nthZero(besselRobin(0, 1), 1); // 1.2557837117945936
 */
export function besselRobin(nu: number, h: number): Family;
export function besselRobin(nu: number, h: number, ...extra: unknown[]): Family {
  checkNoArgument("besselRobin", [nu, h], extra);
  checkAbove("besselRobin", "nu", nu, -1, MAX_WALL_ORDER);
  return robinMember("besselRobin", { n: nu, h, spherical: false });
}

/**
 * x·j′_n(x) + h·j_n(x), for whole n from 0 to 1e6 and |h| ≤ 1e15. Its zeros are the modes of a ball whose wall has the
 * Biot number h.
 *
 * @example
 * nthZero(sphericalRobin(1, 1), 1); // 2.7437072699922695, the lowest TM mode of a spherical cavity
 */
export function sphericalRobin(n: number, h: number): Family;
export function sphericalRobin(n: number, h: number, ...extra: unknown[]): Family {
  checkNoArgument("sphericalRobin", [n, h], extra);
  checkInteger("sphericalRobin", "n", n, 0, MAX_WALL_ORDER);
  return robinMember("sphericalRobin", { n, h, spherical: true });
}

function robinMember(name: string, robin: Robin): Family {
  checkBetween(name, "h", robin.h, -MAX_BIOT, MAX_BIOT);
  return familyMember(name, [robin.n, robin.h], (): Behaviour => {
    const g = new RobinFunction(robin);
    return {
      positiveOnly: true,
      zeros: () => new Route([endlessLeg(robinSequence(g))]),
      values: (label) => g.values(label, 0),
      derivative: () => ({
        zeros: refuseZeros(` is the derivative of a Robin function${VALUES_ONLY}`),
        values: (label) => g.values(label, 1),
        derivative: () => secondDerivative((label) => g.values(label, 2)),
      }),
    };
  });
}

/**
 * x·f′/f falls from n at the origin, and again from +∞ after each zero of f. So g has one zero between any two of f,
 * and one before them if n + h > 0. Its second lies beyond the first zero of fₙ₊₁, and so beyond the start.
 */
function robinSequence(g: RobinFunction): ExtremumSequence {
  const { n, h, spherical } = g.robin;
  const system = cylinderSystem(dd.abs(g.order));
  const { equation } = system;
  const tilt = dd.sum(h, spherical ? -1 : -0.5);
  const extrema: Extrema = { tilt: [tilt, dd.ZERO, dd.ZERO], stiffness: stiffnessOf(equation, tilt, dd.ZERO) };
  const start =
    n < 0
      ? stateOf(dd.ONE, radialSolution(regular(dd.from(n), false)).normalAt(dd.ONE))[0]
      : regularStart(equation, g.order, n);
  const signAtOrigin = g.excess.hi > 0 ? 1 : -1;
  const rise = dd.add(start.slope, dd.mul(kappaAt(equation, extrema, start.x), start.u)).hi;
  const found = rise * signAtOrigin > 0 ? [] : [zeroBetween(innerTarget(g, equation), 0, start.x.hi, signAtOrigin)];
  return new ExtremumSequence({ ...system, extrema }, start, found);
}

/** Halley's step on g itself, as the factor xʰ would hide a zero from the step on the slope of xʰ·f. */
function innerTarget(g: RobinFunction, equation: Equation): Target {
  const { n, h, spherical } = g.robin;
  const s = spherical ? 1 : 0;
  return {
    equation,
    part: "u",
    waveAt(x) {
      const derivative = g.at(x);
      return { u: derivative(0), slope: derivative(1) };
    },
    aim(x, length, value, slope) {
      // With S = x² + (h + n)(h − n − s), g solves x²g″ + (1 + s)·xg′ + (x² − n(n + s))·g = 2x²·(xg′ + (s − h)·g)/S.
      const r = length / x;
      const share = 2 / (1 + (g.excess.hi / x) * ((h - n - s) / x));
      const bend = (share - 1 - s) * r * slope + (share * (s - h) + n * (n + s) - x * x) * r * r * value;
      return { value, slope, step: halleyStep(value, slope, bend) };
    },
  };
}
