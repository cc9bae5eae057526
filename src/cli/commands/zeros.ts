import type * as core from "../../index";
import { InputError } from "../../input/index";
import { definitionOf } from "../../iter/queries/family";
import { MAX_INDEX } from "../../iter/queries/range";
import { type Column, printList } from "../print";
import { type Flags, Request } from "../request";
import { printComplexZeros } from "./complex-zeros";
import { chooseFamily, readMember } from "./entry";
import { preciseSourceOf, type Source, sourceOf } from "./zero-source";

const RANGE_FLAGS = ["from", "to", "first", "count"];

export async function zeros(request: Request, words: string[]): Promise<void> {
  const { output, flags, format } = request;
  const family = chooseFamily(words);
  const { spelling, typed } = family;
  const extra = typed.length === spelling.parameters.length + 1 ? typed[typed.length - 1].trim() : "";
  const listsZeros = extra !== "" && spelling.name.includes("zero");
  const advice = /^\d+$/.test(extra) ? `; for the first ${extra} zeros, write --count ${extra}` : "";
  const f = await readMember(request, listsZeros ? { ...family, typed: typed.slice(0, -1) } : family, advice);
  if (flags.complex) return printComplexZeros(request, f);
  if (request.digits !== undefined) output.showStatus("computing the zeros");
  const source = await readRange(listsZeros ? new Request(output, withRange(spelling.name, extra, flags)) : request, f);
  await printList(output, format, { headings: ["index", "zero"], length: source.count, batches: batchesOf(source) });
}

/** The last argument of SciPy's jn_zeros is a count, and that of mpmath's besseljzero is the number of one zero. */
function withRange(name: string, last: string, flags: Flags): Flags {
  const clash = RANGE_FLAGS.find((flag) => flag in flags);
  if (clash) throw new InputError(`the last argument of ${name} chooses the zeros, so leave out --${clash}`);
  return name.endsWith("zeros") ? { ...flags, count: last } : { ...flags, first: last, count: "1" };
}

async function readRange(request: Request, f: core.Family): Promise<Source> {
  const { flags, digits } = request;
  const [from, to, first, count] = RANGE_FLAGS.map((key) => request.flag(key));
  const byInterval = from !== undefined || to !== undefined;
  const lowest = definitionOf("zerosOf", f).positiveOnly ? 0 : -Infinity;
  if (from === undefined && to !== undefined && to < lowest) {
    throw new InputError(`--to is ${to}, but only x > 0 counts for ${f.toString()}`);
  }
  if (!byInterval) {
    const source = sourceOf(f, { first, count });
    if (source.count === Infinity && count === undefined) {
      throw new InputError(
        `${f.toString()} has infinitely many zeros; add --count 10, or --count inf for an endless list`,
      );
    }
    return digits === undefined ? source : preciseSourceOf(f, { first, count }, digits);
  }
  // --count goes with --from, but never with --to.
  if (digits === undefined)
    return sourceOf(f, count === undefined ? [from ?? lowest, to ?? Infinity] : { from, count });
  // The core's messages about an interval name the flags.
  if (count === undefined) sourceOf(f, [from ?? lowest, to ?? Infinity]);
  // An end such as pi is rounded outward, so that the interval holds a zero that lies exactly there.
  const lower = flags.from === undefined ? lowest : await request.exact("--from", flags.from, -1);
  const upper = flags.to === undefined ? Infinity : await request.exact("--to", flags.to, 1);
  return preciseSourceOf(f, count === undefined ? [lower, upper] : { from: lower, count }, digits);
}

/** A zero has the same digits however it is asked for, so any list can be fetched by number, a batch at a time. */
function* batchesOf({ first, count, reversed, batches, fetch }: Source): Generator<Column[]> {
  for (let done = 0; done < count;) {
    if (first + done > MAX_INDEX) throw new InputError("the list has reached zero number 1e15, which is the limit");
    const size = Math.min(batches[done === 0 ? 0 : 1], count - done, MAX_INDEX + 1 - first - done);
    const start = reversed ? first + count - done - size : first + done;
    const columns = [Float64Array.from({ length: size }, (_, i) => start + i), fetch({ first: start, count: size })];
    yield reversed ? columns.map((column) => column.reverse()) : columns;
    done += size;
  }
}
