import { families } from "../../catalog/index";
import * as core from "../../index";
import { InputError } from "../../input/index";
import { definitionOf } from "../../iter/queries/family";
import { MAX_INDEX } from "../../iter/queries/range";
import { readDigits, readExact, readOptional } from "../numbers";
import { type Column, printList, readFormat } from "../print";
import type { Output } from "../terminal";
import { chooseEntry, type EntryFlags, readOptions, readParameters, splitCall } from "./entry";
import { refine, type Source, sourceOf } from "./zero-source";

export interface ZerosFlags extends EntryFlags {
  count?: string;
  first?: string;
  from?: string;
  to?: string;
  /** How many times the flag was given. */
  derivative?: number;
  digits?: string;
  format: string;
}

export async function zeros(output: Output, typedName: string, rest: string[], given: ZerosFlags): Promise<void> {
  const [word, ...typed] = splitCall(typedName, rest);
  const [name, ...primes] = word.replaceAll("″", "''").split(/['′](?=['′]*$)/);
  const spelling = chooseEntry("family", name, families);
  const extra = typed.length === spelling.parameters.length + 1 ? typed[typed.length - 1].trim() : "";
  const listsZeros = extra !== "" && spelling.name.includes("zero");
  const flags = listsZeros ? withRange(spelling.name, extra, given) : given;
  const format = readFormat(flags.format);
  const digits = readDigits(flags.digits, output);
  const advice = /^\d+$/.test(extra) ? `; for the first ${extra} zeros, write --count ${extra}` : "";
  const parameters = await readParameters(spelling, listsZeros ? typed.slice(0, -1) : typed, output, digits, advice);
  const options = await readOptions(spelling, families, flags, output, digits);
  if (Object.keys(options).length > 0) parameters.push(options);

  const library = digits === undefined ? core : await import("../../precise/index");
  let f = (library[spelling.entry.name] as (...values: unknown[]) => core.Family)(...parameters);
  const order = (flags.derivative ?? 0) + primes.length + (spelling.derivative ? 1 : 0);
  for (let k = 0; k < order; k++) f = core.derivativeOf(f);
  if (digits !== undefined) output.showStatus("computing the zeros");
  const source = await readRange(output, f, flags, digits);
  await printList(output, format, { headings: ["index", "zero"], length: source.count, pieces: piecesOf(source) });
}

/** The last argument of SciPy's jn_zeros is a count, and that of mpmath's besseljzero is the number of one zero. */
function withRange(name: string, last: string, flags: ZerosFlags): ZerosFlags {
  const clash = ["count", "first", "from", "to"].find((flag) => flag in flags);
  if (clash)
    throw new InputError(`the last argument of ${name} chooses the zeros, so it cannot be used with --${clash}`);
  return name.endsWith("zeros") ? { ...flags, count: last } : { ...flags, first: last, count: "1" };
}

async function readRange(
  output: Output,
  f: core.Family,
  flags: ZerosFlags,
  digits: number | undefined,
): Promise<Source> {
  const [from, to] = [readOptional("--from", flags.from, output), readOptional("--to", flags.to, output)];
  const [first, count] = [readOptional("--first", flags.first, output), readOptional("--count", flags.count, output)];
  const byInterval = from !== undefined || to !== undefined;
  const lowest = definitionOf("zerosOf", f).positiveOnly ? 0 : -Infinity;
  if (from === undefined && to !== undefined && to < lowest) {
    throw new InputError(`--to is ${to}, but only x > 0 counts for ${f.toString()}`);
  }
  const source = sourceOf(f, byInterval ? [from ?? lowest, to ?? Infinity] : { first, count });
  if (source.count === Infinity && count === undefined && !byInterval) {
    throw new InputError(
      `${f.toString()} has infinitely many zeros; add --count 10, or --count inf for an endless list`,
    );
  }
  if (digits === undefined) return source;
  // An end such as pi is rounded outward, so that the interval holds a zero that lies exactly there.
  return refine(source, f, digits, [
    flags.from === undefined ? lowest : await readExact("--from", flags.from, output, digits, -1),
    flags.to === undefined ? Infinity : await readExact("--to", flags.to, output, digits, 1),
  ]);
}

/** A zero has the same digits however it is asked for, so any list can be fetched by number, a piece at a time. */
function* piecesOf({ first, count, reversed, pieces, fetch }: Source): Generator<Column[]> {
  for (let done = 0; done < count;) {
    if (first + done > MAX_INDEX) throw new InputError("the list has reached zero number 1e15, which is the limit");
    const size = Math.min(pieces[done === 0 ? 0 : 1], count - done, MAX_INDEX + 1 - first - done);
    const start = reversed ? first + count - done - size : first + done;
    const columns = [Float64Array.from({ length: size }, (_, i) => start + i), fetch({ first: start, count: size })];
    yield reversed ? columns.map((column) => column.reverse()) : columns;
    done += size;
  }
}
