// Brent's localmin (Algorithms for Minimization without Derivatives, chapter 5): golden sections, and parabolas through
// the three best points. It only ever nears an end, and a relative tolerance is never met at 0. So the ends and 0 are
// "landmarks" here, tried once each when the search comes near.
import { powerOfTwo } from "../../numeric/bits";
import type { Sample } from "../../roots/values";
import type { Objective } from "./objective";

const GOLDEN = (3 - Math.sqrt(5)) / 2;
/** A landmark is tried when it is within this fraction of the interval from the best point. */
const NEAR = powerOfTwo(-8);
/** The factor by which the bracket shrinks onto a landmark. A smaller one could skip the minimum and land in noise. */
const CONTRACTION = powerOfTwo(-6);
/** The least step, as a fraction of the bracket. Near 0 a step of the tolerance alone would not show in f. */
const LEAST_STEP = powerOfTwo(-20);

/** A bracket that closes on a minimum. An end that has not been evaluated has the value NaN. */
export class Localmin {
  lower: Sample;
  upper: Sample;
  best: Sample;
  private second: Sample;
  private third: Sample;
  private lastStep = 0;
  private stepBefore = 0;
  private readonly untried: Set<number>;

  constructor(
    private readonly f: Objective<number>,
    private readonly a: number,
    private readonly b: number,
    start: Sample,
  ) {
    this.lower = start.x === a ? start : { x: a, value: NaN };
    this.upper = start.x === b ? start : { x: b, value: NaN };
    this.best = this.second = this.third = start;
    this.untried = new Set(landmarks(a, b).filter((x) => x !== start.x));
  }

  get atLandmark(): boolean {
    const { x } = this.best;
    return x === 0 || x === this.a || x === this.b;
  }

  /** Evaluates one more point, or returns false if the tolerance is met. */
  advance(xtol: number, rtol: number): boolean {
    const { lower, upper, best } = this;
    const { x } = best;
    const floor =
      x === 0 ? Number.EPSILON * Number.EPSILON * Math.min(1, this.b - this.a) : Number.EPSILON * Math.abs(x);
    const tolerance = Math.max(xtol + rtol * Math.abs(x), floor, Number.MIN_VALUE);
    const far = x - lower.x < upper.x - x ? upper.x : lower.x;
    const done = Math.abs(far - x) <= 2 * tolerance || (lower.value === best.value && upper.value === best.value);

    for (const landmark of this.untried) {
      if (landmark < lower.x || landmark > upper.x) continue;
      if (!done && Math.abs(landmark - x) > NEAR * this.b - NEAR * this.a) continue;
      this.untried.delete(landmark);
      // NaN is forgiven, for the sake of x·log x and sin(x)/x.
      const value = this.f.atOrNaN(landmark);
      if (!Number.isNaN(value) && landmark !== x) this.accept({ x: landmark, value });
      return true;
    }
    if (done) return false;

    const step = this.atLandmark ? CONTRACTION * far - CONTRACTION * x : this.chooseStep(far, tolerance);
    const room = step > 0 ? LEAST_STEP * upper.x - LEAST_STEP * x : LEAST_STEP * x - LEAST_STEP * lower.x;
    const least = Math.max(tolerance, room);
    const next = x + (Math.abs(step) >= least ? step : Math.sign(step || far - x) * least);
    this.accept({ x: next, value: this.f.at(next) });
    return true;
  }

  /** To the vertex of the parabola, if that is in the bracket and the steps are shrinking; else a golden section. */
  private chooseStep(far: number, tolerance: number): number {
    const { lower, upper, best, second, third } = this;
    const { x } = best;
    const [toSecond, toThird] = [second.x - x, third.x - x];
    const ratio = (toSecond / toThird) * ((third.value - best.value) / (second.value - best.value));
    // In ratios, since products of lengths and values overflow. Two equal values put the vertex midway.
    const vertex = second.value === best.value ? toSecond / 2 : (toThird - ratio * toSecond) / (2 * (1 - ratio));
    const isParabola = toSecond !== 0 && toThird !== 0 && third.value > best.value && third.value < Infinity;
    const limit = Math.abs(this.stepBefore);
    const clearance = Math.min(x + vertex - lower.x, upper.x - (x + vertex));
    if (isParabola && limit > tolerance && Math.abs(vertex) < limit / 2 && clearance > 0) {
      this.stepBefore = this.lastStep;
      this.lastStep = clearance < 2 * tolerance ? Math.sign(far - x) * tolerance : vertex;
    } else {
      this.stepBefore = far - x;
      this.lastStep = GOLDEN * far - GOLDEN * x;
    }
    return this.lastStep;
  }

  private accept(sample: Sample): void {
    const { best, second, third } = this;
    if (sample.value < best.value || (sample.value === best.value && !this.atLandmark)) {
      this[sample.x < best.x ? "upper" : "lower"] = best;
      [this.best, this.second, this.third] = [sample, best, second];
      if (sample.x === this.a) this.lower = sample;
      if (sample.x === this.b) this.upper = sample;
      return;
    }
    this[sample.x < best.x ? "lower" : "upper"] = sample;
    if (sample.value <= second.value || second === best) [this.second, this.third] = [sample, second];
    else if (sample.value <= third.value || third === best || third === second) this.third = sample;
  }
}

export function landmarks(a: number, b: number): number[] {
  return a < 0 && b > 0 ? [0, a, b] : [a, b];
}

export function goldenPoint(a: number, b: number): number {
  return a + (GOLDEN * b - GOLDEN * a);
}
