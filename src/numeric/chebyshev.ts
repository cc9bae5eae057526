// Polynomials on [−1, 1] as Chebyshev series Σ cₖ·Tₖ, constant term first.
import { sinCosPi } from "./elementary";
import * as wide from "./wide";

/** The degree + 1 extrema of T_degree, ascending from −1 to 1, and symmetric to the bit. */
export function chebyshevPoints(degree: number): number[] {
  return Array.from({ length: degree + 1 }, (_, j) => wide.toNumber(sinCosPi(wide.fromNumber(j / degree - 0.5)).sin));
}

/** Coefficient k of the polynomial that takes the values at the `chebyshevPoints`. */
export function chebyshevCoefficient(points: readonly number[], values: readonly number[], k: number): number {
  const degree = points.length - 1;
  let total = 0.5 * (values[degree] + (k % 2 ? -values[0] : values[0]));
  // Tₖ at point j is cos(π·k·(degree − j)/degree), which is again one of the points.
  for (let j = degree - 1, angle = k; j > 0; j--, angle = (angle + k) % (2 * degree)) {
    total += values[j] * points[Math.abs(degree - angle)];
  }
  return (total * (k === 0 || k === degree ? 1 : 2)) / degree;
}

export function chebyshevSeries(points: readonly number[], values: readonly number[]): number[] {
  return points.map((_, k) => chebyshevCoefficient(points, values, k));
}

/** By Clenshaw's recurrence. */
export function chebyshevValue(series: readonly number[], x: number): number {
  let b1 = 0;
  let b2 = 0;
  for (let k = series.length - 1; k > 0; k--) {
    const b0 = series[k] - b2 + 2 * x * b1;
    b2 = b1;
    b1 = b0;
  }
  return series[0] - b2 + x * b1;
}

/** The derivative's series, of the same length. */
export function chebyshevDerivative(series: readonly number[]): number[] {
  const result = series.map(() => 0);
  for (let k = series.length - 1; k > 0; k--)
    result[k - 1] = (k + 1 < series.length ? result[k + 1] : 0) + 2 * k * series[k];
  result[0] /= 2;
  return result;
}

/** An antiderivative's series, one term longer. */
export function chebyshevIntegral(series: readonly number[]): number[] {
  const term = (k: number): number => (k >= series.length ? 0 : k === 0 ? 2 * series[0] : series[k]);
  return Array.from({ length: series.length + 1 }, (_, k) => (k === 0 ? 0 : (term(k - 1) - term(k + 1)) / (2 * k)));
}

/** A bound on the polynomial's size over [−1, 1]. */
export function chebyshevBound(series: readonly number[]): number {
  return series.reduce((total, c) => total + Math.abs(c), 0);
}
