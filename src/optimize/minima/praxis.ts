// Brent's praxis (Algorithms for Minimization without Derivatives, chapter 7). Powell's method builds conjugate
// directions from line searches. After each cycle they give way to the principal axes, so that they cannot collapse,
// and random steps shake the search off ridges. The constants are Brent's, and assume that x and f are of modest size.
import { powerOfTwo } from "../../numeric/bits";
import { along, axes, norm, scaled, square } from "../vectors";
import { searchLine, TINY } from "./line-search";
import type { Sample } from "../../roots/values";
import { type Direction, principalAxes } from "./principal-axes";

const EPS = Number.EPSILON;
const SQRT_EPS = powerOfTwo(-26);
const FOURTH_ROOT_EPS = powerOfTwo(-13);
/** Brent's limit on a step is fixed. Here, once this many searches have run into it, each further one doubles it. */
const FULL_STEPS = 10;

export interface PraxisSettings {
  readonly xtol: number;
  readonly rtol: number;
  readonly step: number;
  /** Whether to take random steps from the start, and to be slower to believe in convergence. */
  readonly illConditioned: boolean;
  readonly random: () => number;
}

export class Praxis {
  searches = 0;
  private directions: Direction[];
  private illConditioned: boolean;
  private leastCurvature = TINY;
  private readonly xtol: number;
  private tolerance: number;
  private maxStep: number;
  private fullSteps = 0;
  /** The length of recent steps, which may fall only by a fixed factor in each pass. */
  private stepLength: number;
  /** The number of passes in a row that ended with the step length below the tolerance. */
  private quietPasses = 0;
  /** Where the last two cycles ended, the older first. */
  private trail: [Float64Array, Float64Array];
  private trailValue: number;

  constructor(
    private readonly f: (x: Float64Array) => number,
    public x: Float64Array,
    public value: number,
    private readonly settings: PraxisSettings,
  ) {
    this.directions = axes(x.map(() => 1)).map((vector) => ({ vector, curvature: 0 }));
    this.illConditioned = settings.illConditioned;
    this.tolerance = this.xtol = settings.xtol + TINY;
    this.stepLength = this.maxStep = Math.max(settings.step, 100 * this.xtol);
    this.trail = [x, x];
    this.trailValue = value;
  }

  /** Yields after each pass, and ends at convergence. Every pass evaluates f, whose budget bounds the loop. */
  *passes(): Generator<void, void> {
    const n = this.x.length;
    for (;;) {
      const firstStep = this.searchFirst();
      // One variable has no directions to make conjugate, so its search is the whole pass.
      for (let k = Math.min(1, n - 1); k < n; k++) {
        const converged = this.settle(n === 1 ? firstStep : this.addConjugate(k));
        yield;
        if (converged) return;
      }
      this.followValley();
      this.directions = principalAxes(this.directions);
      this.leastCurvature = Math.max(this.directions[n - 1].curvature, TINY);
      this.illConditioned = SQRT_EPS * this.directions[0].curvature > this.leastCurvature;
    }
  }

  /** Measures the first curvature anew. If that has changed, the others are out of date too. */
  private searchFirst(): number {
    const [first, ...others] = this.directions;
    const before = first.curvature;
    first.curvature = 0;
    const distance = this.search(first);
    if (distance <= 0) first.vector = scaled(first.vector, -1);
    if (before <= 0.9 * first.curvature || 0.9 * before >= first.curvature) {
      for (const other of others) other.curvature = 0;
    }
    return Math.abs(distance);
  }

  /** Puts at place k a direction that is conjugate to those before it. Returns the length of the step along it. */
  private addConjugate(k: number): number {
    const { x, value, directions } = this;
    if (this.quietPasses > 0) this.illConditioned = true;
    let gains = this.searchFrom(k);
    if (!this.illConditioned && Math.max(...gains) < 100 * EPS * Math.abs(this.value)) {
      this.illConditioned = true;
      gains = this.searchFrom(k);
    }
    for (let j = 0; j < k; j++) this.search(directions[j]);

    const shift = along(this.x, -1, x);
    const reached = { x: norm(shift), value: this.value };
    [this.x, this.value] = [x, value];
    if (reached.x <= TINY) return reached.x;
    // Dropping the direction that gained most keeps the set as far from dependent as it can be.
    directions.splice(k + gains.indexOf(Math.max(...gains)), 1);
    const direction = { vector: scaled(shift, 1 / reached.x), curvature: 0 };
    directions.splice(k, 0, direction);
    const distance = this.search(direction, reached, 4);
    if (distance <= 0) direction.vector = scaled(direction.vector, -1);
    return Math.abs(distance);
  }

