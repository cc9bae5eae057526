import { checkAbove, checkChoice, checkInteger, checkNoMore, checkOptions, MAX_LENGTH } from "../../numeric/checks";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { logGamma } from "../../numeric/gamma";
import { laguerreRoute } from "../../special/laguerre";
import { MAX_PARAMETER } from "../../special/limits";
import type { Rule } from "./rule";
import { logPower, lowered, type OfNode, weightedRule, type WeightOptions } from "./weighted";

/**
 * The n-point Gauss–Laguerre rule, for the weight function x^α·e^(−x) on [0, ∞), in O(n), with −1 < α ≤ 1e6.
 *
 * @example
 * const { nodes, weights } = gaussLaguerre(3);
 * nodes.reduce((sum, x, i) => sum + weights[i] * x ** 5, 0); // 120
 * @throws RangeError if the weights overflow, which `{ weights: "normalized" }` avoids.
 */
export function gaussLaguerre(n: number, alpha?: number, options?: WeightOptions): Rule;
/** The n-point Gauss–Laguerre rule with α = 0, for the weight function e^(−x). */
export function gaussLaguerre(n: number, options: WeightOptions): Rule;
export function gaussLaguerre(n: number, ...rest: unknown[]): Rule {
  const [given, options, ...extra] = withAlpha(rest);
  checkInteger("gaussLaguerre", "n", n, 1, MAX_LENGTH);
  const alpha = checkAbove("gaussLaguerre", "alpha", given, -1, MAX_PARAMETER);
  checkNoMore("gaussLaguerre", extra, "gaussLaguerre(n, alpha, { weights })");
  const { weights } = checkOptions("gaussLaguerre", options, ["weights"]);
  const kind = checkChoice("gaussLaguerre", "weights", weights, ["plain", "scaled", "normalized"]);

  // Both legs start from x = 0, so x = |s|.
  const logScaled: OfNode = (_, s) => logPower(dd.abs(s), alpha);
  const logDensity: OfNode = (leg, s) => dd.sub(logScaled(leg, s), dd.abs(s));
  const logMass = (): DD => logGamma(dd.sum(alpha, 1));
  return weightedRule({
    label: () => `gaussLaguerre(${n}, ${alpha})`,
    route: laguerreRoute(n, dd.from(alpha)),
    symmetric: false,
    logDensity,
    logMass,
    mean: alpha + 1,
    logFactor: kind === "plain" ? logDensity : kind === "scaled" ? logScaled : lowered(logDensity, logMass()),
  });
}

/** The arguments after n, with α = 0 put in where it was left out. */
export function withAlpha([first = 0, ...rest]: readonly unknown[]): unknown[] {
  // Only an object literal is taken for the options, so that a Fraction or a Date is refused as a bad α.
  const prototype: unknown = typeof first === "object" && first && (Object.getPrototypeOf(first) ?? Object.prototype);
  return prototype && Object.getPrototypeOf(prototype) === null ? [0, first, ...rest] : [first, ...rest];
}
