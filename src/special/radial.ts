// What cylinder functions and spherical Bessel functions share: both are a solution of one equation over a power of x.
import type { Behaviour } from "../iter/queries/family";
import { extremumSequence } from "../iter/barrier/inner-extrema";
import { endlessLeg, Route } from "../iter/route/route";
import { Scattering } from "../iter/barrier/scattering";
import type { PhaseShift } from "../numeric/angle";
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import { checkBetween } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { Equation } from "../ode-pairs/equation";
import type { Wave } from "../ode-pairs/origin";
import type { System } from "../ode-pairs/pair";
import { MAX_ARGUMENT } from "./limits";

/** y = C_ν and w = C_(ν−1) (DLMF 10.6.2), with u = √x·C_ν. */
export function cylinderSystem(nu: DD): System {
  return {
    // prettier-ignore
    pair: [[-nu.hi, 0], [0, 1], [nu.hi - 1, 0], [0, -1]],
    equation: cylinderEquation(DOUBLE_DOUBLE, nu),
  };
}

export function cylinderEquation<T>({ from, sub, mul }: Arithmetic<T>, nu: T): Equation<T> {
  return { R: [sub(from(0.25), mul(nu, nu)), from(0), from(1)], sigma: [from(0), from(1), from(0)] };
}

/** F = √(πx/2)·J and G = −√(πx/2)·Y, for an order of at least 0. */
function waves(order: DD): Scattering {
  return new Scattering(cylinderSystem(order), dd.plus(order, 0.5));
}

/**
 * A shifted wave of Bessel's equation, as a cylinder function of order n ≥ 0, or as a spherical one, whose order is
 * n + ½. Either way its regular part goes like xⁿ, and f′ = (n/x)·fₙ − fₙ₊₁ (DLMF 10.6.2, 10.51.2).
 */
export function radial(kind: "cylinder" | "spherical", n: number, shift: PhaseShift): Behaviour {
  const spherical = kind === "spherical";
  const order = dd.sum(n, spherical ? 0.5 : 0);
  const regular = wide.sign(shift.offset) === 0;
  // Any share of Y makes the function infinite at the origin, with this sign.
  const singularSign = -shift.sign * wide.sign(shift.offset);

  const valuesOf = (ofOrder: DD): ((x: DD) => Wave) => {
    const wave = waves(ofOrder).wave(shift);
    return (x) => {
      const { u, slope } = wave(x);
      const point = wide.from(x);
      const divisor = spherical ? point : wide.sqrt(wide.times(point, dd.scale(dd.PI, 0.5)));
      const tilt = wide.div(u, wide.from(x, spherical ? 0 : 1));
      return { u: wide.div(u, divisor), slope: wide.div(wide.sub(slope, tilt), divisor) };
    };
  };
  /** Below n = 1 the wave's own slope cancels near the origin, and the next order's value does not. */
  const withSlopes = (): ((x: DD) => Wave) => {
    const own = valuesOf(order);
    if (n >= 1) return own;
    const next = valuesOf(dd.plus(order, 1));
    return (x) => {
      const { u } = own(x);
      return { u, slope: wide.sub(wide.mul(wide.div(wide.fromNumber(n), wide.from(x)), u), next(x).u) };
    };
  };
  /** Adds x = 0, and x < 0 where the function is real there. */
  const onWholeLine = (label: () => string, valueAt: (x: DD) => Wide, atOrigin: number, odd: boolean) => {
    const least = spherical || (regular && Number.isInteger(n)) ? -MAX_ARGUMENT : 0;
    return (x: number): Wide => {
      if (x < least || x > MAX_ARGUMENT) checkBetween(label(), "x", x, least, MAX_ARGUMENT);
      if (x === 0) return wide.fromNumber(atOrigin);
      return x < 0 && odd ? wide.neg(valueAt(dd.from(-x))) : valueAt(dd.from(Math.abs(x)));
    };
  };
  const odd = n % 2 === (regular ? 1 : 0);

  return {
    positiveOnly: true,
    zeros: () => new Route([endlessLeg(waves(order).sequence(shift))]),
    values(label) {
      const waveAt = valuesOf(order);
      return onWholeLine(
        label,
        (x) => waveAt(x).u,
        regular ? (n === 0 ? shift.sign : 0) : singularSign * Infinity,
        odd,
      );
    },
    derivative: () => ({
      positiveOnly: true,
      zeros() {
        const separation = dd.product(n, spherical ? n + 1 : n);
        const sequence = extremumSequence(
          waves(order).sequence(shift),
          {
            tilt: [dd.from(spherical ? -1 : -0.5), dd.ZERO, dd.ZERO],
            stiffness: [dd.neg(separation), dd.ZERO, dd.ONE],
          },
          {
            valuesAt: withSlopes(),
            signAtOrigin: regular ? (n === 0 ? -shift.sign : shift.sign) : -singularSign,
            turns: [spherical ? Math.sqrt(separation.hi) : n],
          },
        );
        return new Route([endlessLeg(sequence)]);
      },
      values(label) {
        const waveAt = withSlopes();
        const regularSlope = n === 0 || n > 1 ? 0 : shift.sign * (n < 1 ? Infinity : spherical ? 1 / 3 : 1 / 2);
        return onWholeLine(label, (x) => waveAt(x).slope, regular ? regularSlope : -singularSign * Infinity, !odd);
      },
    }),
  };
}
