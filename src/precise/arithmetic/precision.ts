// Arithmetic that rounds to a number of bits.
import type { Arithmetic } from "../../numeric/arithmetic";
import { float, type Float, type Fraction, fromLog2, fromNumber, neg, product, scale, sum, ZERO } from "./float";

/** Thrown where rounding has swamped a result, so that the work is done again with more bits. */
export class TooFewBits extends Error {}

/** Its operations are bound, so they can be taken apart: `const { add, mul } = precision`. */
export class Precision implements Arithmetic<Float> {
  /** @param inputBits The length of all the exact inputs together. */
  constructor(
    readonly bits: number,
    readonly inputBits = 0,
  ) {}

  readonly from = fromNumber;

  readonly add = (a: Float, b: Float): Float => {
    if (Math.abs(a.log2 - b.log2) > this.bits + 2) return a.log2 > b.log2 ? a : b;
    return this.rounded(sum(a, b));
  };

  readonly sub = (a: Float, b: Float): Float => this.add(a, neg(b));

  readonly mul = (a: Float, b: Float): Float => this.rounded(product(a, b));

  readonly div = (a: Float, b: Float): Float => {
    if (b.mantissa === 0n) throw new TooFewBits();
    if (a.mantissa === 0n) return ZERO;
    const exponent = Math.floor(a.log2 - b.log2) - this.bits;
    const shift = a.exponent - b.exponent - exponent;
    const quotient =
      shift >= 0 ? (a.mantissa << BigInt(shift)) / b.mantissa : a.mantissa / (b.mantissa << BigInt(-shift));
    return float(quotient, exponent);
  };

  /** By Heron's iteration, which doubles the good bits from the 12 of its start. */
  readonly sqrt = (a: Float): Float => {
    let root = fromLog2(a.log2 / 2);
    for (let good = 11; good < this.bits; good *= 2) root = scale(this.add(root, this.div(a, root)), -1);
    return root;
  };

  /** An input, with so many bits that it equals another, or a whole number, only if it does so exactly. */
  readonly read = ({ numerator, denominator }: Fraction): Float =>
    denominator === 1n
      ? float(numerator, 0)
      : this.plus(this.inputBits).div(float(numerator, 0), float(denominator, 0));

  plus(bits: number): Precision {
    return new Precision(this.bits + Math.ceil(bits), this.inputBits);
  }

  /**
   * a + b, where the true sum may be exactly 0, as for a node of a skew Jacobi rule. Fractions of a given length can be
   * tuned to cancel about twice that many bits, so what cancels much further is 0.
   */
  sumOrZero(a: Float, b: Float): Float {
    const total = this.add(a, b);
    const depth = 2 * this.inputBits + 128;
    if (a.mantissa === 0n || total.log2 > a.log2 - depth) return total;
    if (this.bits < depth + 64) throw new TooFewBits();
    return ZERO;
  }

  private rounded(a: Float): Float {
    if (a.mantissa === 0n) return ZERO;
    const excess = Math.floor(a.log2) - a.exponent - this.bits;
    if (excess <= 0) return a;
    return { mantissa: a.mantissa >> BigInt(excess), exponent: a.exponent + excess, log2: a.log2 };
  }
}
