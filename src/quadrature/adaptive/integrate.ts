import {
  badNumber,
  checkBetween,
  checkEnds,
  checkFinite,
  checkInteger,
  checkNoMore,
  checkOptions,
  checkSize,
  type Interval,
  isList,
  must,
} from "../../numeric/checks";
import type { Family } from "../../iter/queries/family";
import { argument, fault, words } from "../../numeric/message";
import { Driver, type Result } from "./driver";
import { Evaluator } from "./evaluator";
import { kernelOf } from "./kernels";
import { KernelRule } from "./levin";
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
  /** Integrates f(x)·K(frequency·x), for K = `"sin"`, `"cos"`, or a cylinder, spherical, Coulomb or Airy member. */
  readonly kernel?: "sin" | "cos" | Family;
  /** It goes with `kernel`. The default is 1. */
  readonly frequency?: number;
  /** Integrates f(x)/(x − pole), as a principal value if that lies inside the range. */
  readonly pole?: number;
}

/** What `integrate` returns, and the `result` of the ConvergenceError that it throws. */
export interface Integral<Value = number> {
  value: Value;
  /** An estimate of the absolute error, made to err on the high side. For an array, it is that of the worst part. */
  error: number;
  /** The number of calls of f. */
  evaluations: number;
}

/** Samples are kept to check later panels against, at about 100 bytes an evaluation. */
const MAX_EVALUATIONS = 1e7;
const MAX_POINTS = 1e5;
/** Each panel costs O(order²), and higher orders save no evaluations. */
const MAX_ORDER = 100;

/**
 * The integral of f from a to b, by globally adaptive Gauss–Kronrod quadrature. The limits may be infinite or reversed,
 * and f may have integrable singularities at the ends and the break points, where it is never called. A tail
 * may oscillate. If f returns an array, its parts share the evaluations, and the tolerance is on the largest.
 *
 * @example
 * integrate((x) => Math.exp(-x * x), [-Infinity, Infinity]).value; // √π
 * integrate((x) => Math.log(Math.abs(x)), [-1, 1], { points: [0] }).value; // −2
 * integrate((x) => Math.exp(-x), [0, Infinity], { kernel: besselJ(0), frequency: 1000 }).value; // 1/√(1 + 1000²)
 * @throws ConvergenceError if the budget is spent, the integral diverges, f is not finite, or rounding keeps the
 * tolerance out of reach. Its `result` holds the best estimate.
 */
export function integrate(f: (x: number) => number, limits: Interval, options?: IntegrateOptions): Integral;
export function integrate(
  f: (x: number) => ArrayLike<number>,
  limits: Interval,
  options?: IntegrateOptions,
): Integral<Float64Array>;
export function integrate(f: unknown, limits: unknown, options?: unknown, ...extra: unknown[]): Result {
  if (typeof f !== "function") throw fault(TypeError, "integrate", must("f", "be a function", f));
  const [a, b] = checkEnds("integrate", "limits", limits);
  checkNoMore(
    "integrate",
    extra,
    "integrate(f, [a, b], { rtol, atol, points, maxEvaluations, order, kernel, frequency, pole })",
  );
  const given = checkOptions("integrate", options, [
    "rtol",
    "atol",
    "points",
    "maxEvaluations",
    "order",
    "kernel",
    "frequency",
    "pole",
  ]);
  const { rtol = 1e-10, atol = 0, points = [], order = DEFAULT_ORDER } = given;
  const breaks = breaksOf(Math.min(a, b), Math.max(a, b), points);
  const { maxEvaluations = Math.min(MAX_EVALUATIONS, 200000 + 2000 * Math.max(0, breaks.length - 2)) } = given;
  const tolerance = { atol: checkSize("integrate", "atol", atol), rtol: checkBetween("integrate", "rtol", rtol, 0, 1) };
  const budget = checkInteger("integrate", "maxEvaluations", maxEvaluations, 1, MAX_EVALUATIONS);
  const rule = panelRuleOf(checkInteger("integrate", "order", order, 1, MAX_ORDER));
  const factor = factorOf(given, a, b);
  if (a === b) return { value: 0, error: 0, evaluations: 0 };
  const evaluator = new Evaluator(f as (x: number) => unknown, budget);
  return new Driver({ evaluator, breaks, sign: a < b ? 1 : -1, rule, ...tolerance, ...factor }).run();
}

/** What f is multiplied by. */
function factorOf(
  { kernel, frequency, pole }: Partial<Record<"kernel" | "frequency" | "pole", unknown>>,
  a: number,
  b: number,
): { kernel?: KernelRule; pole?: number } {
  const conflict = (one: string, relation: string, other: string): TypeError =>
    fault(TypeError, "integrate", words`${argument(one)} ${relation} ${argument(other)}`);
  if (pole !== undefined && (kernel ?? frequency) !== undefined)
    throw conflict("pole", "cannot go with", kernel === undefined ? "frequency" : "kernel");
  if (kernel !== undefined) {
    return {
      kernel: new KernelRule(
        kernelOf(kernel),
        frequency === undefined ? 1 : checkFinite("integrate", "frequency", frequency),
      ),
    };
  }
  if (frequency !== undefined) throw conflict("frequency", "needs a", "kernel");
  if (pole === undefined) return {};
  if (pole === a || pole === b)
    throw badNumber("integrate", "pole", "other than an end, where there is no principal value", pole);
  return { pole: checkFinite("integrate", "pole", pole) };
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
