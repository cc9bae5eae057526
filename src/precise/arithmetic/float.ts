// Binary floating-point numbers of any length, on BigInt. These operations are exact; those in precision.ts round.
import { bitLength } from "../../numeric/big-fixed";
import { exponentOf, timesPowerOfTwo } from "../../numeric/bits";

/** mantissa·2^exponent. */
export interface Float {
  readonly mantissa: bigint;
  readonly exponent: number;
  /** log₂ of its size as a double, or −∞ for 0. Step lengths and tolerances use it, as it never overflows. */
  readonly log2: number;
}

export const ZERO: Float = { mantissa: 0n, exponent: 0, log2: -Infinity };
export const ONE: Float = { mantissa: 1n, exponent: 0, log2: 0 };

export function float(mantissa: bigint, exponent: number): Float {
  const rough = Math.abs(Number(mantissa));
  if (rough === 0) return ZERO;
  if (rough < Infinity) return { mantissa, exponent, log2: Math.log2(rough) + exponent };
  const dropped = bitLength(mantissa) - 64;
  return { mantissa, exponent, log2: Math.log2(Math.abs(Number(mantissa >> BigInt(dropped)))) + dropped + exponent };
}

export function fromNumber(value: number): Float {
  if (Number.isInteger(value)) return float(BigInt(value), 0);
  const lastBit = exponentOf(value) - 52;
  return float(BigInt(timesPowerOfTwo(value, -lastBit)), lastBit);
}

/** A short number close to 2^log2. */
export function fromLog2(log2: number): Float {
  const exponent = Math.floor(log2) - 12;
  return float(BigInt(Math.round(2 ** (log2 - exponent))), exponent);
}

export function toNumber(a: Float): number {
  if (a.mantissa === 0n) return 0;
  const bits = 128 - Math.floor(a.log2);
  return timesPowerOfTwo(Number(toFixed(a, bits)), -bits);
}

/** floor(a·2^bits): a in fixed point. */
export function toFixed({ mantissa, exponent }: Float, bits: number): bigint {
  return mantissa << BigInt(exponent + bits);
}

export function sign({ mantissa }: Float): number {
  return mantissa > 0n ? 1 : mantissa < 0n ? -1 : 0;
}

/** a·2^n. */
export function scale({ mantissa, exponent, log2 }: Float, n: number): Float {
  return { mantissa, exponent: exponent + n, log2: log2 + n };
}

export function neg({ mantissa, exponent, log2 }: Float): Float {
  return { mantissa: -mantissa, exponent, log2 };
}

/** a, or −a for a negative direction. */
export function signed(a: Float, direction: number): Float {
  return direction < 0 ? neg(a) : a;
}

export function sum(a: Float, b: Float): Float {
  if (a.mantissa === 0n) return b;
  if (b.mantissa === 0n) return a;
  const exponent = Math.min(a.exponent, b.exponent);
  return float(toFixed(a, -exponent) + toFixed(b, -exponent), exponent);
}

export function difference(a: Float, b: Float): Float {
  return sum(a, neg(b));
}

export function product(a: Float, b: Float): Float {
  return { mantissa: a.mantissa * b.mantissa, exponent: a.exponent + b.exponent, log2: a.log2 + b.log2 };
}

/** The nearest whole number. */
export function round(a: Float): Float {
  return float((toFixed(a, 1) + 1n) >> 1n, 0);
}

export interface Fraction {
  readonly numerator: bigint;
  /** Positive. */
  readonly denominator: bigint;
}
