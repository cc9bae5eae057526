// The user's function on its interval, with the calls counted and the values checked.
import { exponentOf, timesPowerOfTwo } from "../../numeric/bits";
import { checkValue } from "../values";

/** Ends the search. The message gives the cause and the place. */
export class Unresolved extends Error {}

export interface Sample {
  readonly x: number;
  readonly value: number;
}

/** A sample that the roots are read from. Between one knot and the next, f is monotone or far from 0. */
export interface Knot extends Sample {
  /** The size of f's rounding errors here, where they matter; otherwise 0. */
  readonly noise: number;
  /** What lies between the knot before and this one, if not a curve: a jump or pole, or nothing but zeros. */
  readonly gap?: "break" | "blank";
  /** Where a wider view put the turning point near this knot. Noise disturbs that far less than it does the values. */
  readonly turn?: number;
}

export class Sampler {
  private evaluations = 0;

  constructor(
    private readonly f: (x: number) => unknown,
    readonly lo: number,
    readonly hi: number,
    private readonly budget: number,
  ) {}

  /** f(x), which may be NaN. */
  peek(x: number): number {
    if (this.evaluations++ >= this.budget) {
      throw new Unresolved(`all ${this.budget} evaluations are spent at x = ${x}; raise maxEvaluations if f is sound`);
    }
    const { f } = this;
    return checkValue("findRoots", "f", x, f(x));
  }

  at(x: number): number {
    const value = this.peek(x);
    if (Number.isNaN(value)) throw notANumber(x);
    return value;
  }

  sample(x: number): Sample {
    return { x, value: this.at(x) };
  }

  holds(x: number): boolean {
    return x >= this.lo && x <= this.hi;
  }

  /** The share of the interval that [lo, hi] takes up. */
  share(lo: number, hi: number): number {
    return halfWidth(lo, hi) / halfWidth(this.lo, this.hi);
  }
}

export function notANumber(x: number): Unresolved {
  return new Unresolved(`f is NaN at x = ${x}`);
}

/** Finite, even where hi − lo overflows. */
export function halfWidth(lo: number, hi: number): number {
  return hi - lo < Infinity ? (hi - lo) / 2 : hi / 2 - lo / 2;
}

export function middleOf(lo: number, hi: number): number {
  return lo + halfWidth(lo, hi);
}

/** The distance between the doubles just beyond |x|. */
export function spacingAt(x: number): number {
  return Math.max(Number.MIN_VALUE, timesPowerOfTwo(1, exponentOf(x) - 52));
}

export function differInSign(a: number, b: number): boolean {
  return (a < 0 && b > 0) || (a > 0 && b < 0);
}
