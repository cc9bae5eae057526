import { checkInteger, checkNoMore, checkOptions, MAX_LENGTH } from "../numeric/checks";
import { legendreRoute } from "../special/legendre";
import { intervalMap, mirror, rescale, type Rule, type RuleOptions } from "./rule";
import { fillWithSpacings, normsForLength } from "./spacings";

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

  const route = legendreRoute(n);
  const rule = { nodes: new Float64Array(n), weights: new Float64Array(n) };
  const half = Math.floor(n / 2);
  fillWithSpacings(rule, route, normsForLength(route, 2), half, map);
  mirror(rule.weights, 1);
  // Off centre, the lower nodes are found in their own right, to keep their digits next to an end at 0.
  if (map.origin.hi === 0) mirror(rule.nodes, -1);
  else route.fill(rule.nodes.subarray(0, half), 1, map);
  rescale(map, rule.nodes, rule.weights);
  return rule;
}
