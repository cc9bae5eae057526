// Kronrod's extension at a given precision, by the series of src/quadrature/stieltjes.ts in fixed point.
import { gaussKronrod } from "../../index";
import { legendreRatio, type Ratio, secondKindRatio } from "../../quadrature/rules/stieltjes";
import { float, type Float, fromNumber, ONE, sign, signed, toFixed } from "../arithmetic/float";
import { mirrored, type Point } from "./gauss";
import { type Precision, TooFewBits } from "../arithmetic/precision";
import { reciprocal } from "../arithmetic/series";

/** Σ terms[j]·T_(degree − 2j)(x), where a constant term counts half. */
interface CosineSeries {
  readonly degree: number;
  readonly terms: readonly bigint[];
}

/** From a double's accuracy, this many steps give over 20,000 bits. */
const MAX_NEWTON_STEPS = 12;

/** The 2n + 1 points that extend the n points of the Gauss–Legendre rule. */
export function kronrodPoints(precision: Precision, gauss: readonly Point[]): Point[] {
  const { bits, add, div } = precision;
  const n = gauss.length;
  const [E, P] = [stieltjesSeries(n, bits), legendreSeries(n, bits)];
  const guesses = gaussKronrod(n).nodes;
  const overProduct = (a: bigint, b: bigint): Float => div(ONE, float(a * b, -2 * bits));
  // A new node has the weight 1/(P·E′), and a Gauss node its Gauss weight plus 1/(P′·E).
  const lower = Array.from({ length: n + 1 }, (_, i): Point => {
    if (i % 2 === 0) {
      const x = i === n ? 0n : zeroNear(E, guesses[i], bits);
      const overSlope = overProduct(evaluate(P, x, bits).value, evaluate(E, x, bits).slope);
      return { x: float(x, -bits), weight: overSlope, barycentric: overSlope };
    }
    const { x, weight } = gauss[(i - 1) / 2];
    const fixed = toFixed(x, bits);
    const overSlope = overProduct(evaluate(P, fixed, bits).slope, evaluate(E, fixed, bits).value);
    return { x, weight: add(weight, overSlope), barycentric: signed(overSlope, sign(overSlope)) };
  });
  return [...lower, ...mirrored(lower.slice(0, n))];
}

/** A series whose terms have the given ratios, from a first one. */
function byRatios(first: bigint, count: number, ratio: (j: number) => Ratio): bigint[] {
  const terms = [first];
  for (let j = 1; j <= count; j++) {
    const [above, below] = ratio(j);
    terms.push((terms[j - 1] * BigInt(above)) / BigInt(below));
  }
  return terms;
}

function stieltjesSeries(n: number, bits: number): CosineSeries {
  const secondKind = byRatios(1n << BigInt(bits), Math.floor((n + 1) / 2), (j) => secondKindRatio(n, j));
  return { degree: n + 1, terms: reciprocal(secondKind, bits) };
}

function legendreSeries(n: number, bits: number): CosineSeries {
  const central = byRatios(1n << BigInt(bits), n, (j) => [2 * j - 1, 2 * j])[n];
  const first = (central * central * BigInt(2 * n + 1)) >> BigInt(bits);
  return { degree: n, terms: byRatios(first, Math.floor(n / 2), (j) => legendreRatio(n, j)) };
}

function zeroNear(series: CosineSeries, guess: number, bits: number): bigint {
  let x = toFixed(fromNumber(guess), bits);
  for (let steps = 0; steps < MAX_NEWTON_STEPS; steps++) {
    const { value, slope } = evaluate(series, x, bits);
    const step = (value << BigInt(bits)) / slope;
    x -= step;
    if (float(step, -bits).log2 < -bits / 2 - Math.log2(series.degree)) return x;
  }
  throw new TooFewBits();
}

/** By Clenshaw's recurrence on every second T and U, which obey p_(k+2) = y·pₖ − p_(k−2) with y = 2·T₂(x). T′ₖ = k·U_(k−1). */
function evaluate({ degree, terms }: CosineSeries, x: bigint, bits: number): { value: bigint; slope: bigint } {
  const shift = BigInt(bits);
  const y = ((4n * x * x) >> shift) - (2n << shift);
  let [b0, b1, d0, d1] = [0n, 0n, 0n, 0n];
  terms.forEach((term, j) => {
    const k = degree - 2 * j;
    [b0, b1] = [(k === 0 ? term >> 1n : term) + ((y * b0) >> shift) - b1, b0];
    if (k > 0) [d0, d1] = [term * BigInt(k) + ((y * d0) >> shift) - d1, d0];
  });
  return degree % 2
    ? { value: (x * (b0 - b1)) >> shift, slope: d0 + d1 }
    : { value: b0 - ((y * b1) >> (shift + 1n)), slope: (2n * x * d0) >> shift };
}
