// The recurrence of a finely discretised weight, by Stieltjes' procedure in double-double.
import { exponentOf, powerOfTwo } from "../../../numeric/bits";
import * as dd from "../../../numeric/double-double";
import { type DD, productError, sumError } from "../../../numeric/double-double";
import type { PointMass, Recurrence } from "./recurrence";

/** Double-doubles as two arrays, which spares the inner loops their allocations. */
interface Vector {
  hi: Float64Array;
  lo: Float64Array;
}

/**
 * Each polynomial gives the next through two inner products. That is stable while points far outnumber nodes
 * everywhere, and several times quicker than the rotations that a table needs.
 */
export function stieltjesProcedure(points: readonly PointMass[], size: number): Recurrence {
  const vector = (entry: (point: PointMass) => DD): Vector => {
    const entries = points.map(entry);
    return { hi: Float64Array.from(entries, ({ hi }) => hi), lo: Float64Array.from(entries, ({ lo }) => lo) };
  };
  const x = vector((point) => point.x);
  // These hold √weight·p(k) and √weight·p(k−1) at the points, each times a power of two that keeps it in range.
  let [current, previous] = [vector(({ weight }) => dd.sqrt(dd.from(weight))), vector(() => dd.ZERO)];
  const [alpha, beta]: DD[][] = [[], []];
  let [lastNorm, factor] = [dd.ONE, 1];
  for (let k = 0; k < size; k++) {
    const [norm, moment] = innerProducts(x, current);
    const coupling = dd.scale(dd.div(norm, lastNorm), 1 / factor);
    alpha.push(dd.div(moment, norm));
    beta.push(dd.scale(coupling, 1 / factor));
    [lastNorm, factor] = [norm, powerOfTwo(-(exponentOf(norm.hi) >> 1))];
    advance(x, current, previous, alpha[k], coupling, factor);
    [current, previous] = [previous, current];
  }
  return { alpha, beta };
}

/** Σ p² and Σ x·p². */
function innerProducts(x: Vector, p: Vector): [DD, DD] {
  let norm = 0;
  let normError = 0;
  let moment = 0;
  let momentError = 0;
  for (let i = 0; i < p.hi.length; i++) {
    const square = p.hi[i] * p.hi[i];
    const squareError = productError(p.hi[i], p.hi[i], square) + 2 * p.hi[i] * p.lo[i];
    const term = x.hi[i] * square;
    const termError = productError(x.hi[i], square, term) + x.hi[i] * squareError + x.lo[i] * square;
    normError += sumError(norm, square, norm + square) + squareError;
    momentError += sumError(moment, term, moment + term) + termError;
    norm += square;
    moment += term;
  }
  return [dd.sum(norm, normError), dd.sum(moment, momentError)];
}

/** Overwrites q with factor·((x − alpha)·p − coupling·q). */
function advance(x: Vector, p: Vector, q: Vector, alpha: DD, coupling: DD, factor: number): void {
  for (let i = 0; i < p.hi.length; i++) {
    const offset = x.hi[i] - alpha.hi;
    const offsetError = sumError(x.hi[i], -alpha.hi, offset) + (x.lo[i] - alpha.lo);
    const first = offset * p.hi[i];
    const second = coupling.hi * q.hi[i];
    const firstError = productError(offset, p.hi[i], first) + offset * p.lo[i] + offsetError * p.hi[i];
    const secondError = productError(coupling.hi, q.hi[i], second) + coupling.hi * q.lo[i] + coupling.lo * q.hi[i];
    const value = first - second;
    const error = sumError(first, -second, value) + (firstError - secondError);
    q.hi[i] = factor * (value + error);
    q.lo[i] = factor * sumError(value, error, value + error);
  }
}
