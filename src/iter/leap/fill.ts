// Evaluates an expansion's head(τ) + tail(τ) at whole τ. This is the inner loop of every long list.

/** Results go to out[position], out[position + step], and so on. */
export interface Cursor {
  readonly out: Float64Array;
  readonly step: 1 | -1;
  position: number;
}

/** A cubic whose sums and products are all exact, so their order does not matter. */
export function headAt(head: readonly number[], tau: number): number {
  return head[0] + tau * (head[1] + tau * (head[2] + tau * head[3]));
}

/** A polynomial with an even number of terms, by its even and odd parts. `fillPairs` rounds in just the same way. */
export function tailAt(tail: readonly number[], tau: number): number {
  const square = tau * tau;
  let even = tail[tail.length - 2];
  let odd = tail[tail.length - 1];
  for (let j = tail.length - 4; j >= 0; j -= 2) {
    even = even * square + tail[j];
    odd = odd * square + tail[j + 1];
  }
  return even + odd * tau;
}

/** Writes the values for τ = first to last. */
export function fill(
  head: readonly number[],
  tail: readonly number[],
  cursor: Cursor,
  first: number,
  last: number,
): void {
  const { out, step } = cursor;
  // `| 0` tells the engine that these are small whole numbers.
  const pivot = (cursor.position - step * first) | 0;
  const paired = Math.max(0, Math.min(-first, last)) & ~1;
  fillPairs(head, tail, out, pivot, step, paired);
  for (let tau = first | 0; tau <= last; tau++) {
    if (tau >= -paired && tau < 0) tau = 0;
    out[(pivot + step * tau) | 0] = headAt(head, tau) + tailAt(tail, tau);
    if (tau === 0) tau = paired;
  }
  cursor.position += step * (last - first + 1);
}

/**
 * Writes the values for τ = ±1 to ±count, where count is even. The even and odd parts at τ also give the value at −τ,
 * and two τ at a time make four Horner chains, which the processor overlaps.
 */
function fillPairs(
  head: readonly number[],
  tail: readonly number[],
  out: Float64Array,
  pivot: number,
  step: number,
  count: number,
): void {
  const top = tail.length - 2;
  // prettier-ignore
  const h0 = head[0], h1 = head[1], h2 = head[2], h3 = head[3], topEven = tail[top], topOdd = tail[top + 1];
  for (let a = 1, up = pivot + step, down = pivot - step; a < count; a += 2, up += 2 * step, down -= 2 * step) {
    // prettier-ignore
    const b = a + 1, squareA = a * a, squareB = b * b;
    // prettier-ignore
    let evenA = topEven, oddA = topOdd, evenB = topEven, oddB = topOdd;
    for (let j = top - 2; j >= 0; j -= 2) {
      const even = tail[j];
      const odd = tail[j + 1];
      evenA = evenA * squareA + even;
      oddA = oddA * squareA + odd;
      evenB = evenB * squareB + even;
      oddB = oddB * squareB + odd;
    }
    oddA *= a;
    oddB *= b;
    // prettier-ignore
    const evenHeadA = h0 + h2 * squareA, oddHeadA = a * (h1 + h3 * squareA),
          evenHeadB = h0 + h2 * squareB, oddHeadB = b * (h1 + h3 * squareB);
    out[up] = evenHeadA + oddHeadA + (evenA + oddA);
    out[up + step] = evenHeadB + oddHeadB + (evenB + oddB);
    out[down] = evenHeadA - oddHeadA + (evenA - oddA);
    out[down - step] = evenHeadB - oddHeadB + (evenB - oddB);
  }
}