  /** Searches the directions from k on, after a random step if one is called for. Returns what each gained. */
  private searchFrom(k: number): number[] {
    const shake = this.illConditioned ? this.shake() : undefined;
    return this.directions.slice(k).map((direction, j) => {
      const before = this.value;
      const distance = this.search(direction);
      return shake ? direction.curvature * square(distance + shake[k + j]) : before - this.value;
    });
  }

  /** Takes a random step, unless f is infinite there, and returns its parts along the directions. */
  private shake(): number[] | undefined {
    const size = 0.1 * this.stepLength + this.tolerance * (this.quietPasses > 0 ? 10 : 1);
    const parts = this.directions.map(() => size * (this.settings.random() - 0.5));
    const x = this.directions.reduce((point, { vector }, j) => along(point, parts[j], vector), this.x);
    const value = this.f(x);
    if (value === Infinity) return undefined;
    [this.x, this.value] = [x, value];
    return parts;
  }

  /** Notes the step of a pass, and tells whether the search has converged. */
  private settle(step: number): boolean {
    const { illConditioned, rtol } = this.settings;
    this.stepLength = Math.max((illConditioned ? 0.1 : 0.01) * this.stepLength, step);
    this.tolerance = this.xtol + rtol * norm(this.x);
    this.quietPasses = this.stepLength > this.tolerance / 2 ? 0 : this.quietPasses + 1;
    return this.quietPasses > 1;
  }

  /** Searches along the parabola through the ends of the last three cycles, which follows a curved valley. */
  private followValley(): void {
    const { x: newest, value, trailValue } = this;
    const [oldest, middle] = this.trail;
    const [back, ahead] = [norm(along(oldest, -1, middle)), norm(along(newest, -1, middle))];
    if (back > 0 && ahead > 0 && this.searches >= 3 * square(newest.length)) {
      const curve = (t: number): Float64Array => {
        const toOldest = (t * (t - ahead)) / (back * (back + ahead));
        const toNewest = (t * (t + back)) / (ahead * (back + ahead));
        return middle.map((entry, i) => entry + toOldest * (oldest[i] - entry) + toNewest * (newest[i] - entry));
      };
      [this.x, this.value] = [middle, trailValue];
      this.searchPath(curve, 0, { x: ahead, value }, 2);
    }
    this.trail = [middle, newest];
    this.trailValue = value;
  }

  /** Moves along a direction, updates its curvature, and returns the signed distance. */
  private search(direction: Direction, known?: Sample, retries = 2): number {
    const { x } = this;
    const found = this.searchPath((t) => along(x, t, direction.vector), direction.curvature, known, retries);
    direction.curvature = found.curvature;
    return found.x;
  }

  private searchPath(
    path: (distance: number) => Float64Array,
    curvature: number,
    known: Sample | undefined,
    retries: number,
  ): ReturnType<typeof searchLine> {
    const { maxStep } = this;
    const at = (distance: number): number => this.f(path(distance));
    const shortest = this.trialStep(curvature);
    const trial = known && known.x >= shortest ? known : { x: shortest, value: at(shortest) };
    const found = searchLine({ at, origin: this.value, curvature, trial, maxStep, retries });
    this.searches++;
    if (Math.abs(found.x) >= maxStep && ++this.fullSteps > FULL_STEPS) this.maxStep *= 2;
    [this.x, this.value] = [path(found.x), found.value];
    return found;
  }

  /** A step that is short, but over which the curvature still shows above the rounding of f. */
  private trialStep(curvature: number): number {
    const { stepLength } = this;
    const size = norm(this.x);
    const unknown = curvature < EPS;
    const squared = Math.abs(this.value) / (unknown ? this.leastCurvature : curvature) + size * stepLength;
    const step = FOURTH_ROOT_EPS * Math.sqrt(squared) + SQRT_EPS * stepLength;
    const capped = unknown ? Math.min(step, FOURTH_ROOT_EPS * size + this.xtol) : step;
    return Math.min(Math.max(capped, TINY), this.maxStep / 100);
  }
}
