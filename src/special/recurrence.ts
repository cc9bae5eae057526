// Values of orthogonal polynomials, by their three-term recurrences in double-double.
import { exponentOf, powerOfTwo } from "../numeric/bits";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";

/**
 * Makes p_(k+1) from p_k and p_(k−1), with p₀ = 1 and p_(−1) = 0.
 * For a huge x it gets x/unit, and terms that are divided by unit^k and unit^(k+1).
 */
export type Recurrence = (k: number, x: DD, last: DD, before: DD, unit: number) => DD;

/** p_n(x), in O(n). */
export function recur(n: number, x: number, next: Recurrence): Wide {
  const unitExponent = Math.abs(x) > 1e100 ? exponentOf(x) - 1 : 0;
  const unit = powerOfTwo(unitExponent);
  const point = dd.from(x / unit);
  let last = dd.ONE;
  let before = dd.ZERO;
  let exponent = n * unitExponent;
  for (let k = 0; k < n; k++) {
    const value = next(k, point, last, before, unit);
    before = unit === 1 ? last : dd.scale(last, 1 / unit / unit);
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
