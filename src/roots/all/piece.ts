// The pieces into which the interval is divided, and where they are cut.
import { type Mapping, linearMapping, logMapping, reciprocalMapping } from "./mapping";
import type { Zone } from "./ambiguous-zones";
import { isNarrow } from "./narrow-piece";
import { ascending, halfWidth, type Knot, type Sample, type Sampler } from "./sampler";

export interface Piece extends Readonly<Zone> {
  /** The samples that have been taken in it so far, ascending. */
  readonly knownSamples: readonly Sample[];
  /** The greatest error that is accepted as f's own rounding. */
  readonly noiseLimit: number;
  readonly logarithmic?: boolean;
  /** Its knots, if the fit on a wider piece has settled them. */
  readonly knots?: Knot[];
}

/**
 * The first pieces, whose nodes are less than 1% of the interval apart. A long interval has fewer, as it spends calls
 * on the geometric grid instead.
 */
const FIRST_PIECES = { short: 12, long: 8 };
const LONG = 64;
/** Pieces are cut a little off their middle, which is often a special place. */
const OFF_CENTRE = -0.0137;
/** From here on, the nodes of a piece that reaches to infinity would overflow. */
const LAST_TAIL = 1e300;

export function firstPieces(f: Sampler): Piece[] {
  const whole: Piece = { lo: f.lo, hi: f.hi, knownSamples: [], noiseLimit: 0 };
  if (isNarrow(f.lo, f.hi)) return [whole];
  const hi = f.hi < Infinity ? f.hi : Math.min((2 + OFF_CENTRE) * Math.max(1, f.lo), Number.MAX_VALUE);
  const count = halfWidth(f.lo, f.hi) > LONG / 2 ? FIRST_PIECES.long : FIRST_PIECES.short;
  const { toX } = linearMapping(f.lo, hi);
  const cuts = Array.from({ length: count - 1 }, (_, k) => toX((2 * (k + 1 + OFF_CENTRE)) / count - 1));
  return divide(whole, [...cuts, hi]);
}

export function mappingOf({ lo, hi, logarithmic }: Piece): Mapping {
  return hi === Infinity ? reciprocalMapping(lo) : logarithmic ? logMapping(lo, hi) : linearMapping(lo, hi);
}

/** Cuts a piece that no fit suits. Trouble at 0 or ∞ is approached by magnitudes, as halving would take 1000 steps. */
export function bisect(f: Sampler, piece: Piece): Piece[] {
  const { lo, hi } = piece;
  const middle = linearMapping(lo, hi).toX(OFF_CENTRE);
  let cut = middle;
  if (hi === Infinity) cut = Math.min(lo * Math.min(1e6, Math.max(16, lo ** (1 / 4))), Number.MAX_VALUE);
  else if (lo < 0 && hi > 0) cut = 0;
  else if (lo === 0 || hi === 0) cut = (lo + hi) * shrinkage(f, hi - lo);
  else if (spansMagnitudes(lo, hi)) cut = Math.sign(lo) * Math.sqrt(Math.abs(lo)) * Math.sqrt(Math.abs(hi));
  const parts = divide(piece, [cut > lo && cut < hi ? cut : middle]);
  return parts.map((part) => ({ ...part, logarithmic: suitsLogarithm(part) }));
}

/** The factor by which a piece at 0 shrinks. A wide one stops near width 1, as formulas often cancel far below. */
function shrinkage(f: Sampler, width: number): number {
  const factor = Math.max(1e-6, Math.min(1 / 4, width / Math.min(f.hi - f.lo, width > 4 ? Infinity : 1)));
  return width > 4 ? Math.max(factor, (1 + OFF_CENTRE) / width) : factor;
}

function spansMagnitudes(lo: number, hi: number): boolean {
  return lo > 0 ? hi > 8 * lo : hi < 0 && lo < 8 * hi;
}

/** The ends' ratio must not overflow, and subnormal nodes would be rounded too coarsely. */
function suitsLogarithm({ lo, hi }: Piece): boolean {
  const [near, far] = lo > 0 ? [lo, hi] : [-hi, -lo];
  return spansMagnitudes(lo, hi) && near > 1e-308 && far / near < 1e300;
}

export function withSamples(piece: Piece, samples: readonly Sample[]): Piece {
  return { ...piece, knownSamples: [...piece.knownSamples, ...samples].sort(ascending) };
}

export function divide(piece: Piece, cuts: readonly number[]): Piece[] {
  const ends = [...new Set([piece.lo, ...cuts, piece.hi])];
  return ends.slice(1).map((hi, i) => subpiece(piece, ends[i], hi));
}

export function subpiece({ knownSamples, noiseLimit, extremum }: Piece, lo: number, hi: number): Piece {
  return {
    lo,
    hi: lo > LAST_TAIL ? Math.min(hi, Number.MAX_VALUE) : hi,
    knownSamples: knownSamples.filter(({ x }) => x >= lo && x <= hi),
    noiseLimit,
    extremum: extremum !== undefined && extremum >= lo && extremum <= hi ? extremum : undefined,
  };
}
