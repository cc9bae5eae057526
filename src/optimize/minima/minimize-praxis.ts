import { checkAbove, checkBetween, checkNoMore, checkOptions, checkSize, show } from "../../numeric/checks";
import { checkStart } from "../arguments";
import { Descent } from "./descent";
import { Objective } from "./objective";
import type { Minimum, PraxisOptions } from "./types";

const CALLER = "minimizePraxis";
const OPTIONS = ["xtol", "rtol", "step", "maxEvaluations", "onStep"] as const;

/**
 * A local minimum of a smooth function of one or more variables, by Brent's praxis. The same call always gives the same
 * result. f gets a fresh Float64Array each time, and may be +Infinity away from the start and the minimum.
 *
 * @example
 * minimizePraxis(([x, y]) => 100 * (y - x * x) ** 2 + (1 - x) ** 2, [-1.2, 1]).x; // about [1, 1]
 * @throws ConvergenceError if f is NaN or falls without bound, if the search is stuck, or if the budget is spent. Its
 * `result` holds the best point.
 */
export function minimizePraxis(
  f: (x: Float64Array) => number,
  start: ArrayLike<number>,
  options?: PraxisOptions,
): Minimum<Float64Array>;
export function minimizePraxis(
  f: unknown,
  start: unknown,
  options?: unknown,
  ...extra: unknown[]
): Minimum<Float64Array> {
  const x = checkStart(CALLER, start);
  checkNoMore(CALLER, extra, "minimizePraxis(f, start, { xtol, rtol, step })");
  const given = checkOptions(CALLER, options, OPTIONS);
  const budget = 20000 + 1000 * x.length * x.length;
  const objective = new Objective<Float64Array>(CALLER, f, given, budget, "raise it, or loosen xtol or rtol");
  const { xtol, rtol = Math.sqrt(Number.EPSILON), step } = given;
  const plan = {
    xtol: xtol === undefined ? undefined : checkSize(CALLER, "xtol", xtol),
    rtol: checkBetween(CALLER, "rtol", rtol, 0, 1),
    step: step === undefined ? undefined : checkAbove(CALLER, "step", step, 0, Number.MAX_VALUE),
  };
  if (objective.at(x) === Infinity) {
    throw objective.failure(`no progress: f is Infinity at the start ${show(x)}; start where it is finite`);
  }
  new Descent(objective, objective.result(), plan).run();
  return objective.result();
}
