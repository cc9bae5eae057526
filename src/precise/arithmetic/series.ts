// Power series in fixed point, with terms below 2^16.
import { longestBigInt } from "../../numeric/big-fixed";

/** The reciprocal of a series that begins with 1, to the same length, by Newton's iteration r ← r − r·(s·r − 1). */
export function reciprocal(series: readonly bigint[], bits: number): bigint[] {
  if (series.length === 1) return [series[0]];
  const known = reciprocal(series.slice(0, Math.ceil(series.length / 2)), bits);
  const excess = product(series, known, series.length, bits).slice(known.length);
  return [...known, ...product(known, excess, excess.length, bits).map((term) => -term)];
}

/** The first terms of a product. */
function product(a: readonly bigint[], b: readonly bigint[], length: number, bits: number): bigint[] {
  const width = 2 * bits + 64;
  // Two blocks and their product must fit in a BigInt, with a term to spare.
  const block = Math.max(1, Math.floor((longestBigInt() / width - 1) / 2));
  const sums = new Array<bigint>(length).fill(0n);
  for (let i = 0; i < Math.min(a.length, length); i += block) {
    for (let j = 0; j < Math.min(b.length, length - i); j += block) {
      const terms = convolution(a.slice(i, i + block), b.slice(j, j + block), length - i - j, width);
      terms.forEach((term, k) => (sums[i + j + k] += term));
    }
  }
  return sums.map((sum) => sum >> BigInt(bits));
}

/**
 * The exact product of two polynomials, up to a number of terms, by Kronecker's substitution: each becomes one huge
 * integer, with `width` bits for a term. Engines multiply those in nearly linear time.
 */
function convolution(a: readonly bigint[], b: readonly bigint[], most: number, width: number): bigint[] {
  const pack = (terms: readonly bigint[]): bigint => {
    const half = terms.length >> 1;
    return half === 0 ? terms[0] : pack(terms.slice(0, half)) + (pack(terms.slice(half)) << BigInt(width * half));
  };
  const unpack = (packed: bigint, count: number): bigint[] => {
    if (count === 1) return [packed];
    const half = count >> 1;
    const low = BigInt.asIntN(width * half, packed);
    return [...unpack(low, half), ...unpack((packed - low) >> BigInt(width * half), count - half)];
  };
  const length = Math.min(most, a.length + b.length - 1);
  return unpack(BigInt.asIntN(width * length, pack(a) * pack(b)), length);
}
