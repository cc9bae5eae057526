// A polynomial with BigInt coefficients. Where twice the precision leaves a value in doubt, Horner's rule runs again in
// BigInts, with as many bits as the cancellation takes.
import { bitLength, toFixed, toWide } from "../../numeric/big-fixed";
import { exponentOf, timesPowerOfTwo } from "../../numeric/bits";
import { type Complex, div } from "../../numeric/complex";
import * as dd from "../../numeric/double-double";
import { LN2, logOfWide } from "../../numeric/elementary";
import * as wide from "../../numeric/wide";
import { type Evaluation, modulus, Polynomial } from "./horner";

/** The number whole·2^exponent. */
interface Dyadic {
  readonly whole: bigint;
  readonly exponent: number;
}

function dyadicOf(c: number | bigint): Dyadic {
  if (typeof c === "bigint" || c === 0) return { whole: BigInt(c), exponent: 0 };
  const exponent = exponentOf(c) - 52;
  return { whole: toFixed(c, -exponent), exponent };
}

/** No further sweep starts after this many steps of Horner's rule in BigInts, which take about a minute. */
const MAX_STEPS = 3e7;
/** A value's noise is harmless below this share of the value, or where it moves a root by this share of its size. */
const OF_VALUE = 1e-6;
const OF_ROOT = 1e-30;

function isClear({ value, slope, noise }: Evaluation): boolean {
  return noise <= OF_VALUE * modulus(value.re, value.im) || noise <= OF_ROOT * modulus(slope.re, slope.im);
}

export class ExactPolynomial extends Polynomial {
  private readonly exact: readonly Dyadic[];
  /** The working precision, which only grows. */
  private bits = 192;
  /** Wilkinson's, Bessel's and the orthogonal polynomials lose under 3 bits per degree. The rest is for multiple roots. */
  private readonly maxBits = 1024 + 4 * this.degree;
  private steps = 0;

  constructor(coefficients: readonly (number | bigint)[]) {
    const exact = coefficients.map(dyadicOf);
    super(exact.map(({ whole, exponent }) => (whole === 0n ? 0 : toWide(whole, -exponent))));
    this.exact = exact;
  }

  /** Points close in on a multiple root linearly, and the polynomial's value loses about 3 bits in a sweep. */
  override allowsSweep(sweep: number): boolean {
    return sweep < this.maxBits && this.steps < MAX_STEPS;
  }

  override at(z: Complex, compensated: boolean): Evaluation {
    const quick = super.at(z, compensated);
    if (!compensated) return quick;
    // Cutting the coefficients to 106 bits adds less than the noise that is there.
    let result = { ...quick, noise: 2 * quick.noise };
    if (isClear(result)) return result;
    while (!isClear((result = this.inBigInts(z, quick.unit))) && this.bits < this.maxBits) {
      this.bits = Math.min(Math.ceil(1.5 * this.bits), this.maxBits);
    }
    return result;
  }

  private inBigInts(z: Complex, unit: number): Evaluation {
    const { degree, exponents, exact, bits } = this;
    this.steps += degree;
    // z = (x + iy)·2^lowest, exactly.
    const lowest = Math.min(...[z.re, z.im].filter((part) => part !== 0).map(exponentOf)) - 52;
    const [x, y] = [toFixed(z.re, -lowest), toFixed(z.im, -lowest)];
    const octaves = logOfWide(wide.from(dd.from(modulus(z.re, z.im)))).hi / LN2.hi;
    const largestTerm = exponents.reduce((most, own, k) => Math.max(most, own + Math.ceil(k * octaves)), -Infinity);
    // Step k counts in units of 2^gridAt(k), so that no step's unit is worth more in the result than the last one's.
    const gridAt = (k: number): number => largestTerm - bits - Math.ceil(k * octaves);

    // The sums of aₖzᵏ, and of k·aₖzᵏ, which is z times the derivative.
    let [re, im, riseRe, riseIm] = [0n, 0n, 0n, 0n];
    for (let k = degree; k >= 0; k--) {
      const shift = BigInt(gridAt(k) - gridAt(k + 1) - lowest);
      const term = exact[k].whole << BigInt(exact[k].exponent - gridAt(k));
      [riseRe, riseIm] = [riseRe + re, riseIm + im];
      [riseRe, riseIm] = [(riseRe * x - riseIm * y) >> shift, (riseRe * y + riseIm * x) >> shift];
      [re, im] = [((re * x - im * y) >> shift) + term, (re * y + im * x) >> shift];
    }

    // The largest sum keeps 128 bits. A step cuts off under 3 units, and so does this.
    const dropped = Math.max(0, ...[re, im, riseRe, riseIm].map((sum) => bitLength(sum) - 128));
    const leading = (sum: bigint): number => Number(sum >> BigInt(dropped));
    return {
      value: { re: leading(re), im: leading(im) },
      slope: div({ re: leading(riseRe), im: leading(riseIm) }, { re: z.re / unit, im: z.im / unit }),
      noise: 3 + timesPowerOfTwo(3 * (degree + 1), -dropped),
      exponent: gridAt(0) + dropped,
      unit,
    };
  }
}
