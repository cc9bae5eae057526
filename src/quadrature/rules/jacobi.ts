import { checkAbove, checkChoice, checkInteger, checkNoMore, checkOptions, MAX_LENGTH } from "../../numeric/checks";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { LN2, log } from "../../numeric/elementary";
import { logGamma } from "../../numeric/gamma";
import { jacobiRoute } from "../../special/jacobi";
import { MAX_PARAMETER } from "../../special/limits";
import { type IntervalMap, intervalMap, rescale, type Rule, type RuleOptions } from "./rule";
import { logPower, lowered, type OfNode, weightedRule, type WeightOptions } from "./weighted";

/**
 * The n-point Gauss–Jacobi rule, for the weight function (1 − x)^α·(1 + x)^β on [−1, 1], in O(n), with α and β above −1
 * and up to 1e6. On an interval [a, b] the weight function is (b − x)^α·(x − a)^β.
 *
 * @example
 * gaussJacobi(10, -0.5, -0.5).weights; // each π/10
 * @throws RangeError if the weights overflow, which `{ weights: "normalized" }` avoids.
 */
export function gaussJacobi(
  n: number,
  alpha: number,
  beta: number,
  options?: RuleOptions & WeightOptions<"plain" | "normalized">,
): Rule;
export function gaussJacobi(n: number, alpha: number, beta: number, options?: unknown, ...extra: unknown[]): Rule {
  checkInteger("gaussJacobi", "n", n, 1, MAX_LENGTH);
  checkAbove("gaussJacobi", "alpha", alpha, -1, MAX_PARAMETER);
  checkAbove("gaussJacobi", "beta", beta, -1, MAX_PARAMETER);
  checkNoMore("gaussJacobi", extra, "gaussJacobi(n, alpha, beta, { interval, weights })");
  const { interval, weights } = checkOptions("gaussJacobi", options, ["interval", "weights"]);
  const kind = checkChoice("gaussJacobi", "weights", weights, ["plain", "normalized"]);
  return jacobiRule(n, alpha, beta, intervalMap("gaussJacobi", interval), kind === "normalized");
}

export function jacobiRule(n: number, alpha: number, beta: number, map: IntervalMap, normalized: boolean): Rule {
  // On a leg that starts at an end, s is the distance from that end, so 1 ± x is known without cancellation.
  const logDensity: OfNode = ({ origin, direction }, s) =>
    dd.add(
      logPower(dd.plus(dd.scale(s, -direction), 1 - origin), alpha),
      logPower(dd.plus(dd.scale(s, direction), 1 + origin), beta),
    );
  const [a, b] = [dd.sum(alpha, 1), dd.sum(beta, 1)];
  const power = dd.plus(dd.add(a, b), -1);
  const logMass = (): DD =>
    dd.add(dd.mul(power, LN2), dd.sub(dd.add(logGamma(a), logGamma(b)), logGamma(dd.add(a, b))));
  const logStretch = dd.mul(power, log(map.scale, map.exponent));
  const rule = weightedRule({
    label: () => `gaussJacobi(${n}, ${alpha}, ${beta})`,
    route: jacobiRoute(n, dd.from(alpha), dd.from(beta)),
    symmetric: alpha === beta,
    logDensity,
    logMass,
    mean: (beta - alpha) / (a.hi + b.hi),
    logFactor: lowered(logDensity, normalized ? logMass() : dd.neg(logStretch)),
    placement: map,
  });
  rescale(map, rule.nodes);
  return rule;
}
