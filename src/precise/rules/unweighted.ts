// The rules for the weight function 1.
import * as dd from "../../numeric/double-double";
import { jacobiRoute } from "../../special/jacobi";
import { difference, type Float, fromNumber, neg, ONE, scale, sum, ZERO } from "../arithmetic/float";
import { gaussPoints, mirrored, type Point } from "./gauss";
import { kronrodPoints } from "./kronrod";
import type { Precision } from "../arithmetic/precision";
import { type BarycentricRule, type Rule, RuleCall, type RuleOptions } from "./rule";
import { SOLUTIONS } from "../engine/solutions";

/** A Gauss–Kronrod rule, with the Gauss rule that it extends. */
export interface KronrodRule extends Rule {
  /** The Gauss rule's weights on the same nodes: "0" at the new ones, which have the even places. */
  gaussWeights: string[];
}

/** The free nodes are the zeros of a Jacobi polynomial, and share what the fixed ones leave of the length 2. */
function freePoints(precision: Precision, n: number, alpha: number, beta: number, taken: Float): Point[] {
  const solution = SOLUTIONS.jacobi(precision, fromNumber(n), fromNumber(alpha), fromNumber(beta));
  return gaussPoints(
    precision,
    solution,
    jacobiRoute(n, dd.from(alpha), dd.from(beta)),
    precision.sub(fromNumber(2), taken),
  );
}

/** The rule with its `barycentricWeights`. */
export function gaussLegendre(n: number, options: RuleOptions & { readonly barycentric: true }): BarycentricRule;
/**
 * The n-point Gauss–Legendre rule.
 *
 * @example
 * gaussLegendre(2, { digits: 20 }).nodes; // ["-0.57735026918962576451", "0.57735026918962576451"]
 */
export function gaussLegendre(n: number, options?: RuleOptions): Rule;
export function gaussLegendre(n: number, ...rest: unknown[]): Rule {
  const call = new RuleCall("gaussLegendre", n, rest);
  return call.finish((precision) => {
    const sigma = (x: Float): Float => precision.mul(difference(ONE, x), sum(ONE, x));
    return call.placed(precision, call.sized(precision, freePoints(precision, n, 0, 0, ZERO), sigma));
  });
}

/** The rule with its `barycentricWeights`. */
export function gaussKronrod(
  n: number,
  options: RuleOptions & { readonly barycentric: true },
): KronrodRule & BarycentricRule;
/** The (2n + 1)-point Kronrod extension of the n-point Gauss–Legendre rule. Its time grows as n². */
export function gaussKronrod(n: number, options?: RuleOptions): KronrodRule;
export function gaussKronrod(n: number, ...rest: unknown[]): KronrodRule {
  const call = new RuleCall("gaussKronrod", n, rest);
  const { nodes, weights, ...optional } = call.finish(
    (precision) => call.placed(precision, kronrodPoints(precision, freePoints(precision, n, 0, 0, ZERO))),
    (bits) => 3 * n * n * Math.log2(bits),
  );
  const gauss = gaussLegendre(n, { ...(rest[0] as RuleOptions), barycentric: false }).weights;
  return { nodes, weights, gaussWeights: nodes.map((_, i) => (i % 2 ? gauss[(i - 1) / 2] : "0")), ...optional };
}

/** The rule with its `barycentricWeights`. */
export function gaussLobatto(n: number, options: RuleOptions & { readonly barycentric: true }): BarycentricRule;
/** The n-point Gauss–Lobatto rule, for n ≥ 2. Both ends are nodes. */
export function gaussLobatto(n: number, options?: RuleOptions): Rule;
export function gaussLobatto(n: number, ...rest: unknown[]): Rule {
  const call = new RuleCall("gaussLobatto", n, rest);
  return call.finish((precision) => {
    const weight = precision.div(fromNumber(2), precision.mul(fromNumber(n), fromNumber(n - 1)));
    const free = freePoints(precision, n - 2, 1, 1, scale(weight, 1));
    const points = [{ x: neg(ONE), weight }, ...free, { x: ONE, weight }];
    return call.placed(
      precision,
      call.sized(precision, points, () => ONE),
    );
  });
}

/** The rule with its `barycentricWeights`. */
export function gaussRadau(
  n: number,
  options: RuleOptions & { readonly end?: "left" | "right" } & { readonly barycentric: true },
): BarycentricRule;
/** The n-point Gauss–Radau rule. One end is a node: the left, unless the option `end` is `"right"`. */
export function gaussRadau(n: number, options?: RuleOptions & { readonly end?: "left" | "right" }): Rule;
export function gaussRadau(n: number, ...rest: unknown[]): Rule {
  const call = new RuleCall("gaussRadau", n, rest);
  const end = call.choice("end");
  return call.finish((precision) => {
    const weight = precision.div(fromNumber(2), precision.mul(fromNumber(n), fromNumber(n)));
    const free = freePoints(precision, n - 1, 0, 1, weight);
    const points = call.sized(precision, [{ x: neg(ONE), weight }, ...free], (x) => difference(ONE, x));
    return call.placed(precision, end === "left" ? points : mirrored(points));
  });
}
