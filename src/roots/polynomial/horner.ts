// A real polynomial at a complex point, with a running bound on the error and no overflow at any degree.
import { exponentOf, powerOfTwo, timesPowerOfTwo } from "../../numeric/bits";
import type { Complex } from "../../numeric/complex";
import { productError, sumError } from "../../numeric/double-double";
import type { Wide } from "../../numeric/wide";

/** |re + i·im|, without overflow. Math.hypot is slower, and differs between engines. */
export function modulus(re: number, im: number): number {
  const large = Math.max(Math.abs(re), Math.abs(im));
  const ratio = Math.min(Math.abs(re), Math.abs(im)) / large;
  return large > 0 ? large * Math.sqrt(1 + ratio * ratio) : large;
}

/** All but `unit` are to be multiplied by 2^exponent. */
export interface Evaluation {
  readonly value: Complex;
  /** The derivative with respect to z/unit. */
  readonly slope: Complex;
  /** A bound on the value's error, before its last rounding. */
  readonly noise: number;
  readonly exponent: number;
  /** A power of two near |z|. */
  readonly unit: number;
}

const ROUNDOFF = 1.1102230246251565e-16;
/** The running sums stay within 2^±RANGE, so that their rounding errors are normal doubles too. */
const RANGE = 300;
const LARGE = 1e90;
/** Far below that of any term, at any z. */
const EXPONENT_OF_ZERO = -1e8;
/** Several times what simple or multiple roots need, at any degree. */
const MAX_SWEEPS = 500;

/** A running sum of Horner's rule. Its low parts gather the rounding errors, if they are asked for. */
class Sum {
  re = -0;
  im = -0;
  reLow = -0;
  imLow = -0;

  /** Becomes this·z + term. */
  advance(z: Complex, term: Sum): void {
    const { re, im } = this;
    this.re = re * z.re - im * z.im + term.re;
    this.im = re * z.im + im * z.re + term.im;
  }

  advanceCompensated({ re: x, im: y }: Complex, term: Sum): void {
    const { re, im, reLow, imLow } = this;
    // prettier-ignore
    const reX = re * x, imY = im * y, reY = re * y, imX = im * x, real = reX - imY, imaginary = reY + imX;
    this.re = real + term.re;
    this.im = imaginary + term.im;
    const reError = productError(re, x, reX) - productError(im, y, imY) + sumError(reX, -imY, real);
    const imError = productError(re, y, reY) + productError(im, x, imX) + sumError(reY, imX, imaginary);
    this.reLow = reLow * x - imLow * y + (reError + sumError(real, term.re, this.re) + term.reLow);
    this.imLow = reLow * y + imLow * x + (imError + sumError(imaginary, term.im, this.im) + term.imLow);
  }

  scale(factor: number): void {
    this.re *= factor;
    this.im *= factor;
    this.reLow *= factor;
    this.imLow *= factor;
  }

  total(): Complex {
    return { re: this.re + this.reLow, im: this.im + this.imLow };
  }
}

export class Polynomial {
  readonly degree: number;
  /** Coefficient k is mantissas[k]·2^exponents[k]. */
  readonly mantissas: Float64Array;
  readonly exponents: Int32Array;
  /** What a mantissa leaves out of a coefficient that is no double. */
  private readonly lows: Float64Array;

  /** @param coefficients Constant term first. Neither the first nor the last is 0. */
  constructor(coefficients: readonly (number | Wide)[]) {
    this.degree = coefficients.length - 1;
    this.exponents = new Int32Array(coefficients.length);
    this.mantissas = new Float64Array(coefficients.length);
    this.lows = new Float64Array(coefficients.length);
    coefficients.forEach((c, k) => {
      const { mantissa, exponent } = typeof c === "number" ? { mantissa: { hi: c, lo: -0 }, exponent: 0 } : c;
      const own = c === 0 ? EXPONENT_OF_ZERO : exponentOf(mantissa.hi);
      this.exponents[k] = exponent + own;
      this.mantissas[k] = timesPowerOfTwo(mantissa.hi, -own);
      this.lows[k] = timesPowerOfTwo(mantissa.lo, -own);
    });
  }

  /** Whether the iteration may go on to this sweep, counted from 0. */
  allowsSweep(sweep: number): boolean {
    return sweep < MAX_SWEEPS;
  }

  /** @param compensated Whether to work as if in twice the precision. */
  at(z: Complex, compensated: boolean): Evaluation {
    const { degree, mantissas, lows, exponents } = this;
    const unitExponent = Math.max(-1022, Math.min(1022, exponentOf(Math.abs(z.re) + Math.abs(z.im))));
    const unit = powerOfTwo(unitExponent);
    const scaled = { re: z.re / unit, im: z.im / unit };
    const radius = modulus(scaled.re, scaled.im);
    const value = new Sum();
    const slope = new Sum();
    const term = new Sum();
    // The sizes of the running value and of its low part, summed with the weights that their errors have in the result.
    let size = 0;
    let lowSize = 0;
    let exponent = exponents[degree] + Math.imul(degree, unitExponent);
    for (let k = degree; k >= 0; k--) {
      // A plain product may be −0, which takes the whole loop off the engine's integer path.
      const own = exponents[k] + Math.imul(k, unitExponent);
      if (own - exponent > RANGE || size > LARGE || (size < 1 / LARGE && k < degree)) {
        const shift = Math.max(own - exponent, exponentOf(size));
        const factor = timesPowerOfTwo(1, -shift);
        value.scale(factor);
        slope.scale(factor);
        size *= factor;
        lowSize *= factor;
        exponent += shift;
      }
      term.re = own - exponent < -1000 ? 0 : mantissas[k] * powerOfTwo(own - exponent);
      if (compensated) {
        term.reLow = own - exponent < -1000 ? -0 : lows[k] * powerOfTwo(own - exponent);
        slope.advanceCompensated(scaled, value);
        value.advanceCompensated(scaled, term);
      } else {
        slope.advance(scaled, value);
        value.advance(scaled, term);
      }
      size = size * radius + (Math.abs(value.re) + Math.abs(value.im));
      lowSize = lowSize * radius + (Math.abs(value.reLow) + Math.abs(value.imLow));
    }
    // A step's product and sum err by under 4 roundoffs of their size. The low part's step has three more additions.
    const noise = compensated ? 16 * ROUNDOFF * (lowSize + 2 * ROUNDOFF * size) : 4 * ROUNDOFF * size;
    return { value: value.total(), slope: slope.total(), noise, exponent, unit };
  }
}
