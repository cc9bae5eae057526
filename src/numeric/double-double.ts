// Double-double arithmetic: about 106 bits from pairs of doubles (Dekker 1971; Hida, Li and Bailey 2001).
// Operands must stay between about 1e-290 and 1e300 in size. wide.ts lifts that limit.

/** The unevaluated sum hi + lo, where hi is the double nearest to it. */
export interface DD {
  readonly hi: number;
  readonly lo: number;
}

export const ZERO: DD = { hi: 0, lo: 0 };
export const HALF: DD = { hi: 0.5, lo: 0 };
export const ONE: DD = { hi: 1, lo: 0 };
export const PI: DD = { hi: 3.141592653589793, lo: 1.2246467991473532e-16 };

/** 2^27 + 1: Veltkamp's constant, which cuts a double into two halves of 26 bits. */
const SPLITTER = 134217729;

/** a + b − sum exactly, where sum is the rounded a + b. */
export function sumError(a: number, b: number, sum: number): number {
  const fromB = sum - a;
  return a - (sum - fromB) + (b - fromB);
}

/** a·b − product exactly, where product is the rounded a·b. JavaScript has no fused multiply-add. */
export function productError(a: number, b: number, product: number): number {
  const spreadA = SPLITTER * a;
  const spreadB = SPLITTER * b;
  const aHigh = spreadA - (spreadA - a);
  const bHigh = spreadB - (spreadB - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - product + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** Needs |large| ≥ |small|. */
function normalized(large: number, small: number): DD {
  const hi = large + small;
  return { hi, lo: small - (hi - large) };
}

export function from(value: number): DD {
  return { hi: value, lo: 0 };
}

/** The exact sum of two doubles. */
export function sum(a: number, b: number): DD {
  const hi = a + b;
  return { hi, lo: sumError(a, b, hi) };
}

/** The exact product of two doubles. */
export function product(a: number, b: number): DD {
  const hi = a * b;
  return { hi, lo: productError(a, b, hi) };
}

export function neg(a: DD): DD {
  return { hi: -a.hi, lo: -a.lo };
}

export function abs(a: DD): DD {
  return a.hi < 0 ? neg(a) : a;
}

export function add(a: DD, b: DD): DD {
  const hi = a.hi + b.hi;
  return normalized(hi, sumError(a.hi, b.hi, hi) + (a.lo + b.lo));
}

export function sub(a: DD, b: DD): DD {
  const hi = a.hi - b.hi;
  return normalized(hi, sumError(a.hi, -b.hi, hi) + (a.lo - b.lo));
}

export function mul(a: DD, b: DD): DD {
  const hi = a.hi * b.hi;
  return normalized(hi, productError(a.hi, b.hi, hi) + (a.hi * b.lo + a.lo * b.hi));
}

export function div(a: DD, b: DD): DD {
  const quotient = a.hi / b.hi;
  const back = quotient * b.hi;
  return normalized(quotient, (a.hi - back - productError(quotient, b.hi, back) + (a.lo - quotient * b.lo)) / b.hi);
}

/** a + b for a plain double b. `times` and `over` are its likes. */
export function plus(a: DD, b: number): DD {
  const hi = a.hi + b;
  return normalized(hi, sumError(a.hi, b, hi) + a.lo);
}

export function times(a: DD, b: number): DD {
  const hi = a.hi * b;
  return normalized(hi, productError(a.hi, b, hi) + a.lo * b);
}

export function over(a: DD, b: number): DD {
  return div(a, from(b));
}

/** a·b + c·d. */
export function dot(a: DD, b: DD, c: DD, d: DD): DD {
  const first = a.hi * b.hi;
  const second = c.hi * d.hi;
  const hi = first + second;
  const errors = productError(a.hi, b.hi, first) + productError(c.hi, d.hi, second) + sumError(first, second, hi);
  return sum(hi, errors + (a.hi * b.lo + a.lo * b.hi + c.hi * d.lo + c.lo * d.hi));
}

/** a·factor, where the factor is ± a power of two, so that nothing rounds. */
export function scale(a: DD, factor: number): DD {
  return { hi: a.hi * factor, lo: a.lo * factor };
}

export function sqrt(a: DD): DD {
  const root = Math.sqrt(a.hi);
  if (root === 0) return ZERO;
  const square = root * root;
  return normalized(root, (a.hi - square - productError(root, root, square) + a.lo) / (2 * root));
}

/** a − b as a double, right to its own last bits even where a and b agree in all of hi. */
export function gap(a: DD, b: DD): number {
  return a.hi - b.hi + (a.lo - b.lo);
}
