// The routes of functions with finitely many zeros, which lie between two ends.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { type Equation, risingRoot } from "../../ode-pairs/equation";
import { recentredSystem, type System } from "../../ode-pairs/pair";
import { Recessive } from "../../ode-pairs/recessive";
import { taylorStepLength } from "../../ode-pairs/taylor-step";
import { ExtremumSequence } from "./extremum-sequence";
import type { Sequence } from "./sequence";
import { SlopedSequence } from "./sloped-sequence";
import { endlessLeg, type Leg, Route } from "./route";

/** One end of a function's range: the singular point x, where u goes like |distance|^ρ, or a barrier with no end. */
export type End = { readonly x: number; readonly rho: DD } | "barrier";

function kindOf({ extrema }: System): typeof Sequence {
  return extrema ? ExtremumSequence : SlopedSequence;
}

/** The leg of the `count` zeros nearest to an end, numbered from that end. The list is empty if `count` is 0. */
export function legFromEnd(system: System, end: End, direction: 1 | -1, count: number): Leg[] {
  if (count === 0) return [];
  const [origin, rho] = end === "barrier" ? [0, undefined] : [end.x, end.rho];
  const moved = recentredSystem(system, origin, direction);
  const local = rho ? { ...moved, equation: withExponent(moved.equation, rho) } : moved;
  const recessive = new Recessive(local.equation, rho);
  // The first zero of f′ may come before the usual start, but not before q turns positive.
  const start = local.extrema ? recessive.stateAt(dd.from(risingRoot(local.extrema.stiffness))) : recessive.start();
  return [{ sequence: new (kindOf(local))(local, start), first: 1, last: count, origin, direction }];
}

/** Restores R(0) = σ′(0)²·ρ(1 − ρ), which cancellation spoils when the origin is moved to a singular point. */
function withExponent({ R, sigma }: Equation, rho: DD): Equation {
  return { R: [dd.mul(dd.mul(sigma[1], sigma[1]), dd.mul(rho, dd.plus(dd.neg(rho), 1))), R[1], R[2]], sigma };
}

/**
 * The inner half of the zeros comes from the centre, so that those near 0 keep their relative accuracy, and the outer
 * half from the right end. The left side mirrors the right.
 */
export function symmetricRoute(system: System, count: number, rightEnd: End): Route {
  const odd = count % 2;
  const positive = (count - odd) / 2;
  const inner = Math.floor(positive / 2);
  const centre: Leg = { ...endlessLeg(sequenceFromCentre(system, odd)), last: odd + inner };
  if (positive === 0) return new Route([centre]);
  const [end] = legFromEnd(system, rightEnd, -1, positive - inner);
  return new Route([
    { ...end, origin: -end.origin, direction: 1 },
    { ...centre, first: 1 + odd, direction: -1 },
    centre,
    end,
  ]);
}

function sequenceFromCentre(system: System, zeroAtCentre: number): Sequence {
  const functionIsOdd = zeroAtCentre === (system.extrema ? 0 : 1);
  const state = functionIsOdd ? { x: dd.ZERO, u: dd.ZERO, slope: dd.ONE } : { x: dd.ZERO, u: dd.ONE, slope: dd.ZERO };
  if (!zeroAtCentre) return new (kindOf(system))(system, state);
  const length = taylorStepLength(system.equation, 0, 1);
  return new (kindOf(system))(system, state, [{ ...state, start: dd.from(-0.5 * length), length, probes: [] }]);
}
