import { definitionOf, type Family, isFamily } from "../iter/queries/family";
import { zerosOf } from "../iter/queries/queries";
import { checkEnds, checkFlag, checkInteger, checkNoMore, checkOptions, type Interval, must } from "../numeric/checks";
import { fault } from "../numeric/message";
import { searchRoots, type SearchSettings } from "./all/search";
import { checkFunction } from "./values";

/** The options of `findRoots`. */
export interface FindRootsOptions {
  /** The most calls of f, up to 1e9. The default is 2,000,000, which is enough for about 50,000 simple roots. */
  readonly maxEvaluations?: number;
  /** Whether to search around stretches on which f is NaN, instead of throwing. The default is false. */
  readonly skipNaN?: boolean;
}

const DEFAULT_EVALUATIONS = 2e6;
const MAX_EVALUATIONS = 1e9;

/**
 * All the roots of f in a closed interval, ascending, by piecewise Chebyshev approximation and polishing on f.
 * A multiple root comes once, and poles and jumps are left out. The ends may come in either order, and may
 * be infinite. NaN at an isolated point, or on a sliver at an end, is stepped over.
 * A feature that leaves no trace in any sample, such as a very narrow spike, is missed.
 *
 * @example
 * findRoots(Math.tan, [0, 10]); // 0, π, 2π, 3π
 * findRoots((x) => (x - 4) * (x - 4.001), [0, 10]); // 4, 4.001
 * findRoots((x) => x * Math.exp(-x) - 0.1, [0, Infinity]); // 0.1118…, 3.5771…
 * @throws ConvergenceError if f is NaN or 0 on a stretch, is noise, or spends the budget, as endless roots do. Its
 * `result` holds the roots found until then.
 */
export function findRoots(f: (x: number) => number, interval: Interval, options?: FindRootsOptions): Float64Array;
export function findRoots(f: unknown, interval: unknown, options?: unknown, ...extra: unknown[]): Float64Array {
  const evaluate = checkFunction("findRoots", "f", f);
  const [a, b] = checkEnds("findRoots", "interval", interval);
  checkNoMore("findRoots", extra, "findRoots(f, [a, b], { maxEvaluations, skipNaN })");
  const given = checkOptions("findRoots", options, ["maxEvaluations", "skipNaN"]);
  const { maxEvaluations = DEFAULT_EVALUATIONS } = given;
  const skipNaN = checkFlag("findRoots", "skipNaN", given.skipNaN);
  const settings = {
    maxEvaluations: checkInteger("findRoots", "maxEvaluations", maxEvaluations, 1, MAX_EVALUATIONS),
    skipNaN,
  };
  const [lo, hi] = a <= b ? [a, b] : [b, a];
  if (isFamily(f)) return familyRoots(f, lo, hi, settings);
  if (lo === Infinity || hi === -Infinity) {
    throw fault(RangeError, "findRoots", must("interval", "hold a finite number", [lo, hi]));
  }
  return searchRoots(evaluate, lo, hi, settings);
}

/** `zerosOf` counts only x > 0 for some families. Their roots at 0 and below are added, as for any other function. */
function familyRoots(f: Family, lo: number, hi: number, settings: SearchSettings): Float64Array {
  if (lo > 0 || !definitionOf("findRoots", f).positiveOnly) return zerosOf(f, [lo, hi]);
  const parts = [
    lo < 0 ? negativeRoots(f, lo, Math.min(hi, 0), settings) : [],
    hi >= 0 && f(0) === 0 ? [0] : [],
    hi > 0 ? zerosOf(f, [0, hi]) : [],
  ];
  const roots = new Float64Array(parts[0].length + parts[1].length + parts[2].length);
  // A root at 0 is in place already.
  roots.set(parts[0]);
  roots.set(parts[2], roots.length - parts[2].length);
  return roots;
}

function negativeRoots(f: Family, lo: number, hi: number, settings: SearchSettings): Float64Array {
  try {
    f(-1);
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
    const message = `findRoots: interval has the negative end ${lo}, but ${f.toString()} takes only x ≥ 0; start it at 0`;
    throw new RangeError(message, { cause: error });
  }
  if (definitionOf("findRoots", f).asymmetric) return searchRoots(f, lo, hi, settings).filter((root) => root < 0);
  // The Bessel functions that are real for x < 0 are even or odd.
  return zerosOf(f, [Math.abs(hi), -lo])
    .map((zero) => -zero)
    .reverse();
}
