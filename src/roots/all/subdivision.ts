// Divides the interval until each piece shows where f can be 0, and lists the pieces' knots from left to right.
import { F, words } from "../../numeric/message";
import type { Mapping } from "./mapping";
import { DEGREE, Fit, nodes, TOLERANCE } from "./fit";
import { GeometricGrid } from "./geometric-grid";
import { narrowKnots, isNarrow } from "./narrow-piece";
import { type Outcome, isAccurate, knotsFromFit, MAX_NOISE } from "./knots";
import { locatePole } from "./locate-pole";
import { measurePole } from "./measure-pole";
import { isNoiseAt } from "./noise";
import { bisect, mappingOf, firstPieces, subpiece, type Piece, withSamples } from "./piece";
import { Poles } from "./poles";
import { exactKnot, halfWidth, type Knot, type Sample, type Sampler, Unresolved } from "./sampler";

/** A jump takes a few narrow pieces. So many in a row mean that f is rough everywhere. */
const MAX_NARROW_PIECES = 64;
/** The factor that cancelled more poles than this would be so small in places that a faint one could hide there. */
const MAX_POLES = 4;
/** The distances at which a fit is checked beside a pole shrink by this factor. */
const TOWARD_POLE = 64;
/** A check fails if its residual is this multiple of the fit's error. */
const MAX_MISMATCH = 1000;

export class Subdivision {
  private readonly poles = new Poles();
  private readonly grid: GeometricGrid;

  constructor(private readonly f: Sampler) {
    this.grid = new GeometricGrid(f.lo, f.hi);
  }

