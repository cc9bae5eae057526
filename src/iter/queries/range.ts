// Turns the range of a query into the numbers of the zeros that it holds.
import {
  checkFinite,
  checkInteger,
  checkInterval,
  checkOptions,
  type Interval,
  isList,
  must,
  show,
} from "../../numeric/checks";
import { argument, fault, type Words, words } from "../../numeric/message";
import { firstWhere } from "../../numeric/search";
import { type Definition, labelOf } from "./family";
import type { Run, ZeroList } from "../route/zero-list";

/** Beyond this, neighbouring zeros of a Bessel function are only a few doubles apart. */
export const MAX_INDEX = 1e15;

/** So many zeros, from a given number or a given x on. */
export interface IndexRange {
  /** How many. The default is all from `first` on. */
  readonly count?: number;
  /** The number of the first. The default is 1. */
  readonly first?: number;
  /** In place of `first`: start at the first zero that is at or above this x, and ascend. */
  readonly from?: number;
}

/** Which zeros: those in a closed interval `[a, b]`, `{ count, first }` or `{ count, from }`. */
export type ZeroRange = Interval | IndexRange;

export interface Selection extends Run {
  readonly zeros: ZeroList;
  /** Whether to list them against their numbering, as an interval does for zeros that are numbered leftward. */
  readonly reversed: boolean;
}

export function select(caller: string, definition: Definition, range: unknown): Selection {
  if (isList(range)) return selectInterval(caller, definition, range);
  if (range !== undefined && (typeof range !== "object" || range === null)) {
    const hint = typeof range === "number" ? `, such as { count: ${range} }` : "";
    throw fault(TypeError, caller, must("range", `be an interval [a, b] or { count, first }${hint}`, range));
  }
  const options = checkOptions(caller, range, ["count", "first", "from"]);
  const { from } = options;
  const isNumbered = options.first !== undefined;
  let first = isNumbered ? checkInteger(caller, "first", options.first, 1, MAX_INDEX) : 1;
  const all = options.count === undefined || options.count === Infinity;
  const wanted = all ? 0 : checkInteger(caller, "count", options.count, 0, MAX_INDEX);
  // The words for a message are put together only when it is thrown.
  const start = (): Words => (from === undefined ? given("first", first) : given("from", from));
  const many = (): Words => given("count", all ? Infinity : wanted);
  let above: Selection | undefined;
  if (from !== undefined) {
    if (isNumbered) throw fault(TypeError, caller, words`give ${given("first", first)} or ${start()}, not both`);
    above = selectInterval(caller, definition, [checkFinite(caller, "from", from), Infinity], start());
    if (all) return above;
    ({ first } = above);
  }
  const last = first + wanted - 1;
  if (last > MAX_INDEX)
    throw fault(RangeError, caller, words`${start()} and ${many()} go past zero number 1e15, which is the limit`);
  const zeros = above?.zeros ?? definition.zeros();

  if (options.count === Infinity && zeros.count < Infinity) throw pastLast(caller, definition, zeros, many());
  if (isNumbered && !zeros.has(first)) throw pastLast(caller, definition, zeros, start());
  if (!(above ? above.holds(last) : zeros.has(last)))
    throw pastLast(caller, definition, zeros, [many(), above ? [" ", start()] : [" from zero ", first]]);
  if (all) return { zeros, first, count: () => zeros.count - first + 1, holds: (k) => zeros.has(k), reversed: false };
  // Where the numbering runs leftward, the lowest zeros have the highest numbers.
  return selectionOf(zeros, above?.reversed ? first + above.count() - wanted : first, wanted, above?.reversed);
}

function given(name: string, value: unknown): Words {
  return argument(name, value, `${name} ${show(value)}`);
}

function selectionOf(zeros: ZeroList, first: number, count: number, reversed = false): Selection {
  return { zeros, first, count: () => count, holds: (k) => k < first + count, reversed };
}

export function checkExists(caller: string, definition: Definition, zeros: ZeroList, k: number, request: Words): void {
  if (!zeros.has(k)) throw pastLast(caller, definition, zeros, request);
}

function pastLast(caller: string, definition: Definition, zeros: ZeroList, request: Words): RangeError {
  const total = `${zeros.count} zero${zeros.count === 1 ? "" : "s"}`;
  return fault(
    RangeError,
    caller,
    words`${request} goes past the last zero of ${labelOf(definition)}, which has ${total}`,
  );
}

function selectInterval(caller: string, definition: Definition, interval: unknown, request?: Words): Selection {
  const [a, b] = checkInterval(caller, "interval", interval);
  const refuse = (why: string): RangeError =>
    fault(RangeError, caller, [request ?? given("interval", [a, b]), " ", why]);
  if (definition.positiveOnly && a < 0) {
    throw refuse(`has a negative end, but only x > 0 counts for ${labelOf(definition)}; start it at 0`);
  }
  const zeros = definition.zeros();
  if (zeros.within) return { zeros, ...zeros.within(caller, a, b), reversed: false };
  // Mirrored where need be, so that the zeros ascend with their numbers.
  const { direction } = zeros;
  const [near, far] = direction > 0 ? [a, b] : [-b, -a];
  const countWhile = (holds: (zero: number) => boolean): number => {
    const count = leadingCount(zeros.count, (k) => holds(direction * zeros.at(k)));
    if (count <= MAX_INDEX) return count;
    throw refuse(`reaches past zero number 1e15 of ${labelOf(definition)}, which is the limit`);
  };
  const before = near === -Infinity ? 0 : countWhile((zero) => zero < near);
  const count = (far === Infinity ? zeros.count : countWhile((zero) => zero <= far)) - before;
  return selectionOf(zeros, before + 1, count, direction < 0 && count < Infinity);
}

/** For how many of the numbers 1 to total a test holds before it fails for good. It stops soon after MAX_INDEX. */
function leadingCount(total: number, holds: (k: number) => boolean): number {
  const last = Math.min(total, MAX_INDEX + 1);
  let passed = 0;
  let probe = Math.min(1, last);
  while (passed < last && holds(probe)) {
    passed = probe;
    probe = Math.min(last, probe + Math.ceil(probe / 2));
  }
  return passed + firstWhere(probe - passed - 1, (i) => !holds(passed + 1 + i));
}
