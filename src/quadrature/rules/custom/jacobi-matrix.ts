// The Gauss rule of a recurrence: the eigenvalues of its Jacobi matrix, and the first components of the eigenvectors.
import * as dd from "../../../numeric/double-double";
import type { DD } from "../../../numeric/double-double";
import { fault } from "../../../numeric/message";
import type { Rule } from "../rule";
import { nodeCounter, type Recurrence } from "./recurrence";

/** The rule, with weights that sum to 1. */
export function normalizedRule(recurrence: Recurrence): Rule {
  const { alpha, beta } = recurrence;
  const n = alpha.length;
  const [nodes, weights] = [new Float64Array(n), new Float64Array(n)];
  const deviation = n > 1 ? Math.sqrt(beta[1].hi) : 0;
  // Bisection works from the mean, so that it separates nodes which cluster far from 0. Gershgorin bounds them.
  const countBelow = nodeCounter(recurrence, alpha[0]);
  const radius =
    Math.max(...alpha.map((a) => Math.abs(dd.sub(a, alpha[0]).hi))) +
    3 * Math.sqrt(Math.max(0, ...beta.slice(1).map(({ hi }) => hi)));
  let below = -radius;
  for (let i = 0; i < n; i++) {
    let above = radius;
    while (above - below > Number.EPSILON * (deviation + Math.abs(below) + Math.abs(above))) {
      const middle = (below + above) / 2;
      if (countBelow(middle) > i) above = middle;
      else below = middle;
    }
    let step = { node: dd.plus(alpha[0], below), weight: 0 };
    for (let pass = 0; pass < 3; pass++) step = rayleighStep(recurrence, step.node, 1e-50 * (deviation || 1e-250));
    // What double-double leaves of a symmetric measure's middle node is rounding.
    nodes[i] = Math.abs(step.node.hi) < 1e-27 * deviation && 2 * i + 1 === n ? 0 : step.node.hi;
    weights[i] = step.weight;
  }
  const crowded = nodes.findIndex((x, i) => i > 0 && !(x > nodes[i - 1]));
  if (crowded >= 0 || !(Math.abs(weights.reduce((sum, weight) => sum + weight) - 1) < 1e-13)) {
    const place = crowded >= 0 ? ` near x = ${nodes[crowded]}` : "";
    throw fault(RangeError, "gaussRule", `doubles cannot tell the nodes apart${place}; shift x, or lower n = ${n}`);
  }
  return { nodes, weights };
}

/**
 * Improves a node by Rayleigh's quotient, and takes its weight from Christoffel's sum. The recurrence runs from both
 * ends to the eigenvector's greatest component, as each direction is stable only while the components grow.
 */
function rayleighStep({ alpha, beta }: Recurrence, x: DD, leastPivot: number): { node: DD; weight: number } {
  const n = alpha.length;
  const diagonal = alpha.map((a) => dd.sub(a, x));
  const [down, up] = [[...diagonal], [...diagonal]];
  const eliminate = (pivots: DD[], from: number, to: number): void => {
    if (Math.abs(pivots[from].hi) < leastPivot) pivots[from] = dd.from(leastPivot);
    pivots[to] = dd.sub(diagonal[to], dd.div(beta[Math.max(from, to)], pivots[from]));
  };
  for (let k = 1; k < n; k++) {
    eliminate(down, k - 1, k);
    eliminate(up, n - k, n - k - 1);
  }
  const residuals = diagonal.map((entry, k) => dd.sub(dd.add(down[k], up[k]), entry));
  // A residual is no better than the rounding of its terms, which matters where they are huge.
  const sizes = residuals.map(({ hi }, k) => Math.abs(hi) + 1e-30 * (Math.abs(down[k].hi) + Math.abs(up[k].hi)));
  const peak = sizes.indexOf(Math.min(...sizes));
  if (peak < 0) return { node: x, weight: NaN };
  let [sum, square] = [1, 1];
  for (let k = peak + 1; k < n; k++) sum += square *= beta[k].hi / up[k].hi / up[k].hi;
  let component = 1;
  for (let k = peak - 1; k >= 0; k--) sum += (component *= Math.sqrt(beta[k + 1].hi) / down[k].hi) ** 2;
  return { node: dd.add(x, dd.over(residuals[peak], sum)), weight: (component * component) / sum };
}
