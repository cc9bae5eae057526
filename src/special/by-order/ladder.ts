// How the members of a family whose orders differ by 1 are related. The order may be ν, ℓ or the degree.
import type { Family } from "../../iter/queries/family";
import type { DD } from "../../numeric/double-double";
import type { Wide } from "../../numeric/wide";
import type { Equation, Quadratic } from "../../ode-pairs/equation";

/**
 * With y a member's value, and `before` and `next` those of its neighbours in the direction of travel,
 *
 *     next = (a·t + b)·y − c·before    and    σ·y′ = (e·t + g)·y + h·before.
 */
export interface Step {
  readonly a: DD;
  readonly b: DD;
  readonly c: DD;
  readonly e: DD;
  readonly g: DD;
  readonly h: DD;
}

/** The first and the last index of a stretch, in the direction in which the members do not die away. */
export type Run = readonly [from: number, to: number];

/** The members of one family, indexed by how far their order is above that of a given one. */
export interface Ladder {
  /** The family's largest order, and the last index within it. */
  readonly maxOrder: number;
  readonly maxIndex: number;
  /** It only has to be right at this x. */
  readonly member: (index: number, x: number) => Family;
  /** How many derivatives of those members are wanted. */
  readonly derivatives: number;
  /** For a polynomial, t is x and σ is that of its equation. Without a σ here, t is 1/x and σ is 1. */
  readonly sigma?: (x: number) => Wide;
  /** A member whose index has this remainder by 2 is odd. Only a ladder in 1/x needs it, if it takes x < 0. */
  readonly oddIndex?: number;
  /** @param direction 1 for rising orders, and −1 for falling ones. */
  readonly step: (index: number, direction: number) => Step;
  /** The recurrence holds from this index on. */
  readonly least: number;
  /** Whether a limit of 0 or ±Infinity, at a singular point or an infinite x, is that of two indices before. */
  readonly repeats: (index: number) => boolean;
  /** Runs that cover the indices from 0 to `last`. */
  readonly runs: (last: number, x: number) => Run[];
  /** These two are as in a `Solution`, and serve for the second derivative. */
  readonly equation: (index: number) => Equation;
  readonly tilt: Quadratic;
}
