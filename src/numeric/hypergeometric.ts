// Hypergeometric series: convergent ones, and asymptotic ones where their terms get small enough.
//
// The sums are compensated: each number in plain doubles comes with its rounding error, marked Low. That is as good as
// double-double, and several times as quick.
import * as dd from "./double-double";
import { type DD, productError, sumError } from "./double-double";
import { lost } from "./message";

/** Callers keep to arguments that take 150 terms at most. */
const MAX_TERMS = 300;

/**
 * Σ (a₁)ₖ·…/(b)ₖ·zᵏ/k! over the numerators a, and its derivative in z, which keeps its digits even where z underflows.
 * Without b there is no such factor.
 */
export function hypergeometric(
  numerators: readonly DD[],
  b: DD | undefined,
  z: DD,
  negligible = 1e-22,
): { value: DD; slope: DD } {
  // prettier-ignore
  let term = 1, termLow = 0, value = 1, valueLow = 0, slope = 0, slopeLow = 0;
  for (let k = 0; k < MAX_TERMS; k++) {
    const last = Math.abs(term);
    for (let i = 0; i < numerators.length; i++) {
      const a = numerators[i];
      const factor = a.hi + k;
      const product = term * factor;
      termLow =
        termLow * factor + (term + termLow) * (sumError(a.hi, k, factor) + a.lo) + productError(term, factor, product);
      term = product;
    }
    if (b) {
      // Next to a pole, the low part of b may be all of the divisor.
      const rough = b.hi + k;
      const error = sumError(b.hi, k, rough) + b.lo;
      const divisor = rough + error;
      // The reciprocals do not wait for the term, and the remainder makes up for their rounding.
      const inverse = 1 / divisor;
      const quotient = term * inverse;
      const back = quotient * divisor;
      termLow =
        (term - back - productError(quotient, divisor, back) + termLow - quotient * (rough - divisor + error)) *
        inverse;
      term = quotient;
    }
    // This is the next term of the derivative.
    let total = slope + term;
    slopeLow += sumError(slope, term, total) + termLow;
    slope = total;

    const product = term * z.hi;
    const productLow = termLow * z.hi + term * z.lo + productError(term, z.hi, product);
    const inverse = 1 / (k + 1);
    term = (product + productLow) * inverse;
    const back = term * (k + 1);
    termLow = (product - back - productError(term, k + 1, back) + productLow) * inverse;
    total = value + term;
    valueLow += sumError(value, term, total) + termLow;
    value = total;
    // One small term proves nothing: after a factor that nearly vanishes, the terms may grow again.
    if (Math.abs(term) <= last && last <= negligible * (Math.abs(value) + Math.abs(slope * z.hi))) {
      return { value: dd.sum(value, valueLow), slope: dd.sum(slope, slopeLow) };
    }
  }
  throw lost(z.hi);
}
