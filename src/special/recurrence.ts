// Values of orthogonal polynomials of low degree, by their three-term recurrences in double-double.
import { exponentOf, powerOfTwo, timesPowerOfTwo } from "../numeric/bits";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";

/** Up to this degree, a recurrence is as quick as a continuation. It also keeps an exact zero exact. */
export const MAX_RECURRENCE = 100;

/**
 * Makes p_(k+1) from p_k and p_(k−1), with p₀ = 1 and p_(−1) = 0.
 * For a huge x it gets x·shrink, and terms that are multiplied by shrink^k and shrink^(k+1).
 */
export type Recurrence = (k: number, x: DD, last: DD, before: DD, shrink: number) => DD;

/** p_n(x), in O(n). It is 0 for n = −1. */
export function recur(n: number, x: Wide, next: Recurrence): Wide {
  const unitExponent = x.exponent > 300 ? x.exponent : 0;
  const shrink = timesPowerOfTwo(1, -unitExponent);
  const point = wide.toDD(x, -unitExponent);
  let last = n < 0 ? dd.ZERO : dd.ONE;
  let before = dd.ZERO;
  let exponent = n * unitExponent;
  for (let k = 0; k < n; k++) {
    const value = next(k, point, last, before, shrink);
    before = shrink === 1 ? last : dd.scale(last, shrink * shrink);
    last = value;
    const size = Math.abs(last.hi) + Math.abs(before.hi);
    if (size > 1e100 || size < 1e-100) {
      const excess = Math.max(-1000, exponentOf(size));
      last = dd.scale(last, powerOfTwo(-excess));
      before = dd.scale(before, powerOfTwo(-excess));
      exponent += excess;
    }
  }
  return wide.from(last, exponent);
}

/** (k + 1)·L_(k+1) = (2k + 1 + α − x)·L_k − (k + α)·L_(k−1). */
export function laguerreRecurrence(alpha: DD): Recurrence {
  return (k, x, last, before, shrink) =>
    dd.over(
      dd.sub(dd.mul(dd.sub(dd.scale(dd.plus(alpha, 2 * k + 1), shrink), x), last), dd.mul(dd.plus(alpha, k), before)),
      k + 1,
    );
}

/** DLMF 18.9.2, whose first step is 0/0 where α + β is 0 or −1. */
export function jacobiRecurrence(alpha: DD, beta: DD): Recurrence {
  const sum = dd.add(alpha, beta);
  const difference = dd.sub(alpha, beta);
  return (k, x, last, before, shrink) => {
    const span = dd.plus(sum, 2 * k);
    const nextSpan = dd.plus(sum, 2 * k + 2);
    const offset = dd.scale(difference, shrink);
    if (k === 0) return dd.scale(dd.add(dd.mul(nextSpan, x), offset), 0.5);
    const onLast = dd.mul(dd.plus(span, 1), dd.add(dd.mul(dd.mul(span, nextSpan), x), dd.mul(offset, sum)));
    const onBefore = dd.mul(dd.mul(dd.plus(alpha, k), dd.plus(beta, k)), dd.scale(nextSpan, 2));
    const divisor = dd.times(dd.mul(dd.plus(sum, k + 1), span), 2 * k + 2);
    return dd.div(dd.sub(dd.mul(onLast, last), dd.mul(onBefore, before)), divisor);
  };
}
