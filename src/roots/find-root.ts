import { checkNoMore, checkOptions, type Interval } from "../numeric/checks";
import { ROOT_OPTIONS, startSearch } from "./arguments";
import type { Root, RootOptions } from "./types";
import { checkFiniteEnds, checkFunction, checkValue } from "./values";

/**
 * A root of f between two ends, in either order, at which f differs in sign. f is called only inside the bracket, and
 * may be infinite there. A jump across 0 counts as a root, and shows in `value`.
 *
 * @example
 * findRoot((x) => Math.cos(x) - x, [0, 1]).root; // 0.7390851332151607
 * @throws RangeError if f has the same sign at both ends.
 * @throws ConvergenceError if f is NaN, the sign change is a pole, or the budget is spent. Its `result` holds the last
 * bracket.
 */
export function findRoot(f: (x: number) => number, bracket: Interval, options?: RootOptions): Root;
export function findRoot(f: unknown, bracket: unknown, options?: unknown, ...extra: unknown[]): Root {
  const evaluate = checkFunction("findRoot", "f", f);
  const ends = checkFiniteEnds("findRoot", "bracket", bracket);
  checkNoMore("findRoot", extra, "findRoot(f, [a, b], { method, xtol, rtol })");
  const search = startSearch("findRoot", ends, checkOptions("findRoot", options, ROOT_OPTIONS));
  while (!search.done) search.accept(checkValue("findRoot", "f", search.x, evaluate(search.x)));
  return search.result();
}
