// M(a, b, x) by its power series in BigInt, with as many bits as its cancellation takes. A walk cannot do this where a
// is next to a negative integer: there M first dies away and then grows again, from a share too small to carry.
import { bitLength, DOUBLE_BITS, toFixed, toWide } from "../numeric/big-fixed";
import { exponentOf } from "../numeric/bits";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";

/** The work grows as the square of this, and takes about a second here. */
export const MAX_TERMS = 60000;
/** The bits that a result must keep, with room for the rounding of every term. */
const GOOD_BITS = 112;

/** Undefined where it would take more than MAX_TERMS terms. */
export function kummerSeries(a: DD, b: DD, x: number): Wide | undefined {
  // A first try assumes a result near 1. A second serves down to the least double, and a true zero ends there too.
  for (const depth of [GOOD_BITS + 64, GOOD_BITS + 1200]) {
    const plan = planOf(a, b, x, depth);
    if (!plan) return undefined;
    const bits = plan.growth + depth;
    const total = sumOf(a, b, x, plan.terms, bits);
    if (bitLength(total) >= plan.growth + GOOD_BITS) return toWide(total, bits);
  }
  return wide.ZERO;
}

/** How many terms it takes to fall below 2^−depth for good, and by how many bits a term may outgrow an earlier one. */
function planOf(a: DD, b: DD, x: number, depth: number): { terms: number; growth: number } | undefined {
  let term = wide.from(dd.ONE);
  let [least, growth] = [0, 0];
  for (let k = 0; k < MAX_TERMS; k++) {
    const ratio = wide.div(wide.times(wide.fromNumber(x), dd.plus(a, k)), wide.from(dd.times(dd.plus(b, k), k + 1)));
    term = wide.mul(term, ratio);
    if (wide.sign(term) === 0) return { terms: k, growth };
    least = Math.min(least, term.exponent);
    growth = Math.max(growth, term.exponent - least + 1);
    // |a + j|/(j + 1) moves monotonically towards 1 or through 0, so this bounds every later ratio.
    const laterRatios = (Math.max(1, Math.abs(a.hi + k + 1) / (k + 2)) * Math.abs(x)) / (b.hi + k + 1);
    if (laterRatios < 1 && term.exponent - exponentOf(1 - laterRatios) < -depth) return { terms: k + 1, growth };
  }
  return undefined;
}

function sumOf(a: DD, b: DD, x: number, terms: number, bits: number): bigint {
  // The parameters as whole multiples of one power of two, as large as it can be, so that they are short.
  const exact = [a, b, dd.from(x), dd.ONE].map(({ hi, lo }) => toFixed(hi, DOUBLE_BITS) + toFixed(lo, DOUBLE_BITS));
  const union = exact.reduce((all, n) => all | n);
  const [A, B, X, one] = exact.map((n) => n >> BigInt(bitLength(union & -union) - 1));
  let term = 1n << BigInt(bits);
  let total = term;
  for (let k = 0n; k < terms; k++) {
    term = (term * ((A + k * one) * X)) / ((B + k * one) * (k + 1n) * one);
    total += term;
  }
  return total;
}
