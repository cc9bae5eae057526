// A Gauss weight is ω(xₖ)·dX/dk, for the weight function ω and the curve X on which the nodes lie. That needs no gamma
// function, so nothing overflows. A leapt zero has its spacing dX/dk from its block; a walked one has norm/u′(xₖ)².
import { IN_PLACE, place, spacingIn } from "../../iter/leap/expansion";
import { type Leg, placementOf, type Route } from "../../iter/route/route";
import type { Sequence } from "../../iter/route/sequence";
import { SlopedSequence } from "../../iter/route/sloped-sequence";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { carry } from "../../ode-pairs/carry";
import { frequencySquared, type State } from "../../ode-pairs/equation";

export interface Norms {
  /** For each sequence of the route, the constant c in dX/dk = c/u′(xₖ)². */
  readonly of: (sequence: Sequence) => DD;
  /** If false, no block has fixed the scale, and the norms are right only up to a common factor. */
  readonly absolute: boolean;
}

export function spacingAt({ slope }: State, norm: DD): DD {
  return dd.div(norm, dd.mul(slope, slope));
}

/** A polynomial's route has two sequences at most, and its last two legs are one of each. */
export function normsOf(route: Route): Norms {
  const legs = route.legs.slice(-2).filter((leg) => leg.last > 0);
  const norms = legs.map(({ sequence, last }) =>
    sequence instanceof SlopedSequence ? sequence.normBefore(last) : undefined,
  );
  const firstKnown = norms.findIndex((norm) => norm !== undefined);
  const known = Math.max(0, firstKnown);
  const reference = norms[known] ?? dd.ONE;
  const all = legs.map((leg, i) =>
    i === known ? reference : (norms[i] ?? dd.mul(reference, squaredRatio(leg, legs[known]))),
  );
  return { of: (sequence) => all[sequence === legs[0].sequence ? 0 : 1], absolute: firstKnown >= 0 };
}

/** Two sequences follow multiples of one solution. This is the square of the first over the second, where they meet. */
function squaredRatio(one: Leg, other: Leg): DD {
  const ends = [one, other].map((leg) => ({ leg, state: leg.sequence.stateAt(leg.last) }));
  const [a, b] = ends.map(({ leg, state }) => place(placementOf(leg), state.x));
  const gap = dd.gap(a, b);
  const meeting = dd.scale(dd.add(a, b), 0.5);
  const [first, second] = ends.map(({ leg, state }) =>
    carry(leg.sequence.system.equation, state, dd.scale(dd.plus(meeting, -leg.origin), leg.direction)),
  );
  // Compare a·u² + u′², with a about the squared frequency: u or u′ alone could vanish at the meeting point.
  const blend = Math.abs(frequencySquared(one.sequence.system.equation, first.x.hi)) + 1 / (gap * gap);
  const energy = ({ u, slope }: State): DD => dd.add(dd.times(dd.mul(u, u), blend), dd.mul(slope, slope));
  return dd.div(energy(first), energy(second));
}

/** Receives a node's place in the rule, its leg, the node in that leg's own variable, and its spacing. */
export type NodeVisitor = (position: number, leg: Leg, s: DD, spacing: DD) => void;

/** Visits the nodes at the places from `from` up to but not including `to`, with nothing yet rounded. */
export function forEachNode(route: Route, norms: Norms, from: number, to: number, visit: NodeVisitor): void {
  for (const { leg, first, last, position, step } of route.slices(from + 1, to - from)) {
    let at = from + position - step;
    const norm = norms.of(leg.sequence);
    leg.sequence.visit(first, last, IN_PLACE, {
      walked(zero) {
        visit((at += step), leg, zero.x, spacingAt(zero, norm));
      },
      leapt(expansion, tFirst, tLast) {
        for (let t = tFirst; t <= tLast; t++) visit((at += step), leg, expansion.at(t), spacingIn(expansion, t));
      },
    });
  }
}

export function rescaledNorms(norms: Norms, factor: DD): Norms {
  return { of: (sequence) => dd.mul(norms.of(sequence), factor), absolute: true };
}
