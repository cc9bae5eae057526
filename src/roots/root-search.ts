import { checkNoMore, checkOptions, type Interval } from "../numeric/checks";
import { ROOT_OPTIONS, startSearch } from "./arguments";
import type { Search } from "./search";
import type { Root, RootOptions } from "./types";
import { checkFiniteEnds, checkValue } from "./values";

/**
 * `findRoot` by reverse communication, for a caller who cannot hand over a function. The generator yields each x, is
 * resumed with f(x), and returns the result. Bad arguments throw at once; the other errors come from `next`.
 *
 * @example
 * const search = rootSearch([0, 1]);
 * let step = search.next();
 * while (!step.done) step = search.next(Math.cos(step.value) - step.value);
 * step.value.root; // 0.7390851332151607
 */
export function rootSearch(bracket: Interval, options?: RootOptions): Generator<number, Root, number>;
export function rootSearch(bracket: unknown, options?: unknown, ...extra: unknown[]): Generator<number, Root, number> {
  const ends = checkFiniteEnds("rootSearch", "bracket", bracket);
  checkNoMore("rootSearch", extra, "rootSearch([a, b], { method, xtol, rtol })");
  return requests(startSearch("rootSearch", ends, checkOptions("rootSearch", options, ROOT_OPTIONS)));
}

/** A generator of its own, so that bad arguments throw at once and not at the first `next`. */
function* requests(search: Search): Generator<number, Root, unknown> {
  while (!search.done) search.accept(checkValue("rootSearch", "f", search.x, yield search.x));
  return search.result();
}
