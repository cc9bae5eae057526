// The loop of every method: it owns the stopping rules and the trace.
import { along, maxNorm } from "../vectors";
import type { Equations } from "./equations";
import { DIFFERENCE, type Iterate, type Method } from "./method";
import { Progress } from "./progress";
import { RootTest } from "./root-test";
import type { Solution } from "./types";

/** Moré and Cosnard's tolerance for the residual. */
const SMALL_RESIDUAL = 1e-10;
/** Refinements start once a step is below this fraction of x. */
const REFINABLE = 0.05;
/** How near differences can get to a multiple root: a few of their steps. */
const MULTIPLE_ROOT = 16 * DIFFERENCE;
/** Only a nearly singular Jacobian, or a very poor start, makes x grow by this factor. */
const THROWN = 1e6;
const STALLED = "no progress: the residual has stopped falling, short of a root; try another start";

export interface Settings {
  readonly xtol: number;
  readonly rtol: number;
  readonly atol: number;
  readonly onStep?: (step: unknown) => unknown;
}

export class Driver {
  private readonly progress: Progress;
  private readonly rootTest: RootTest;
  /** What the tolerance of an unknown near 0 is relative to: its size at the start, but at most 1. */
  private readonly floors: Float64Array;
  private x: Float64Array;
  private wasThrown = false;

  constructor(
    private readonly equations: Equations,
    private readonly method: Method,
    private readonly start: Float64Array,
    private readonly units: Float64Array,
    private readonly settings: Settings,
    /** The count goes on from that of an earlier search. */
    public iterations = 0,
  ) {
    this.progress = new Progress(method.descends);
    this.rootTest = new RootTest(equations, method.descends);
    this.x = start;
    const sizeForZero = maxNorm(start) || 1;
    this.floors = start.map((coordinate) => Math.min(Math.abs(coordinate) || sizeForZero, 1));
  }

  solve(): Solution {
    const { method, progress, units } = this;
    // Every iteration calls the equations, whose budget bounds the loop.
    for (;;) {
      const iterate = method.iterate(this.x);
      const step = this.moveTo(iterate);
      const relativeStep = maxNorm(step.map((change, j) => change / Math.max(Math.abs(this.x[j]), units[j])));
      this.iterations++;
      progress.iterated(iterate.residual, this.sizeOf(step), relativeStep);
      const solution = this.review(iterate, step);
      if (solution) return solution;
      if (progress.trouble) return this.giveUp(iterate, progress.trouble, progress.hasStopped);
      if (iterate.stalled) return this.giveUp(iterate, STALLED, relativeStep < MULTIPLE_ROOT);
      if (!progress.converging || this.sizeOf(step) >= REFINABLE * this.sizeOf(this.x)) continue;

      for (const refined of method.refinements?.(iterate) ?? []) {
        const shortStep = this.moveTo(refined);
        progress.refined(refined.residual, this.sizeOf(shortStep));
        const refinedSolution = this.review(refined, shortStep);
        if (refinedSolution) return refinedSolution;
      }
    }
  }

  /** Returns the full step, as one that was cut short says nothing of the distance to a root. */
  private moveTo({ x, fullStep }: Iterate): Float64Array {
    const step = along(x, -1, this.x);
    this.wasThrown ||= this.sizeOf(step) > THROWN * Math.max(this.sizeOf(this.x), 1);
    this.x = x;
    return fullStep ?? step;
  }

  /** Reports an iterate, and returns it if it is a root. */
  private review({ x, residual, singular }: Iterate, step: Float64Array): Solution | undefined {
    const { equations, iterations } = this;
    const { rtol, atol, onStep } = this.settings;
    onStep?.({ x: x.slice(), residual, evaluations: equations.evaluations, iterations });
    const tolerances = this.tolerances(rtol, this.floors);
    // By the greatest tolerance, since the rounding of a large unknown keeps the small ones moving.
    const stepIsSmall = this.sizeOf(step) < this.sizeOf(tolerances) && !singular;
    return stepIsSmall || residual < Math.max(atol, SMALL_RESIDUAL) ? this.confirm(tolerances, stepIsSmall) : undefined;
  }

  /** Throws, unless the trouble is only that of a multiple root, or of rounding. */
  private giveUp({ residual, singular }: Iterate, trouble: string, stepIsTiny: boolean): Solution {
    const hasStopped = stepIsTiny && !singular;
    if (hasStopped || residual < SMALL_RESIDUAL) {
      const solution = this.confirm(this.tolerances(MULTIPLE_ROOT, this.units), hasStopped);
      if (solution) return solution;
    }
    const cause = singular ? "the system is singular; " : this.wasThrown ? "the system is nearly singular; " : "";
    throw this.equations.failure(cause + trouble);
  }

  private confirm(tolerances: Float64Array, stepIsSmall: boolean): Solution | undefined {
    const { x, equations, rootTest } = this;
    const values = this.method.values ?? equations.allOrNaN(x);
    const residual = maxNorm(values);
    const isNominated = stepIsSmall || residual < SMALL_RESIDUAL;
    if (!(residual < this.settings.atol || (isNominated && rootTest.passes(x, values, tolerances)))) return undefined;
    const isFar = this.sizeOf(x) > THROWN * Math.max(this.sizeOf(this.start), 1);
    if (isFar && rootTest.isLostInRounding(x, values, this.start)) return undefined;
    return { x, residual, evaluations: equations.evaluations };
  }

  private tolerances(rtol: number, floors: Float64Array): Float64Array {
    const relative = Math.max(rtol, 16 * Number.EPSILON);
    return this.x.map((entry, j) => this.settings.xtol + relative * Math.max(Math.abs(entry), floors[j]));
  }

  private sizeOf(x: Float64Array): number {
    return maxNorm(x.map((coordinate, j) => coordinate / this.units[j]));
  }
}
