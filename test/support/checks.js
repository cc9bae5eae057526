// Assertions and sums that many tests share.
import { expect } from "vitest";
import { absoluteError, ulps } from "./exact.js";

export const EPS = Number.EPSILON;
/** Zeros and nodes are the nearest double, unless the truth is within 0.01 ulp of a tie. */
export const POINT_ULPS = 0.51;
export const WEIGHT_ULPS = 2;

export function expectUlps(value, truth, limit, where = "") {
  expect(ulps(value, truth), `ulps of ${value} ${where}`).toBeLessThanOrEqual(limit);
}

/** A zero or node. Those of a skew Jacobi polynomial may lie ever so near 0, so below ¼ they count in ulps of ¼. */
export function expectPoint(value, truth, skew, where = "") {
  if (!skew || Math.abs(value) >= 0.25) return expectUlps(value, truth, POINT_ULPS, where);
  expect(absoluteError(value, truth) / (EPS / 4), `ulps of ¼ in ${value} ${where}`).toBeLessThanOrEqual(POINT_ULPS);
}

export function expectNear(value, truth, tolerance, where = "") {
  expect(Math.abs(value - truth), `${value} against ${truth} ${where}`).toBeLessThanOrEqual(tolerance);
}

export function expectRelative(value, truth, tolerance, where = "") {
  expectNear(value, truth, tolerance * Math.abs(truth), where);
}

/** The terms add up to 0, but for `units` roundings of each. */
export function expectBalanced(terms, units = 4) {
  expectNear(sumOf(terms), 0, units * EPS * sumOf(terms, Math.abs), `for the terms ${terms.join(", ")}`);
}

/** The same doubles, with a short report however long the arrays are. */
export function expectSameBits(values, truths) {
  expect(values).toHaveLength(truths.length);
  expect(
    values.findIndex((value, i) => value !== truths[i]),
    "the first place that differs",
  ).toBe(-1);
}

export function expectAscending(values) {
  expect(
    values.findIndex((value, i) => i > 0 && !(value > values[i - 1])),
    "the first place out of order",
  ).toBe(-1);
}

/** lower[0] < upper[0] < lower[1] < …, where `lower` has as many as `upper` or one more. */
export function expectInterlaced(lower, upper) {
  expect([0, 1]).toContain(lower.length - upper.length);
  expectAscending(Array.from({ length: lower.length + upper.length }, (_, i) => (i % 2 ? upper : lower)[i >> 1]));
}

/** Equal to sign times its own reverse, to the bit. */
export function expectMirrored(values, sign) {
  expect(
    values.findIndex((value, i) => value !== sign * values.at(-1 - i)),
    "the first place unlike its mirror image",
  ).toBe(-1);
}

/** The call throws this class of error, with each of these parts in its message. */
export function expectRefusal(call, ErrorClass, ...parts) {
  expect(call).toThrow(ErrorClass);
  for (const part of parts) expect(call).toThrow(part);
}

/** Σ term(value, i), by Neumaier's compensated summation. */
export function sumOf(values, term = (value) => value) {
  let total = 0;
  let lost = 0;
  values.forEach((value, i) => {
    const x = term(value, i);
    const next = total + x;
    lost += Math.abs(total) >= Math.abs(x) ? total - next + x : x - next + total;
    total = next;
  });
  return total + lost;
}

/** f′(x) by a central difference of fourth order: about 11 digits where f varies on a scale of 0.1 to 10. */
export function slopeOf(f, x, h = 2 ** -13) {
  return (8 * (f(x + h) - f(x - h)) - (f(x + 2 * h) - f(x - 2 * h))) / (12 * h);
}

/** The rule's error on Chebyshev's T_k over [−1, 1]. Unlike x^k, it shows a missed degree however high. */
export function chebyshevError(nodes, weights, k) {
  return Math.abs(sumOf(nodes, (x, i) => weights[i] * Math.cos(k * Math.acos(x))) - (k % 2 ? 0 : 2 / (1 - k * k)));
}

/** The rule on [−1, 1] integrates polynomials up to this degree, and no further. */
export function expectExactTo({ nodes, weights }, degree) {
  for (let k = 0; k <= degree; k++)
    expect(chebyshevError(nodes, weights, k), `degree ${k}`).toBeLessThan(2 * (k + 2) * EPS);
  expect(chebyshevError(nodes, weights, degree + 1)).toBeGreaterThan(1);
}

/** The rule, whose nodes are not negative, has the moments m₀ = mass and m_(k+1) = ratio(k)·m_k up to a degree. */
export function expectMoments({ nodes, weights }, degree, mass, ratio) {
  for (let k = 0, moment = mass; k <= degree; moment *= ratio(k++)) {
    expectRelative(
      sumOf(nodes, (x, i) => weights[i] * x ** k),
      moment,
      2 * (k + 2) * EPS,
      `at degree ${k}`,
    );
  }
}

/** values[i] = factor·others[i] to within units·eps, where [factor, units] = factorAt(i). Underflow is forgiven. */
export function expectProportional(values, others, factorAt) {
  const isOff = (value, i) => {
    const [factor, units] = factorAt(i);
    const underflow = 2 * Number.MIN_VALUE * Math.max(1, others[i]);
    return !(Math.abs(value - factor * others[i]) <= units * EPS * value + underflow);
  };
  expect(values).toHaveLength(others.length);
  expect(values.findIndex(isOff), "the first place out of proportion").toBe(-1);
}

/** f has opposite signs a double or two to either side of x. */
export function expectSignChange(f, x) {
  expect(Math.sign(f(x * (1 - EPS))) * Math.sign(f(x * (1 + EPS))), `the signs of ${f} around ${x}`).toBe(-1);
}
