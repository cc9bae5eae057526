// Praxis can come to rest short of a minimum: on a ridge, in a narrow valley, or when the variables differ much in
// size. So it runs in units that suit the point, and its answer counts only once a second run has found it again.
import { show } from "../../numeric/checks";
import type { Sample } from "../../roots/values";
import { randomNumbers, SEED } from "../random";
import { binade, maxNorm, norm, nudged, unitOf } from "../vectors";
import type { Objective } from "./objective";
import { risesFromPole } from "./pole";
import { Praxis } from "./praxis";

const MAX_RUNS = 30;
/** Beyond this multiple of the start, the start is lost in rounding, and a slope can pass for a minimum. */
const RUNAWAY = 1e15;
/** A run ends, to start again in new units, once x has grown by this factor. */
const OUTGROWN = 1000;
/** How far from the best point a new run starts, in units: at first, and at the least. */
const OFFSET = 1e-3;
const LEAST_OFFSET = 1e-7;
/** Two runs agree if their values differ by this fraction of the value, or that of the rise that the offset caused. */
const SAME_VALUE = 1e-11;
const SAME_RETURN = 1e-13;
/** They also agree within this many tolerances: the last random steps of a run are ten times as long as one. */
const SAME_PLACE = 64;
/** A change of f below this fraction of it may be rounding. */
const ROUNDING = 64 * Number.EPSILON;

type Point = Sample<Float64Array>;

export interface Plan {
  readonly xtol: number | undefined;
  readonly rtol: number;
  readonly step: number | undefined;
}

export class Descent {
  private readonly random = randomNumbers(SEED);
  private readonly firstUnits: Float64Array;
  /** The size below which a variable counts as near 0. */
  private readonly floors: Float64Array;
  private offset = OFFSET;

  constructor(
    private readonly f: Objective<Float64Array>,
    private readonly start: Point,
    private readonly plan: Plan,
  ) {
    this.firstUnits = start.x.map((coordinate) => unitOf(coordinate || (plan.step ?? 1)));
    this.floors = this.firstUnits.map((unit) => Math.min(unit, 1));
    if (plan.step !== undefined) this.limitOffset(plan.step / maxNorm(this.firstUnits) / 10);
  }

  /** Leaves a minimum as f's best point, or throws. */
  run(): void {
    const { f, start, plan } = this;
    const horizon = RUNAWAY * Math.max(maxNorm(start.x), plan.step ?? 0, 1);
    this.runPraxis(start, this.firstUnits, true);
    for (let runs = 1; runs < MAX_RUNS; runs++) {
      for (const axis of start.x.keys()) this.slideAlong(axis);
      const best = f.result();
      if (maxNorm(best.x) > horizon) throw f.failure(`the search diverges: f still falls at x = ${show(best.x)}`);
      for (const axis of start.x.keys()) this.checkSurroundings(best, axis);
      if (this.isFoundAgain(best)) return;
    }
    throw f.failure(
      `no progress: ${MAX_RUNS} searches have stalled, the best at x = ${show(f.result().x)}; ` +
        "f may have a kink, or need a start of the right size",
    );
  }

  /** Starts again beside a point. A minimum draws the search back, but a stalled search ends somewhere new. */
  private isFoundAgain(best: Point): boolean {
    const units = best.x.map((coordinate, i) => binade(Math.max(Math.abs(coordinate), OFFSET * this.floors[i])));
    const x = best.x.map((coordinate, i) => coordinate + this.offset * units[i] * (2 * this.random() - 1));
    const value = this.valueAt(x);
    const from = value < Infinity ? { x, value } : best;
    const rise = Math.abs(from.value - best.value);
    const noise = Math.max(SAME_VALUE * Math.abs(best.value), SAME_RETURN * rise);
    const agrees = (other: Point): boolean =>
      Math.abs(other.value - best.value) <= noise ||
      other.x.every((coordinate, i) => Math.abs(coordinate - best.x[i]) <= SAME_PLACE * this.tolerance(best.x, i));
    const rest = this.runPraxis(from, units, false);
    // If the run hardly came down again, the offset took it out of a narrow well.
    if (rest.value - best.value > rise / 10) this.limitOffset(this.offset / 10);
    return agrees(rest) && agrees(this.f.result());
  }

