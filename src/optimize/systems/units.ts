import { along, binade, nudged, unitOf } from "../vectors";
import type { Equations } from "./equations";
import { DIFFERENCE } from "./method";

/** No simple fraction, so that values which rounding has put on a grid cannot look linear. */
const PART = Math.SQRT1_2;

/**
 * The size of each unknown, for the steps of differences. It is 1, as for Moré and Cosnard. An unknown that starts tiny
 * gets its own size if the equations are not linear over a step that suits 1, or if they resolve a step that suits it.
 */
export function findUnits(equations: Equations, start: Float64Array): Float64Array {
  let atStart: Float64Array | undefined;
  return start.map((coordinate, j) => {
    if (unitOf(coordinate) >= 1) return 1;
    const values = (atStart ??= equations.all(start));
    const changesOver = (step: number): Float64Array[] =>
      [step, PART * step].map((distance) => along(equations.allOrNaN(nudged(start, j, distance)), -1, values));
    const bend = ([whole, part]: Float64Array[], k: number): number => Math.abs(PART * whole[k] - part[k]);

    const long = changesOver(DIFFERENCE);
    const isLinear = (value: number, k: number): boolean =>
      bend(long, k) - 1e-3 * Math.abs(long[0][k]) <= 1000 * Number.EPSILON * Math.abs(value);
    if (!values.every(isLinear)) return binade(coordinate);

    const short = changesOver(DIFFERENCE * binade(coordinate));
    const shows = (change: number, k: number): boolean => change === 0 || bend(short, k) < 1e-5 * Math.abs(short[0][k]);
    return long[0].every(shows) ? binade(coordinate) : 1;
  });
}
