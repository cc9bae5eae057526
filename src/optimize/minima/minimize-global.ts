import { checkBetween, checkFinite, checkNoMore, checkOptions, checkSize, type Interval } from "../../numeric/checks";
import { checkFiniteEnds } from "../../roots/values";
import { square } from "../vectors";
import { finiteValue, Glomin } from "./glomin";
import { Objective } from "./objective";
import type { GlobalOptions, Minimum } from "./types";

const CALLER = "minimizeGlobal";
const OPTIONS = ["curvature", "atol", "noise", "guess", "maxEvaluations", "onStep"] as const;
const BUDGET = 1e6;

/**
 * The global minimum of f between two ends, in either order, by Brent's glomin. If f″ ≤ curvature throughout, `value`
 * is within `atol` of it. f is called only in the interval.
 *
 * @example
 * minimizeGlobal((x) => Math.sin(x) + Math.sin((10 * x) / 3), [2.7, 7.5], { curvature: 13 }).x; // 5.1457…
 * @throws RangeError if the values of f show that the curvature is no bound.
 * @throws ConvergenceError if f is not finite, or the budget is spent. Its `result` holds the best point.
 */
export function minimizeGlobal(f: (x: number) => number, interval: Interval, options: GlobalOptions): Minimum;
export function minimizeGlobal(f: unknown, interval: unknown, options: unknown, ...extra: unknown[]): Minimum {
  const [a, b] = checkFiniteEnds(CALLER, "interval", interval);
  checkNoMore(CALLER, extra, "minimizeGlobal(f, [a, b], { curvature })");
  const given = checkOptions(CALLER, options, OPTIONS);
  const objective = new Objective<number>(CALLER, f, given, BUDGET, "raise it or atol, or give a tighter curvature");
  const curvature = checkFinite(CALLER, "curvature, an upper bound on f″,", given.curvature);
  const depth = Math.max(curvature, 0) * (b - a) * (b - a);
  if (curvature > 0 && depth === Infinity) {
    throw new RangeError(`${CALLER}: curvature·(b − a)² must be finite, but got ${curvature} on [${a}, ${b}]`);
  }
  const middle = a / 2 + b / 2;
  const { atol = depth > 0 ? defaultTolerance(depth) : 0, noise = 0, guess } = given;
  // With a smaller tolerance, a step could be too short to reach the next double.
  const leastTolerance = curvature * square(Number.EPSILON * Math.max(-a, b));
  const bounds = {
    curvature,
    atol: Math.max(checkSize(CALLER, "atol", atol), leastTolerance),
    noise: checkSize(CALLER, "noise", noise),
  };
  const inner = [guess === undefined ? middle : checkBetween(CALLER, "guess", guess, a, b), middle].find(
    (x) => x > a && x < b,
  );

  if (curvature > 0 && inner !== undefined) new Glomin(objective, a, b, inner, bounds).sweep();
  else for (const end of new Set([a, b])) finiteValue(objective, end);
  return objective.result();
}

/** 1e-10, unless f's units make that too loose to mean anything, or so tight that the sweep crawls through rounding. */
function defaultTolerance(depth: number): number {
  return Math.min(Math.max(1e-10, 1e-20 * depth), 1e-10 * depth);
}
