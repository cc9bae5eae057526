// The positive zeros of Kummer's function, and so of Laguerre's polynomials.
import { legFromEnd } from "../iter/route/ends";
import { Sequence } from "../iter/route/sequence";
import { type Leg, Route } from "../iter/route/route";
import { Scattering } from "../iter/barrier/scattering";
import { Walk } from "../iter/walk/walk";
import { phaseShift } from "../numeric/angle";
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { lost } from "../ode-pairs/carry";
import type { Equation } from "../ode-pairs/equation";
import { recentredSystem, type System } from "../ode-pairs/pair";
import { taylorStepLength } from "../ode-pairs/taylor-step";
import { kummerSeries } from "./kummer-series";

/** y = M(a, b, x) and w = M(a − 1, b, x) (DLMF 13.3.1, 13.3.17), with u = x^(b/2)·e^(−x/2)·y. */
export function kummerSystem(a: DD, b: DD): System {
  return {
    // prettier-ignore
    pair: [[a.hi - b.hi, 1], [b.hi - a.hi, 0], [1 - a.hi, 0], [a.hi - 1, 0]],
    equation: kummerEquation(DOUBLE_DOUBLE, a, b),
  };
}

export function kummerEquation<T>({ from, sub, mul }: Arithmetic<T>, a: T, b: T): Equation<T> {
  const halfB = mul(b, from(0.5));
  return { R: [mul(halfB, sub(from(1), halfB)), sub(halfB, a), from(-0.25)], sigma: [from(0), from(1), from(0)] };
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
  if (count >= MANY_ZEROS) {
    // Seen from the far end, M is the solution that dies away there, shifted in phase by π·a.
    const sequence = new Scattering(recentredSystem(system, 0, -1)).sequence(shift);
    return new Route([...fromOrigin(count - outer), { sequence, first: 1, last: outer, origin: 0, direction: -1 }]);
  }
  // The walk's error in the last zero grows as 1/offset.
  if (count === 0 || offset < 0 || offset > 1 / 64) return new Route(fromOrigin(count));
  const inner = fromOrigin(count - 1);
  let sequence: Sequence | undefined;
  const last: Leg = {
    // For a huge b it takes seconds, which the other zeros need not wait for.
    get sequence() {
      return (sequence ??= lastZero(system, a, b, count > 1 ? inner[0].sequence.stateAt(count - 1).x.hi : 0, count));
    },
    first: 1,
    last: 1,
    origin: 0,
    direction: 1,
  };
  return new Route([...inner, last]);
}

/** Brackets the last zero by the series' signs, and walks to it from the series' values. */
function lastZero(system: System, a: DD, b: DD, previous: number, count: number): Sequence {
  const M = (x: number, shift = 0): Wide => {
    const value = kummerSeries(dd.plus(a, shift), dd.plus(b, shift), x);
    if (!value) throw lost(x);
    return value;
  };
  const isBefore = (x: number): boolean => wide.sign(M(x)) === (count % 2 ? 1 : -1);
  // Half a Taylor step holds no zero. With no earlier zero, a is so small that M > 0 up to x = b.
  let lo = count > 1 ? previous + 0.5 * taylorStepLength(system.equation, previous, 1) : 0.5 * b.hi;
  let hi = lo;
  // The zero is within 50·√b + 1000 or so, however small the offset is.
  for (let step = count > 1 ? 1 : lo; isBefore(hi); step = Math.min(2 * step, 100 + 8 * Math.sqrt(b.hi))) {
    lo = hi;
    hi = Math.max(hi + step, b.hi);
  }
  while (hi - lo > taylorStepLength(system.equation, lo, 1)) {
    const middle = 0.5 * (lo + hi);
    if (isBefore(middle)) lo = middle;
    else hi = middle;
  }
  const growth = wide.toDD(wide.div(wide.times(M(lo, 1), a), wide.times(M(lo), b)));
  const slope = dd.plus(dd.add(growth, dd.over(b, 2 * lo)), -0.5);
  const zero = new Walk(system, { x: dd.from(lo), u: dd.ONE, slope }, 1).next();
  return new Sequence(system, [zero]);
}
