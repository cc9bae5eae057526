// A Gauss weight is ω(xₖ)·dX/dk, for the weight function ω and the curve X on which the nodes lie. That needs no gamma
// function, so nothing overflows. A leapt zero has its spacing dX/dk from its block; a walked one has norm/u′(xₖ)².
import type { March } from "../iter/march";
import { type Cursor, IN_PLACE, place, type Placement } from "../iter/piece";
import { type Leg, placementOf, type Route } from "../iter/route";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { carry } from "../ode-pairs/carry";
import { frequencySquared, type State } from "../ode-pairs/equation";
import type { Rule } from "./rule";

export interface Norms {
  /** The norm of each march of the route. */
  readonly of: (march: March) => DD;
  /** If false, the rule is too short for a block, and the norms are right only up to a common factor. */
  readonly absolute: boolean;
}

export function spacingAt({ slope }: State, norm: DD): DD {
  return dd.div(norm, dd.mul(slope, slope));
}

/** A route has two marches at most, and its last two legs are one of each. */
export function normsOf(route: Route): Norms {
  const legs = route.legs.slice(-2).filter((leg) => leg.last > 0);
  const norms = legs.map(({ march, last }) => (march.leapsBy(last) ? march.norm() : undefined));
  const absolute = norms.some((norm) => norm !== undefined);
  const known = Math.max(
    0,
    norms.findIndex((norm) => norm !== undefined),
  );
  const reference = norms[known] ?? dd.ONE;
  const all = legs.map((leg, i) =>
    i === known ? reference : (norms[i] ?? dd.mul(reference, squaredRatio(leg, legs[known]))),
  );
  return { of: (march) => all[march === legs[0].march ? 0 : 1], absolute };
}

/** Two marches follow multiples of one solution. This is the square of the first over the second, where they meet. */
function squaredRatio(one: Leg, other: Leg): DD {
  const ends = [one, other].map((leg) => ({ leg, state: leg.march.stateAt(leg.last) }));
  const [a, b] = ends.map(({ leg, state }) => place(placementOf(leg), state.x));
  const gap = dd.gap(a, b);
  const meeting = dd.scale(dd.add(a, b), 0.5);
  const [first, second] = ends.map(({ leg, state }) =>
    carry(leg.march.system.equation, state, dd.scale(dd.plus(meeting, -leg.origin), leg.direction)),
  );
  // Any positive blend of u² and u′² would do. This one cannot be small.
  const blend = Math.abs(frequencySquared(one.march.system.equation, first.x.hi)) + 1 / (gap * gap);
  const energy = ({ u, slope }: State): DD => dd.add(dd.times(dd.mul(u, u), blend), dd.mul(slope, slope));
  return dd.div(energy(first), energy(second));
}

/** Receives a node's place in the rule, its leg, the node in that leg's own variable, and its spacing. */
export type NodeVisitor = (position: number, leg: Leg, s: DD, spacing: DD) => void;

/** Visits the nodes from place `from` on, with nothing yet rounded. */
export function forEachNode(route: Route, norms: Norms, from: number, visit: NodeVisitor): void {
  for (const { leg, first, last, position, step } of route.shares(from + 1, route.count - from)) {
    let at = from + position - step;
    leg.march.visit(first, last, IN_PLACE, {
      walked(zero) {
        visit((at += step), leg, zero.x, spacingAt(zero, norms.of(leg.march)));
      },
      leapt(piece, tFirst, tLast) {
        for (let t = tFirst; t <= tLast; t++) visit((at += step), leg, piece.at(t), piece.spacingAt(t));
      },
    });
  }
}

/** Norms for ω = 1, where the spacings themselves are the weights and add up to a known length. */
export function normsForLength(route: Route, length: number): Norms {
  const norms = normsOf(route);
  if (norms.absolute) return norms;
  let total = dd.ZERO;
  forEachNode(route, norms, 0, (_position, _leg, _s, spacing) => (total = dd.add(total, spacing)));
  const factor = dd.div(dd.from(length), total);
  return { of: (march) => dd.mul(norms.of(march), factor), absolute: true };
}

/** Writes the nodes from place `from` on, and their spacings as the weights. It is the fast path for ω = 1. */
export function fillWithSpacings(rule: Rule, route: Route, norms: Norms, from: number, outer: Placement): void {
  for (const { leg, first, last, position, step } of route.shares(from + 1, route.count - from)) {
    const placement = placementOf(leg, outer);
    const nodes: Cursor = { out: rule.nodes, step, position: from + position };
    const weights: Cursor = { out: rule.weights, step, position: from + position };
    const norm = dd.mul(norms.of(leg.march), outer.scale);
    leg.march.visit(first, last, placement, {
      walked(zero) {
        nodes.out[nodes.position] = place(placement, zero.x).hi;
        weights.out[weights.position] = spacingAt(zero, norm).hi;
        nodes.position = weights.position += step;
      },
      leapt(piece, tFirst, tLast) {
        piece.fill(nodes, tFirst, tLast);
        piece.fillSpacings(weights, tFirst, tLast, leg.direction);
      },
    });
  }
}
