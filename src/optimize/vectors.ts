// Small operations on vectors. None changes its arguments. Engines round Math.hypot and the power operator each in
// their own way, and a search magnifies the last bit, so this folder keeps to + − × ÷ and the square root.
import { exponentOf, powerOfTwo } from "../numeric/bits";

/** x + factor·direction. */
export function along(x: Float64Array, factor: number, direction: Float64Array): Float64Array {
  const sum = new Float64Array(x.length);
  for (let i = 0; i < x.length; i++) sum[i] = x[i] + factor * direction[i];
  return sum;
}

export function scaled(x: Float64Array, factor: number): Float64Array {
  return x.map((value) => factor * value);
}

/** x, with one coordinate moved. */
export function nudged(x: Float64Array, index: number, distance: number): Float64Array {
  const moved = x.slice();
  moved[index] += distance;
  return moved;
}

/** The vectors along the axes, with the given lengths. */
export function axes(lengths: Float64Array): Float64Array[] {
  return Array.from(lengths, (length, i) => nudged(new Float64Array(lengths.length), i, length));
}

export function dot(x: Float64Array, y: Float64Array): number {
  return x.reduce((sum, value, i) => sum + value * y[i], 0);
}

export function square(value: number): number {
  return value * value;
}

/** The Euclidean length, by Kahan's summation, and scaled so that no square overflows. */
export function norm(x: Float64Array): number {
  const greatest = maxNorm(x);
  if (!(greatest > 0 && greatest < Infinity)) return greatest;
  let [sum, excess] = [0, 0];
  for (const value of x) {
    const term = square(value / greatest) - excess;
    excess = sum + term - sum - term;
    sum += term;
  }
  return greatest * Math.sqrt(sum);
}

/** NaN if any entry is. */
export function maxNorm(x: Float64Array): number {
  return x.reduce((size, value) => Math.max(size, Math.abs(value)), 0);
}

/** A power of two near a number, by which scaling is exact. */
export function binade(value: number): number {
  return powerOfTwo(Math.max(exponentOf(value), -1000));
}

/** The same, but 1 for 0 and for numbers of modest size. */
export function unitOf(value: number): number {
  const size = Math.abs(value);
  return size === 0 || (size > 1e-3 && size < 1e3) ? 1 : binade(size);
}
