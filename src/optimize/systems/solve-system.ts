import { checkBetween, checkChoice, checkNoMore, checkOptions, checkSize } from "../../numeric/checks";
import { checkBudget, checkOnStep, checkStart } from "../arguments";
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
};

/**
 * A root of n equations in n unknowns, near a start. The functions get a fresh Float64Array each time.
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
  const callsPerIteration = (x.length + 3) * (Array.isArray(functions) || name !== "newton" ? x.length : 1);
  const system = new Equations(functions, x, checkBudget(CALLER, given.maxEvaluations, 500 * callsPerIteration));
  const units = findUnits(system, x);
  return new Driver(system, METHODS[name](system, units), x, units, settings).solve();
}
