// Complex numbers in doubles and in double-double. Their parts must be far from overflow and underflow when squared.
import * as dd from "./double-double";
import type { DD } from "./double-double";

/** The complex number re + i·im. */
export interface Complex {
  re: number;
  im: number;
}

export function add(a: Complex, b: Complex): Complex {
  return { re: a.re + b.re, im: a.im + b.im };
}

export function mul(a: Complex, b: Complex): Complex {
  return { re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re };
}

export function times(a: Complex, factor: number): Complex {
  return { re: a.re * factor, im: a.im * factor };
}

export function div(a: Complex, b: Complex): Complex {
  const square = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / square, im: (a.im * b.re - a.re * b.im) / square };
}

export function abs({ re, im }: Complex): number {
  return Math.sqrt(re * re + im * im);
}

/** The principal square root, for a number in the right half-plane. */
export function sqrt(a: Complex): Complex {
  const re = Math.sqrt(0.5 * (abs(a) + a.re));
  return { re, im: a.im / (2 * re) };
}

export interface ComplexDD {
  readonly re: DD;
  readonly im: DD;
}

export function toDD({ re, im }: Complex): ComplexDD {
  return { re: dd.from(re), im: dd.from(im) };
}

export function rounded({ re, im }: ComplexDD): Complex {
  return { re: re.hi, im: im.hi };
}

export function addDD(a: ComplexDD, b: ComplexDD): ComplexDD {
  return { re: dd.add(a.re, b.re), im: dd.add(a.im, b.im) };
}

export function mulDD(a: ComplexDD, b: ComplexDD): ComplexDD {
  return { re: dd.dot(a.re, b.re, dd.neg(a.im), b.im), im: dd.dot(a.re, b.im, a.im, b.re) };
}

export function timesDD(a: ComplexDD, factor: DD): ComplexDD {
  return { re: dd.mul(a.re, factor), im: dd.mul(a.im, factor) };
}

export function divDD(a: ComplexDD, b: ComplexDD): ComplexDD {
  const conjugate = { re: b.re, im: dd.neg(b.im) };
  return timesDD(mulDD(a, conjugate), dd.div(dd.ONE, dd.dot(b.re, b.re, b.im, b.im)));
}
