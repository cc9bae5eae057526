// Power series in fixed point, with terms below 2^16.

/** The reciprocal of a series that begins with 1, to the same length, by Newton's iteration r ← r − r·(s·r − 1). */
export function reciprocal(series: readonly bigint[], bits: number): bigint[] {
  if (series.length === 1) return [series[0]];
  const known = reciprocal(series.slice(0, Math.ceil(series.length / 2)), bits);
  const excess = product(series, known, series.length, bits).slice(known.length);
  return [...known, ...product(known, excess, excess.length, bits).map((term) => -term)];
}

/**
 * The first terms of a product, by Kronecker's substitution: each series becomes one huge integer, with room between
 * its terms. Engines multiply those in nearly linear time.
 */
function product(a: readonly bigint[], b: readonly bigint[], length: number, bits: number): bigint[] {
  const width = 2 * bits + 64;
  const pack = (terms: readonly bigint[]): bigint => {
    const half = terms.length >> 1;
    return half === 0 ? terms[0] : pack(terms.slice(0, half)) + (pack(terms.slice(half)) << BigInt(width * half));
  };
  const unpack = (packed: bigint, count: number): bigint[] => {
    if (count === 1) return [BigInt.asIntN(width, packed) >> BigInt(bits)];
    const half = count >> 1;
    const low = BigInt.asIntN(width * half, packed);
    return [...unpack(low, half), ...unpack((packed - low) >> BigInt(width * half), count - half)];
  };
  return unpack(BigInt.asIntN(width * length, pack(a) * pack(b)), length);
}
