// Short Gauss–Legendre rules, by Halley's iteration on the three-term recurrence. That takes O(n²) time, but a rule this
// short has every node walked, and a Taylor step costs as much as a hundred steps of the recurrence.
import { place } from "../../iter/leap/expansion";
import { halleyStep } from "../../iter/walk/step";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { type IntervalMap, rescale, type Rule } from "./rule";

/** Near this n, the walk catches up. */
export const MAX_SHORT = 90;

export function shortLegendreRule(n: number, map: IntervalMap): Rule {
  const nodes = new Float64Array(n);
  const weights = new Float64Array(n);
  const eigenvalue = n * (n + 1);
  let factorial = dd.ONE;
  for (let k = 2; k <= n; k++) factorial = dd.times(factorial, k);

  for (let i = 0; 2 * i < n; i++) {
    const x = roughZero(n, n - 1 - 2 * i);
    const { value, slope } = scaledLegendre(n, x);
    // Legendre's equation gives the higher derivatives.
    const sigma = (1 - x) * (1 + x);
    const second = (2 * x * slope.hi - eigenvalue * value) / sigma;
    const third = (4 * x * second - (eigenvalue - 2) * slope.hi) / sigma;
    const step = halleyStep(value, slope.hi, second);
    const zero = dd.sum(x, step);
    // The weight is 2/((1 − x²)·P′²).
    const inverse = dd.div(factorial, dd.plus(slope, step * (second + 0.5 * step * third)));
    const halfWeight = dd.div(dd.mul(inverse, inverse), dd.sub(dd.ONE, dd.mul(zero, zero)));
    weights[i] = weights[n - 1 - i] = 2 * dd.mul(halfWeight, map.scale).hi;
    nodes[i] = place(map, dd.neg(zero)).hi;
    nodes[n - 1 - i] = place(map, zero).hi;
  }
  rescale(map, nodes, weights);
  return { nodes, weights };
}

/** The zero of P_n near sin(πm/(2n + 1)), to about 1e-8 of the distance between zeros. */
function roughZero(n: number, m: number): number {
  // Tricomi's estimate. The sine is its Taylor polynomial, as Math.sin differs between engines.
  const angle = (Math.PI * m) / (2 * n + 1);
  const z = angle * angle;
  const sine = angle * (1 - (z / 6) * (1 - (z / 20) * (1 - (z / 42) * (1 - (z / 72) * (1 - z / 110)))));
  const x = (1 - (n - 1) / (8 * n * n * n)) * sine;

  // prettier-ignore
  let before = 1, value = x;
  for (let k = 1; k < n; k++) {
    const next = (2 * k + 1) * x * value - k * k * before;
    before = value;
    value = next;
  }
  const sigma = (1 - x) * (1 + x);
  const slope = (n * (n * before - x * value)) / sigma;
  return x + halleyStep(value, slope, (2 * x * slope - n * (n + 1) * value) / sigma);
}

/**
 * r = n!·P_n and its derivative, near a zero. The factorial frees the recurrence of divisions:
 * r(k+1) = (2k + 1)·x·r(k) − k²·r(k−1). Its rounding errors follow the same recurrence, and are carried beside it.
 */
function scaledLegendre(n: number, x: number): { value: number; slope: DD } {
  // prettier-ignore
  let before = 1, beforeError = 0, value = x, error = 0;
  for (let k = 1; k < n; k++) {
    const factor = (2 * k + 1) * x;
    const rise = factor * value;
    const fall = k * k * before;
    const next = rise - fall;
    const rounding =
      dd.productError(2 * k + 1, x, factor) * value +
      dd.productError(factor, value, rise) -
      dd.productError(k * k, before, fall) +
      dd.sumError(rise, -fall, next);
    const nextError = factor * error + (rounding - k * k * beforeError);
    before = value;
    beforeError = error;
    value = next;
    error = nextError;
  }
  value += error;
  // (1 − x²)·P_n′ = n·(P_(n−1) − x·P_n).
  const difference = dd.plus(dd.times(dd.sum(before, beforeError), n * n), -n * x * value);
  return { value, slope: dd.div(difference, dd.sub(dd.ONE, dd.product(x, x))) };
}
