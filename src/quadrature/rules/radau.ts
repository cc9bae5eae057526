import { checkChoice, checkInteger, checkNoMore, checkOptions, MAX_LENGTH } from "../../numeric/checks";
import * as dd from "../../numeric/double-double";
import { jacobiRoute } from "../../special/jacobi";
import { intervalMap, type Rule, type RuleOptions } from "./rule";
import { unweightedRule } from "./unweighted";

/** The options of `gaussRadau`. */
export interface RadauOptions extends RuleOptions {
  /** The end that is a node. The default is `"left"`. */
  readonly end?: "left" | "right";
}

/**
 * The n-point Gauss–Radau rule, in O(n). One end is a node, and it is exact to degree 2n − 2.
 *
 * @example
 * gaussRadau(2).nodes; // −1, 1/3
 * gaussRadau(2, { end: "right" }).nodes; // −1/3, 1
 */
export function gaussRadau(n: number, options?: RadauOptions): Rule;
export function gaussRadau(n: number, options?: unknown, ...extra: unknown[]): Rule {
  checkInteger("gaussRadau", "n", n, 1, MAX_LENGTH);
  checkNoMore("gaussRadau", extra, "gaussRadau(n, { end, interval })");
  const { end, interval } = checkOptions("gaussRadau", options, ["end", "interval"]);
  const map = intervalMap("gaussRadau", interval);
  const endWeight = dd.div(dd.from(2), dd.product(n, n));
  return checkChoice("gaussRadau", "end", end, ["left", "right"]) === "left"
    ? unweightedRule(jacobiRoute(n - 1, dd.ZERO, dd.ONE), map, endWeight, undefined)
    : unweightedRule(jacobiRoute(n - 1, dd.ONE, dd.ZERO), map, undefined, endWeight);
}
