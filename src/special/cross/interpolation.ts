// A polynomial through some zeros of a run, in Newton's form, which gives the others.
import type { Curve } from "../../iter/leap/expansion";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";

/** Over an octave, each node gains a factor of 5.8 on a curve that is singular at k = 0. */
const MAX_NODES = 28;
const CANDIDATES = 64;
/** The polynomial must predict two nodes in a row to this relative error. */
const TOLERANCE = 2e-19;
/** The terms beyond the cubic are plain doubles, so they must be this small beside the zeros. */
const MAX_REST = 1e-3;

/**
 * The curve of the zeros t = 1 to count, unless it is not smooth enough. Both ends are nodes, so a sudden rise of
 * Prüfer's angle cannot hide between the nodes: it shifts all the zeros after it.
 *
 * @param count A power of two.
 */
export function interpolate(count: number, zeroAt: (t: number, guess?: DD) => DD): Curve | undefined {
  const half = count / 2;
  // In v = t/half − 1, these crowd towards the ends as Chebyshev's points do.
  const candidates: number[] = [];
  const distances: number[] = [];
  for (let s = -1; s <= 1; s += 2 / CANDIDATES) {
    candidates.push(Math.max(1 - half, Math.floor((half * s * (3 - s * s)) / 2 + 0.5)) / half);
    distances.push(0.5);
  }
  const nodes: number[] = [];
  const differences: DD[] = [];

  for (let hits = 0, best = 0; hits < 2;) {
    if (nodes.length === MAX_NODES) return undefined;
    const v = candidates[best];
    let [predicted, product] = [dd.ZERO, dd.ONE];
    for (let j = 0; j < nodes.length; j++) {
      predicted = dd.add(predicted, dd.mul(differences[j], product));
      product = dd.times(product, v - nodes[j]);
    }
    // Until the polynomial has some shape, the asymptotic guess is the better one.
    const isClose = nodes.length > 3 && Math.abs(differences[nodes.length - 1].hi * product.hi) < 1e-8 * predicted.hi;
    const zero = zeroAt(half + half * v, isClose ? predicted : undefined);
    const error = dd.sub(zero, predicted);
    hits = nodes.length > 1 && Math.abs(error.hi) <= TOLERANCE * zero.hi ? hits + 1 : 0;
    nodes.push(v);
    differences.push(dd.div(error, product));
    // Leja's order: the next node is the farthest from those so far, where the error is about the largest.
    for (let i = 0, farthest = 0; i < distances.length; i++) {
      const distance = (distances[i] *= Math.abs(candidates[i] - v));
      if (distance <= farthest) continue;
      farthest = distance;
      best = i;
    }
  }

  const terms = differences;
  for (let j = terms.length - 2; j >= 0; j--) {
    for (let i = j; i < terms.length - 1; i++) terms[i] = dd.sub(terms[i], dd.times(terms[i + 1], nodes[j]));
  }
  if (terms.slice(4).reduce((total, term) => total + Math.abs(term.hi), 0) > MAX_REST * terms[0].hi) return undefined;
  const [unit, pace] = [terms[1].hi, 1 / half];
  return {
    cubic: [
      terms[0],
      dd.scale(terms[1], pace),
      dd.scale(terms[2], pace * pace),
      dd.scale(terms[3], pace * pace * pace),
    ],
    rest: terms.map((term) => term.hi / unit),
    unit,
    pace,
    centre: dd.from(half),
    count,
  };
}
