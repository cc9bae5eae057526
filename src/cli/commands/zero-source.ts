// Which zeros a range holds, by their numbers, and how to fetch them.
import * as core from "../../index";
import { definitionOf } from "../../iter/queries/family";
import { select } from "../../iter/queries/range";
import { BATCH } from "../print";

export interface Source {
  readonly first: number;
  readonly count: number;
  /** Whether to list them from the last to the first, as an interval does for Airy's. */
  readonly reversed: boolean;
  /** How many to fetch the first time, and each time after that. */
  readonly batches: readonly [opening: number, later: number];
  readonly fetch: (range: { first: number; count: number }) => Float64Array | string[];
}

/** Every call to many digits starts again from the origin, which costs as much as some hundreds of zeros. */
const PRECISE_BATCH = 500;
/** A long list opens with about this many digits, so that its first rows come soon. */
const OPENING_DIGITS = 10000;

export function sourceOf(f: core.Family, range: core.ZeroRange): Source {
  const { first, count, reversed } = select("zerosOf", definitionOf("zerosOf", f), range);
  return { first, count: count(), reversed, batches: [BATCH, BATCH], fetch: (batch) => core.zerosOf(f, batch) };
}

/** A decimal or a fraction, or an end that no zero reaches, such as Infinity. */
type End = string | number;

/** The same zeros to many digits. Doubles cannot tell on which side of an exact end a zero lies, so that is settled here. */
export async function refine(source: Source, f: core.Family, digits: number, [from, to]: End[]): Promise<Source> {
  const precise = await import("../../precise/index");
  const zeros = definitionOf("zerosOf", f).zeros();
  const { direction } = zeros;
  // In the order in which the zeros are numbered.
  const [near, far] = direction > 0 ? [from, to] : [to, from];
  const countBetween = (a: End, b: End): number =>
    precise.zerosOf(f, direction > 0 ? [a, b] : [b, a], { digits }).length;
  const gapAfter = (k: number): number =>
    zeros.has(k + 1) ? (zeros.at(k) + zeros.at(k + 1)) / 2 : direction * Infinity;

  let [first, last] = [source.first, source.first + source.count - 1];
  if (typeof near === "string" && zeros.count > 0) {
    const k = Math.min(first, zeros.count);
    first = k + 1 - countBetween(near, gapAfter(k));
  }
  if (typeof far === "string") {
    last = last > first ? last - 1 + countBetween(gapAfter(last - 1), far) : first - 1 + countBetween(near, far);
  }
  const count = last - first + 1;
  const opening = Math.min(count > PRECISE_BATCH ? Math.ceil(OPENING_DIGITS / digits) : Infinity, PRECISE_BATCH);
  const fetch: Source["fetch"] = (batch) => precise.zerosOf(f, batch, { digits });
  return { ...source, first, count, batches: [opening, PRECISE_BATCH], fetch };
}
