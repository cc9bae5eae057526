// A Kronrod rule on [0, 1], with the barycentric weights and null rules that estimate its error.
import { gaussKronrod } from "../rules/kronrod";

export const DEFAULT_ORDER = 10;

export interface PanelRule {
  readonly nodes: Float64Array;
  readonly weights: Float64Array;
  readonly barycentric: Float64Array;
  /** Each gives one of the polynomial's highest orthonormal coefficients, the highest first. */
  readonly nullRules: readonly Float64Array[];
}

const rules: (PanelRule | undefined)[] = [];

export function panelRuleOf(order: number): PanelRule {
  return (rules[order] ??= build(order));
}

function build(order: number): PanelRule {
  const { nodes, weights } = gaussKronrod(order, { interval: [0, 1] });
  return { nodes, weights, barycentric: barycentricWeights(nodes), nullRules: nullRulesOf(nodes, weights) };
}

/** By the three-term recurrence of the polynomials that are orthonormal under the rule itself. */
function nullRulesOf(nodes: Float64Array, weights: Float64Array): Float64Array[] {
  const nullRules: Float64Array[] = [];
  let [previous, current, norm] = [nodes.map(() => 0), nodes.map(() => 1), 0];
  for (let degree = 1; degree < nodes.length; degree++) {
    const next = nodes.map((s, i) => (s - 0.5) * current[i] - norm * previous[i]);
    norm = Math.sqrt(next.reduce((sum, p, i) => sum + weights[i] * p * p, 0));
    [previous, current] = [current, next.map((p) => p / norm)];
    nullRules.unshift(current.map((p, i) => p * weights[i]));
  }
  // Three pairs, or as many as lie in the upper half of the degrees.
  return nullRules.slice(0, Math.min(6, 2 * Math.ceil(nullRules.length / 4)));
}

export function barycentricWeights(nodes: ArrayLike<number>): Float64Array {
  const weights = new Float64Array(nodes.length);
  for (let i = 0; i < nodes.length; i++) {
    let product = 1;
    // The factor 4 keeps the product near 1.
    for (let j = 0; j < nodes.length; j++) if (j !== i) product *= 4 * (nodes[i] - nodes[j]);
    weights[i] = 1 / product;
  }
  return weights;
}

/** The polynomial through the values, at s. */
export function interpolate(nodes: ArrayLike<number>, barycentric: Float64Array, values: number[], s: number): number {
  let above = 0;
  let below = 0;
  for (let i = 0; i < values.length; i++) {
    const term = barycentric[i] / (s - nodes[i]);
    if (!Number.isFinite(term)) return values[i];
    above += term * values[i];
    below += term;
  }
  return above / below;
}

export function dot(weights: ArrayLike<number>, values: readonly number[]): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += weights[i] * values[i];
  return sum;
}
