// What the worker sends to the page.
import type { Interval } from "./interval";

export interface Column {
  readonly name: string;
  readonly values: Float64Array;
}

export interface Points {
  readonly x: readonly number[];
  readonly y: readonly number[];
}

export interface Picture {
  readonly xRange: Interval;
  readonly yRange: Interval;
  readonly yTitle: string;
  /** Whether each y is the common logarithm of what it stands for. */
  readonly logarithmic?: boolean;
  /** NaN marks a gap. */
  readonly curve?: Points;
  /** The common logarithm of the envelope that the curve was divided by, at each x of the curve. */
  readonly envelope?: readonly number[];
  /** Zeros, or nodes at the height of their weights. A second set is the Gauss rule within Kronrod's. */
  readonly marks: readonly (Points & { readonly name: string })[];
}

export interface Result {
  /** Such as "besselJ(2.5)". */
  readonly call: string;
  /** Such as "11 zeros". */
  readonly summary: string;
  readonly interval: Interval;
  /** The interval that is used when none is given. */
  readonly fitted: Interval;
  readonly columns: readonly Column[];
  /** A module that prints the table as CSV. */
  readonly code: string;
  readonly picture: Picture;
  /** What was left out, and how to read the picture. */
  readonly notes: readonly string[];
}

export interface Reply {
  readonly outcome: Result | { readonly error: string };
  /** False for the zeros that are sent ahead of a slow curve. */
  readonly final: boolean;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
