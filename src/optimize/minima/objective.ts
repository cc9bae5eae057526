import { show } from "../../numeric/checks";
import { ConvergenceError } from "../../numeric/errors";
import { checkFunction, type Sample } from "../../roots/values";
import { badReturn, checkBudget, checkOnStep } from "../arguments";
import type { Minimum } from "./types";

/** A user's f as every minimiser sees it: counted, checked and traced, with the best point kept. */
export class Objective<Point extends number | Float64Array> {
  evaluations = 0;
  private best: Sample<Point> | undefined;
  private readonly f: (x: unknown) => unknown;
  private readonly onStep: ((step: unknown) => unknown) | undefined;
  private readonly budget: number;

  constructor(
    private readonly caller: string,
    f: unknown,
    { maxEvaluations, onStep }: { maxEvaluations?: unknown; onStep?: unknown },
    defaultBudget: number,
    /** What to try when the budget is spent. */
    private readonly remedy: string,
  ) {
    this.f = checkFunction(caller, "f", f);
    this.onStep = checkOnStep(caller, onStep);
    this.budget = checkBudget(caller, maxEvaluations, defaultBudget);
  }

  /** f(x), which is finite or +Infinity. */
  at(x: Point): number {
    const value = this.atOrNaN(x);
    if (Number.isNaN(value)) throw this.failure(`f is NaN at x = ${show(x)}`);
    return value;
  }

  /** f(x) at a point that the search can do without. */
  atOrNaN(x: Point): number {
    const { f, onStep } = this;
    if (this.evaluations === this.budget) {
      throw this.failure(`maxEvaluations = ${this.budget} is spent near x = ${show(this.result().x)}; ${this.remedy}`);
    }
    const value = f(copy(x));
    if (typeof value !== "number") throw badReturn(this.caller, `f(${show(x)})`, "a number", value);
    this.evaluations++;
    if (!this.best || value < this.best.value) this.best = { x: copy(x), value };
    onStep?.({ x: copy(x), value, evaluations: this.evaluations });
    if (value === -Infinity) throw this.failure(`the search diverges: f is -Infinity at x = ${show(x)}`);
    return value;
  }

  /** The first point with the lowest value so far. */
  result(): Minimum<Point> {
    if (!this.best) throw new Error(`${this.caller}: f has not been evaluated`);
    return { x: copy(this.best.x), value: this.best.value, evaluations: this.evaluations };
  }

  failure(cause: string): ConvergenceError<Minimum<Point>> {
    return new ConvergenceError(`${this.caller}: ${cause}`, this.result());
  }
}

/** Vectors are handed out as copies, so that nobody can change one that the search holds. */
function copy<Point extends number | Float64Array>(x: Point): Point {
  return typeof x === "number" ? x : (x.slice() as Point);
}
