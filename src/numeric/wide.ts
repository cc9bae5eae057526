// Double-doubles with an exponent of their own, for quantities such as Y_1000(1) that overflow on the way to a result.
import { exponentOf, powerOfTwo, timesPowerOfTwo } from "./bits";
import * as dd from "./double-double";
import type { DD } from "./double-double";

/** mantissa·2^exponent, where the mantissa is 0 or between 1 and 2 in size. */
export interface Wide {
  readonly mantissa: DD;
  readonly exponent: number;
}

export const ZERO: Wide = { mantissa: dd.ZERO, exponent: 0 };
export const ONE: Wide = { mantissa: dd.ONE, exponent: 0 };

/** value·2^exponent. */
export function from(value: DD, exponent = 0): Wide {
  if (value.hi === 0) return ZERO;
  const own = exponentOf(value.hi);
  return { mantissa: shifted(value, -own), exponent: exponent + own };
}

function shifted(value: DD, n: number): DD {
  if (Math.abs(n) <= 1000) return dd.scale(value, powerOfTwo(n));
  return { hi: timesPowerOfTwo(value.hi, n), lo: timesPowerOfTwo(value.lo, n) };
}

/** An infinity gets an infinite exponent. */
export function fromNumber(value: number): Wide {
  if (Math.abs(value) === Infinity) return from(dd.from(Math.sign(value)), Infinity);
  return from(dd.from(value));
}

export function toNumber(a: Wide): number {
  return timesPowerOfTwo(a.mantissa.hi, a.exponent);
}

/** a·2^exponent. */
export function toDD(a: Wide, exponent = 0): DD {
  return shifted(a.mantissa, a.exponent + exponent);
}

export function sign(a: Wide): number {
  return Math.sign(a.mantissa.hi);
}

export function neg(a: Wide): Wide {
  return { mantissa: dd.neg(a.mantissa), exponent: a.exponent };
}

export function add(a: Wide, b: Wide): Wide {
  if (a.mantissa.hi === 0) return b;
  if (b.mantissa.hi === 0) return a;
  if (a.exponent < b.exponent) return add(b, a);
  return from(dd.add(a.mantissa, shifted(b.mantissa, b.exponent - a.exponent || 0)), a.exponent);
}

export function sub(a: Wide, b: Wide): Wide {
  return add(a, neg(b));
}

export function mul(a: Wide, b: Wide): Wide {
  if (b === ONE || a === ZERO) return a;
  return from(dd.mul(a.mantissa, b.mantissa), a.exponent + b.exponent);
}

export function div(a: Wide, b: Wide): Wide {
  return from(dd.div(a.mantissa, b.mantissa), a.exponent - b.exponent);
}

export function times(a: Wide, factor: DD): Wide {
  return mul(a, from(factor));
}

export function sqrt(a: Wide): Wide {
  const half = Math.floor(a.exponent / 2);
  return from(dd.sqrt(shifted(a.mantissa, a.exponent - 2 * half)), half);
}
