// Gauss rules for a weight function ω. It is taken in logarithms and at the unrounded node, because a steep ω would
// magnify the node's rounding a thousandfold.
import { argument, fault, words } from "../../numeric/message";
import { IN_PLACE, type Placement } from "../../iter/leap/expansion";
import type { Leg, Route } from "../../iter/route/route";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { exp, log } from "../../numeric/elementary";
import { logGamma } from "../../numeric/gamma";
import { firstWhere } from "../../numeric/search";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import { barycentricWeights, type Squares } from "./barycentric";
import { type AtEnds, type BarycentricRule, mirror, type Rule } from "./rule";
import { forEachNode, type Norms, normsOf, rescaledNorms } from "./spacings";

/** The options of a rule with a weight function. */
export interface WeightOptions<Kind extends string = "plain" | "scaled" | "normalized"> {
  /**
   * `"plain"` (the default), `"scaled"` (Hermite's times e^(x²), Laguerre's times e^x, so that they do not underflow),
   * or `"normalized"` (they add up to 1, so that they do not overflow).
   */
  readonly weights?: Kind;
}

/** A function of a node, given as its leg and its place in that leg's own variable. */
export type OfNode = (leg: Leg, s: DD) => DD;

export interface Weighted {
  /** The call, for messages. */
  readonly label: () => string;
  readonly route: Route;
  readonly symmetric: boolean;
  /** The logarithm of the route's own weight function: ω times the distance to each end that is a node. */
  readonly logDensity: OfNode;
  /** The logarithm of that function's integral. */
  readonly logMass: () => DD;
  /** A point in the bulk of ω. */
  readonly mean: number;
  /** log(weight/spacing): log ω for plain weights. */
  readonly logFactor: OfNode;
  readonly placement?: Placement;
  /** The weights of the ends that are nodes. Those nodes are left at 0, for the caller to set. */
  readonly endWeights?: AtEnds<Wide>;
  /** Given if barycentric weights are wanted. Their squares are σ·ω·spacing, where ω is the route's own by default. */
  readonly barycentric?: { readonly sigma: OfNode; readonly logDensity?: OfNode; readonly atEnds?: AtEnds<Wide> };
}

/** Below 2^−1074 with a margin, as the weights fall off only roughly in order. */
const NEGLIGIBLE_EXPONENT = -1200;
/** Shorter rules gain nothing from a search for the weights that underflow. */
const LONG_RULE = 1000;

export function weightedRule(spec: Weighted): Rule | BarycentricRule {
  const { route, symmetric, logFactor, placement = IN_PLACE, endWeights: { left, right } = {} } = spec;
  const n = route.count;
  const norms = absoluteNorms(spec);
  const weightOf = (leg: Leg, s: DD, spacing: DD): Wide => exp(logFactor(leg, s), spacing);
  const rounded = (weight: Wide): number => {
    const value = wide.toNumber(weight);
    if (value < Infinity) return value;
    const remedy = argument("weights", "normalized", '{ weights: "normalized" }');
    throw fault(RangeError, spec.label(), words`the weights overflow; ask for ${remedy}, which add up to 1`);
  };

  let [from, to] = [symmetric ? Math.floor(n / 2) : 0, n];
  if (n > LONG_RULE) {
    const weightAt = (position: number): Wide => {
      let weight = wide.ZERO;
      forEachNode(route, norms, position, position + 1, (_, leg, s, spacing) => (weight = weightOf(leg, s, spacing)));
      return weight;
    };
    const counts = (position: number): boolean => weightAt(position).exponent > NEGLIGIBLE_EXPONENT;
    const bulk = symmetric ? from : firstWhere(n - 1, (i) => route.at(i + 1) >= spec.mean);
    // Refuses an overflow before the work, in most cases.
    rounded(weightAt(bulk));
    if (!counts(from)) from = firstWhere(bulk, counts);
    if (!counts(n - 1)) to = bulk + firstWhere(n - bulk, (i) => !counts(bulk + i));
  }
  const offset = left ? 1 : 0;
  const length = offset + n + (right ? 1 : 0);
  const weights = new Float64Array(length);
  if (left) weights[0] = rounded(left);
  if (right) weights[length - 1] = rounded(right);
  forEachNode(
    route,
    norms,
    from,
    to,
    (i, leg, s, spacing) => (weights[offset + i] = rounded(weightOf(leg, s, spacing))),
  );

  const nodes = new Float64Array(length);
  const mirrored = symmetric && placement.origin.hi === 0 ? Math.floor(n / 2) : 0;
  route.fill(nodes.subarray(offset + mirrored, offset + n), mirrored + 1, placement);
  if (mirrored > 0) mirror(nodes, -1);
  if (symmetric) mirror(weights, 1);
  if (!spec.barycentric) return { nodes, weights };

  const { sigma, logDensity = spec.logDensity, atEnds = {} } = spec.barycentric;
  const atNode: Squares["atNode"] = (leg, s, spacing) => exp(logDensity(leg, s), dd.mul(spacing, sigma(leg, s)));
  return { nodes, weights, barycentricWeights: barycentricWeights({ route, norms, symmetric, atNode, atEnds }) };
}

/** The norms. If no block fixes their scale, it is chosen so that the weights add up to ω's integral. */
function absoluteNorms({ route, logDensity, logMass }: Weighted): Norms {
  const norms = normsOf(route);
  if (norms.absolute) return norms;
  const shift = logMass();
  let total = wide.ZERO;
  forEachNode(route, norms, 0, route.count, (_, leg, s, spacing) => {
    total = wide.add(total, exp(dd.sub(logDensity(leg, s), shift), spacing));
  });
  return rescaledNorms(norms, dd.div(dd.ONE, wide.toDD(total)));
}

/** log ω less a constant. */
export function lowered(logDensity: OfNode, by: DD): OfNode {
  return (leg, s) => dd.sub(logDensity(leg, s), by);
}

/** The logarithm of the rising factorial (x)ₙ, for x > 0. */
export function logRising(x: DD, n: number): DD {
  return dd.sub(logGamma(dd.plus(x, n)), logGamma(x));
}

/** power·log x, at no cost where the power is 0. */
export function logPower(x: DD, power: number): DD {
  return power === 0 ? dd.ZERO : dd.times(log(x), power);
}
