import * as core from "../../index";
import { definitionOf } from "../../iter/queries/family";
import { MAX_INDEX } from "../../iter/queries/range";
import { Mistake } from "../mistake";
import { chooseName } from "../../input/names";
import { FAMILIES, FAMILY_NAMES } from "../../input/families";
import { readDigits, readExact, readOptional, readParameters } from "../numbers";
import { type Column, printList, readFormat } from "../print";
import { checkCount, splitCall } from "../signatures";
import type { Output } from "../terminal";
import { refine, type Source, sourceOf } from "./zero-source";

export interface ZerosFlags {
  count?: string;
  first?: string;
  from?: string;
  to?: string;
  /** How many times the flag was given. */
  derivative?: number;
  digits?: string;
  format: string;
}

export async function zeros(output: Output, typedName: string, rest: string[], flags: ZerosFlags): Promise<void> {
  const [word, ...typed] = splitCall(typedName, rest);
  const name = chooseName("family", word, FAMILY_NAMES);
  const signature = FAMILIES[name];
  const format = readFormat(flags.format);
  const digits = await readDigits(flags.digits, output);
  const parameters = await readParameters(signature, typed.slice(0, signature.length), output, digits);
  checkCount(name, signature, typed.length);

  const library = digits === undefined ? core : await import("../../precise/index");
  let f = (library[name] as (...values: unknown[]) => core.Family)(...parameters);
  for (let order = 0; order < (flags.derivative ?? 0); order++) f = core.derivativeOf(f);
  if (digits !== undefined) output.showStatus("computing the zeros");
  const source = await readRange(output, f, flags, digits);
  await printList(output, format, { headings: ["index", "zero"], length: source.count, pieces: piecesOf(source) });
}

async function readRange(
  output: Output,
  f: core.Family,
  flags: ZerosFlags,
  digits: number | undefined,
): Promise<Source> {
  const [from, to] = [await readOptional("--from", flags.from, output), await readOptional("--to", flags.to, output)];
  const [first, count] = [
    await readOptional("--first", flags.first, output),
    await readOptional("--count", flags.count, output),
  ];
  const byInterval = from !== undefined || to !== undefined;
  const lowest = definitionOf("zerosOf", f).positiveOnly ? 0 : -Infinity;
  if (from === undefined && to !== undefined && to < lowest) {
    throw new Mistake(`--to is ${to}, but only x > 0 counts for ${f.toString()}`);
  }
  const source = sourceOf(f, byInterval ? [from ?? lowest, to ?? Infinity] : { first, count });
  if (source.count === Infinity && count === undefined && !byInterval) {
    throw new Mistake(`${f.toString()} has infinitely many zeros; add --count 10, or --count inf for an endless list`);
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
    if (first + done > MAX_INDEX) throw new Mistake("the list has reached zero number 1e15, which is the limit");
    const size = Math.min(pieces[done === 0 ? 0 : 1], count - done, MAX_INDEX + 1 - first - done);
    const start = reversed ? first + count - done - size : first + done;
    const columns = [Float64Array.from({ length: size }, (_, i) => start + i), fetch({ first: start, count: size })];
    yield reversed ? columns.map((column) => column.reverse()) : columns;
    done += size;
  }
}
