// Barycentric weights λ, from the weights w of a classical rule. With σ = 1 − x² for Jacobi, x for Laguerre and 1 for
// Hermite, w is a constant over σ·p′², so λ² = 1/p′² is proportional to σ·w. Where an end is a node,
// its factor leaves σ, and its own λ² is multiplied by 1 + the exponent of the weight function at that end.
import type { Leg, Route } from "../../iter/route/route";
import { timesPowerOfTwo } from "../../numeric/bits";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import { type AtEnds, type BarycentricRule, mirror, type Rule } from "./rule";
import { forEachNode, type Norms } from "./spacings";
import { normsForLength } from "./unweighted";

/** The squares of the barycentric weights, up to a common factor. They may lie far outside the range of doubles. */
export interface Squares {
  readonly route: Route;
  readonly norms: Norms;
  readonly symmetric: boolean;
  readonly atNode: (leg: Leg, s: DD, spacing: DD) => Wide;
  readonly atEnds: AtEnds<Wide>;
}

export function barycentricWeights({ route, norms, symmetric, atNode, atEnds }: Squares): Float64Array {
  const offset = atEnds.left ? 1 : 0;
  const n = offset + route.count + (atEnds.right ? 1 : 0);
  // The greatest is known only at the end, so each size waits as a mantissa and an exponent.
  const sizes = new Float64Array(n);
  const exponents = new Int32Array(n);
  let greatest = wide.ZERO;
  const keep = (i: number, square: Wide): void => {
    const size = wide.sqrt(square);
    sizes[i] = size.mantissa.hi;
    exponents[i] = size.exponent;
    if (greatest === wide.ZERO || (size.exponent - greatest.exponent || sizes[i] - greatest.mantissa.hi) > 0) {
      greatest = size;
    }
  };
  if (atEnds.left) keep(0, atEnds.left);
  if (atEnds.right) keep(n - 1, atEnds.right);
  const from = symmetric ? Math.floor(route.count / 2) : 0;
  forEachNode(route, norms, from, route.count, (i, leg, s, spacing) => {
    keep(offset + i, atNode(leg, s, spacing));
  });
  for (let i = 0; i < n; i++) {
    sizes[i] = timesPowerOfTwo(sizes[i] / greatest.mantissa.hi, exponents[i] - greatest.exponent);
  }
  if (symmetric) mirror(sizes, 1);
  return alternated(sizes);
}

/** Gives sizes their signs in place, with the last positive. One that has underflowed stays +0. */
export function alternated(sizes: Float64Array): Float64Array {
  for (let i = sizes.length - 2; i >= 0; i -= 2) sizes[i] = 0 - sizes[i];
  return sizes;
}

/** 1 − side·x. On a leg that starts at an end, s is the distance from that end, so nothing cancels. */
export function distanceToEnd(side: 1 | -1, { origin, direction }: Leg, s: DD): DD {
  return dd.plus(dd.scale(s, -side * direction), 1 - side * origin);
}

/** Jacobi's σ: the product of the distances to those ends of [−1, 1] that are not nodes. */
export function distancesToFreeEnds({ left, right }: AtEnds<unknown>, leg: Leg, s: DD): DD {
  return dd.mul(left ? dd.ONE : distanceToEnd(-1, leg, s), right ? dd.ONE : distanceToEnd(1, leg, s));
}

/** Adds the barycentric weights to the rule that `unweightedRule` made from this route and these end weights. */
export function withBarycentric(rule: Rule, route: Route, left?: DD, right?: DD): BarycentricRule {
  const atEnd = (weight?: DD): Wide | undefined => weight && wide.from(weight, left && right ? 0 : 1);
  const atEnds = { left: atEnd(left), right: atEnd(right) };
  const squares: Squares = {
    route,
    norms: normsForLength(route, dd.sub(dd.from(2), dd.add(left ?? dd.ZERO, right ?? dd.ZERO))),
    symmetric: left === right,
    atNode: (leg, s, spacing) => wide.from(dd.mul(spacing, distancesToFreeEnds(atEnds, leg, s))),
    atEnds,
  };
  return { ...rule, barycentricWeights: barycentricWeights(squares) };
}
