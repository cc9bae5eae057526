// What a fit shows of f on its piece: the knots that separate the roots, or the parts that need a closer look.
import { chebyshevBound } from "../../numeric/chebyshev";
import { SIGN_ERRORS, ambiguousZones, uncertaintyOf, type Zone } from "./ambiguous-zones";
import { DEGREE, type Fit, nodes } from "./fit";
import { lowestBetween, noiseOf } from "./noise";
import { divide, type Piece, withSamples } from "./piece";
import { ascending, differInSign, exactKnot, type Knot, type Sample, type Sampler } from "./sampler";
import { criticalPoints } from "./critical-points";

/** An error in the fit is accepted as noise in f only up to this fraction of f's size on the piece. */
export const MAX_NOISE = 1e-4;
/** If |f| is below this multiple of its noise on a whole piece, subdividing would show nothing more. */
const NOISE_RANGE = 1024;
/** An error this small is the rounding of subnormal values. */
const UNDERFLOW = 2e-323;

/**
 * A piece yields either knots or smaller pieces. A noisy piece passes its noise limit to the next, which may hold a
 * kink, and then has no fit good enough to set its own.
 */
export type Outcome = { readonly knots: Knot[]; readonly noiseLimit?: number } | { readonly parts: Piece[] };

/** Whether the fit is as good as f's rounding allows. If noise is what limits it, its error is raised to the noise. */
export function isAccurate(f: Sampler, fit: Fit, noiseLimit: number): boolean {
  const isCoarse = fit.error > MAX_NOISE * fit.size;
  // On a piece of few doubles, the allowance for rounded nodes is wide enough to let a cusp through.
  if (fit.isSmooth && isCoarse && hasValley(fit.values)) return false;
  if ((fit.isSmooth && fit.reachesRounding) || fit.error <= UNDERFLOW) return true;
  // Noise of any size is harmless where f keeps clear of 0.
  if (fit.isFalling || (isCoarse && fit.error > noiseLimit && !keepsClear(fit))) return false;
  const noise = noiseOf(f, fit);
  if (noise > 0) fit.error = noise;
  return noise > 0;
}

/** @returns Nothing if the fit proves too poor after all. */
export function knotsFromFit(f: Sampler, piece: Piece, fit: Fit): Outcome | undefined {
  const { error, isSmooth, missing, values } = fit;
  const samples = fit.samples.filter((_, j) => j !== missing);
  const leaf = (knots: Knot[]): Outcome => ({ knots, noiseLimit: isSmooth ? 0 : piece.noiseLimit });
  if (keepsClear(fit)) return leaf([samples[0], samples[samples.length - 1]].map(exactKnot));

  const extrema = extremaOf(f, fit);
  const sampled = extrema.flatMap(({ sample }) => sample ?? []);
  if (sampled.some((extremum) => !(fit.misfit(extremum) <= SIGN_ERRORS * error))) return undefined;
  const all = [...samples, ...sampled].sort(ascending);
  // Beside a pole, the noise in f is far from uniform.
  const noisy = (): Outcome | undefined =>
    fit.poles.length === 0 ? leaf(noisyKnots(f, all, error, piece.extremum)) : undefined;
  if (!isSmooth && fit.size / NOISE_RANGE <= error) return noisy();

  const zones = ambiguousZones(fit, extrema);
  const zoneAt = (x: number): Zone | undefined => zones.find(({ lo, hi }) => x >= lo && x <= hi);
  // A root between an end that has no value and the next node has no bracket yet.
  if ((missing === 0 || missing === DEGREE) && Number.isNaN(fit.samples[missing].value)) {
    const nearest = all[missing === 0 ? 0 : all.length - 1];
    if (!zoneAt(fit.samples[missing].x) && differInSign(values[missing], fit.product(nearest))) return undefined;
  }
  if (zones.length === 0) return leaf(all.map(exactKnot));
  const cuts = zones.flatMap(({ lo, hi }) => [lo, hi]).filter((x) => x > piece.lo && x < piece.hi);
  if (cuts.length === 0) return isSmooth ? undefined : noisy();
  const edges = cuts.map((x) => f.sample(x));
  const knots = [...all, ...edges].sort(ascending).map(exactKnot);
  const parts = divide(withSamples(piece, edges), cuts);
  return {
    parts: parts.map((part) => {
      const zone = zones.find(({ lo }) => lo === part.lo);
      if (zone) return { ...part, extremum: part.extremum ?? zone.extremum };
      return { ...part, knots: knots.filter(({ x }) => x >= part.lo && x <= part.hi) };
    }),
  };
}

/** The fit's critical points. f is sampled at those that may separate two roots, or be one. */
function extremaOf(f: Sampler, fit: Fit): (Sample & { readonly sample?: Sample })[] {
  const extrema = criticalPoints(fit.significantSeries()).map((t) => ({ x: t, value: fit.at(t) }));
  const outline = [...nodes().map((t, j) => ({ x: t, value: fit.values[j] })), ...extrema].sort(ascending);
  return extrema.map((extremum) => {
    const i = outline.indexOf(extremum);
    const x = fit.mapping.toX(extremum.x);
    const neighbours = outline.slice(Math.max(0, i - 1), i + 2);
    const isIdle =
      Math.abs(extremum.value) > 2 * SIGN_ERRORS * uncertaintyOf(fit) &&
      neighbours.every(({ value }) => value / extremum.value > 0);
    const sample = isIdle ? undefined : f.sample(x);
    const isUsable = sample && !Number.isNaN(sample.value) && fit.poles.every((p) => Math.abs(x - p.x) > p.radius);
    return isUsable ? { x, value: fit.product(sample), sample } : { x, value: extremum.value };
  });
}

/** Whether the values' size falls and rises again without a change of sign. */
function hasValley(values: readonly number[]): boolean {
  return values.slice(1, -1).some((value, i) => values[i] / value >= 1 && values[i + 2] / value > 1);
}

function keepsClear(fit: Fit): boolean {
  const { series, unit } = fit;
  return 2 * Math.abs(series[0]) - chebyshevBound(series) > SIGN_ERRORS * (uncertaintyOf(fit) / unit);
}

function noisyKnots(f: Sampler, samples: readonly Sample[], noise: number, extremum?: number): Knot[] {
  const sizes = samples.map(({ value }) => Math.abs(value));
  const i = sizes.indexOf(Math.min(...sizes));
  const [before, after] = [samples[Math.max(0, i - 1)], samples[Math.min(samples.length - 1, i + 1)]];
  const lowest = sizes[i] > noise ? [lowestBetween(f, before.x, samples[i], after.x)] : [];
  return [...samples, ...lowest].sort(ascending).map((sample) => ({ ...sample, noise, extremum }));
}
