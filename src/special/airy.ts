// The Airy functions (DLMF chapter 9).
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../iter/queries/family";
import { extremumSequence } from "../iter/barrier/inner-extrema";
import { Sequence } from "../iter/route/sequence";
import { endlessLeg, Route } from "../iter/route/route";
import { DOUBLE_DOUBLE } from "../numeric/arithmetic";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { stateOf } from "../ode-pairs/continuation";
import { recentredSystem, type System } from "../ode-pairs/pair";
import { mirrored, type Wave } from "../ode-pairs/wave";
import { DIFFERENTIATION } from "../values/differentiation";
import { sourceOf } from "../values/layout";
import { type Domain, Table, untabulated } from "../values/table";
import { airyEquation, airySolution } from "./airy-values";
import { secondDerivative } from "./no-zeros";

/**
 * The Airy function Ai. Its zeros are negative, and are numbered leftward from the origin, as in the tables.
 *
 * @example
 * nthZero(airyAi(), 1); // −2.338107410459767
 */
export function airyAi(): Family;
export function airyAi(...extra: unknown[]): Family {
  checkNoArgument("airyAi", [], extra);
  return familyMember("airyAi", [], () => airy("Ai"));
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
  return familyMember("airyBi", [], () => airy("Bi"));
}

/** y = Ai or Bi and w = y′, with u = y. */
export function airySystem(): System {
  return {
    // prettier-ignore
    pair: [[0, 0], [1, 0], [0, 0], [0, 1]],
    equation: airyEquation(DOUBLE_DOUBLE),
  };
}

/** Beyond this, doubles are further apart than the zeros. */
const LEAST_ARGUMENT = -1e11;

function airy(kind: "Ai" | "Bi"): Behaviour {
  const system = recentredSystem(airySystem(), 0, -1);
  /** In s = −x. */
  const waves = (): ((s: DD) => Wave) => {
    const { at } = airySolution(kind);
    return (s) => mirrored(at(dd.neg(s)));
  };
  const sequence = (waveAt = waves()): Sequence => new Sequence(system, stateOf(dd.ZERO, waveAt(dd.ZERO))[0]);
  const route = (zeros: Sequence): Route => new Route([endlessLeg(zeros, -1)], -1);
  const atInfinity = kind === "Ai" ? 0 : Infinity;
  /** To the left the function dies away, but its derivatives swing ever wider. */
  const domain = (toTheLeft?: number): Domain => ({
    lower: LEAST_ARGUMENT,
    upper: Infinity,
    parity: 0,
    limitAt: (x) => (x === Infinity ? atInfinity : x === -Infinity ? toTheLeft : undefined),
  });
  const values: Behaviour["values"] = (label) => new Table(label, sourceOf(airySolution(kind)), domain(0));
  return {
    zeros: () => route(sequence()),
    values,
    derivative: () => ({
      zeros() {
        const region = { valuesAt: waves(), signAtOrigin: kind === "Ai" ? 1 : -1, turns: [] };
        const extrema = { tilt: [dd.ZERO, dd.ZERO, dd.ZERO], stiffness: system.equation.R } as const;
        return route(extremumSequence(sequence(region.valuesAt), extrema, region));
      },
      values: (label) => new Table(label, sourceOf(airySolution(kind), DIFFERENTIATION), domain()),
      derivative: () =>
        secondDerivative((label) => {
          const own = values(label);
          return untabulated((x): Wide => wide.mul(wide.fromNumber(x), own.wide(x)), label, domain());
        }),
    }),
  };
}
