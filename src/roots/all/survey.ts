// Divides the interval until each piece shows where f can be 0, and lists the pieces' knots from left to right.
import { F, words } from "../../numeric/message";
import { type Chart } from "./chart";
import { DEGREE, Fit, nodes, TOLERANCE } from "./fit";
import { GeometricGrid } from "./geometric-grid";
import { grainKnots, isGrain } from "./grain";
import { type Finding, isAccurate, knotsFromFit, MAX_NOISE } from "./knots";
import { locatePole } from "./locate-pole";
import { measurePole } from "./measure-pole";
import { isNoiseAt } from "./noise";
import { bisect, chartOf, firstPieces, partOf, type Piece } from "./piece";
import { Poles } from "./poles";
import { ascending, exactKnot, halfWidth, type Knot, type Sample, type Sampler, Unresolved } from "./sampler";

/** A jump takes a few grains. So many in a row mean that f is rough everywhere. */
const MAX_GRAINS = 64;
/** The factor that cancelled more poles than this would be so small in places that a faint one could hide there. */
const MAX_POLES = 4;
/** The distances at which a fit is checked beside a pole shrink by this factor. */
const TOWARD_POLE = 64;
/** A check fails at so many times the fit's error. If noise is the cause, then it is growing along the ray. */
const DISSENT = 1000;

export class Survey {
  private readonly poles = new Poles();
  private readonly grid: GeometricGrid;

  constructor(private readonly f: Sampler) {
    this.grid = new GeometricGrid(f.lo, f.hi);
  }

  /** The knots of the whole interval, ascending. The end that two pieces share comes twice. */
  *knots(): Generator<Knot, void, undefined> {
    const { f, poles } = this;
    const stack = firstPieces(f).reverse();
    // Held back until f proves smooth again, so that no roots are read from noise.
    let grains: Knot[][] = [];
    let handedOn = 0;
    for (let next = stack.pop(); next; next = stack.pop()) {
      const { lo, hi } = next;
      const piece = { ...next, noiseLimit: Math.max(next.noiseLimit, handedOn) };
      if (!piece.knots && isGrain(lo, hi)) {
        if (grains.push(poles.mergeKnots(grainKnots(f, lo, hi, piece.noiseLimit), lo, hi)) <= MAX_GRAINS) continue;
        throw new Unresolved(words`${F} is noise, or varies faster than the doubles can show, near x = ${f.place(lo)}`);
      }
      const finding = piece.knots ? { knots: piece.knots, noiseLimit: handedOn } : this.examine(piece);
      if ("parts" in finding) {
        stack.push(...finding.parts.reverse());
      } else {
        yield* grains.flat();
        grains = [];
        handedOn = finding.noiseLimit ?? 0;
        yield* poles.mergeKnots(finding.knots, lo, hi);
      }
    }
    yield* grains.flat();
    if (f.hi === Infinity) yield exactKnot(f.sample(Infinity));
  }

  private examine(piece: Piece): Finding {
    const { f, poles } = this;
    if (poles.cover(piece.lo, piece.hi)) return { knots: [] };
    if (poles.crowd(piece.lo, piece.hi)) return { parts: bisect(f, piece) };
    const chart = chartOf(piece);
    const known = new Map(piece.witnesses.map((sample) => [sample.x, sample]));
    const samples = nodes().map((t) => known.get(chart.toX(t)) ?? f.sample(chart.toX(t)));
    const fresh = samples.filter(({ x }) => !known.has(x));
    const witnesses = [...piece.witnesses, ...fresh].sort(ascending);
    const seen = { ...piece, witnesses };

    // An end at which f is NaN is left out, and not approached: a formula that is 0/0 there may be noise nearby.
    const openEnds = [samples[0], samples[DEGREE]].filter(({ x, value }) => Number.isNaN(value) && f.isNaNInSliver(x));
    const defined = witnesses.filter((sample) => !openEnds.includes(sample));
    const { value: first } = defined[0];
    const change = defined.findIndex(({ value }) => Number.isNaN(value) !== Number.isNaN(first));
    if (change > 0) {
      const edge = f.edgeOfNaN(defined[change - 1], defined[change]);
      return { parts: [partOf(seen, piece.lo, edge[0].x), partOf(seen, edge[1].x, piece.hi)] };
    }
    const isLevel = !(Math.abs(first) > 0 && Math.abs(first) < Infinity) && defined.every(hasValue(first));
    const finding = isLevel ? this.level(seen, defined) : this.fitted(seen, chart, samples, defined);
    const withEnds = (knots: Knot[], { lo, hi }: Piece): Knot[] => {
      const [before, after] = [lo, hi].map((end) => openEnds.filter(({ x }) => x === end).map(exactKnot));
      return [...before, ...knots, ...after];
    };
    if ("knots" in finding) return { ...finding, knots: withEnds(finding.knots, piece) };
    return { parts: finding.parts.map((part) => (part.knots ? { ...part, knots: withEnds(part.knots, part) } : part)) };
  }

