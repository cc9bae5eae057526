// Even and odd polynomials as Chebyshev series Σ cⱼ·T_(degree − 2j)(x), summed by Clenshaw's recurrence.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";

export class CosineSeries {
  /** Each coefficient's hi, then its lo. */
  private readonly terms: readonly number[];
  /** T′ₖ = k·U_(k−1), so these are the coefficients of the derivative in the U's. */
  private readonly slopeTerms: readonly number[];

  constructor(
    private readonly degree: number,
    coefficients: readonly DD[],
  ) {
    this.terms = flattened(coefficients);
    this.slopeTerms = flattened(
      coefficients.slice(0, Math.ceil(degree / 2)).map((c, j) => dd.times(c, degree - 2 * j)),
    );
  }

  valueAt(x: DD): DD {
    const y = doubledT2(x);
    const [b0, b1] = clenshaw(this.terms, y);
    return this.degree % 2 ? dd.mul(x, dd.sub(b0, b1)) : dd.sub(b0, dd.scale(dd.mul(y, b1), 0.5));
  }

  slopeAt(x: DD): DD {
    const [b0, b1] = clenshaw(this.slopeTerms, doubledT2(x));
    return this.degree % 2 ? dd.add(b0, b1) : dd.scale(dd.mul(x, b0), 2);
  }

  /** The value and the slope in plain doubles, for the first steps towards a zero. */
  roughlyAt(x: number): { value: number; slope: number } {
    const { terms, slopeTerms } = this;
    const y = 4 * x * x - 2;
    // prettier-ignore
    let b1 = 0, b2 = 0, d1 = 0, d2 = 0;
    for (let i = 0; i < slopeTerms.length; i += 2) {
      const b0 = y * b1 + (terms[i] - b2);
      const d0 = y * d1 + (slopeTerms[i] - d2);
      b2 = b1;
      b1 = b0;
      d2 = d1;
      d1 = d0;
    }
    // An even polynomial has its constant term still to come.
    if (this.degree % 2) return { value: x * (b1 - b2), slope: d1 + d2 };
    return { value: 0.5 * y * b1 + (terms[slopeTerms.length] - b2), slope: 2 * x * d1 };
  }
}

function flattened(values: readonly DD[]): number[] {
  const result: number[] = [];
  for (const { hi, lo } of values) result.push(hi, lo);
  return result;
}

/** y = 2·T₂(x). Every second T or U obeys p_(k+2) = y·pₖ − p_(k−2). */
function doubledT2(x: DD): DD {
  return dd.plus(dd.scale(dd.mul(x, x), 4), -2);
}

/**
 * The last two values of b ← c + y·b₁ − b₂. Near x = 1 it magnifies rounding by the square of the degree, so each
 * rounding error is caught exactly and carried in a second recurrence, which doubles the precision.
 */
function clenshaw(terms: readonly number[], { hi: y, lo: yError }: DD): [DD, DD] {
  // prettier-ignore
  let b1 = 0, b2 = 0, error1 = 0, error2 = 0;
  for (let i = 0; i < terms.length; i += 2) {
    const hi = terms[i];
    const lo = terms[i + 1];
    const product = y * b1;
    const rest = hi - b2;
    const b0 = product + rest;
    const rounding = dd.productError(y, b1, product) + dd.sumError(hi, -b2, rest) + dd.sumError(product, rest, b0);
    const error0 = y * error1 + (rounding + lo + yError * b1 - error2);
    b2 = b1;
    b1 = b0;
    error2 = error1;
    error1 = error0;
  }
  return [dd.sum(b1, error1), dd.sum(b2, error2)];
}
