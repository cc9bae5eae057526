// Gauss rules for a weight function ω. It is taken in logarithms and at the unrounded node, because a steep ω would
// magnify the node's rounding a thousandfold.
import { argument, fault, words } from "../../numeric/message";
import { IN_PLACE, type Placement } from "../../iter/leap/expansion";
import type { Leg, Route } from "../../iter/route/route";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { exp, log } from "../../numeric/elementary";
import { firstWhere } from "../../numeric/search";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import { mirror, type Rule } from "./rule";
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
  readonly logDensity: OfNode;
  /** The logarithm of ω's integral. */
  readonly logMass: () => DD;
  /** A point in the bulk of ω. */
  readonly mean: number;
  /** log(weight/spacing): log ω for plain weights. */
  readonly logFactor: OfNode;
  readonly placement?: Placement;
}

/** Below 2^−1074 with a margin, as the weights fall off only roughly in order. */
const NEGLIGIBLE_EXPONENT = -1200;
/** Shorter rules gain nothing from a search for the weights that underflow. */
const LONG_RULE = 1000;

export function weightedRule(spec: Weighted): Rule {
  const { route, symmetric, logFactor, placement = IN_PLACE } = spec;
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
  const weights = new Float64Array(n);
  forEachNode(route, norms, from, to, (i, leg, s, spacing) => (weights[i] = rounded(weightOf(leg, s, spacing))));

  const nodes = new Float64Array(n);
  const mirrored = symmetric && placement.origin.hi === 0 ? Math.floor(n / 2) : 0;
  route.fill(nodes.subarray(mirrored), mirrored + 1, placement);
  if (mirrored > 0) mirror(nodes, -1);
  if (symmetric) mirror(weights, 1);
  return { nodes, weights };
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

/** power·log x, at no cost where the power is 0. */
export function logPower(x: DD, power: number): DD {
  return power === 0 ? dd.ZERO : dd.times(log(x), power);
}
