import { ConvergenceError } from "../numeric/errors";
import { clause, fault, type Words } from "../numeric/message";
import { Bisector } from "./bisector";
import { Bracket, sameSign } from "./bracket";
import type { Method } from "./methods/method";
import { PoleWatch } from "./pole";
import type { Root, RootStep } from "./types";

/** Checked options, and a method that has not been used yet. */
export interface Settings {
  /** The public function, for messages. */
  readonly caller: string;
  readonly method: Method;
  readonly xtol: number;
  readonly rtol: number;
  readonly maxEvaluations: number;
  readonly onStep?: (step: RootStep) => unknown;
}

/** The steps that a method may take to gain what one bisection would: enough to converge from one side. */
const PATIENCE = 8;
/** The same, once it has stalled: enough for an iteration of any of the enclosing methods. */
const SHORT_PATIENCE = 3;
/** A little over half of Number.EPSILON. Added to x, this fraction of |x| gives the next double. */
const ONE_STEP = 1.12e-16;

/**
 * The driver of every method: it owns the bracket, the stopping rule, the count and the safeguards. Until `done`, the
 * caller evaluates f at `x` and hands the value to `accept`.
 */
export class Search {
  x = NaN;
  done = false;
  private evaluations = 0;
  private readonly bracket: Bracket;
  private readonly bisector: Bisector;
  private readonly poles = new PoleWatch();
  /** Where bisection would have cut when the method last made progress. To put it outside the bracket is progress. */
  private milestone = NaN;
  private idleSteps = 0;
  private patience: number;

  /** Needs finite ends, a ≤ b. */
  constructor(
    a: number,
    b: number,
    private readonly settings: Settings,
  ) {
    this.bracket = new Bracket(settings.xtol, settings.rtol);
    this.bracket.open(a, NaN, b, NaN);
    this.bisector = new Bisector(a, b, settings.xtol);
    this.patience = settings.method.patience ?? PATIENCE;
    this.x = a;
  }

  accept(value: number): void {
    const { bracket, settings, x } = this;
    const evaluations = ++this.evaluations;
    if (value === 0) bracket.open(x, value, x, value);
    else if (!Number.isNaN(value)) this.record(x, value);
    settings.onStep?.({ x, value, bracket: [bracket.a, bracket.b], evaluations });

    if (value === 0) this.done = true;
    else if (Number.isNaN(value)) throw this.failure(`f is NaN at x = ${x}; choose a bracket on which f is defined`);
    else if (evaluations === 1) this.x = bracket.b;
    else if (evaluations === 2 && sameSign(bracket.fa, bracket.fb)) throw this.noSignChange();
    else this.advance();
  }

  /** The best so far. */
  result(): Root {
    const { a, b, best, fBest } = this.bracket;
    // Adding 0 turns −0 into 0.
    const result: Root = { root: best + 0, value: fBest + 0, bracket: [a + 0, b + 0], evaluations: this.evaluations };
    const { multiple } = this.settings.method;
    if (multiple !== undefined) result.multiple = multiple;
    return result;
  }

  private record(x: number, value: number): void {
    const { bracket } = this;
    if (this.evaluations > 2) {
      bracket.cut(x, value);
      const end = x === bracket.a ? this.poles.lower : this.poles.upper;
      end.move(Math.abs(x - bracket.d), value, bracket.b - bracket.a);
    } else if (this.evaluations === 1) {
      bracket.fa = bracket.fBest = value;
      bracket.best = x;
      this.poles.lower.start(value);
    } else {
      bracket.open(bracket.a, bracket.fa, x, value);
      this.poles.upper.start(value);
    }
  }

  /** Stops, or sets the next x. */
  private advance(): void {
    const { bracket, poles } = this;
    const { a, b, best } = bracket;
    const middle = this.bisector.split(a, b);
    if (!bracket.holds(middle)) {
      if (poles.confirms()) {
        throw this.failure(
          clause("pole", `f changes sign at a pole near x = ${best}, not at a root: ${this.endValues()}`),
        );
      }
      this.done = true;
    } else if (b - a > bracket.tolerance(best)) {
      this.x = this.choose(middle);
    } else if (poles.suspects()) {
      // Only a closer look than the tolerance asks for can tell a pole from a steep root.
      this.x = middle;
    } else {
      this.done = true;
    }
    if (!this.done && this.evaluations >= this.settings.maxEvaluations) {
      throw this.failure(`maxEvaluations = ${this.evaluations} is spent, with the sign change in [${a}, ${b}]`);
    }
  }

  /** The method's point, if it is safe and the method has not stalled. */
  private choose(middle: number): number {
    const { bracket } = this;
    const { method } = this.settings;
    const { a, b } = bracket;
    const x = method.propose(bracket);
    if (!bracket.holds(this.milestone)) {
      this.milestone = middle;
      this.idleSteps = 0;
    } else if (++this.idleSteps >= this.patience) {
      this.patience = SHORT_PATIENCE;
      return middle;
    }
    // Nothing can be interpolated from an infinite value.
    if (!(x >= a && x <= b && Math.abs(bracket.fa) < Infinity && Math.abs(bracket.fb) < Infinity)) return middle;
    // Keeping off the ends makes a method that converges from one side step across the root, and close the bracket.
    const margin = method.margin ?? 0.5;
    const low = a + Math.max(margin * bracket.tolerance(a), ONE_STEP * Math.abs(a), Number.MIN_VALUE);
    const high = b - Math.max(margin * bracket.tolerance(b), ONE_STEP * Math.abs(b), Number.MIN_VALUE);
    const kept = Math.min(Math.max(x, low), high);
    return low <= high && bracket.holds(kept) ? kept : middle;
  }

  private endValues(): string {
    const { a, fa, b, fb } = this.bracket;
    return `f(${a}) = ${fa} and f(${b}) = ${fb}`;
  }

  private noSignChange(): RangeError {
    return new RangeError(
      `${this.settings.caller}: f must differ in sign at the ends of the bracket, but ${this.endValues()}; ` +
        "expandBracket can look for a sign change",
    );
  }

  private failure(cause: Words): ConvergenceError<Root> {
    return fault(ConvergenceError, this.settings.caller, cause, this.result());
  }
}
