// Brent's glomin (Algorithms for Minimization without Derivatives, chapter 6). If f″ ≤ M, then between two points f
// lies above the parabola of curvature M through them. The sweep goes from a to b in steps so short that no such
// parabola dips more than the tolerance below the least value so far. Low values found ahead let the steps grow.
import { powerOfTwo } from "../../numeric/bits";
import type { Sample } from "../../roots/values";
import type { Objective } from "./objective";

const EPS = Number.EPSILON;

export interface Bounds {
  readonly curvature: number;
  readonly atol: number;
  readonly noise: number;
}

export class Glomin {
  private least = Infinity;
  private readonly end: Sample;
  /** The last three points of the sweep. Everything up to `front` is settled. */
  private front: Sample;
  private behind: Sample;
  private farBehind: Sample;
  /** Half the curvature, rounded up. */
  private readonly bend: number;
  /** The fraction of the predicted step that is tried. It falls when a step proves too long. */
  private damping = 9 / 11;
  private seed = 3;

  /** Needs a < guess < b and a positive curvature. */
  constructor(
    private readonly f: Objective<number>,
    private readonly a: number,
    b: number,
    guess: number,
    private readonly bounds: Bounds,
  ) {
    this.bend = ((1 + 16 * EPS) * bounds.curvature) / 2;
    this.farBehind = this.end = this.sample(b);
    this.front = this.sample(a);
    this.behind = this.sample(guess);
  }

  sweep(): void {
    // Each round evaluates f or reaches the end, so the budget bounds the loop.
    while (this.front !== this.end) {
      const { front, behind, farBehind } = this;
      this.checkCurvature(farBehind, behind, front);
      // The parabola through the last three points has its vertex at front.x + p/q.
      const [near, far] = [front.x - behind.x, front.x - farBehind.x];
      const [nearRise, farRise] = [front.value - behind.value, front.value - farBehind.value];
      const p = far * far * nearRise - near * near * farRise;
      const q = 2 * (near * farRise - far * nearRise);
      this.lookAhead(p / q);

      // The step that is safe whatever f does, and a longer one from the slope, if f is rising.
      const reach = Math.sqrt((front.value - this.least + this.bounds.atol) / this.bend);
      const bySlope = -(near + (nearRise + 2.01 * this.noiseIn(front, behind)) / (near * this.bend)) / 2;
      const safe = front.x + (near > 0 && bySlope > reach ? bySlope : reach);
      // The longest step that would be allowed if f followed its parabola.
      const r = this.bend * near * far * (behind.x - farBehind.x);
      this.damping = (1 + this.damping) / 2;
      const predicted = front.x + (this.damping * (p + 2 * r * reach)) / (r + q / 2);

      [this.farBehind, this.behind, this.front] = [behind, front, this.stepTo(predicted, safe)];
    }
    this.checkCurvature(this.farBehind, this.behind, this.front);
  }

  /** Tries the vertex, and now and then a random point, for a lower value. Brent's generator and odds. */
  private lookAhead(vertex: number): void {
    const { a, front, end } = this;
    if (this.seed <= 1e5 || front.value === this.least) this.probe(vertex);
    // Nine draws in ten lie beyond the end.
    for (;;) {
      this.seed = (1611 * this.seed) % powerOfTwo(20);
      const distance = (end.x - a) * (this.seed / 1e5);
      if (distance >= end.x - front.x) return;
      this.probe(distance);
    }
  }

  /** Evaluates f at a distance ahead, if the bound leaves room for a better value there. */
  private probe(distance: number): void {
    const { front, end } = this;
    const x = front.x + distance;
    if (x > front.x && x < end.x && this.floorAt(x, front, end) < this.least - this.bounds.atol) {
      this.checkCurvature(front, this.sample(x), end);
    }
  }

  /** The next point of the sweep: the target, drawn back until nothing can hide before it. */
  private stepTo(target: number, safe: number): Sample {
    const { front, end } = this;
    for (let x = target; ; this.damping *= 0.9) {
      if (!(x > safe)) x = safe;
      const next = x < end.x ? this.sample(x) : end;
      if (next.x <= safe || !this.mayHide(next)) return next;
      x = (front.x + next.x) / 2;
    }
  }

  /** Whether the parabola from the front to a point has its vertex between them, and too low. */
  private mayHide(next: Sample): boolean {
    const { front, least, bounds } = this;
    const length = next.x - front.x;
    const skew = (2 * (front.value - next.value)) / (bounds.curvature * length);
    const room = front.value - least + (next.value - least) + 2 * bounds.atol;
    return Math.abs(skew) < (1 + 9 * EPS) * length && (this.bend * (length * length + skew * skew)) / 2 > room;
  }

  /** The least that f can be at x, between two points. */
  private floorAt(x: number, left: Sample, right: Sample): number {
    const chord = left.value + ((x - left.x) / (right.x - left.x)) * (right.value - left.value);
    return chord - this.bend * (x - left.x) * (right.x - x);
  }

  /** A wrong bound voids the guarantee, so three points that prove it wrong end the search. */
  private checkCurvature(...points: [Sample, Sample, Sample]): void {
    const [left, middle, right] = points.sort((p, q) => p.x - q.x);
    const { curvature, atol } = this.bounds;
    const shortfall = this.floorAt(middle.x, left, right) - middle.value;
    if (!(shortfall > atol + 16 * this.noiseIn(...points)) || middle.x === left.x || middle.x === right.x) return;
    const seen = curvature + (2 * shortfall) / ((middle.x - left.x) * (right.x - middle.x));
    // So close a miss is an exact bound, and cancellation in f.
    if (seen < 1.001 * curvature) return;
    throw new RangeError(
      `minimizeGlobal: curvature must be an upper bound on f″, but got ${curvature}, and f″ reaches ` +
        `${seen.toPrecision(3)} in [${left.x}, ${right.x}]; raise it, or give noise if f's values are inexact`,
    );
  }

  private noiseIn(...points: Sample[]): number {
    return points.reduce((noise, { value }) => Math.max(noise, 4 * EPS * Math.abs(value)), this.bounds.noise);
  }

  private sample(x: number): Sample {
    const value = finiteValue(this.f, x);
    this.least = Math.min(this.least, value);
    return { x, value };
  }
}

export function finiteValue(f: Objective<number>, x: number): number {
  const value = f.at(x);
  if (value < Infinity) return value;
  throw f.failure(`f is Infinity at x = ${x}, so no curvature bounds it; narrow the interval`);
}
