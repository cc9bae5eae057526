// The user's function on its interval, with the calls counted and the values checked.
import { argument, F, type Words, words } from "../../numeric/message";
import { ulpOf } from "../../numeric/ulp";
import { Bisector } from "../bisector";
import { checkValue, type Sample } from "../values";

export type { Sample };

/** Ends the search. The message gives the cause and the place. */
export class Unresolved extends Error {
  constructor(readonly words: Words) {
    super();
  }
}

/** A sample that separates roots. Between one knot and the next, f is monotone or far from 0. */
export interface Knot extends Sample {
  /** The size of f's rounding errors here, where they matter; otherwise 0. */
  readonly noise: number;
  /** What lies between the knot before and this one, if not a curve: a jump or pole, or nothing but zeros. */
  readonly gap?: "break" | "blank";
  /** The critical point nearby, from the fit on a wider piece. Noise disturbs it far less than the values. */
  readonly extremum?: number;
  /** The pole that this knot stands next to. */
  readonly pole?: number;
  /** Roots just before this knot that lie so near a pole that f's signs cannot bracket them. */
  readonly roots?: readonly number[];
}

/** The calls of f, which the two halves of the whole line draw on. */
export interface Budget {
  readonly limit: number;
  spent: number;
}

/** A sliver is a stretch of NaN that is stepped over. These are its greatest relative widths. */
const SLIVER_AT_END = 1e-6;
const SLIVER_INSIDE = 1e-12;
/** The sliver at an infinite end begins here, since powers of x overflow in many a formula further out. */
const FAR = 1e12;

export class Sampler {
  /** @param isMirrored Whether x stands for the user's −x. The search runs from left to right, away from a finite end. */
  constructor(
    private readonly f: (x: number) => unknown,
    readonly lo: number,
    readonly hi: number,
    private readonly budget: Budget,
    private readonly isMirrored = false,
  ) {}

  /** f(x), which may be NaN. It is NaN at infinity, where f is not called. */
  at(x: number): number {
    if (x === Infinity) return NaN;
    const { f, budget } = this;
    const place = this.place(x);
    if (budget.spent++ >= budget.limit) {
      const remedy =
        this.hi < Infinity ? words`raise ${argument("maxEvaluations")} if ${F} is sound` : "the roots may be endless";
      throw new Unresolved(words`all ${budget.limit} evaluations are spent at x = ${place}; ${remedy}`);
    }
    try {
      return checkValue("findRoots", "f", place, f(place));
    } catch (error) {
      // The families refuse arguments that only an infinite end leads to.
      if (error instanceof RangeError && this.hi === Infinity && this.isSliver(x, Infinity)) return NaN;
      throw error;
    }
  }

  sample(x: number): Sample {
    return { x, value: this.at(x) };
  }

  holds(x: number): boolean {
    return x >= this.lo && x <= this.hi;
  }

  /** x as the user knows it. */
  place(x: number): number {
    return this.isMirrored ? 0 - x : x;
  }

  /** A stretch, in the words of a message. */
  stretch(lo: number, hi: number): Words {
    const [from, to] = [lo, hi === Number.MAX_VALUE ? this.hi : hi].map((x) => this.place(x)).sort((a, b) => a - b);
    return words`from x = ${from} to ${to}`;
  }

  /** The fraction of the interval that [lo, hi] takes up. An infinite interval counts as a few times as long as |x|. */
  fraction(lo: number, hi: number): number {
    if (this.hi < Infinity) return halfWidth(lo, hi) / halfWidth(this.lo, this.hi);
    return halfWidth(lo, hi) / Math.max(1, -lo, hi) / 2;
  }

  /** Whether [lo, hi] is thin enough to be stepped over. */
  isSliver(lo: number, hi: number): boolean {
    if (hi === Infinity) return lo > FAR * Math.max(1, Math.abs(this.lo)) || lo >= Number.MAX_VALUE;
    if (lo === this.lo && hi === this.hi) return false;
    return hi - lo <= (lo === this.lo || hi === this.hi ? SLIVER_AT_END : SLIVER_INSIDE) * this.scaleAt(lo);
  }

  /** Whether the NaN at x lies in a sliver, as far as the values on either side of that show. */
  isNaNInSliver(x: number): boolean {
    if (this.hi === Infinity && this.isSliver(x, Infinity)) return true;
    const end = [this.lo, this.hi].find((end) => Math.abs(x - end) <= SLIVER_AT_END * this.scaleAt(x));
    const [centre, fraction] = end === undefined ? [x, SLIVER_INSIDE / 2] : [end, SLIVER_AT_END];
    const reach = Math.max(fraction * this.scaleAt(x), ulpOf(x));
    return [centre - reach, centre + reach].every((edge) => !this.holds(edge) || !Number.isNaN(this.at(edge)));
  }

  /** Two neighbouring doubles at which f turns to or from NaN, between two samples of which one is NaN. */
  edgeOfNaN(lo: Sample, hi: Sample): [Sample, Sample] {
    const bisector = new Bisector(lo.x, hi.x, 0);
    for (let x = bisector.split(lo.x, hi.x); x > lo.x && x < hi.x; x = bisector.split(lo.x, hi.x)) {
      const middle = this.sample(x);
      if (Number.isNaN(middle.value) === Number.isNaN(lo.value)) lo = middle;
      else hi = middle;
    }
    return [lo, hi];
  }

  private scaleAt(x: number): number {
    return Math.min(this.hi - this.lo, Math.max(1, Math.abs(x)));
  }
}

export function exactKnot({ x, value }: Sample): Knot {
  return { x, value, noise: 0 };
}

export function ascending(a: { readonly x: number }, b: { readonly x: number }): number {
  return a.x - b.x;
}

/** Finite, even where hi − lo overflows. */
export function halfWidth(lo: number, hi: number): number {
  return hi - lo < Infinity ? (hi - lo) / 2 : hi / 2 - lo / 2;
}

export function middleOf(lo: number, hi: number): number {
  return lo + halfWidth(lo, hi);
}

export function differInSign(a: number, b: number): boolean {
  return (a < 0 && b > 0) || (a > 0 && b < 0);
}