  /** The knots of the whole interval, ascending. The end that two pieces share comes twice. */
  *knots(): Generator<Knot, void, undefined> {
    const { f, poles } = this;
    const stack = firstPieces(f).reverse();
    // Their knots are held back until f proves smooth again, so that noise is not taken for roots.
    let narrowPieces: Knot[][] = [];
    let inheritedLimit = 0;
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { lo, hi } = next;
      const piece = { ...next, noiseLimit: Math.max(next.noiseLimit, inheritedLimit) };
      if (!piece.knots && isNarrow(lo, hi)) {
        if (narrowPieces.push(poles.mergeKnots(narrowKnots(f, lo, hi, piece.noiseLimit), lo, hi)) <= MAX_NARROW_PIECES)
          continue;
        throw new Unresolved(words`${F} is noise, or varies faster than the doubles can show, near x = ${f.place(lo)}`);
      }
      const outcome = piece.knots ? { knots: piece.knots, noiseLimit: inheritedLimit } : this.examine(piece);
      if ("parts" in outcome) {
        stack.push(...outcome.parts.reverse());
      } else {
        yield* narrowPieces.flat();
        narrowPieces = [];
        inheritedLimit = outcome.noiseLimit ?? 0;
        yield* poles.mergeKnots(outcome.knots, lo, hi);
      }
    }
    yield* narrowPieces.flat();
    if (f.hi === Infinity) yield exactKnot(f.sample(Infinity));
  }

  private examine(piece: Piece): Outcome {
    const { f, poles } = this;
    if (poles.cover(piece.lo, piece.hi)) return { knots: [] };
    if (poles.areDenseBefore(piece.lo, piece.hi)) return { parts: bisect(f, piece) };
    const mapping = mappingOf(piece);
    const known = new Map(piece.knownSamples.map((sample) => [sample.x, sample]));
    const samples = nodes().map((t) => known.get(mapping.toX(t)) ?? f.sample(mapping.toX(t)));
    const fresh = samples.filter(({ x }) => !known.has(x));
    const seen = withSamples(piece, fresh);

    // An end at which f is NaN is left out, and not approached: a formula that is 0/0 there may be noise nearby.
    const openEnds = [samples[0], samples[DEGREE]].filter(({ x, value }) => Number.isNaN(value) && f.isNaNInSliver(x));
    const defined = seen.knownSamples.filter((sample) => !openEnds.includes(sample));
    const { value: first } = defined[0];
    const change = defined.findIndex(({ value }) => Number.isNaN(value) !== Number.isNaN(first));
    if (change > 0) {
      const edge = f.edgeOfNaN(defined[change - 1], defined[change]);
      return { parts: [subpiece(seen, piece.lo, edge[0].x), subpiece(seen, edge[1].x, piece.hi)] };
    }
    const isConstant = !(Math.abs(first) > 0 && Math.abs(first) < Infinity) && defined.every(hasValue(first));
    const outcome = isConstant ? this.constantPiece(seen, defined) : this.fittedPiece(seen, mapping, samples, defined);
    const withEnds = (knots: Knot[], { lo, hi }: Piece): Knot[] => {
      const [before, after] = [lo, hi].map((end) => openEnds.filter(({ x }) => x === end).map(exactKnot));
      return [...before, ...knots, ...after];
    };
    if ("knots" in outcome) return { ...outcome, knots: withEnds(outcome.knots, piece) };
    return { parts: outcome.parts.map((part) => (part.knots ? { ...part, knots: withEnds(part.knots, part) } : part)) };
  }

  /** A piece on which every sample is 0, or infinite, or NaN. */
  private constantPiece(piece: Piece, samples: readonly Sample[]): Outcome {
    const { f } = this;
    const { value } = samples[0];
    const { lo, hi } = piece;
    const checks = this.check(this.grid.unsampled(lo, hi, piece.knownSamples), hasValue(value), () => false);
    // A function that underflows at every sample may still live on a far smaller scale, next to x = 0.
    if (!checks.agree || (value === 0 && (lo === 0 || hi === 0)))
      return { parts: bisect(f, withSamples(piece, checks.samples)) };
    const gap = value === 0 ? "blank" : undefined;
    const last = hi < Infinity ? samples[samples.length - 1].x : Number.MAX_VALUE;
    return { knots: [exactKnot(samples[0]), { x: last, value, noise: 0, gap }] };
  }

  private fittedPiece(piece: Piece, mapping: Mapping, samples: readonly Sample[], defined: readonly Sample[]): Outcome {
    const { f } = this;
    const infinite = defined.filter(({ value }) => !Number.isFinite(value));
    if (infinite.length === 1 && mapping.isLinear) this.addPole(infinite[0].x, piece);
    let fit = this.fit(mapping, samples, defined);
    for (let i = 0; fit && !(fit.isSmooth && fit.reachesRounding) && i < MAX_POLES; i++) {
      if (!this.addPole(locatePole(f, fit), piece, fit)) break;
      fit = this.fit(mapping, samples, defined);
    }
    if (!fit) return { parts: bisect(f, piece) };

    const ownLimit = fit.poles.length === 0 && fit.error <= MAX_NOISE * fit.size ? MAX_NOISE * fit.size : 0;
    const limited = { ...piece, noiseLimit: Math.max(piece.noiseLimit, ownLimit) };
    if (!isAccurate(f, fit, limited.noiseLimit)) return { parts: bisect(f, limited) };
    const checks = this.checkFit(fit, piece);
    const checked = withSamples(limited, checks.samples);
    return (checks.agree ? knotsFromFit(f, checked, fit) : undefined) ?? { parts: bisect(f, checked) };
  }

  /** The fit that cancels the poles found so far, if the samples allow one. */
  private fit(mapping: Mapping, samples: readonly Sample[], defined: readonly Sample[]): Fit | undefined {
    const poles = this.poles.near(mapping);
    const isClear = ({ x }: Sample): boolean => poles.every((pole) => Math.abs(x - pole.x) > pole.radius);
    const knownSamples = defined.filter(isClear);
    if (poles.length > MAX_POLES || knownSamples.some(({ value }) => !Number.isFinite(value))) return undefined;
    const usable = samples.filter((sample) => !Number.isNaN(sample.value) && isClear(sample));
    if (usable.length < DEGREE || usable.every(hasValue(0))) return undefined;
    const missing = samples.findIndex((sample, j) => sample !== usable[j]);
    const others = knownSamples.filter((sample) => !samples.includes(sample));
    return new Fit(mapping, samples, missing, poles, others);
  }

  /** Whether x proves to be a pole that was not known. */
  private addPole(x: number | undefined, { lo, hi }: Piece, fit?: Fit): boolean {
    if (x === undefined || this.poles.cover(x)) return false;
    const pole = measurePole(this.f, x, halfWidth(lo, hi) / 2);
    if (!pole || (fit && x >= lo && x <= hi && !fit.isConsistentWith(pole))) return false;
    this.poles.add(pole);
    return true;
  }

  /** Checks a fit on the geometric grid, and on the way to each pole, where a second one could hide. */
  private checkFit(fit: Fit, { lo, hi, knownSamples }: Piece): { agree: boolean; samples: Sample[] } {
    const rays = this.grid.unsampled(lo, hi, knownSamples);
    const half = halfWidth(lo, hi);
    for (const { x, radius } of fit.poles.filter((pole) => pole.x >= lo && pole.x <= hi)) {
      const inward = fit.mapping.toT(x) < 0 ? 1 : -1;
      const ray = [];
      const nearest = TOWARD_POLE * Math.max(radius, Number.EPSILON * half);
      for (let distance = half / 1000; distance > nearest; distance /= TOWARD_POLE) ray.push(x + inward * distance);
      rays.push(ray);
    }
    const tolerance = Math.max(MAX_MISMATCH * fit.error, TOLERANCE * fit.size);
    const agrees = (sample: Sample): boolean => this.poles.cover(sample.x) || fit.misfit(sample) <= tolerance;
    return this.check(rays, agrees, (sample, scale) => isNoiseAt(this.f, fit, sample, scale));
  }

  /** Samples each ray of points until f disagrees, or until its formula breaks down into NaN or noise. */
  private check(
    rays: readonly (readonly number[])[],
    agrees: (sample: Sample) => boolean,
    isNoise: (sample: Sample, scale: number) => boolean,
  ): { agree: boolean; samples: Sample[] } {
    const samples: Sample[] = [];
    const agree = rays.every((ray) => {
      for (const [i, x] of ray.entries()) {
        const sample = this.f.sample(x);
        const isFine = agrees(sample);
        if (!isFine) {
          const gaps = [i - 1, i + 1].map((j) => (j in ray ? Math.abs(ray[j] - x) : Math.abs(x)));
          if (Number.isNaN(sample.value) ? this.f.isNaNInSliver(x) : isNoise(sample, Math.min(...gaps))) break;
        }
        samples.push(sample);
        if (!isFine) return false;
      }
      return true;
    });
    return { agree, samples };
  }
}

function hasValue(level: number): (sample: Sample) => boolean {
  return ({ value }) => value === level || Object.is(value, level);
}
