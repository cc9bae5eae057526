// The Airy functions (DLMF chapter 9). In s = −x, F = √π·Ai and G = √π·Bi.
import { type Behaviour, checkNoArgument, type Family, member } from "../iter/queries/family";
import { extremumSequence } from "../iter/barrier/inner-extrema";
import type { Sequence } from "../iter/route/sequence";
import { endlessLeg, Route } from "../iter/route/route";
import { companionShift, Scattering } from "../iter/barrier/scattering";
import { NO_SHIFT, type PhaseShift } from "../numeric/angle";
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import { badNumber } from "../numeric/checks";
import * as dd from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { Equation } from "../ode-pairs/equation";
import type { Wave } from "../ode-pairs/origin";
import { recentredSystem, type System } from "../ode-pairs/pair";

/**
 * The Airy function Ai. Its zeros are negative, and are numbered leftward from the origin, as in the tables.
 *
 * @example
 * nthZero(airyAi(), 1); // −2.338107410459767
 */
export function airyAi(): Family;
export function airyAi(...extra: unknown[]): Family {
  checkNoArgument("airyAi", [], extra);
  return member("airyAi", [], airy(NO_SHIFT));
}

/**
 * The Airy function Bi. Its zeros are negative, and are numbered leftward from the origin, as in the tables.
 *
 * @example
 * nthZero(airyBi(), 1); // −1.173713222709128
 */
export function airyBi(): Family;
export function airyBi(...extra: unknown[]): Family {
  checkNoArgument("airyBi", [], extra);
  return member("airyBi", [], airy(companionShift()));
}

/** y = Ai or Bi and w = y′, with u = y. */
export function airySystem(): System {
  return {
    // prettier-ignore
    pair: [[0, 0], [1, 0], [0, 0], [0, 1]],
    equation: airyEquation(DOUBLE_DOUBLE),
  };
}

export function airyEquation<T>({ from }: Arithmetic<T>): Equation<T> {
  return { R: [from(0), from(-1), from(0)], sigma: [from(1), from(0), from(0)] };
}

/** Beyond this, doubles are further apart than the zeros. */
const LEAST_ARGUMENT = -1e11;

function airy(shift: PhaseShift): Behaviour {
  const system = recentredSystem(airySystem(), 0, -1);
  const route = (sequence: Sequence): Route => new Route([endlessLeg(sequence, -1)], -1);
  const valuesOf = (part: (wave: Wave) => Wide) => (label: () => string) => {
    const wave = new Scattering(system).wave(shift);
    const rootPi = wide.from(dd.sqrt(dd.PI));
    return (x: number): Wide => {
      if (x < LEAST_ARGUMENT) throw badNumber(label(), "x", "at least -1e11", x);
      return wide.div(part(wave(dd.from(-x))), rootPi);
    };
  };
  return {
    zeros: () => route(new Scattering(system).sequence(shift)),
    values: valuesOf(({ u }) => u),
    derivative: () => ({
      zeros() {
        const waves = new Scattering(system);
        const extrema = { tilt: [dd.ZERO, dd.ZERO, dd.ZERO], stiffness: system.equation.R } as const;
        const region = { valuesAt: waves.wave(shift), signAtOrigin: shift === NO_SHIFT ? 1 : -1, turns: [] };
        return route(extremumSequence(waves.sequence(shift), extrema, region));
      },
      values: valuesOf(({ slope }) => wide.neg(slope)),
    }),
  };
}
