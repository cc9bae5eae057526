// The routes of functions with finitely many zeros, which lie between two ends.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { recentredSystem, type System } from "../ode-pairs/pair";
import { Recessive } from "../ode-pairs/recessive";
import { strideLength } from "../ode-pairs/stride";
import { March } from "./march";
import { type Leg, Route } from "./route";

/** One end of a function's range: the singular point x, where u goes like |distance|^ρ, or a barrier with no end. */
export type End = { readonly x: number; readonly rho: DD } | "barrier";

/** A leg of `count` zeros that marches in from an end. */
export function legFromEnd(system: System, end: End, direction: 1 | -1, count: number): Leg {
  const [origin, rho] = end === "barrier" ? [0, undefined] : [end.x, end.rho];
  const local = recentredSystem(system, origin, direction);
  const march = new March(local, new Recessive(local.equation, rho).start());
  return { march, first: 1, last: count, origin, direction };
}

/**
 * The inner half of the zeros comes from the centre, so that those near 0 keep their relative accuracy, and the outer
 * half from the right end. The left side mirrors the right.
 */
export function symmetricRoute(system: System, count: number, rightEnd: End): Route {
  const odd = count % 2;
  const positive = (count - odd) / 2;
  const inner = Math.floor(positive / 2);
  const centre: Leg = { march: marchFromCentre(system, odd), first: 1, last: odd + inner, origin: 0, direction: 1 };
  if (positive === 0) return new Route([centre]);
  const end = legFromEnd(system, rightEnd, -1, positive - inner);
  return new Route([
    { ...end, origin: -end.origin, direction: 1 },
    { ...centre, first: 1 + odd, direction: -1 },
    centre,
    end,
  ]);
}

function marchFromCentre(system: System, odd: number): March {
  if (!odd) return new March(system, { x: dd.ZERO, u: dd.ONE, slope: dd.ZERO });
  const length = strideLength(system.equation, 0, 1);
  return new March(system, [
    { x: dd.ZERO, u: dd.ZERO, slope: dd.ONE, start: dd.from(-0.5 * length), length, probes: [] },
  ]);
}
