import {
  badNumber,
  checkBetween,
  checkEnds,
  checkInteger,
  checkNoMore,
  checkOptions,
  checkSize,
  type Interval,
  isList,
  must,
} from "../../numeric/checks";
import { ConvergenceError } from "../../numeric/errors";
import { argument, clause, F, fault, words } from "../../numeric/message";
import { Integrand } from "./integrand";
import { SubintervalHeap } from "./subinterval-heap";
import { type Job, ROUNDING } from "./panel";
import { BudgetSpent, Stalled, Failure } from "./subinterval";
import { segmentsOf, startSegment } from "./partition";
import { findSupport } from "./find-support";
import { DEFAULT_ORDER, panelRuleOf } from "./panel-rule";

/** The options of `integrate`. */
export interface IntegrateOptions {
  /** The error allowed, relative to the integral. The default is 1e-10. */
  readonly rtol?: number;
  /** The absolute error allowed. The greater of the two allowances holds. The default is 0. */
  readonly atol?: number;
  /** Places in the range where f jumps, kinks, peaks or is singular, in any order. f is never called there. */
  readonly points?: ArrayLike<number>;
  /** The most calls of f, up to 1e7. The default is 200,000, and 2,000 more for each break point. */
  readonly maxEvaluations?: number;
  /** The n of the (2n + 1)-point Gauss–Kronrod rule, from 1 to 100. The default is 10. */
  readonly order?: number;
}

/** What `integrate` returns, and the `result` of the ConvergenceError that it throws. */
export interface Integral {
  value: number;
  /** An estimate of the absolute error, made to err on the high side. */
  error: number;
  /** The number of calls of f. */
  evaluations: number;
}

/** Samples are kept to check later panels against, at about 100 bytes an evaluation. */
const MAX_EVALUATIONS = 1e7;
const MAX_POINTS = 1e5;
/** Each panel costs O(order²), and higher orders save no evaluations. */
const MAX_ORDER = 100;
/** An error that is all rounding passes up to this fraction of ∫|f|, or no integral that cancels to 0 could. */
const CANCELLATION = 1e-11;

/**
 * The integral of f from a to b, by globally adaptive Gauss–Kronrod quadrature. The limits may be infinite or reversed,
 * and f may have integrable singularities at the ends and the break points, where it is never called.
 *
 * @example
 * integrate((x) => Math.exp(-x * x), [-Infinity, Infinity]).value; // √π
 * integrate((x) => Math.log(Math.abs(x)), [-1, 1], { points: [0] }).value; // −2
 * @throws ConvergenceError if the budget is spent, the integral diverges, f is not finite, or rounding keeps the
 * tolerance out of reach. Its `result` holds the best estimate.
 */
export function integrate(f: (x: number) => number, limits: Interval, options?: IntegrateOptions): Integral;
export function integrate(f: unknown, limits: unknown, options?: unknown, ...extra: unknown[]): Integral {
  if (typeof f !== "function") throw fault(TypeError, "integrate", must("f", "be a function", f));
  const [a, b] = checkEnds("integrate", "limits", limits);
  checkNoMore("integrate", extra, "integrate(f, [a, b], { rtol, atol, points, maxEvaluations, order })");
  const given = checkOptions("integrate", options, ["rtol", "atol", "points", "maxEvaluations", "order"]);
  const { rtol = 1e-10, atol = 0, points = [], order = DEFAULT_ORDER } = given;
  const breaks = breaksOf(Math.min(a, b), Math.max(a, b), points);
  const { maxEvaluations = Math.min(MAX_EVALUATIONS, 200000 + 2000 * Math.max(0, breaks.length - 2)) } = given;
  const tolerance = { atol: checkSize("integrate", "atol", atol), rtol: checkBetween("integrate", "rtol", rtol, 0, 1) };
  const budget = checkInteger("integrate", "maxEvaluations", maxEvaluations, 1, MAX_EVALUATIONS);
  const rule = panelRuleOf(checkInteger("integrate", "order", order, 1, MAX_ORDER));
  if (a === b) return { value: 0, error: 0, evaluations: 0 };
  return run({ f: new Integrand(f as (x: number) => unknown, budget, breaks), rule }, tolerance, a < b ? 1 : -1);
}

/** The ends and break points, ascending and without repeats. */
function breaksOf(lo: number, hi: number, points: unknown): number[] {
  if (!isList(points)) throw fault(TypeError, "integrate", must("points", "be an array of numbers", points));
  if (points.length > MAX_POINTS) {
    throw fault(RangeError, "integrate", must("points", `hold at most ${MAX_POINTS} numbers`, points.length));
  }
  const inside = Array.from(points, (x, i) => {
    if (typeof x === "number" && x >= lo && x <= hi) return x;
    throw badNumber("integrate", argument("points", undefined, `points[${i}]`), words`a number from ${lo} to ${hi}`, x);
  });
  return [...new Set([lo, ...inside.sort((p, q) => p - q), hi])];
}

interface Tolerance {
  readonly rtol: number;
  readonly atol: number;
}

function run(job: Job, tolerance: Tolerance, sign: number): Integral {
  const { f } = job;
  let heap = new SubintervalHeap();
  const cover = (extraCuts?: number[]): void => {
    heap = new SubintervalHeap();
    for (const segment of segmentsOf(f.breaks, extraCuts)) startSegment(job, segment, heap);
    heap.covers = true;
  };
  const result = (): Integral => {
    heap.recount();
    // Adding 0 turns −0 into 0.
    return { value: sign * heap.value + 0, error: heap.error, evaluations: f.evaluations };
  };

  try {
    cover();
    const extraCuts = f.allZero ? findSupport(f, segmentsOf(f.breaks)) : [];
    if (extraCuts.length > 0) cover(extraCuts);
    converge(heap, tolerance);
    return result();
  } catch (failure) {
    if (!(failure instanceof Failure)) throw failure;
    const best = result();
    if (failure instanceof BudgetSpent) {
      const where = heap.covers
        ? words`the error is greatest near x = ${heap.worstPlace()}`
        : "the first pass over the range is unfinished";
      const budget = argument("maxEvaluations", f.budget, `maxEvaluations = ${f.budget}`);
      throw fault(ConvergenceError, "integrate", words`${budget} is spent, and ${where}`, best);
    }
    if (!(failure instanceof Stalled)) best.error = Infinity;
    throw fault(ConvergenceError, "integrate", failure.words, best);
  }
}

/** Refines the worst subinterval until the tolerance is met, or what cannot be refined outweighs the rest. */
function converge(heap: SubintervalHeap, { rtol, atol }: Tolerance): void {
  const allowed = (): number => Math.max(atol, rtol * Math.abs(heap.value), 4 * ROUNDING * heap.l1);
  const stuck = (): boolean => heap.settledError > allowed() && heap.error <= 2 * heap.settledError;
  while (heap.l1 < Infinity && heap.error > allowed() && !stuck() && heap.refineWorst());
  heap.recount();
  if (!(heap.l1 < Infinity)) throw new Failure(words`the integral of |f| overflows near x = ${heap.worstPlace()}`);
  if (heap.error <= Math.max(allowed(), CANCELLATION * heap.l1)) return;
  throw new Stalled([
    words`the error stays at ${heap.error.toPrecision(2)}, most of it near x = ${heap.worstPlace()}, where doubles cannot resolve ${F}; `,
    words`the integral may diverge there, or need that place ${clause("inPoints", "in points")}, or a looser tolerance`,
  ]);
}
