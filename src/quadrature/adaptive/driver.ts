// The adaptive loop over the parts of an integral, and the further tries after a failure that can be repaired.
import { ConvergenceError } from "../../numeric/errors";
import { argument, clause, F, fault, words } from "../../numeric/message";
import type { Evaluator } from "./evaluator";
import { findSupport } from "./find-support";
import { Integrand, NotFinite } from "./integrand";
import type { KernelRule } from "./levin";
import { ROUNDING } from "./panel";
import type { PanelRule } from "./panel-rule";
import { segmentsOf, startSegment } from "./partition";
import { overPole } from "./pole";
import { type Gap, gapAround, isIsolated, singularityNear } from "./repair";
import { BudgetSpent, Failure } from "./subinterval";
import { SubintervalHeap } from "./subinterval-heap";
import { startTransform } from "./transform";

/** The checked arguments of `integrate`. */
export interface Problem {
  readonly evaluator: Evaluator;
  /** The ends and break points, ascending. */
  readonly breaks: readonly number[];
  /** −1 for reversed limits. */
  readonly sign: number;
  readonly rule: PanelRule;
  readonly rtol: number;
  readonly atol: number;
  readonly kernel?: KernelRule;
  readonly pole?: number;
}

export interface Result {
  value: number | Float64Array;
  error: number;
  evaluations: number;
}

/** An error that is all rounding passes up to this fraction of ∫|f|, or no integral that cancels to 0 could. */
const CANCELLATION = 1e-11;
/** Refinement climbs from the foot of a peak to its top in fewer steps than this. */
const ROUNDS_FOR_A_PEAK = 30;
/** Each repair starts the integral afresh, so the budget ends most series of them sooner. */
const MAX_REPAIRS = 100;

/** One real integral: the whole of a plain f, or one entry of an array. */
interface Part {
  readonly f: Integrand;
  readonly heap: SubintervalHeap;
}

/** Nothing more can be gained in a part, and its error is still too great. */
class Stalled extends Failure {
  constructor(readonly part: Part) {
    super([
      words`the error stays at ${part.heap.error.toPrecision(2)}, most of it near x = ${part.heap.worstPlace()}, where doubles cannot resolve ${F}; `,
      words`the integral may diverge there, or need that place ${clause("inPoints", "in points")}, or a looser tolerance`,
    ]);
  }
}

export class Driver {
  private parts: Part[] = [];
  /** What the repairs have added. A gap keeps the failure that it stands for. */
  private readonly singularities: number[] = [];
  private readonly gaps: (Gap & { readonly failure: NotFinite; readonly part: number })[] = [];

  constructor(private readonly problem: Problem) {}

  run(): Result {
    for (let repairs = 0; ; repairs++) {
      try {
        this.attempt();
        return this.result();
      } catch (failure) {
        if (!(failure instanceof Failure)) throw failure;
        if (repairs === MAX_REPAIRS || !this.repair(failure)) throw this.errorFor(failure);
      }
    }
  }

  private attempt(): void {
    const { evaluator, rtol, atol } = this.problem;
    const parts: Part[] = (this.parts = []);
    // The number of parts is known after the first call of f.
    for (let i = 0; i < (evaluator.length ?? 1); i++) {
      const f = this.cover(i, []);
      const room = (evaluator.budget - evaluator.evaluations) / 2;
      const isLost = f.allZero && i === (evaluator.length ?? 1) - 1 && parts.every((part) => part.f.allZero);
      const support = isLost ? parts.flatMap((part) => findSupport(part.f, segmentsOf(f.breaks), room)) : [];
      if (support.length > 0) parts.forEach((_, j) => this.cover(j, support));
    }

    const greatest = (sizeOf: (heap: SubintervalHeap) => number): number =>
      parts.reduce((most, { heap }) => Math.max(most, sizeOf(heap)), 0);
    const allowed = (): number =>
      greatest(({ value, l1 }) => Math.max(atol, rtol * Math.abs(value), 4 * ROUNDING * l1));
    // Each part in turn, until the tolerance is met or what cannot be refined outweighs the rest.
    for (let isBusy = true, round = 0; isBusy; round++) {
      const limit = allowed();
      isBusy = false;
      for (const { heap } of parts) {
        // A part that is pure noise, beside a larger one, would look like unresolved peaks for ever.
        if (round >= ROUNDS_FOR_A_PEAK && parts.length > 1 && heap.l1 <= limit / 1000 && heap.error > limit)
          heap.settle(limit / 2);
        const isStuck = heap.settledError > limit && heap.error <= 2 * heap.settledError;
        if (heap.l1 < Infinity && heap.error > limit && !isStuck && heap.refineWorst()) isBusy = true;
      }
    }
    for (const { heap } of parts) {
      heap.recount();
      if (!(heap.l1 < Infinity)) throw new Failure(words`the integral of |f| overflows near x = ${heap.worstPlace()}`);
    }
    const limit = Math.max(allowed(), CANCELLATION * greatest(({ l1 }) => l1));
    const matters = this.gaps.find(({ bound }) => !(bound <= allowed() / 1000));
    if (matters) throw new Failure(matters.failure.words);
    for (const part of parts) if (!(part.heap.error <= limit)) throw new Stalled(part);
  }