  /** A piece on which every sample is 0, or infinite, or NaN. */
  private level(piece: Piece, samples: readonly Sample[]): Finding {
    const { f } = this;
    const { value } = samples[0];
    const { lo, hi } = piece;
    const checks = this.check(this.grid.unsampled(lo, hi, piece.witnesses), hasValue(value), () => false);
    // A function that underflows at every sample may still live on a far smaller scale, next to x = 0.
    if (!checks.agree || (value === 0 && (lo === 0 || hi === 0))) return { parts: bisect(f, checks.addTo(piece)) };
    const gap = value === 0 ? "blank" : undefined;
    const last = hi < Infinity ? samples[samples.length - 1].x : Number.MAX_VALUE;
    return { knots: [exactKnot(samples[0]), { x: last, value, noise: 0, gap }] };
  }

  private fitted(piece: Piece, chart: Chart, samples: readonly Sample[], defined: readonly Sample[]): Finding {
    const { f } = this;
    const infinite = defined.filter(({ value }) => !Number.isFinite(value));
    if (infinite.length === 1 && chart.isLinear) this.addPole(infinite[0].x, piece);
    let fit = this.fit(chart, samples, defined);
    for (let i = 0; fit && !(fit.isSmooth && fit.reachesRounding) && i < MAX_POLES; i++) {
      if (!this.addPole(locatePole(f, fit), piece, fit)) break;
      fit = this.fit(chart, samples, defined);
    }
    if (!fit) return { parts: bisect(f, piece) };

    const ownLimit = fit.poles.length === 0 && fit.error <= MAX_NOISE * fit.size ? MAX_NOISE * fit.size : 0;
    const limited = { ...piece, noiseLimit: Math.max(piece.noiseLimit, ownLimit) };
    if (!isAccurate(f, fit, limited.noiseLimit)) return { parts: bisect(f, limited) };
    const checks = this.checkFit(fit, piece);
    const checked = checks.addTo(limited);
    return (checks.agree ? knotsFromFit(f, checked, fit) : undefined) ?? { parts: bisect(f, checked) };
  }

  /** The fit that cancels the poles found so far, if the samples allow one. */
  private fit(chart: Chart, samples: readonly Sample[], defined: readonly Sample[]): Fit | undefined {
    const poles = this.poles.near(chart);
    const isClear = ({ x }: Sample): boolean => poles.every((pole) => Math.abs(x - pole.x) > pole.radius);
    const witnesses = defined.filter(isClear);
    if (poles.length > MAX_POLES || witnesses.some(({ value }) => !Number.isFinite(value))) return undefined;
    const usable = samples.filter((sample) => !Number.isNaN(sample.value) && isClear(sample));
    if (usable.length < DEGREE || usable.every(hasValue(0))) return undefined;
    const missing = samples.findIndex((sample, j) => sample !== usable[j]);
    const others = witnesses.filter((sample) => !samples.includes(sample));
    return new Fit(chart, samples, missing, poles, others);
  }

  /** Whether x proves to be a pole that was not known. */
  private addPole(x: number | undefined, { lo, hi }: Piece, fit?: Fit): boolean {
    if (x === undefined || this.poles.cover(x)) return false;
    const pole = measurePole(this.f, x, halfWidth(lo, hi) / 2);
    if (!pole || (fit && x >= lo && x <= hi && !fit.feels(pole))) return false;
    this.poles.add(pole);
    return true;
  }

  /** Checks a fit on the geometric grid, and on the way to each pole, where a second one could hide. */
  private checkFit(fit: Fit, { lo, hi, witnesses }: Piece): Checks {
    const rays = this.grid.unsampled(lo, hi, witnesses);
    const half = halfWidth(lo, hi);
    for (const { x, radius } of fit.poles.filter((pole) => pole.x >= lo && pole.x <= hi)) {
      const inward = fit.chart.toT(x) < 0 ? 1 : -1;
      const ray = [];
      const nearest = TOWARD_POLE * Math.max(radius, Number.EPSILON * half);
      for (let distance = half / 1000; distance > nearest; distance /= TOWARD_POLE) ray.push(x + inward * distance);
      rays.push(ray);
    }
    const tolerance = Math.max(DISSENT * fit.error, TOLERANCE * fit.size);
    const agrees = (sample: Sample): boolean => this.poles.cover(sample.x) || fit.misfit(sample) <= tolerance;
    return this.check(rays, agrees, (sample, scale) => isNoiseAt(this.f, fit, sample, scale));
  }

  /** Samples each ray until f disagrees, or until its formula gives out in a sliver of NaN or in noise. */
  private check(
    rays: readonly (readonly number[])[],
    agrees: (sample: Sample) => boolean,
    isNoise: (sample: Sample, scale: number) => boolean,
  ): Checks {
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
    return { agree, addTo: (piece) => ({ ...piece, witnesses: [...piece.witnesses, ...samples].sort(ascending) }) };
  }
}

interface Checks {
  readonly agree: boolean;
  /** The piece, with the new samples among its witnesses. */
  readonly addTo: (piece: Piece) => Piece;
}

function hasValue(level: number): (sample: Sample) => boolean {
  return ({ value }) => value === level || Object.is(value, level);
}
