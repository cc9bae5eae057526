// Divides the interval until each piece shows where f can be 0, and lists the pieces' knots from left to right.
import { chebyshevBound } from "../../numeric/chebyshev";
import { DOUBT, doubtfulZones, type Zone } from "./doubts";
import { Fit, linearChart, logChart, nodes } from "./fit";
import { grainKnots, isGrain } from "./grain";
import { lowestBetween, noiseOf } from "./noise";
import { type Knot, notANumber, type Sample, type Sampler, Unresolved } from "./sampler";
import { turningPoints } from "./turns";

/** No piece is a greater share of the interval, so that the nodes of a linear chart are less than 1% of it apart. */
const MAX_SHARE = 1 / 6;
/** Pieces are cut a little off their middle, which is often a special place. */
const OFF_CENTRE = -0.0137;
/** Roughness passes for rounding only up to this share of f's size on a piece that it leaves recognisable. */
const MAX_NOISE = 1e-4;
/** Where f is within so many errors of 0 on a whole noisy piece, a closer look would show nothing more. */
const NOISE_RANGE = 1024;
/** An error this small is the rounding of subnormal values. */
const UNDERFLOW = 2e-323;
/** A pole or jump takes a few grains. So many in a row mean that f is rough everywhere. */
const MAX_GRAINS = 64;

interface Piece extends Readonly<Zone> {
  /** The samples that wider pieces took in this one. */
  readonly witnesses: readonly Sample[];
  /** The most roughness that passes for rounding. */
  readonly noiseLimit: number;
  readonly logarithmic?: boolean;
}

/**
 * A piece yields either knots or smaller pieces. A noisy one hands its limit on to the next, as no fit across a kink is
 * good enough to set one.
 */
type Finding = { readonly knots: Knot[]; readonly noiseLimit?: number } | { readonly parts: Piece[] };

/** The knots of the whole interval, ascending. The end that two pieces share comes twice. */
export function* survey(f: Sampler): Generator<Knot, void, undefined> {
  const stack: Piece[] = [{ lo: f.lo, hi: f.hi, witnesses: [], noiseLimit: 0 }];
  // Held back until f proves smooth again, so that no roots are read from noise.
  let grains: Knot[][] = [];
  let handedOn = 0;
  for (let next = stack.pop(); next; next = stack.pop()) {
    const piece = { ...next, noiseLimit: Math.max(next.noiseLimit, handedOn) };
    if (isGrain(piece.lo, piece.hi)) {
      if (grains.push(grainKnots(f, piece.lo, piece.hi, piece.noiseLimit)) <= MAX_GRAINS) continue;
      throw new Unresolved(`f is noise, or varies faster than the doubles can show, near x = ${piece.lo}`);
    }
    const finding = examine(f, piece);
    if ("parts" in finding) {
      stack.push(...finding.parts.reverse());
    } else {
      yield* grains.flat();
      grains = [];
      handedOn = finding.noiseLimit ?? 0;
      yield* finding.knots;
    }
  }
  yield* grains.flat();
}

function examine(f: Sampler, piece: Piece): Finding {
  const { lo, hi } = piece;
  const chart = piece.logarithmic ? logChart(lo, hi) : linearChart(lo, hi);
  const samples = nodes()
    .map(chart.toX)
    .map((x) => ({ x, value: f.peek(x) }));
  const firstNaN = samples.findIndex(({ value }) => Number.isNaN(value));
  if (firstNaN === 0) throw notANumber(lo);
  // The search will end there, but first it finds the roots before the NaN.
  if (firstNaN > 0) return divide({ ...piece, hi: samples[firstNaN].x }, [samples[firstNaN - 1].x]);

  const witnesses = [...piece.witnesses, ...samples.slice(1, -1)];
  const isWide = f.share(lo, hi) > MAX_SHARE;
  const { value: first } = samples[0];
  const isLevel = [...witnesses, samples[samples.length - 1]].every(({ value }) => value === first);
  // A function that underflows at every node may still live on a far smaller scale, next to x = 0.
  const mayHide = first === 0 && (lo === 0 || hi === 0);
  if (isLevel && !isWide && !mayHide) {
    return { knots: [lo, hi].map((x) => ({ x, value: first, noise: 0, gap: x > lo && !first ? "blank" : undefined })) };
  }
  if (samples.every(({ value }) => value === 0) || samples.some(({ value }) => !Number.isFinite(value))) {
    return bisect(f, { ...piece, witnesses });
  }

  const fit = new Fit(chart, samples);
  fit.confront(piece.witnesses);
  const ownLimit = MAX_NOISE * fit.size;
  const noiseLimit = fit.error <= ownLimit ? Math.max(piece.noiseLimit, ownLimit) : piece.noiseLimit;
  const seen = { ...piece, witnesses, noiseLimit };
  if (!isWide) return read(f, seen, fit) ?? bisect(f, seen);
  return fit.error <= fit.allowance ? divide(seen, [linearChart(lo, hi).toX(OFF_CENTRE)]) : bisect(f, seen);
}

