import { logOf } from "../../index";
import { InputError } from "../../input/index";
import { checkInteger } from "../../numeric/checks";
import * as dd from "../../numeric/double-double";
import { BATCH, type Column, printList } from "../print";
import type { Request } from "../request";
import { chooseFamily, readMember } from "./entry";

const MAX_COUNT = 1e15;

interface Points {
  readonly length: number;
  readonly at: (i: number) => number;
}

export async function values(request: Request, words: string[]): Promise<void> {
  const { output, flags, format } = request;
  const family = chooseFamily(words);
  const { spelling, typed } = family;
  if (spelling.name.includes("zero")) {
    throw new InputError(`${spelling.name} lists zeros; for values, write ${spelling.entry.name}`);
  }
  const extra = typed.length === spelling.parameters.length + 1 ? typed[typed.length - 1].trim() : "";
  const member = await readMember(request, family, extra && `; for the value at ${extra}, write --at ${extra}`);
  const f = flags.log ? logOf(member) : member;
  const { length, at } = readPoints(request);
  // A range that ends outside the domain fails before anything is printed.
  f(at(length - 1));
  function* batches(): Generator<Column[]> {
    for (let done = 0; done < length; done += BATCH) {
      const xs = Float64Array.from({ length: Math.min(BATCH, length - done) }, (_, i) => at(done + i));
      yield [xs, xs.map((x) => f(x))];
    }
  }
  await printList(output, format, { headings: ["x", flags.log ? "log" : "value"], length, batches: batches() });
}

function readPoints(request: Request): Points {
  const listed = request.flags.at?.map((x) => request.number("--at", x));
  const [from, to, count] = ["from", "to", "count"].map((key) => request.flag(key));
  if (listed && (from ?? to ?? count) === undefined) return { length: listed.length, at: (i) => listed[i] };
  if (listed || from === undefined || to === undefined || count === undefined) {
    throw new InputError("give either --at, as in --at 0.5 1 2, or all three of --from 0 --to 10 --count 101");
  }
  if (![from, to].every(Number.isFinite))
    throw new InputError("--from and --to must be finite; for a limit, write --at inf");
  const steps = checkInteger("", "count", count, from === to ? 1 : 2, MAX_COUNT) - 1;
  // Each x is rounded once, so that 0 to 1 in ten steps meets 0.3. The unit keeps the products from overflowing.
  const unit = Math.max(Math.abs(from), Math.abs(to)) > 1e200 ? 2 ** 200 : 1;
  const between = (i: number): number =>
    unit * dd.over(dd.add(dd.product(from / unit, steps - i), dd.product(to / unit, i)), steps).hi;
  return { length: count, at: (i) => (i === 0 ? from : i === steps ? to : between(i)) };
}
