// The Coulomb wave functions F and G (DLMF chapter 33).
import { checkNoArgument, type Family, member } from "../iter/queries/family";
import { extremumSequence } from "../iter/barrier/inner-extrema";
import { mix } from "../iter/barrier/inner-zero";
import { endlessLeg, Route } from "../iter/route/route";
import { companionShift, Scattering } from "../iter/barrier/scattering";
import { NO_SHIFT, type PhaseShift } from "../numeric/angle";
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import { checkAbove, checkBetween } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { type Equation, risingRoot } from "../ode-pairs/equation";
import type { Wave } from "../ode-pairs/origin";
import type { System } from "../ode-pairs/pair";
import { isNearlyFree, knownRatio, ratioAtOrigin } from "./coulomb-origin";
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
    equation: coulombEquation(DOUBLE_DOUBLE, dd.from(ell), dd.from(eta)),
  };
}

export function coulombEquation<T>({ from, sub, mul }: Arithmetic<T>, ell: T, eta: T): Equation<T> {
  return { R: [mul(sub(from(-1), ell), ell), mul(from(-2), eta), from(1)], sigma: [from(0), from(1), from(0)] };
}

/** A positive multiple of G, from the waves of order −1 − ℓ, which solve the same equation. */
function reflectedG(ell: number, eta: number): (x: DD) => Wave {
  const waves = coulombWaves(-1 - ell, eta);
  const [F, G] = [waves.wave(NO_SHIFT), waves.wave(companionShift())];
  const mixture = { sin: wide.neg(ratioAtOrigin(ell, eta)), cos: wide.fromNumber(-1) };
  return (x) => mix({ F: F(x), G: G(x) }, mixture);
}

function coulombWaves(ell: number, eta: number): Scattering {
  return new Scattering(coulombSystem(ell, eta), dd.sum(ell, 1), knownRatio(ell, eta));
}

function coulombMember(name: string, ell: number, eta: number, shift: PhaseShift): Family {
  checkAbove(name, "ell", ell, -1, MAX_ORDER);
  checkBetween(name, "eta", eta, -MAX_ORDER, MAX_ORDER);
  const regular = shift === NO_SHIFT;
  const waves = (): Scattering => coulombWaves(ell, eta);
  // At the origin F goes like x^(ℓ+1). G goes like x^(−ℓ), plus a multiple of F that leads for ℓ < −½.
  const power = regular ? ell + 1 : Math.min(-ell, ell + 1);
  const slopeSign = (): number => {
    if (regular) return 1;
    if (ell < -0.5) return wide.sign(ratioAtOrigin(ell, eta)) || 1;
    // G₀′ goes like η·log x, or like −x for η = 0.
    return ell === 0 ? -Math.sign(eta) || -1 : -Math.sign(ell);
  };

  /** @param atOrigin The value at x = 0. Without it there is a finite limit, which the least double has reached. */
  const valuesOf = (part: keyof Wave, atOrigin?: number) => (label: () => string) => {
    const wave = waves().wave(shift);
    return (x: number): Wide => {
      if (x < 0 || x > MAX_ARGUMENT) checkBetween(label(), "x", x, 0, MAX_ARGUMENT);
      return x === 0 && atOrigin !== undefined ? wide.fromNumber(atOrigin) : wave(dd.from(x || Number.MIN_VALUE))[part];
    };
  };
  return member(name, [ell, eta], {
    positiveOnly: true,
    zeros: () => new Route([endlessLeg(waves().sequence(shift))]),
    values: valuesOf("u", power === 0 ? undefined : power > 0 ? 0 : Infinity),
    derivative: () => ({
      positiveOnly: true,
      zeros() {
        const own = waves();
        const { R } = coulombSystem(ell, eta).equation;
        const turn = risingRoot(R);
        const valuesAt = !regular && isNearlyFree(-1 - ell, eta) ? reflectedG(ell, eta) : own.wave(shift);
        const region = { valuesAt, signAtOrigin: slopeSign(), turns: [turn, R[0].hi / turn] };
        return new Route([
          endlessLeg(
            extremumSequence(own.sequence(shift), { tilt: [dd.ZERO, dd.ZERO, dd.ZERO], stiffness: R }, region),
          ),
        ]);
      },
      values: valuesOf(
        "slope",
        regular && ell >= 0 ? (ell > 0 ? 0 : undefined) : ell === 0 && eta === 0 ? 0 : slopeSign() * Infinity,
      ),
    }),
  });
}
