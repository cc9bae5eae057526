// The three-term recurrence of a measure's orthogonal polynomials, from which its rules follow.
import * as dd from "../../../numeric/double-double";
import type { DD } from "../../../numeric/double-double";

/** p(k+1) = (x − alpha[k])·p(k) − beta[k]·p(k−1), and beta[0] is the mass. */
export interface Recurrence {
  alpha: DD[];
  beta: DD[];
}

/** A point of a discrete measure, with a weight above 0. */
export interface PointMass {
  x: DD;
  weight: number;
}

/**
 * The first terms of a discrete measure's recurrence, by Gragg and Harrod's form of Lanczos' procedure. Each point
 * enters through plane rotations, so orthogonality is not lost when a node settles on a point, as it is in Stieltjes'.
 */
export function recurrenceOf(points: readonly PointMass[], size: number): Recurrence {
  const [alpha, beta]: DD[][] = [[], []];
  // With the heavy points first, a light one makes small changes and keeps its digits.
  const sorted = [...points].sort((p, q) => q.weight - p.weight);
  const heaviest = sorted[0].weight;
  for (const { x, weight } of sorted) {
    if (alpha.length < size) {
      alpha.push(x);
      beta.push(dd.ZERO);
    }
    // Gautschi's arrangement needs only the squares of each rotation's cosine and sine, and of the entry that it removes.
    let [bulge, cosine, sine, shift] = [dd.over(dd.from(weight), heaviest), dd.ONE, dd.ZERO, dd.ZERO];
    for (let k = 0; k < alpha.length; k++) {
      const [coupling, lastSine, lastShift] = [beta[k], sine, shift];
      const length = dd.add(coupling, bulge);
      beta[k] = dd.mul(cosine, length);
      cosine = length.hi > 0 ? dd.div(coupling, length) : dd.ONE;
      sine = length.hi > 0 ? dd.div(bulge, length) : dd.ZERO;
      shift = dd.sub(dd.mul(sine, dd.sub(alpha[k], x)), dd.mul(cosine, lastShift));
      alpha[k] = dd.sub(alpha[k], dd.sub(shift, lastShift));
      bulge = sine.hi > 0 ? dd.mul(shift, dd.div(shift, sine)) : dd.mul(lastSine, coupling);
    }
  }
  beta[0] = dd.times(beta[0], heaviest);
  return { alpha, beta };
}

/** How many nodes lie below origin + x, by Sturm's count of the negative pivots. */
export function nodeCounter({ alpha, beta }: Recurrence, origin: DD): (x: number) => number {
  const diagonal = Float64Array.from(alpha, (a) => dd.sub(a, origin).hi);
  const couplings = Float64Array.from(beta, (b) => b.hi);
  return (x) => {
    let [count, pivot] = [0, Infinity];
    for (let k = 0; k < diagonal.length; k++) {
      pivot = diagonal[k] - x - couplings[k] / pivot;
      if (pivot < 0) count++;
    }
    return count;
  };
}

/** mass·Σ q(k)² at x over the orthonormal q(k): the greatest share that a mass at x has in the integral of a square. */
export function influence({ alpha, beta }: Recurrence, x: number, mass: number): number {
  let [before, q] = [0, Math.sqrt(mass / beta[0].hi)];
  let sum = q * q;
  for (let k = 1; k < alpha.length && sum < Infinity; k++) {
    [before, q] = [q, ((x - alpha[k - 1].hi) * q - Math.sqrt(beta[k - 1].hi) * before) / Math.sqrt(beta[k].hi)];
    sum += q * q;
  }
  return sum;
}

/** Golub's change of the last terms, which puts a node at each of one or two ends. */
export function withNodesAt({ alpha, beta }: Recurrence, ends: readonly number[]): Recurrence {
  const last = alpha.length - 1;
  const [first, second] = ends.map((end) => {
    // p(k−1)/p(k) at the end.
    let ratio = dd.ZERO;
    for (let k = 0; k < last; k++) {
      ratio = dd.div(dd.ONE, dd.sub(dd.sub(dd.from(end), alpha[k]), dd.mul(beta[k], ratio)));
    }
    return ratio;
  });
  const coupling = ends.length === 2 ? dd.div(dd.sum(ends[1], -ends[0]), dd.sub(second, first)) : beta[last];
  return {
    alpha: [...alpha.slice(0, last), dd.sub(dd.from(ends[0]), dd.mul(coupling, first))],
    beta: [...beta.slice(0, last), coupling],
  };
}
