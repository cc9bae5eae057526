// The Coulomb wave functions F and G (DLMF chapter 33).
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { extremumSequence } from "../iter/barrier/inner-extrema";
import { endlessLeg, Route } from "../iter/route/route";
import { Sequence } from "../iter/route/sequence";
import { sequenceFrom } from "../iter/barrier/inner-zero";
import { DOUBLE_DOUBLE } from "../numeric/arithmetic";
import { checkAbove, checkBetween } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { risingRoot } from "../ode-pairs/equation";
import type { System } from "../ode-pairs/pair";
import { Recessive } from "../ode-pairs/recessive";
import { DIFFERENTIATION } from "../values/differentiation";
import { sourceOf } from "../values/layout";
import { type Domain, Table, untabulated } from "../values/table";
import { ratioAtOrigin } from "./coulomb-origin";
import { coulombEquation, coulombSolution } from "./coulomb-values";
import { MAX_ARGUMENT, MAX_ORDER } from "./limits";
import { secondDerivative } from "./no-zeros";

/**
 * The regular Coulomb wave function F_ℓ(η, x), for real ℓ with −1 < ℓ ≤ 1e7, and |η| ≤ 1e7.
 *
 * @example
 * zerosOf(coulombF(0, 0), { count: 2 }); // π, 2π: this is sin x
 */
export function coulombF(ell: number, eta: number): Family;
export function coulombF(ell: number, eta: number, ...extra: unknown[]): Family {
  checkNoArgument("coulombF", [ell, eta], extra);
  return coulombMember("coulombF", ell, eta, "F");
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
  return coulombMember("coulombG", ell, eta, "G");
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

function coulombMember(name: string, ell: number, eta: number, kind: "F" | "G"): Family {
  checkAbove(name, "ell", ell, -1, MAX_ORDER);
  checkBetween(name, "eta", eta, -MAX_ORDER, MAX_ORDER);
  return familyMember(name, [ell, eta], () => coulombBehaviour(kind, dd.from(ell), eta));
}

/** Its zeros and its limits at the origin are those of ℓ rounded to a double. */
export function coulombBehaviour(kind: "F" | "G", exactEll: DD, eta: number): Behaviour {
  const ell = exactEll.hi;
  const regular = kind === "F";
  /** Near the origin, G has the sign of its multiple of F for ℓ < −½, and is positive otherwise. */
  const signAtOrigin = (): number => (regular || ell >= -0.5 ? 1 : wide.sign(ratioAtOrigin(ell, eta)) || 1);
  const sequence = (): Sequence => {
    const system = coulombSystem(ell, eta);
    const start = new Recessive(system.equation, dd.sum(ell, 1)).start();
    if (regular) return new Sequence(system, start);
    return sequenceFrom(system, coulombSolution(kind, exactEll, eta).at, start.x.hi, signAtOrigin());
  };
  // At the origin F goes like x^(ℓ+1). G goes like x^(−ℓ), plus a multiple of F that leads for ℓ < −½.
  const power = regular ? ell + 1 : Math.min(-ell, ell + 1);
  const slopeSign = (): number => {
    if (regular || ell < -0.5) return signAtOrigin();
    // G₀′ goes like η·log x, or like −x for η = 0.
    return ell === 0 ? -Math.sign(eta) || -1 : -Math.sign(ell);
  };

  /** For a function that goes like x to the given power. A finite limit is reached at the least double. */
  const domainOf = (leading: number, valueAt: (x: DD) => Wide, sign?: number): Domain => {
    const atOrigin = (): number => {
      const nearest = valueAt(dd.from(Number.MIN_VALUE));
      return leading > 0 ? 0 : leading === 0 ? wide.toNumber(nearest) : (sign ?? wide.sign(nearest)) * Infinity;
    };
    return { lower: 0, upper: MAX_ARGUMENT, parity: 0, limitAt: (x) => (x === 0 ? atOrigin() : undefined) };
  };
  const values: Behaviour["values"] = (label) => {
    const source = sourceOf(coulombSolution(kind, exactEll, eta));
    return new Table(label, source, domainOf(power, source.at, signAtOrigin()));
  };
  /** f″ = (ℓ(ℓ + 1)/x² + 2η/x − 1)·f. */
  const bends: Behaviour["values"] = (label) => {
    const own = values(label);
    const valueAt = ({ hi: x }: DD): Wide => {
      const point = wide.fromNumber(x);
      const centrifugal = wide.div(wide.times(wide.from(exactEll), dd.plus(exactEll, 1)), point);
      const potential = wide.div(wide.add(centrifugal, wide.fromNumber(2 * eta)), point);
      return wide.mul(wide.sub(potential, wide.ONE), own.wide(x));
    };
    const leading = regular && ell ? ell - 1 : power - (ell ? 2 : eta ? 1 : 0);
    return untabulated((x) => valueAt(dd.from(x)), label, domainOf(leading, valueAt));
  };
  return {
    positiveOnly: true,
    zeros: () => new Route([endlessLeg(sequence())]),
    values,
    derivative: () => ({
      positiveOnly: true,
      zeros() {
        const { equation, tilt, at } = coulombSolution(kind, exactEll, eta);
        const turn = risingRoot(equation.R);
        const region = { valuesAt: at, signAtOrigin: slopeSign(), turns: [turn, equation.R[0].hi / turn] };
        return new Route([endlessLeg(extremumSequence(sequence(), { tilt, stiffness: equation.R }, region))]);
      },
      values(label) {
        const source = sourceOf(coulombSolution(kind, exactEll, eta), DIFFERENTIATION);
        return new Table(
          label,
          source,
          domainOf(regular ? ell : ell === 0 && eta === 0 ? 1 : -1, source.at, slopeSign()),
        );
      },
      derivative: () => secondDerivative(bends),
    }),
  };
}
