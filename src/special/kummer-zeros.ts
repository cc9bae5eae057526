// The positive zeros of Kummer's function, and so of Laguerre's polynomials.
import { legFromEnd } from "../iter/route/ends";
import { Sequence } from "../iter/route/sequence";
import { type Leg, Route } from "../iter/route/route";
import { zeroBetween, zerosOfSolution } from "../iter/barrier/inner-zero";
import { phaseShift } from "../numeric/angle";
import { DOUBLE_DOUBLE } from "../numeric/arithmetic";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import { recentredSystem, type System } from "../ode-pairs/pair";
import { stateOf } from "../ode-pairs/continuation";
import { risingRoot } from "../ode-pairs/equation";
import { mirrored, multiplied, type Wave } from "../ode-pairs/wave";
import { kummerEquation, kummerWave } from "./kummer-values";

/** y = M(a, b, x) and w = M(a − 1, b, x) (DLMF 13.3.1, 13.3.17), with u = x^(b/2)·e^(−x/2)·y. */
export function kummerSystem(a: DD, b: DD): System {
  return {
    // prettier-ignore
    pair: [[a.hi - b.hi, 1], [b.hi - a.hi, 0], [1 - a.hi, 0], [a.hi - 1, 0]],
    equation: kummerEquation(DOUBLE_DOUBLE, a, b),
  };
}

/** With this many zeros, a sequence from either end has its first block well before the middle. */
const MANY_ZEROS = 200;

export function kummerRoute(a: DD, b: DD): Route {
  const system = kummerSystem(a, b);
  const shift = phaseShift(a);
  // −a is a whole number plus this offset.
  const offset = wide.toNumber(shift.offset);
  const count = Math.max(0, Math.round(-a.hi - offset) + (offset > 0 ? 1 : 0));
  const fromOrigin = (zeros: number): Leg[] => legFromEnd(system, { x: 0, rho: dd.scale(b, 0.5) }, 1, zeros);
  const outer = Math.floor(count / 2);

  if (offset === 0) return new Route([...fromOrigin(count - outer), ...legFromEnd(system, "barrier", -1, outer)]);
  // Only a small offset can put the last zero beyond the outer turning point, and a walk there errs by about 1/offset.
  if (count === 0 || (count < MANY_ZEROS && (offset < 0 || offset > 1 / 64))) return new Route(fromOrigin(count));

  const M = kummerWave(a, b);
  // u, but for a positive factor.
  const waveAt = (x: DD): Wave =>
    multiplied(M(wide.from(x)), { value: wide.ONE, rate: wide.from(dd.div(dd.sub(b, x), dd.scale(x, 2))) });
  const turn = 2 * (b.hi - 2 * a.hi) - risingRoot(system.equation.R);
  const signBeforeLast = count % 2 ? 1 : -1;
  const isBeforeLast = (x: number): boolean => wide.sign(waveAt(dd.from(x)).u) === signBeforeLast;
  const legOf = (sequence: Sequence, last: number, direction: 1 | -1): Leg[] =>
    last ? [{ sequence, first: 1, last, origin: 0, direction }] : [];

  const beyond = isBeforeLast(turn) ? 1 : 0;
  const inward = count < MANY_ZEROS ? 0 : outer;
  const [start] = stateOf(dd.from(-turn), mirrored(waveAt(dd.from(turn))));
  const legs = [
    ...fromOrigin(count - inward - beyond),
    ...legOf(new Sequence(recentredSystem(system, 0, -1), start), inward, -1),
  ];
  if (!beyond) return new Route(legs);
  // The growing part has taken over within 745 factors of e, however small the offset is.
  let hi = turn + 1;
  while (isBeforeLast(hi)) hi += hi - turn;
  const zero = zeroBetween(zerosOfSolution(system.equation, waveAt), turn, hi, signBeforeLast);
  return new Route([...legs, ...legOf(new Sequence(system, zero, [zero]), 1, 1)]);
}
