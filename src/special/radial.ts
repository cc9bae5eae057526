// What cylinder functions and spherical Bessel functions share: both are a solution of one equation over a power of x.
import type { Behaviour } from "../iter/queries/family";
import { endlessLeg, Route } from "../iter/route/route";
import { Sequence } from "../iter/route/sequence";
import { sequenceFrom } from "../iter/barrier/inner-zero";
import type { PhaseShift } from "../numeric/angle";
import { DOUBLE_DOUBLE } from "../numeric/arithmetic";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { sinCosPi } from "../numeric/elementary";
import * as wide from "../numeric/wide";
import { carry } from "../ode-pairs/carry";
import type { System } from "../ode-pairs/pair";
import { power } from "../ode-pairs/wave";
import { sourceOf } from "../values/layout";
import { type Domain, Table } from "../values/table";
import { type Bessel, type BesselSolution, besselSolution, cylinderEquation, seriesUpTo } from "./bessel-values";
import { MAX_ARGUMENT } from "./limits";

/**
 * A shifted wave of Bessel's equation, as a cylinder function of order n ≥ 0, or as a spherical one, whose order is
 * n + ½. Either way its regular part goes like xⁿ, and f′ = (n/x)·fₙ − fₙ₊₁ (DLMF 10.6.2, 10.51.2).
 */
export interface Radial extends Pick<Bessel, "spherical" | "taylor"> {
  readonly n: DD;
  readonly shift: PhaseShift;
}

/** y = C_ν and w = C_(ν−1) (DLMF 10.6.2), with u = √x·C_ν. */
export function cylinderSystem(nu: DD): System {
  return {
    // prettier-ignore
    pair: [[-nu.hi, 0], [0, 1], [nu.hi - 1, 0], [0, -1]],
    equation: cylinderEquation(DOUBLE_DOUBLE, nu),
  };
}

function orderOf({ n, spherical }: Radial): DD {
  return dd.plus(n, spherical ? 0.5 : 0);
}

export function radialSequence(radial: Radial, solution = radialSolution(radial)): Sequence {
  const order = orderOf(radial);
  const system = cylinderSystem(order);
  const singular = wide.sign(radial.shift.offset);
  // J's first zero is beyond ν + 2, and that of Y beyond ν + ½.
  const start = order.hi + (singular ? 0.5 : 2);
  if (singular || start <= seriesUpTo(order))
    return sequenceFrom(system, solution.normalAt, start, radial.shift.sign * (-singular || 1));
  // The values of J would be continued all the way from the origin. From 9·∛ν inside the barrier, the error of any
  // start shrinks by e^(−50) on the way out.
  const x = dd.from(start - 2 - 9 * wide.toNumber(power(wide.from(order), dd.from(1 / 3)).value));
  return new Sequence(system, carry(system.equation, { x, u: dd.ONE, slope: dd.ZERO }, dd.from(start)));
}

export function radialSolution(radial: Radial): BesselSolution {
  const { offset, sign } = radial.shift;
  const { sin, cos } = wide.sign(offset) ? sinCosPi(offset) : { sin: wide.ZERO, cos: wide.ONE };
  const mixture = sign > 0 ? { sin, cos } : { sin: wide.neg(sin), cos: wide.neg(cos) };
  return besselSolution({ order: orderOf(radial), spherical: radial.spherical, mixture, taylor: radial.taylor });
}

/**
 * The domain of the function or of a derivative. It takes in x < 0 where the function is real there.
 *
 * @param regularLimit The value at x = 0, for a positive multiple of J or j.
 */
export function radialDomain({ n, spherical, shift }: Radial, derivatives: number, regularLimit: number): Domain {
  const singular = wide.sign(shift.offset);
  const alternate = (k: number): number => (k % 2 ? -1 : 1);
  const parity = spherical || (!singular && n.hi % 1 === 0) ? alternate(n.hi + derivatives + singular) : 0;
  // Any part of Y makes the function infinite at the origin.
  const atOrigin = shift.sign * (singular ? -singular * alternate(derivatives) * Infinity : regularLimit) || 0;
  const limitAt = (x: number): number | undefined => (x === 0 ? atOrigin : x === Infinity ? 0 : undefined);
  return { lower: parity ? -MAX_ARGUMENT : 0, upper: MAX_ARGUMENT, parity, limitAt };
}

export function radialBehaviour(radial: Radial): Behaviour {
  return {
    radial,
    positiveOnly: true,
    zeros: () => new Route([endlessLeg(radialSequence(radial))]),
    values: (label) => new Table(label, sourceOf(radialSolution(radial)), radialDomain(radial, 0, radial.n.hi ? 0 : 1)),
  };
}
