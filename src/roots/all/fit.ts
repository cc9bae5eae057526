// The Chebyshev interpolant on one piece of the interval, of f times a polynomial that cancels the poles nearby.
import { chebyshevPoints, chebyshevSeries, chebyshevValue } from "../../numeric/chebyshev";
import { binadeOf } from "../../numeric/ulp";
import type { Mapping } from "./mapping";
import type { Pole } from "./poles";
import type { Sample } from "./sampler";

/** Odd, so that no node falls on the middle of an interval, where sin(x)/x and its like are NaN. */
export const DEGREE = 31;
/** The last coefficients, whose sum measures the error. For white noise it is 1.6 standard deviations. */
const TAIL = 8;
/** A fit that is this good, relative to its size, is good enough to separate the roots. */
export const TOLERANCE = 1e-12;
/** The rounding of the values, relative to the greatest. */
const ROUNDING = 4 * Number.EPSILON;

let points: number[] | undefined;

/** The nodes in [−1, 1]. */
export function nodes(): readonly number[] {
  return (points ??= chebyshevPoints(DEGREE));
}

/** The barycentric weight of node j. With these weights, the values sum to a multiple of the last coefficient. */
export function weightOf(j: number): number {
  return (j % 2 ? -1 : 1) / (j === 0 || j === DEGREE ? 2 : 1);
}

export class Fit {
  /** The greatest size of what is fitted, among the nodes. */
  readonly size: number;
  /** A power of two near `size`, which keeps the sums from overflow and underflow. */
  readonly unit: number;
  /** The fitted values at the nodes, and the interpolant in t, as multiples of `unit`. */
  readonly values: number[];
  readonly series: number[];
  /** An estimate of the interpolant's error. */
  error: number;
  /** Whether that is as small as the tolerance and the rounding of the nodes account for. */
  readonly isSmooth: boolean;
  /** Whether the series falls to the level of rounding. The coefficients that a pole adds do not, however small. */
  readonly reachesRounding: boolean;
  /** Whether the series is still falling at its end, so that the error is not noise. */
  readonly isFalling: boolean;
  /** The earlier sample whose residual sets the error, if one does. */
  private outlier?: Sample;

  /**
   * @param samples f at the `nodes`: finite, and not all 0, but for the one that is `missing`.
   * @param missing The index of a node at which f has no value to fit, or −1.
   * @param knownSamples Other samples, which may have met what the nodes miss.
   */
  constructor(
    readonly mapping: Mapping,
    readonly samples: readonly Sample[],
    readonly missing: number,
    readonly poles: readonly Pole[],
    knownSamples: readonly Sample[],
  ) {
    // The factor is taken at the exact node t. At the rounded x it would be off by its slope times the rounding.
    const factors = nodes().map((t) => this.factorAt(t));
    const products = samples.map(({ value }, j) => (j === missing ? 0 : value * factors[j]));
    this.size = products.reduce((size, value) => Math.max(size, Math.abs(value)), 0);
    this.unit = binadeOf(this.size);
    const values = (this.values = products.map((value) => value / this.unit));
    // The polynomial through the other nodes has no last coefficient.
    if (missing >= 0) values[missing] = -values.reduce((sum, v, j) => sum + weightOf(j) * v, 0) / weightOf(missing);
    this.series = chebyshevSeries(nodes(), values);

    let nodeErrors = 0;
    samples.forEach(({ x, value }, j) => {
      if (j === missing) return;
      // One node's error adds 2/31 of itself to each coefficient of the tail.
      nodeErrors += this.errorFromPoles(x) / 2;
      if (j === 0 || j === missing + 1) return;
      const factor = Math.min(Math.abs(factors[j]), Math.abs(factors[j - 1]));
      nodeErrors += mapping.rounding * factor * Math.abs(value / 2 - samples[j - 1].value / 2) * 2;
    });
    const [tail, last] = [TAIL, TAIL / 2].map((n) => this.series.slice(-n).reduce((sum, c) => sum + Math.abs(c), 0));
    this.error = Math.max(tail * this.unit, ROUNDING * this.size, Number.MIN_VALUE);
    for (const sample of knownSamples) {
      // The worst of many residuals is up to three times the typical one.
      const error = this.misfit(sample) / 3;
      if (error > this.error) [this.error, this.outlier] = [error, sample];
    }
    this.isSmooth = this.error <= Math.max(TOLERANCE * this.unit, nodeErrors);
    this.reachesRounding = last * this.unit <= (ROUNDING / 2) * this.size + nodeErrors;
    this.isFalling = 16 * last < tail && !this.outlier;
  }

  at(t: number): number {
    return chebyshevValue(this.series, t) * this.unit;
  }

  /** The polynomial that f is multiplied by. Each factor is below 1 on the piece, so that nothing overflows. */
  factorAt(t: number): number {
    return this.poles.reduce((product, { x, order }) => product * ((t - this.mapping.toT(x)) / 4) ** order, 1);
  }

  /** A sample of f, as a value of what is fitted. */
  product({ x, value }: Sample): number {
    return value * this.factorAt(this.mapping.toT(x));
  }

  residual(sample: Sample): number {
    return (this.product(sample) / this.unit - chebyshevValue(this.series, this.mapping.toT(sample.x))) * this.unit;
  }

  /** The part of a residual that the poles' rounding does not explain. */
  misfit(sample: Sample): number {
    return Math.abs(this.residual(sample)) - 2 * this.errorFromPoles(sample.x);
  }

  /**
   * Whether the error is as large as a further pole on the piece would make it. If not, the pole is made by rounding:
   * where eˣ − 1 rounds to 0, (eˣ − 1 − x)/x² is −1/x.
   */
  isConsistentWith({ x, order, radius, height }: Pole): boolean {
    return this.samples.every((node, j) => {
      const term = this.product({ x, value: height * (radius / (node.x - x)) ** order });
      return j === this.missing || Math.abs(node.x - x) <= radius || Math.abs(term) <= 1e4 * this.error;
    });
  }

  /** The sample that is furthest from a smooth curve through the others. */
  roughest(): Sample {
    if (this.outlier) return this.outlier;
    const tail = this.series.map((c, k) => (k > DEGREE - 1.5 * TAIL ? c : 0));
    const sizes = nodes().map((t, j) => (j === this.missing ? 0 : Math.abs(chebyshevValue(tail, t))));
    return this.samples[sizes.indexOf(Math.max(...sizes))];
  }

  /** The series without the last terms, as far as they are lost in the error. */
  significantSeries(): number[] {
    let length = this.series.length;
    while (length > 1 && Math.abs(this.series[length - 1]) < this.error / this.unit / TAIL) length--;
    return this.series.slice(0, length);
  }

  /** The error at x that comes of knowing the poles' places only to within their rounding. */
  private errorFromPoles(x: number): number {
    const { mapping, poles } = this;
    const t = mapping.toT(x);
    return poles.reduce((sum, { x: place, order, radius, height }) => {
      const closeness = radius / Math.abs(x - place);
      const shift = Math.max(closeness / 2, (2 * mapping.rounding) / Math.abs(t - mapping.toT(place)));
      return sum + order * shift * Math.abs(height * closeness ** order * this.factorAt(t));
    }, 0);
  }
}
