// Turns a range with exact ends into the numbers of the zeros that it holds, without listing them.
import { type Definition, labelOf } from "../iter/queries/family";
import { MAX_INDEX, select, type Selection } from "../iter/queries/range";
import type { ZeroList } from "../iter/route/zero-list";
import { checkInteger, show } from "../numeric/checks";
import { argument, fault, words } from "../numeric/message";
import { readExact } from "./arithmetic/exact";
import { digitsToCompare, holds, readEnds } from "./arithmetic/interval";
import { refined } from "./engine/zeros";

/** Whether there is a zero number k, and it lies above the least double. */
export function isRefinable(zeros: ZeroList, k: number): boolean {
  return k >= 1 && zeros.has(k) && zeros.at(k) !== Number.MIN_VALUE;
}

function withRun(selection: Selection, first: number, count: number): Selection {
  return { ...selection, first, count: () => count, holds: (k) => k < first + count };
}

/** The core places each end between two zeros, and their digits tell on which side of it they truly lie. */
export function selectWithin(caller: string, definition: Definition, interval: unknown, digits: number): Selection {
  const ends = readEnds(caller, interval);
  const rough = select(caller, definition, ends.nearest);
  const { zeros } = rough;
  const [near, far] = zeros.direction > 0 ? [0, 1] : [1, 0];
  /** The number of the last zero before an end, in the order of the numbering, from the core's answer k. */
  const lastBefore = (side: number, k: number): number => {
    if (!ends.exact[side] || (definition.positiveOnly && ends.nearest[side] === 0)) return k;
    const alone = { ...ends, exact: ends.exact.map((end, i) => (i === side ? end : undefined)) };
    const doubtful = [k, k + 1].filter((each) => isRefinable(zeros, each));
    if (doubtful.length === 0) return k;
    const found = refined(caller, definition, zeros, doubtful[0], doubtful.length, digitsToCompare(alone, digits));
    return doubtful[0] - 1 + found.filter((x) => holds(alone, x, digits) === (side === far)).length;
  };
  const before = lastBefore(near, rough.first - 1);
  return withRun(rough, before + 1, lastBefore(far, rough.first - 1 + rough.count()) - before);
}

/** The first `count` zeros at or above an exact `from`. */
export function selectFrom(
  caller: string,
  definition: Definition,
  range: { readonly count?: unknown; readonly first?: unknown; readonly from?: unknown },
  digits: number,
): Selection {
  const { count, from } = range;
  const isAll = count === undefined || count === Infinity;
  // The core checks all but the count, since doubles may see one zero too few.
  select(caller, definition, { first: range.first, from: readExact(caller, "from", from).nearest });
  const wanted = isAll ? 0 : checkInteger(caller, "count", count, 0, MAX_INDEX);
  const above = selectWithin(caller, definition, [from, Infinity], digits);
  if (isAll) return above;
  const available = Math.min(above.count(), MAX_INDEX + 1 - above.first);
  if (wanted > available) {
    const asked = words`${argument("count", count, `count ${wanted}`)} ${argument("from", from, `from ${show(from)}`)}`;
    const end =
      available < above.count() ? "zero number 1e15, which is the limit" : `the last zero of ${labelOf(definition)}`;
    throw fault(RangeError, caller, words`${asked} goes past ${end}`);
  }
  // Where the numbering runs leftward, the lowest zeros have the highest numbers.
  return withRun(above, above.first + (above.reversed ? available - wanted : 0), wanted);
}
