// The discrete Hankel transform. It is the Fourier–Bessel series of a function that vanishes beyond a radius, cut off at
// n terms, and so a quadrature rule whose nodes are the zeros j(1), …, j(n) of J.
import { zerosOf } from "../../iter/queries/queries";
import { badNumber, checkBetween, checkInteger, checkNoMore, checkOptions, isList, must } from "../../numeric/checks";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { fault } from "../../numeric/message";
import { besselJ } from "../../special/cylinder";
import { derivativeOf } from "../../special/derivative";
import { MAX_ORDER } from "../../special/limits";
import { kernelMatrix } from "./hankel-kernel";

/** The options of `discreteHankel`. */
export interface HankelOptions {
  /** The radius R beyond which f is taken to be 0, from 1e-100 to 1e100. The default is 1. */
  readonly radius?: number;
}

/** A discrete Hankel transform of order ν on n points. Below, j(i) is the i-th positive zero of J_ν. */
export interface HankelTransform {
  /** R·j(i)/j(n + 1), where f is sampled. */
  radii: Float64Array;
  /** j(i)/R, where its transform F is sampled. */
  frequencies: Float64Array;
  /** From f at the radii, F(k) = ∫ f(r)·J_ν(kr)·r dr at the frequencies, in a new array. */
  forward: (values: ArrayLike<number>) => Float64Array;
  /** From F at the frequencies, f(r) = ∫ F(k)·J_ν(kr)·k dk at the radii, in a new array. */
  inverse: (values: ArrayLike<number>) => Float64Array;
}

/** The matrix then takes 400 MB. */
const MAX_POINTS = 10000;

/**
 * The discrete Hankel transform of order ν ≥ 0 on n points, for n up to 10,000. The first transform builds a matrix of
 * 4n(n + 1) bytes, which both directions share. Each takes O(n²) time.
 *
 * @example
 * const { radii, frequencies, forward } = discreteHankel(0, 64, { radius: 10 });
 * forward(radii.map((r) => Math.exp(-r * r / 2))); // e^(−k²/2) at each of the frequencies
 */
export function discreteHankel(nu: number, n: number, options?: HankelOptions): HankelTransform;
export function discreteHankel(nu: number, n: number, options?: unknown, ...extra: unknown[]): HankelTransform {
  checkBetween("discreteHankel", "nu", nu, 0, MAX_ORDER);
  checkInteger("discreteHankel", "n", n, 1, MAX_POINTS);
  checkNoMore("discreteHankel", extra, "discreteHankel(nu, n, { radius })");
  const { radius: given = 1 } = checkOptions("discreteHankel", options, ["radius"]);
  const radius = checkBetween("discreteHankel", "radius", given, 1e-100, 1e100);

  const J = besselJ(nu);
  const slope = derivativeOf(J);
  // A Newton step recovers what rounding took from each zero.
  const zeros = Array.from(zerosOf(J, { count: n + 1 }), (x) => dd.sum(x, -J(x) / slope(x)));
  const [last] = zeros.splice(n);
  const ratios = zeros.map((zero) => dd.div(zero, last));
  // ∫ J(j·r)²·r dr over [0, 1] is J′(j)²/2, at a zero j.
  const weights = Float64Array.from(zeros, (zero) => 2 / slope(zero.hi) ** 2);

  let matrix: Float64Array | undefined;
  const transform =
    (caller: string, length: DD) =>
    (values: unknown): Float64Array => {
      const factor = dd.mul(length, length).hi;
      const terms = checkSamples(caller, values, n).map((value, i) => value * (factor * weights[i]));
      const result = symmetricProduct((matrix ??= kernelMatrix(nu, zeros, ratios)), terms);
      if (result.every(Number.isFinite)) return result;
      throw fault(RangeError, caller, must("values", "be small enough that the sums do not overflow", values));
    };
  return {
    radii: Float64Array.from(ratios, (ratio) => dd.times(ratio, radius).hi),
    frequencies: Float64Array.from(zeros, (zero) => dd.over(zero, radius).hi),
    forward: transform("forward", dd.div(dd.from(radius), last)),
    inverse: transform("inverse", dd.over(dd.ONE, radius)),
  };
}

function checkSamples(caller: string, values: unknown, n: number): Float64Array {
  if (!isList(values)) throw fault(TypeError, caller, must("values", `be an array of ${n} numbers`, values));
  if (values.length !== n) throw badNumber(caller, "values.length", `${n}, the number of points`, values.length);
  return Float64Array.from(values, (value, i) => {
    if (typeof value === "number" && Number.isFinite(value)) return value;
    throw badNumber(caller, `values[${i}]`, "a finite number", value);
  });
}

/** A symmetric matrix, given by its lower triangle, times a vector. */
function symmetricProduct(triangle: Float64Array, vector: Float64Array): Float64Array {
  const result = new Float64Array(vector.length);
  for (let i = 0, row = 0; i < vector.length; row += ++i) {
    const own = vector[i];
    let sum = 0;
    for (let k = 0; k < i; k++) {
      const entry = triangle[row + k];
      sum += entry * vector[k];
      result[k] += entry * own;
    }
    result[i] = sum + triangle[row + i] * own;
  }
  return result;
}
