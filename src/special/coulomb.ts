// The Coulomb wave functions F and G (DLMF chapter 33).
import { checkNoArgument, type Definition, type Family, labelOf, member } from "../iter/family";
import { endlessLeg, Route } from "../iter/route";
import { companionShift, Scattering } from "../iter/scattering";
import { NO_SHIFT, type PhaseShift } from "../numeric/angle";
import { checkAbove, checkBetween } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import { exprel, sinCosPi } from "../numeric/elementary";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { System } from "../ode-pairs/pair";
import { MAX_ARGUMENT, MAX_ORDER } from "./limits";

/**
 * The regular Coulomb wave function F_ℓ(η, x), for real ℓ with −1 < ℓ ≤ 1e7, and |η| ≤ 1e7.
 *
 * @example
 * zerosOf(coulombF(0, 0), { count: 2 }); // π, 2π: this is sin x
 */
export function coulombF(ell: number, eta: number): Family;
export function coulombF(ell: number, eta: number, ...extra: unknown[]): Family {
  checkNoArgument("coulombF", [ell, eta], extra);
  return coulombMember("coulombF", ell, eta, NO_SHIFT);
}

/**
 * The irregular Coulomb wave function G_ℓ(η, x), for real ℓ with −1 < ℓ ≤ 1e7, and |η| ≤ 1e7.
 *
 * @example
 * nthZero(coulombG(0, 0), 1); // π/2: this is cos x
 */
export function coulombG(ell: number, eta: number): Family;
export function coulombG(ell: number, eta: number, ...extra: unknown[]): Family {
  checkNoArgument("coulombG", [ell, eta], extra);
  return coulombMember("coulombG", ell, eta, companionShift());
}

/** y = u_ℓ and w = u_(ℓ+1) (DLMF 33.4.3, 33.4.4), with u = y. */
export function coulombSystem(ell: number, eta: number): System {
  const ratio = eta / (ell + 1);
  const A = Math.sqrt(1 + ratio * ratio);
  return {
    // prettier-ignore
    pair: [[ell + 1, ratio], [0, -A], [-ell - 1, -ratio], [0, A]],
    equation: { R: [dd.times(dd.sum(ell, 1), -ell), dd.from(-2 * eta), dd.ONE], sigma: [dd.ZERO, dd.ONE, dd.ZERO] },
  };
}

/** For ℓ < −½, G/F has the limit (e^(2πη) − cos 2πℓ)/sin 2πℓ at x = 0, from the connection of F_ℓ and F_(−ℓ−1). */
function ratioAtOrigin(ell: number, eta: number): Wide {
  const { sin, cos } = sinCosPi(wide.from(dd.sum(ell, 1)));
  const piEta = dd.times(dd.PI, eta);
  const halfGrowth = wide.times(exprel(dd.scale(piEta, 2)), piEta);
  return wide.div(wide.add(halfGrowth, wide.mul(sin, sin)), wide.mul(sin, cos));
}

function coulombMember(name: string, ell: number, eta: number, shift: PhaseShift): Family {
  checkAbove(name, "ell", ell, -1, MAX_ORDER);
  checkBetween(name, "eta", eta, -MAX_ORDER, MAX_ORDER);
  const waves = (): Scattering =>
    new Scattering(coulombSystem(ell, eta), dd.sum(ell, 1), ell < -0.75 ? ratioAtOrigin(ell, eta) : undefined);
  const definition: Definition = {
    name,
    parameters: [ell, eta],
    positiveOnly: true,
    zeros: () => new Route([endlessLeg(waves().march(shift))]),
    values() {
      const wave = waves().wave(shift);
      return (x) => {
        if (x < 0 || x > MAX_ARGUMENT) checkBetween(labelOf(definition), "x", x, 0, MAX_ARGUMENT);
        // At the origin F goes like x^(ℓ+1) and G like x^(−ℓ). G₀ has a limit, and reaches it long before the least double.
        if (x === 0 && (shift === NO_SHIFT || ell !== 0)) return shift === NO_SHIFT || ell < 0 ? 0 : Infinity;
        return wide.toNumber(wave(dd.from(x || Number.MIN_VALUE)).u);
      };
    },
  };
  return member(definition);
}
