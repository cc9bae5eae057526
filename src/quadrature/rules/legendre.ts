import { checkInteger, checkNoMore, checkOptions, MAX_LENGTH } from "../../numeric/checks";
import { legendreRoute } from "../../special/legendre";
import { intervalMap, type Rule, type RuleOptions } from "./rule";
import { unweightedRule } from "./unweighted";

/**
 * The n-point Gauss–Legendre rule, in O(n), for n up to 1e8. It integrates polynomials exactly to degree 2n − 1.
 *
 * @example
 * const { nodes, weights } = gaussLegendre(5, { interval: [0, 1] });
 * nodes.reduce((sum, x, i) => sum + weights[i] * x ** 9, 0); // 0.1
 */
export function gaussLegendre(n: number, options?: RuleOptions): Rule;
export function gaussLegendre(n: number, options?: unknown, ...extra: unknown[]): Rule {
  checkInteger("gaussLegendre", "n", n, 1, MAX_LENGTH);
  checkNoMore("gaussLegendre", extra, "gaussLegendre(n, { interval: [a, b] })");
  const map = intervalMap("gaussLegendre", checkOptions("gaussLegendre", options, ["interval"]).interval);
  return unweightedRule(legendreRoute(n), map);
}