  private limitOffset(limit: number): void {
    this.offset = Math.max(Math.min(this.offset, limit), LEAST_OFFSET);
  }

  /** Returns where the run ended. */
  private runPraxis({ x, value }: Point, units: Float64Array, isFirst: boolean): Point {
    const { f, plan, random } = this;
    const valueUnit = unitOf(Math.max(Math.abs(value), Math.min(Math.abs(this.start.value), 1)));
    const unscale = (point: Float64Array): Float64Array => point.map((coordinate, i) => coordinate * units[i]);
    const scaledF = (point: Float64Array): number => {
      const unscaled = unscale(point);
      if (maxNorm(unscaled) < Infinity) return f.at(unscaled) / valueUnit;
      throw f.failure(`the search diverges: x overflows after ${show(f.result().x)}`);
    };
    const start = x.map((coordinate, i) => coordinate / units[i]);
    const size = Math.max(norm(start), 1);
    const largest = maxNorm(units);
    // Not the whole size, nor a simple part of it, which would step on 0, where many an f is undefined.
    const firstStep = plan.step === undefined ? Math.SQRT1_2 * size : plan.step / largest;
    const praxis = new Praxis(scaledF, start, value / valueUnit, {
      xtol: Math.min(this.xtol(maxNorm(this.floors)) / largest, size),
      rtol: plan.rtol,
      step: isFirst ? Math.min(firstStep, RUNAWAY) : 10 * this.offset * size,
      illConditioned: !isFirst,
      random,
    });
    for (const passes = praxis.passes(); !passes.next().done && norm(praxis.x) <= OUTGROWN * size;);
    return { x: unscale(praxis.x), value: praxis.value * valueUnit };
  }

  /** Looks both ways along an axis, ever further while f does not rise. This gets off a plateau, whatever the units. */
  private slideAlong(axis: number): void {
    const { x, value } = this.f.result();
    const farthest = OUTGROWN * Math.max(Math.abs(x[axis]), 1);
    for (const side of [1, -1]) {
      let lowest = value;
      for (let distance = this.tolerance(x, axis); distance <= farthest; distance *= 16) {
        const next = this.valueAt(nudged(x, axis, side * distance));
        if (!(next <= lowest + ROUNDING * Math.abs(lowest))) break;
        lowest = Math.min(lowest, next);
      }
    }
  }

  /** Refuses a point at the edge of f's domain, or on a pole. */
  private checkSurroundings({ x, value }: Point, axis: number): void {
    // Well outside the default tolerance, to which a pole is located.
    const nearest = 1e-6 * Math.max(Math.abs(x[axis]), this.floors[axis]);
    const valueAt = (distance: number): number => this.valueAt(nudged(x, axis, distance));
    if (risesFromPole(valueAt, value, nearest, 5)) {
      throw this.f.failure(`the search diverges: f falls without bound at a pole near x = ${show(x)}`);
    }
    if (valueAt(nearest) === Infinity || valueAt(-nearest) === Infinity) {
      throw this.f.failure(`no progress: f is Infinity right beside x = ${show(x)}; praxis cannot follow a boundary`);
    }
  }

  /** f at a point that the search can do without. */
  private valueAt(x: Float64Array): number {
    return maxNorm(x) < Infinity ? this.f.atOrNaN(x) : NaN;
  }

  /** The error that a variable may have. It is never 0. */
  private tolerance(x: Float64Array, axis: number): number {
    const floor = this.floors[axis];
    const asked = this.xtol(floor) + this.plan.rtol * Math.abs(x[axis]);
    return Math.max(asked, Number.EPSILON * Math.max(Math.abs(x[axis]), floor));
  }

  private xtol(floor: number): number {
    return this.plan.xtol ?? 1e-10 * floor;
  }
}