/** What a fit shows, or nothing if it is too poor. */
function read(f: Sampler, piece: Piece, fit: Fit): Finding | undefined {
  const isSmooth = fit.error <= fit.allowance;
  // On a piece of few doubles, the allowance for rounded nodes is wide enough to let a cusp through.
  if (isSmooth && fit.error > MAX_NOISE * fit.size && hasValley(fit.samples)) return undefined;
  if (!isSmooth && fit.error > UNDERFLOW) {
    // Noise of any size is harmless where f keeps clear of 0, as it does beside a pole.
    const noise = fit.error <= piece.noiseLimit || keepsClear(fit) ? noiseOf(f, fit) : 0;
    if (noise === 0) return undefined;
    fit.error = noise;
  }
  const { chart, error, samples } = fit;
  const leaf = (knots: Knot[]): Finding => ({ knots, noiseLimit: isSmooth ? 0 : piece.noiseLimit });
  if (keepsClear(fit)) return leaf([samples[0], samples[samples.length - 1]].map(exact));

  const turns = turningPoints(fit.significantSeries()).map((t) => {
    const x = chart.toX(t);
    const value = f.peek(x);
    // The peak of sin(x)/x is found to the last bit.
    return { x, value: Number.isNaN(value) ? fit.at(t) : value };
  });
  if (turns.some((turn) => !(Math.abs(fit.residual(turn)) <= DOUBT * error))) return undefined;
  const all = [...samples, ...turns].sort((a, b) => a.x - b.x);
  if (!isSmooth && fit.size / NOISE_RANGE <= error) return leaf(noisyKnots(f, all, error, piece.turn));

  const zones = doubtfulZones(fit, turns);
  if (zones.length === 0) return leaf(all.map(exact));
  const cuts = zones.flatMap(({ lo, hi }) => [lo, hi]).filter((x) => x > piece.lo && x < piece.hi);
  if (cuts.length === 0) return isSmooth ? undefined : leaf(noisyKnots(f, all, error, piece.turn));
  const { parts } = divide(piece, cuts);
  const turnIn = ({ lo, turn }: Piece): number | undefined => turn ?? zones.find((zone) => zone.lo === lo)?.turn;
  return { parts: parts.map((part) => ({ ...part, turn: turnIn(part) })) };
}

/** Whether |f| falls and rises again without a change of sign. */
function hasValley(samples: readonly Sample[]): boolean {
  return samples.slice(1, -1).some(({ value }, i) => samples[i].value / value >= 1 && samples[i + 2].value / value > 1);
}

function keepsClear({ series, error, unit }: Fit): boolean {
  return 2 * Math.abs(series[0]) - chebyshevBound(series) > DOUBT * (error / unit);
}

function exact({ x, value }: Sample): Knot {
  return { x, value, noise: 0 };
}

function noisyKnots(f: Sampler, samples: readonly Sample[], noise: number, turn?: number): Knot[] {
  const sizes = samples.map(({ value }) => Math.abs(value));
  const i = sizes.indexOf(Math.min(...sizes));
  const [before, after] = [samples[Math.max(0, i - 1)], samples[Math.min(samples.length - 1, i + 1)]];
  const lowest = sizes[i] > noise ? [lowestBetween(f, before.x, samples[i], after.x)] : [];
  return [...samples, ...lowest].sort((a, b) => a.x - b.x).map((sample) => ({ ...sample, noise, turn }));
}

/** Cuts a piece that no fit suits. Trouble at 0 is approached by magnitudes, as halving would take 1000 steps. */
function bisect(f: Sampler, piece: Piece): Finding {
  const { lo, hi } = piece;
  let cut: number;
  if (lo < 0 && hi > 0 && !Number.isNaN(f.peek(0))) cut = 0;
  else if (lo === 0 || hi === 0) cut = (lo + hi) * Math.max(1e-6, Math.min(1 / 4, f.share(lo, hi)));
  else if (spansMagnitudes(lo, hi)) cut = Math.sign(lo) * Math.sqrt(Math.abs(lo)) * Math.sqrt(Math.abs(hi));
  else cut = linearChart(lo, hi).toX(OFF_CENTRE);
  const { parts } = divide(piece, [cut > lo && cut < hi ? cut : linearChart(lo, hi).toX(OFF_CENTRE)]);
  return { parts: parts.map((part) => ({ ...part, logarithmic: suitsLogarithm(part) })) };
}

function spansMagnitudes(lo: number, hi: number): boolean {
  return lo > 0 ? hi > 8 * lo : hi < 0 && lo < 8 * hi;
}

/** The ends' ratio must not overflow, and subnormal nodes would be rounded too coarsely. */
function suitsLogarithm({ lo, hi }: Piece): boolean {
  const [near, far] = lo > 0 ? [lo, hi] : [-hi, -lo];
  return spansMagnitudes(lo, hi) && near > 1e-308 && far / near < 1e300;
}

function divide({ lo, hi, witnesses, noiseLimit, turn }: Piece, cuts: readonly number[]): { parts: Piece[] } {
  const ends = [...new Set([lo, ...cuts, hi])];
  const parts = ends.slice(1).map((to, i) => ({
    lo: ends[i],
    hi: to,
    witnesses: witnesses.filter(({ x }) => x > ends[i] && x < to),
    noiseLimit,
    turn: turn !== undefined && turn >= ends[i] && turn <= to ? turn : undefined,
  }));
  return { parts };
}
