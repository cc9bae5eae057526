import { definitionOf, type Family, isFamily } from "../iter/family";
import { zerosOf } from "../iter/queries";
import { checkEnds, checkInteger, checkNoMore, checkOptions, type Interval, show } from "../numeric/checks";
import { ConvergenceError } from "../numeric/errors";
import { RootReader } from "./all/reader";
import { Sampler, Unresolved } from "./all/sampler";
import { survey } from "./all/survey";
import { checkFunction } from "./values";

/** The options of `findRoots`. */
export interface FindRootsOptions {
  /** The most calls of f, up to 1e9. The default is 2,000,000, which is enough for about 50,000 simple roots. */
  readonly maxEvaluations?: number;
}

const DEFAULT_EVALUATIONS = 2e6;
const MAX_EVALUATIONS = 1e9;

/**
 * All the roots of f in a closed interval, ascending, by piecewise Chebyshev approximation and polishing on f.
 * A multiple root comes once, and poles and jumps are left out. The ends may come in either order.
 * A feature that leaves no trace in any sample, such as a very narrow spike, is missed.
 *
 * @example
 * findRoots(Math.tan, [0, 10]); // 0, π, 2π, 3π
 * findRoots((x) => (x - 4) * (x - 4.001), [0, 10]); // 4, 4.001
 * @throws ConvergenceError if f is NaN, is noise, is 0 on a stretch, or spends the budget. Its `result` holds the roots
 * found to the left of that place.
 */
export function findRoots(f: (x: number) => number, interval: Interval, options?: FindRootsOptions): Float64Array;
export function findRoots(f: unknown, interval: unknown, options?: unknown, ...extra: unknown[]): Float64Array {
  const evaluate = checkFunction("findRoots", "f", f);
  const [a, b] = checkEnds("findRoots", "interval", interval);
  checkNoMore("findRoots", extra, "findRoots(f, [a, b], { maxEvaluations })");
  const { maxEvaluations = DEFAULT_EVALUATIONS } = checkOptions("findRoots", options, ["maxEvaluations"]);
  const budget = checkInteger("findRoots", "maxEvaluations", maxEvaluations, 1, MAX_EVALUATIONS);
  const [lo, hi] = a <= b ? [a, b] : [b, a];
  return isFamily(f) ? familyRoots(f, lo, hi, budget) : search(evaluate, lo, hi, budget);
}

function search(f: (x: number) => unknown, lo: number, hi: number, budget: number): Float64Array {
  if (!Number.isFinite(lo) || !Number.isFinite(hi)) {
    throw new RangeError(`findRoots: interval must have finite ends, but got ${show([lo, hi])}`);
  }
  const sampler = new Sampler(f, lo, hi, budget);
  const reader = new RootReader(sampler);
  try {
    reader.read(survey(sampler));
  } catch (error) {
    if (!(error instanceof Unresolved)) throw error;
    throw new ConvergenceError(`findRoots: ${error.message}`, Float64Array.from(reader.roots));
  }
  return Float64Array.from(reader.roots);
}

/** `zerosOf` counts only x > 0 for some families. Their roots at 0 and below are added, as for any other function. */
function familyRoots(f: Family, lo: number, hi: number, budget: number): Float64Array {
  if (lo > 0 || !definitionOf("findRoots", f).positiveOnly) return zerosOf(f, [lo, hi]);
  const parts = [
    lo < 0 ? negativeRoots(f, lo, Math.min(hi, 0), budget) : [],
    hi >= 0 && f(0) === 0 ? [0] : [],
    hi > 0 ? zerosOf(f, [0, hi]) : [],
  ];
  const roots = new Float64Array(parts[0].length + parts[1].length + parts[2].length);
  // A root at 0 is in place already.
  roots.set(parts[0]);
  roots.set(parts[2], roots.length - parts[2].length);
  return roots;
}

function negativeRoots(f: Family, lo: number, hi: number, budget: number): Float64Array {
  try {
    f(-1);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = `findRoots: interval has the negative end ${lo}, but ${f.toString()} takes only x ≥ 0; start it at 0`;
    throw new RangeError(message, { cause: error });
  }
  if (isKummer(f)) return search(f, lo, hi, budget).filter((root) => root < 0);
  // The Bessel functions that are real for x < 0 are even or odd.
  return zerosOf(f, [Math.abs(hi), -lo])
    .map((zero) => -zero)
    .reverse();
}

/** Whether f is Kummer's function or a derivative of it. */
function isKummer(f: Family): boolean {
  const { name, parameters } = definitionOf("findRoots", f);
  return name === "kummerM" || parameters.some((parameter) => isFamily(parameter) && isKummer(parameter));
}
