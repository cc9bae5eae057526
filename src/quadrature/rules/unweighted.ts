// Rules for the weight function 1, whose weights are the spacings themselves: Legendre's, Radau's and Lobatto's.
import type { Cursor } from "../../iter/leap/fill";
import { fillSpacings, place } from "../../iter/leap/expansion";
import { placementOf, type Route } from "../../iter/route/route";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { type IntervalMap, mirror, rescale, type Rule } from "./rule";
import { forEachNode, type Norms, normsOf, rescaledNorms, spacingAt } from "./spacings";

/** The rule whose free nodes are a route's zeros. An end is a node too if its weight on [−1, 1] is given. */
export function unweightedRule(route: Route, map: IntervalMap, leftWeight?: DD, rightWeight?: DD): Rule {
  const offset = leftWeight ? 1 : 0;
  const n = offset + route.count + (rightWeight ? 1 : 0);
  const rule = { nodes: new Float64Array(n), weights: new Float64Array(n) };
  const symmetric = leftWeight === rightWeight;
  const skipped = symmetric ? Math.floor(route.count / 2) : 0;
  const norms = normsForLength(route, dd.plus(dd.neg(dd.add(leftWeight ?? dd.ZERO, rightWeight ?? dd.ZERO)), 2));
  for (const { leg, first, last, position, step } of route.slices(skipped + 1, route.count - skipped)) {
    const placement = placementOf(leg, map);
    const nodes: Cursor = { out: rule.nodes, step, position: offset + skipped + position };
    const weights: Cursor = { out: rule.weights, step, position: nodes.position };
    const norm = dd.mul(norms.of(leg.sequence), map.scale);
    leg.sequence.visit(first, last, placement, {
      walked(zero) {
        nodes.out[nodes.position] = place(placement, zero.x).hi;
        weights.out[weights.position] = spacingAt(zero, norm).hi;
        nodes.position = weights.position += step;
      },
      leapt(expansion, tFirst, tLast) {
        expansion.fill(nodes, tFirst, tLast);
        fillSpacings(expansion, weights, tFirst, tLast, leg.direction);
      },
    });
  }

  if (symmetric) {
    mirror(rule.weights, 1);
    // Mirroring would cost the lower nodes their relative accuracy next to an end at 0, so they are computed.
    if (map.origin.hi === 0) mirror(rule.nodes, -1);
    else route.fill(rule.nodes.subarray(offset, offset + skipped), 1, map);
  }
  if (leftWeight) rule.weights[0] = dd.mul(leftWeight, map.scale).hi;
  if (rightWeight) rule.weights[n - 1] = dd.mul(rightWeight, map.scale).hi;
  rescale(map, rule.nodes, rule.weights);
  if (leftWeight) rule.nodes[0] = map.ends[0];
  if (rightWeight) rule.nodes[n - 1] = map.ends[1];
  return rule;
}

/** The norms. If no block fixes their scale, it is chosen so that the weights add up to `length`. */
export function normsForLength(route: Route, length: DD): Norms {
  const norms = normsOf(route);
  if (norms.absolute) return norms;
  let total = dd.ZERO;
  forEachNode(route, norms, 0, route.count, (_position, _leg, _s, spacing) => (total = dd.add(total, spacing)));
  return rescaledNorms(norms, dd.div(length, total));
}