  /** Makes the first subintervals of part i, and returns the function that they sample. */
  private cover(i: number, extraCuts: readonly number[]): Integrand {
    const { evaluator, rule, kernel, pole, rtol, atol } = this.problem;
    const gaps = this.gaps.filter(({ part }) => part === i);
    const given = (x: number): number => evaluator.at(x, i);
    const over = pole === undefined ? { f: given, points: [] } : overPole(given, pole, this.problem.breaks);
    const call =
      gaps.length > 0 ? (x: number): number => (gaps.some(({ lo, hi }) => x > lo && x < hi) ? 0 : over.f(x)) : over.f;
    const added = [...over.points, ...this.singularities, ...gaps.flatMap(({ lo, hi }) => [lo, hi])];
    const breaks =
      added.length > 0 ? [...new Set([...this.problem.breaks, ...added])].sort((p, q) => p - q) : this.problem.breaks;
    const job = { f: new Integrand(call, breaks), rule };
    const times =
      (rule: KernelRule) =>
      (x: number): number => {
        const y = job.f.peek(x);
        return y && y * rule.valueAt(x);
      };
    const product = kernel ? { f: new Integrand(times(kernel), breaks), rule } : job;

    const heap = new SubintervalHeap();
    this.parts[i] = { f: job.f, heap };
    for (const { lo, bound } of gaps) heap.add({ value: 0, error: bound, l1: 0, place: lo });
    const tolerance = (value: number): number => Math.max(atol, rtol * Math.abs(heap.value + value));
    for (const segment of segmentsOf(breaks, extraCuts)) {
      const subintervals = kernel?.frequency
        ? startTransform({ job, product, rule: kernel }, segment, tolerance)
        : startSegment(product, segment, tolerance);
      for (const subinterval of subintervals) heap.add(subinterval);
    }
    heap.covers = true;
    return job.f;
  }

  /** Whether it has changed something, so that another try may go better. */
  private repair(failure: Failure): boolean {
    try {
      if (failure instanceof NotFinite && !isIsolated(failure.f, failure.x)) {
        const gap = gapAround(failure.f, failure.x);
        // The part that met it is the last one begun, or any that is not finite there.
        const part = this.parts.findIndex(({ f }) => !Number.isFinite(f.peek(failure.x)));
        if (gap && part >= 0) this.gaps.push({ ...gap, failure, part });
        return gap !== undefined && part >= 0;
      }
      const place =
        failure instanceof NotFinite ? (singularityNear(failure.f, failure.x) === 0 ? 0 : failure.x)
        : failure instanceof Stalled ? singularityNear(failure.part.f, failure.part.heap.worstPlace())
        : undefined; // prettier-ignore
      if (place !== undefined) this.singularities.push(place);
      return place !== undefined;
    } catch (error) {
      if (error instanceof BudgetSpent) return false;
      throw error;
    }
  }

  private result(): Result {
    const { evaluator, sign } = this.problem;
    const value = new Float64Array(evaluator.length ?? 1);
    let error = this.parts.length < value.length ? Infinity : 0;
    this.parts.forEach(({ heap }, i) => {
      heap.recount();
      // Adding 0 turns −0 into 0.
      value[i] = sign * heap.value + 0;
      error = Math.max(error, heap.error);
    });
    return { value: evaluator.length === undefined ? value[0] : value, error, evaluations: evaluator.evaluations };
  }

  private errorFor(failure: Failure): ConvergenceError {
    const best = this.result();
    if (failure instanceof BudgetSpent) {
      const { budget } = this.problem.evaluator;
      const { heap } = this.parts.reduce((p, q) => (q.heap.error > p.heap.error || !q.heap.covers ? q : p));
      const where = heap.covers
        ? words`the error is greatest near x = ${heap.worstPlace()}`
        : "the first pass over the range is unfinished";
      return fault(
        ConvergenceError,
        "integrate",
        words`${argument("maxEvaluations", budget, `maxEvaluations = ${budget}`)} is spent, and ${where}`,
        best,
      );
    }
    if (!(failure instanceof Stalled)) best.error = Infinity;
    return fault(ConvergenceError, "integrate", failure.words, best);
  }
}
