// The recurrence whose Gauss rule is a Kronrod extension, by Laurie's algorithm.
import { exponentOf, powerOfTwo } from "../../../numeric/bits";
import * as dd from "../../../numeric/double-double";
import type { DD } from "../../../numeric/double-double";
import type { Recurrence } from "./recurrence";

/** How many terms of a measure's recurrence the extension of its n-point rule needs. */
export function termsForKronrod(n: number): number {
  return Math.ceil(1.5 * n) + 1;
}

/**
 * The 2n + 1 terms. The last n of them must have the same nodes as the first n, which fixes the mixed moments of the
 * two sets of polynomials. A beta is not positive if the extension has a complex node or a negative weight.
 */
export function kronrodRecurrence(known: Recurrence, n: number): Recurrence {
  const padded = (terms: DD[], length: number): DD[] => Array.from({ length }, (_, k) => terms[k] ?? dd.ZERO);
  const [alpha, beta] = [padded(known.alpha, 2 * n + 1), padded(known.beta, 2 * n + 1)];
  // Two antidiagonals of the table of mixed moments. The next overwrites the older.
  let older = padded([], (n >> 1) + 2);
  let newer = padded([dd.ZERO, beta[n + 1]], older.length);
  const advance = (): void => {
    // Only ratios matter, and the moments themselves would leave the range of doubles.
    const factor = powerOfTwo(-exponentOf(Math.max(...[...older, ...newer].map(({ hi }) => Math.abs(hi))) || 1));
    [older, newer] = [newer, older].map((row) => row.map((moment) => dd.scale(moment, factor)));
  };
  const term = (k: number, l: number, middle: DD, place: number): DD =>
    dd.add(
      dd.mul(dd.sub(alpha[k + n + 1], alpha[l]), middle),
      dd.dot(beta[k + n + 1], older[place], dd.neg(beta[l]), older[place + 1]),
    );

  for (let m = 0; m < n - 1; m++) {
    let sum = dd.ZERO;
    for (let k = (m + 1) >> 1; k >= 0; k--) older[k + 1] = sum = dd.add(sum, term(k, m - k, newer[k + 1], k));
    advance();
  }
  older.copyWithin(1, 0);
  for (let m = n - 1; m < 2 * n - 2; m++) {
    let [sum, j] = [dd.ZERO, 0];
    for (let k = m + 1 - n; k <= (m - 1) >> 1; k++) {
      j++;
      older[j] = sum = dd.sub(sum, term(k, m - k, newer[j], j));
    }
    const k = (m + 1) >> 1;
    if (m % 2 === 1) beta[k + n + 1] = dd.div(older[j], older[j + 1]);
    else {
      const excess = dd.sub(older[j], dd.mul(beta[k + n + 1], older[j + 1]));
      alpha[k + n + 1] = dd.add(alpha[k], dd.div(excess, newer[j + 1]));
    }
    advance();
  }
  alpha[2 * n] = dd.sub(alpha[n - 1], dd.mul(beta[2 * n], dd.div(older[1], newer[1])));
  return { alpha, beta };
}
