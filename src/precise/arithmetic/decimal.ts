// Writes a result in decimal.
import { float, type Float, ONE, round, sign, signed } from "./float";
import { Precision } from "./precision";

/**
 * A result is first rounded to this many further digits. So one that is exactly half-way, as ¼ is for one digit, rounds
 * away from 0 whichever side its rounding errors have left it on.
 */
const FURTHER_DIGITS = 12;

/** The bits that must be right for a number of digits. */
export function bitsFor(digits: number): number {
  return Math.ceil((digits + FURTHER_DIGITS + 3) * Math.log2(10));
}

/** In the form of `Number.prototype.toPrecision`, but a plain "0" for 0. */
export function toDecimal(value: Float, digits: number): string {
  if (value.mantissa === 0n) return "0";
  // The estimate of the exponent may be off by one, so the length of the digits has the last word.
  const shift = digits + FURTHER_DIGITS - Math.floor(value.log2 * Math.log10(2));
  const long = round(timesPowerOfTen(signed(value, sign(value)), shift, bitsFor(digits) + 64)).mantissa;
  const dropped = long.toString().length - digits;
  const unit = 10n ** BigInt(dropped);
  const text = ((long + unit / 2n) / unit).toString();
  const exponent = text.length - 1 + dropped - shift;
  return (value.mantissa < 0n ? "-" : "") + withPoint(text.slice(0, digits), exponent);
}

function timesPowerOfTen(value: Float, n: number, bits: number): Float {
  const { mul, div } = new Precision(bits);
  let power = ONE;
  for (const bit of Math.abs(n).toString(2)) power = mul(mul(power, power), float(bit === "1" ? 10n : 1n, 0));
  return n < 0 ? div(value, power) : mul(value, power);
}

function withPoint(digits: string, exponent: number): string {
  const split = (at: number): string => (at < digits.length ? `${digits.slice(0, at)}.${digits.slice(at)}` : digits);
  if (exponent < -6 || exponent >= digits.length) return `${split(1)}e${exponent < 0 ? "" : "+"}${exponent}`;
  return exponent < 0 ? `0.${"0".repeat(-exponent - 1)}${digits}` : split(exponent + 1);
}
