// Finds the zones where an accurate fit still cannot tell how many roots f has, as f is both small and flat there.
import { chebyshevDerivative, chebyshevValue } from "../../numeric/chebyshev";
import { DEGREE, type Fit } from "./fit";
import { differInSign, type Sample } from "./sampler";

/** A value within this multiple of the fit's error of 0 has no certain sign. */
export const SIGN_ERRORS = 12;
/** A zone extends until the fit is this multiple of its error, so that the signs at its edges are certain. */
const MARGIN = 64;
/** By Markov's inequality, the slope's error is up to degree² ≈ 1000 times the values'. */
const STEEP = 1000 * SIGN_ERRORS;

/**
 * A pole shows in a fit only above the rounding of its greatest value. So values below this fraction of the greatest
 * are not trusted, and get a fit of their own.
 */
const RANGE = 1e-7;

/** A zone around a root at 0 gets a fit of its own until it is this narrow, however straight f looks from afar. */
const UNIT_SCALE = 16;

/** The error that is assumed when signs are taken from a fit. */
export function uncertaintyOf({ error, size }: Fit): number {
  return Math.max(error, RANGE * size);
}

/** A stretch that needs a fit of its own, and the critical point in it, if any. */
export interface Zone {
  readonly lo: number;
  hi: number;
  readonly extremum?: number;
}

/**
 * The zones around ambiguous critical points, ends and crossings, ascending and disjoint. `extrema` holds the values of
 * what is fitted, not of f.
 */
export function ambiguousZones(fit: Fit, extrema: readonly Sample[]): Zone[] {
  const { mapping, samples, values, unit } = fit;
  const error = uncertaintyOf(fit);
  const slope = chebyshevDerivative(fit.series);
  // A crossing is certain if the slope is, and holds its size until the fit is well clear of 0.
  const isFlat = (t: number): boolean => {
    const steepness = chebyshevValue(slope, t);
    if (Math.abs(steepness) < STEEP * (error / unit)) return true;
    const reach = (MARGIN * (error / unit)) / steepness;
    const [a, b] = [t - reach, t + reach].map(mapping.toX);
    if (mapping.isLinear && a * b <= 0 && Math.abs(b - a) > UNIT_SCALE) return true;
    return [t - reach, t + reach].some((near) => Math.abs(chebyshevValue(slope, near) / steepness - 1) > 0.5);
  };
  const [first, last] = [0, DEGREE].map((j) => ({ x: samples[j].x, value: values[j] * unit }));
  const outline = [first, ...extrema, last];
  const zones: Zone[] = [];
  const addZone = (t: number, extremum?: number): void => {
    const [lo, hi] = [mapping.toX(edgeOf(fit, t, -1)), mapping.toX(edgeOf(fit, t, 1))];
    let from = lo;
    let last: Zone | undefined;
    while (zones.length > 0 && zones[zones.length - 1].hi >= from) {
      last = zones.pop();
      from = Math.min(from, last?.lo ?? from);
    }
    zones.push({ lo: from, hi: Math.max(hi, last?.hi ?? hi), extremum: last?.extremum ?? extremum });
  };

  outline.forEach(({ x, value }, i) => {
    const t = Math.max(-1, Math.min(1, mapping.toT(x)));
    if (i > 0 && differInSign(outline[i - 1].value, value)) {
      const root = crossingOf(fit, mapping.toT(outline[i - 1].x), t, value);
      if (isFlat(root)) addZone(root);
    }
    if (Math.abs(value) > SIGN_ERRORS * error) return;
    if (i > 0 && i < outline.length - 1) addZone(t, x);
    else if (value !== 0 || isFlat(t)) addZone(t);
  });
  return zones;
}

function crossingOf(fit: Fit, lo: number, hi: number, signAtHi: number): number {
  // To 1e-15, as a flat crossing's zone may be little wider.
  for (let i = 0; i < 50; i++) {
    const t = (lo + hi) / 2;
    if (differInSign(fit.at(t), signAtHi)) lo = t;
    else hi = t;
  }
  return hi;
}

/** The first place from t on, in a direction, where the fit is well clear of 0; or the piece's end. */
function edgeOf(fit: Fit, t: number, direction: number): number {
  // Slow growth, as a root of high order would otherwise leave far more than the margin inside.
  for (let step = 16 * Number.EPSILON; Math.abs(t + direction * step) < 1; step *= 1.3) {
    if (Math.abs(fit.at(t + direction * step)) > MARGIN * uncertaintyOf(fit)) return t + direction * step;
  }
  return direction;
}
