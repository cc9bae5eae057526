import { checkBetween, checkNoMore, checkOptions, checkSize, type Interval } from "../../numeric/checks";
import { checkFiniteEnds } from "../../roots/values";
import { goldenPoint, landmarks, Localmin } from "./localmin";
import { Objective } from "./objective";
import { isPole, isSteep } from "./pole";
import type { MinimizeOptions, Minimum } from "./types";

const CALLER = "minimize";
/** Golden sections alone go from the widest interval to the smallest double in 3,030 steps. */
const BUDGET = 10000;
/** A plateau is scanned at the ends of this many equal parts. */
const SCAN = 64;

/**
 * A local minimum of f between two ends, in either order, by Brent's localmin. It may be an end. f is called only in
 * the interval, and may be +Infinity there.
 *
 * @example
 * minimize(Math.cos, [0, 5]).x; // 3.14159265…
 * @throws ConvergenceError if f is NaN, falls without bound or is nowhere finite, or if the budget is spent. Its
 * `result` holds the best point.
 */
export function minimize(f: (x: number) => number, interval: Interval, options?: MinimizeOptions): Minimum;
export function minimize(f: unknown, interval: unknown, options?: unknown, ...extra: unknown[]): Minimum {
  const [a, b] = checkFiniteEnds(CALLER, "interval", interval);
  checkNoMore(CALLER, extra, "minimize(f, [a, b], { xtol, rtol })");
  const given = checkOptions(CALLER, options, ["xtol", "rtol", "maxEvaluations", "onStep"]);
  const objective = new Objective<number>(CALLER, f, given, BUDGET, "raise it, or loosen xtol or rtol");
  const { xtol = 0, rtol = Math.sqrt(Number.EPSILON) } = given;
  return descend(objective, a, b, checkSize(CALLER, "xtol", xtol), checkBetween(CALLER, "rtol", rtol, 0, 1));
}

function descend(f: Objective<number>, a: number, b: number, xtol: number, rtol: number): Minimum {
  const x = goldenPoint(a, b);
  const first = f.at(x);
  let search = new Localmin(f, a, b, { x, value: first });
  const values = (): number[] => [search.lower.value, search.best.value, search.upper.value];

  // Three equal values do not say which way to go.
  while (f.evaluations < 3 && search.advance(xtol, rtol));
  if (a < b && values().every((value) => value === first || Number.isNaN(value))) {
    if (!scanBelow(f, a, b, first)) return finiteResult(f, a, b);
    search = new Localmin(f, a, b, f.result());
  }

  let high = -Infinity;
  do {
    if (high <= search.best.value) high = Math.max(...values().filter(Number.isFinite));
  } while (search.advance(xtol, rtol));

  if (isSteep(search, a, b, high)) {
    while (search.advance(0, 0));
    if (isPole(f, search.best, a, b)) {
      throw f.failure(`the search diverges: f falls without bound at a pole near x = ${search.best.x}`);
    }
  }
  // Of equal values, the search's own is the better: it may be a landmark.
  const result = finiteResult(f, a, b);
  return result.value === search.best.value ? { ...result, x: search.best.x } : result;
}

/** Looks for a value below a plateau, at the landmarks and then on ever finer grids. */
function scanBelow(f: Objective<number>, a: number, b: number, plateau: number): boolean {
  if (landmarks(a, b).some((x) => f.atOrNaN(x) < plateau)) return true;
  for (let parts = 2; parts <= SCAN; parts *= 2) {
    for (let i = 1; i < parts; i += 2) {
      const x = Math.min(Math.max(a * (1 - i / parts) + b * (i / parts), a), b);
      if (x !== 0 && f.at(x) < plateau) return true;
    }
  }
  return false;
}

function finiteResult(f: Objective<number>, a: number, b: number): Minimum {
  const result = f.result();
  if (result.value < Infinity) return result;
  throw f.failure(`no progress: f is Infinity at every point tried in [${a}, ${b}]; narrow the interval`);
}
