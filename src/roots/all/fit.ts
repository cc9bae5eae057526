// The Chebyshev interpolant of f on one piece of the interval.
import { exponentOf, timesPowerOfTwo } from "../../numeric/bits";
import { chebyshevPoints, chebyshevSeries, chebyshevValue } from "../../numeric/chebyshev";
import { halfWidth, type Sample, spacingAt } from "./sampler";

/** Odd, so that no node falls on the middle of an interval, where sin(x)/x and its like are NaN. */
const DEGREE = 31;
/** The last coefficients, whose sum measures the error. For white noise it is 1.6 standard deviations. */
const TAIL = 8;
/** A fit that is this good, relative to f's size on the piece, needs no more halving. */
const TOLERANCE = 1e-12;

let points: number[] | undefined;

/** The nodes in [−1, 1]. */
export function nodes(): readonly number[] {
  return (points ??= chebyshevPoints(DEGREE));
}

/** A map between t in [−1, 1] and x in a piece. */
export interface Chart {
  readonly toX: (t: number) => number;
  readonly toT: (x: number) => number;
}

export function linearChart(lo: number, hi: number): Chart {
  const half = halfWidth(lo, hi);
  return {
    toX: (t) => (t < 0 ? lo + half * (1 + t) : hi - half * (1 - t)),
    toT: (x) => (2 * halfWidth(lo, x)) / half - 1,
  };
}

/** For ends of one sign. In log x, a power or logarithm is smooth over many magnitudes. */
export function logChart(lo: number, hi: number): Chart {
  const half = Math.log(hi / lo) / 2;
  return {
    toX: (t) => (t < 0 ? lo * Math.exp(half * (1 + t)) : hi * Math.exp(half * (t - 1))),
    toT: (x) => Math.log(x / lo) / half - 1,
  };
}

export class Fit {
  /** The greatest |f| among the samples. */
  readonly size: number;
  /** The interpolant in t, as a multiple of `unit`. */
  readonly series: number[];
  /** A power of two near `size`, which keeps the sums from overflow and underflow. */
  readonly unit: number;
  /** An estimate of |f − interpolant|. */
  error: number;
  /** The error that the tolerance and the rounding of the nodes account for. */
  readonly allowance: number;

  /** @param samples Finite values at the `nodes`, not all 0. */
  constructor(
    readonly chart: Chart,
    readonly samples: readonly Sample[],
  ) {
    this.size = samples.reduce((size, { value }) => Math.max(size, Math.abs(value)), 0);
    this.unit = timesPowerOfTwo(1, exponentOf(this.size));
    const values = samples.map(({ value }) => value / this.unit);
    this.series = chebyshevSeries(nodes(), values);
    const tail = this.series.slice(-TAIL).reduce((sum, c) => sum + Math.abs(c), 0);
    this.error = Math.max(tail * this.unit, 4 * Number.EPSILON * this.size, Number.MIN_VALUE);

    const [lo, hi] = [samples[0].x, samples[DEGREE].x];
    const variation = values.reduce((sum, value, j) => sum + Math.abs(value - values[Math.max(0, j - 1)]), 0);
    const grain = spacingAt(Math.max(-lo, hi)) / halfWidth(lo, hi);
    this.allowance = Math.max(TOLERANCE, grain * variation) * this.unit;
  }

  at(t: number): number {
    return chebyshevValue(this.series, t) * this.unit;
  }

  residual({ x, value }: Sample): number {
    return (value / this.unit - chebyshevValue(this.series, this.chart.toT(x))) * this.unit;
  }

  /** Widens the error to account for other samples, which may have met what the nodes miss. */
  confront(witnesses: readonly Sample[]): void {
    // The worst of many residuals is up to three times the typical one.
    for (const witness of witnesses) this.error = Math.max(this.error, Math.abs(this.residual(witness)) / 3);
  }

  /** The series without the last terms, as far as they are lost in the error. */
  significantSeries(): number[] {
    let length = this.series.length;
    while (length > 1 && Math.abs(this.series[length - 1]) < this.error / this.unit / TAIL) length--;
    return this.series.slice(0, length);
  }
}
