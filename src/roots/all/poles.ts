// The poles that have been found. The fits cancel them, and the scan for roots steps over them.
import { firstWhere } from "../../numeric/search";
import type { Mapping } from "./mapping";
import { ascending, type Knot } from "./sampler";

/** Near x, f is a smooth function plus height·(radius/(· − x))^order. */
export interface Pole {
  readonly x: number;
  readonly order: number;
  /** Nearer to x than this, f's values are spoilt by rounding or overflow. It is a few doubles, as a rule. */
  readonly radius: number;
  readonly height: number;
  /** f at that distance, on the sides that the interval has. */
  readonly knots: readonly Knot[];
}

/** A pole further out than this, in t, adds less than 1e-16 of its size to the tail of a fit's series. */
export const REACH = 2.5;

/** The most poles that may lie just before a piece, within its own width. */
const MAX_POLES_BEFORE = 4;

export class Poles {
  /** Ascending. */
  private readonly list: Pole[] = [];

  add(pole: Pole): void {
    this.list.splice(this.indexAbove(pole.x), 0, pole);
  }

  /** Those that a fit has to cancel. A piece that spans magnitudes is cut instead. */
  near(mapping: Mapping): Pole[] {
    return mapping.isLinear
      ? this.list.slice(this.indexAbove(mapping.toX(-REACH)), this.indexAbove(mapping.toX(REACH)))
      : [];
  }

  /**
   * Whether [lo, hi] is far wider than the spacing of the poles before it. If they go on, a fit could not cancel them
   * all, and might not even show them.
   */
  areDenseBefore(lo: number, hi: number): boolean {
    return this.indexAbove(lo) - this.indexAbove(lo - ((hi < Infinity ? hi : 2 * lo) - lo)) > MAX_POLES_BEFORE;
  }

  /** Whether all of [lo, hi] is within the radius of one pole. */
  cover(lo: number, hi = lo): boolean {
    return this.around(lo, hi).some(({ x, radius }) => lo >= x - radius && hi <= x + radius);
  }

  /** The knots of the piece [lo, hi], with the poles' own in place of any that are nearer to them. */
  mergeKnots(knots: Knot[], lo: number, hi: number): Knot[] {
    if (this.list.length === 0) return knots;
    const own = this.around(lo, hi).flatMap((pole) => pole.knots.filter(({ x }) => x >= lo && x <= hi));
    return [...knots.filter(({ x }) => !this.cover(x)), ...own].sort(ascending);
  }

  /** Those in [lo, hi], and the next on each side. */
  private around(lo: number, hi: number): Pole[] {
    return this.list.slice(Math.max(0, this.indexAbove(lo) - 1), this.indexAbove(hi) + 1);
  }

  private indexAbove(x: number): number {
    return firstWhere(this.list.length, (i) => this.list[i].x > x);
  }
}
