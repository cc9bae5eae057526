import { checkBetween, checkChoice, checkNoMore, checkOptions, checkSize } from "../../numeric/checks";
import { checkBudget, checkOnStep, checkStart } from "../arguments";
import { Dogleg } from "./dogleg";
import { Driver } from "./driver";
import { CALLER, checkEquations, Equations } from "./equations";
import type { Method } from "./method";
import { Newton } from "./newton";
import { bestRefinements, eliminate, OneByOne, reflect } from "./one-by-one";
import type { Solution, SystemEquations, SystemMethod, SystemOptions } from "./types";
import { findUnits } from "./units";

const OPTIONS = ["method", "xtol", "rtol", "atol", "maxEvaluations", "onStep"] as const;

const METHODS: Record<SystemMethod, (equations: Equations, units: Float64Array) => Method> = {
  newton: (equations, units) => new Newton(equations, units),
  brown: (equations, units) => new OneByOne(equations, units, eliminate),
  brent: (equations, units) => new OneByOne(equations, units, reflect),
  brentm: (equations, units) => new OneByOne(equations, units, reflect, bestRefinements(units.length)),
  hybrid: (equations, units) => new Dogleg(equations, units),
};

/**
 * A root of n equations in n unknowns, near a start. The functions get a fresh Float64Array each time. Unless a
 * method is named, it takes full steps, and turns to a trust region if those fail.
 *
 * @example
 * solveSystem(([x, y]) => [x * x + y * y - 4, x * y - 1], [2, 0]).x; // [1.93185…, 0.51763…]
 * @throws ConvergenceError if a value is NaN, the search diverges or makes no progress, the system is singular, or the
 * budget is spent. Its `result` holds the best point.
 */
export function solveSystem(equations: SystemEquations, start: ArrayLike<number>, options?: SystemOptions): Solution;
export function solveSystem(equations: unknown, start: unknown, options?: unknown, ...extra: unknown[]): Solution {
  const x = checkStart(CALLER, start);
  const functions = checkEquations(equations, x.length);
  checkNoMore(CALLER, extra, "solveSystem(equations, start, { method })");
  const given = checkOptions(CALLER, options, OPTIONS);
  // Only separate functions let a method pay for one equation at a time.
  const { method = Array.isArray(functions) ? "brentm" : "newton", xtol = 0, rtol = 1e-10, atol = 0 } = given;
  const name = checkChoice(CALLER, "method", method, Object.keys(METHODS) as SystemMethod[]);
  const settings = {
    xtol: checkSize(CALLER, "xtol", xtol),
    rtol: checkBetween(CALLER, "rtol", rtol, 0, 1),
    atol: checkSize(CALLER, "atol", atol),
    onStep: checkOnStep(CALLER, given.onStep),
  };
  const callsPerPoint = Array.isArray(functions) || (name !== "newton" && name !== "hybrid") ? x.length : 1;
  const budget = checkBudget(CALLER, given.maxEvaluations, 500 * (x.length + 3) * callsPerPoint);
  const system = new Equations(functions, x, budget);
  const units = findUnits(system, x);
  const driver = new Driver(system, METHODS[name](system, units), x, units, settings);
  try {
    return driver.solve();
  } catch (error) {
    if (given.method !== undefined || !system.failedWith(error)) throw error;
  }
  // The trust region sets out from the start, since full steps may have ended anywhere.
  if (given.maxEvaluations === undefined) system.raiseBudget(budget);
  return new Driver(system, METHODS.hybrid(system, units), x, units, settings, driver.iterations).solve();
}
