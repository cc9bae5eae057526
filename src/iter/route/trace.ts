// How the walk comes to a zero of a route.
import * as dd from "../../numeric/double-double";
import { carry } from "../../ode-pairs/carry";
import { place } from "../leap/expansion";
import type { Search } from "../walk/walk";
import { placementOf, type Route } from "./route";
import type { Sequence } from "./sequence";
import type { Trace } from "./zero-list";

export function traceOnRoute(route: Pick<Route, "slices">, k: number): Trace {
  const [{ leg, first }] = route.slices(k, 1);
  const { start, length, probes } = searchFor(leg.sequence, first);
  const placement = placementOf(leg);
  const pointAt = (t: number): number => place(placement, dd.plus(start, t * length)).hi;
  const ends = [pointAt(0), pointAt(1)];
  return { bracket: [Math.min(...ends), Math.max(...ends)], iterates: probes.map(pointAt) };
}

/** For a leapt zero, it walks there now from the zero before. */
function searchFor(sequence: Sequence, k: number): Search {
  const state = sequence.stateAt(k);
  if ("probes" in state) return state;
  const before = sequence.stateAt(k - 1);
  const midway = dd.scale(dd.add(before.x, state.x), 0.5);
  return sequence.walkFrom(carry(sequence.system.equation, before, midway)).next();
}
