// A hypergeometric series in BigInt, with as many bits as its cancellation takes. It serves the parameters for which the
// function is not the recessive solution at the origin, so that no continuation is stable.
import { bitLength, DOUBLE_BITS, toFixed, toWide } from "./big-fixed";
import { exponentOf } from "./bits";
import * as dd from "./double-double";
import type { DD } from "./double-double";
import { lost } from "./message";
import * as wide from "./wide";
import type { Wide } from "./wide";

/** The work grows as the square of this, and takes about a second here. */
const MAX_TERMS = 60000;
/** The bits that a result must keep, with room for the rounding of every term. */
const GOOD_BITS = 112;

/** Σ (a₁)ₖ·…/(b)ₖ·zᵏ/k!, over the numerators a. With two of them, the series must terminate. */
export function exactSeries(numerators: readonly DD[], b: DD, z: Wide): Wide {
  // A first try assumes a result near 1. A second serves down to the least double, and a true zero ends there too.
  for (const depth of [GOOD_BITS + 64, GOOD_BITS + 1200]) {
    const { terms, growth } = planOf(numerators, b, z, depth);
    const bits = growth + depth;
    const total = sumOf(numerators, b, z, terms, bits);
    if (bitLength(total) >= growth + GOOD_BITS) return toWide(total, bits);
  }
  return wide.ZERO;
}

/** How many terms it takes to fall below 2^−depth for good, and by how many bits a term may outgrow an earlier one. */
function planOf(numerators: readonly DD[], b: DD, z: Wide, depth: number): { terms: number; growth: number } {
  const size = Math.abs(wide.toNumber(z));
  let term = wide.ONE;
  let [least, growth] = [0, 0];
  for (let k = 0; k < MAX_TERMS; k++) {
    term = numerators.reduce((product, a) => wide.times(product, dd.plus(a, k)), wide.mul(term, z));
    if (wide.sign(term) === 0) return { terms: k, growth };
    term = wide.div(term, wide.from(dd.times(dd.plus(b, k), k + 1)));
    least = Math.min(least, term.exponent);
    growth = Math.max(growth, term.exponent - least + 1);
    if (numerators.length > 1 || b.hi + k < 0) continue;
    // |a + j|/(j + 1) moves monotonically towards 1 or through 0, so this bounds every later ratio.
    const laterRatios = (Math.max(1, Math.abs(numerators[0].hi + k + 1) / (k + 2)) * size) / (b.hi + k + 1);
    if (laterRatios < 1 && term.exponent - exponentOf(1 - laterRatios) < -depth) return { terms: k + 1, growth };
  }
  throw lost(size);
}

function sumOf(numerators: readonly DD[], b: DD, z: Wide, terms: number, bits: number): bigint {
  // The numbers as whole multiples of one power of two, as large as it can be, so that they are short.
  const exact = [dd.ONE, z.mantissa, b, ...numerators].map(
    ({ hi, lo }) => toFixed(hi, DOUBLE_BITS) + toFixed(lo, DOUBLE_BITS),
  );
  const union = exact.reduce((all, n) => all | n);
  const [one, Z, B, ...As] = exact.map((n) => n >> BigInt(bitLength(union & -union) - 1));
  const shift = BigInt(z.exponent - As.length * (bitLength(one) - 1));
  let term = 1n << BigInt(bits);
  let total = term;
  for (let k = 0n; k < terms; k++) {
    const above = term * As.reduce((product, A) => product * (A + k * one), Z);
    const below = (B + k * one) * (k + 1n);
    term = shift > 0n ? (above << shift) / below : (above / below) >> -shift;
    total += term;
  }
  return total;
}
