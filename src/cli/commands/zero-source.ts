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

/** A decimal or a fraction, or a double such as Infinity. */
type End = string | number;
type ExactRange = readonly [End, End] | { readonly from: End; readonly count: number } | core.IndexRange;

/** The zeros to many digits. Doubles cannot tell on which side of an exact end a zero lies, so their digits do. */
export async function preciseSourceOf(f: core.Family, range: ExactRange, digits: number): Promise<Source> {
  const precise = await import("../../precise/index");
  const { selectFrom, selectWithin } = await import("../../precise/ranges");
  const { guidedDefinitionOf } = await import("../../precise/engine/guide");
  const choose = "length" in range ? selectWithin : "from" in range ? selectFrom : select;
  const selection = choose("zerosOf", guidedDefinitionOf("zerosOf", f), range as object, digits);
  const [{ first, reversed }, count] = [selection, selection.count()];
  const opening = Math.min(count > PRECISE_BATCH ? Math.ceil(OPENING_DIGITS / digits) : Infinity, PRECISE_BATCH);
  const fetch: Source["fetch"] = (batch) => precise.zerosOf(f, batch, { digits });
  return { first, count, reversed, batches: [opening, PRECISE_BATCH], fetch };
}
