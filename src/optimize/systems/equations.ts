import { isList, show } from "../../numeric/checks";
import { ConvergenceError } from "../../numeric/errors";
import { checkFunction } from "../../roots/values";
import { badReturn } from "../arguments";
import { maxNorm } from "../vectors";
import type { Solution } from "./types";

export const CALLER = "solveSystem";

type UserFunction = (x: unknown) => unknown;

export function checkEquations(equations: unknown, size: number): UserFunction | UserFunction[] {
  if (typeof equations === "function") return equations as UserFunction;
  if (!isList(equations)) {
    throw new TypeError(`${CALLER}: equations must be a function or an array of functions, but got ${show(equations)}`);
  }
  if (equations.length !== size) {
    throw new RangeError(`${CALLER}: equations must number ${size}, as the unknowns do, but got ${equations.length}`);
  }
  return Array.from(equations, (equation, k) => checkFunction(CALLER, `equations[${k}]`, equation));
}

/** A user's equations as every method sees them: counted and checked, with the best point kept. */
export class Equations {
  evaluations = 0;
  /** The calls that it takes to evaluate all equations at a point. */
  private readonly fullCost: number;
  private best: { x: Float64Array; residual: number };
  /** The point with the least estimated residual, of those that were not evaluated in full. */
  private promising: { x: Float64Array; residual: number } | undefined;
  private lastFailure: { error: Error; cause: string } | undefined;

  constructor(
    private readonly given: UserFunction | UserFunction[],
    private readonly start: Float64Array,
    private budget: number,
  ) {
    this.fullCost = Array.isArray(given) ? given.length : 1;
    this.best = { x: start, residual: NaN };
  }

  /** All values at x, which are finite. */
  all(x: Float64Array): Float64Array {
    const values = this.allOrNaN(this.checkPoint(x));
    values.forEach((value, k) => this.checkValue(value, k, x));
    return values;
  }

  /** The value of equation k, which is finite. */
  one(k: number, x: Float64Array): number {
    const { given } = this;
    this.checkPoint(x);
    if (!Array.isArray(given) || given.length === 1) return this.checkValue(this.allOrNaN(x)[k], k, x);
    // Enough is held back to give the residual of the best point.
    this.afford(1 + this.fullCost);
    return this.checkValue(this.call(given[k], k, x), k, x);
  }

  /** All values at a point that the search can do without. */
  allOrNaN(x: Float64Array): Float64Array {
    const { given } = this;
    this.afford(this.fullCost);
    const values = Array.isArray(given) ? x.map((_, k) => this.call(given[k], k, x)) : this.callWhole(given, x);
    const residual = maxNorm(values);
    if (residual < this.best.residual || Number.isNaN(this.best.residual)) this.best = { x, residual };
    return values;
  }

  /** Notes an estimate of the residual at x. */
  estimate(x: Float64Array, residual: number): void {
    if (!this.promising || residual < this.promising.residual) this.promising = { x, residual };
  }

  /**
   * The best point. Some methods never evaluate one in full, so the candidates are evaluated now, budget permitting.
   */
  result(): Solution {
    for (const x of this.promising ? [this.promising.x, this.start] : [this.start]) {
      if (this.fullCost > 1 && this.evaluations + this.fullCost <= this.budget) this.allOrNaN(x);
    }
    return { x: this.best.x.slice(), residual: this.best.residual, evaluations: this.evaluations };
  }

  failure(cause: string): ConvergenceError<Solution> {
    const result = this.result();
    const first = this.lastFailure?.cause ?? cause;
    const causes = first === cause ? cause : `${first}; then, in a trust region, ${cause}`;
    const error = new ConvergenceError(
      `${CALLER}: ${causes}; the least residual is ${result.residual}, at x = ${show(result.x)}`,
      result,
    );
    this.lastFailure = { error, cause };
    return error;
  }

  /** Whether an error is the failure of this search, and not one that came out of the user's functions. */
  failedWith(error: unknown): boolean {
    return this.lastFailure !== undefined && error === this.lastFailure.error;
  }

  raiseBudget(calls: number): void {
    this.budget += calls;
  }

  private afford(calls: number): void {
    if (this.evaluations + calls > this.budget) throw this.failure(`maxEvaluations = ${this.budget} is spent`);
  }

  private call(equation: UserFunction, k: number, x: Float64Array): number {
    this.evaluations++;
    const value = equation(x.slice());
    if (typeof value === "number") return value;
    throw badReturn(CALLER, `equations[${k}](${show(x)})`, "a number", value);
  }

  private callWhole(equations: UserFunction, x: Float64Array): Float64Array {
    this.evaluations++;
    const values = equations(x.slice());
    const refusal = (): Error => badReturn(CALLER, `equations(${show(x)})`, `an array of ${x.length} numbers`, values);
    if (!isList(values)) throw refusal();
    if (values.length !== x.length) throw new RangeError(refusal().message);
    return x.map((_, k) => {
      const value = values[k];
      if (typeof value === "number") return value;
      throw refusal();
    });
  }

  private checkPoint(x: Float64Array): Float64Array {
    if (maxNorm(x) < Infinity) return x;
    throw this.failure("the search diverges: x overflows");
  }

  private checkValue(value: number, k: number, x: Float64Array): number {
    if (Number.isFinite(value)) return value;
    throw this.failure(
      `${Number.isNaN(value) ? "" : "the search diverges: "}equation ${k} is ${value} at x = ${show(x)}`,
    );
  }
}
