// A family or a rule as a command gives it: its name, its parameters and its own flags.
import type { Option } from "../../catalog/index";
import {
  type AnyEntry,
  argumentsOf,
  findEntry,
  fits,
  shortName,
  signatureOf,
  type Spelling,
} from "../../input/entries";
import { InputError, listOf } from "../../input/error";
import { chooseName, findName, mistypedName, unknownName } from "../../input/names";
import { plainSpelling } from "../../input/spelling";
import { readExact, readNumber } from "../numbers";
import type { Output } from "../terminal";

/** An option's flag is true if it takes no value. */
export type EntryFlags = Readonly<Record<string, unknown>>;

export function flagsOf({ name, takes }: Option): string[] {
  return takes === "interval" ? ["from", "to"] : [name];
}

/** The names of the entries that have a flag. */
export function takersOf(entries: readonly AnyEntry[], flag: string): string[] {
  return entries.filter(({ options }) => options.flatMap(flagsOf).includes(flag)).map(shortName);
}

/** Takes a member as the library prints it, "jacobi(5, 1, 2)", for the words "jacobi 5 1 2". */
export function splitCall(name: string, parameters: readonly string[]): [name: string, ...parameters: string[]] {
  const [, callee = name, list = ""] = /^([\w.'′″-]+)\((.*)\)$/.exec(name.trim()) ?? [];
  return [callee, ...(list.trim() === "" ? [] : list.split(",")), ...parameters];
}

/** Only a slip of the fingers gets a hint, since a name that is merely alike, as hermitenorm, is another function. */
export function chooseEntry<Kind extends AnyEntry>(
  kind: string,
  typed: string,
  entries: readonly Kind[],
): Spelling<Kind> {
  const spelling = findEntry(plainSpelling(typed), entries);
  if (spelling) return spelling;
  const names = entries.map(shortName);
  throw unknownName(kind, typed, names, mistypedName(typed, [...names, ...entries.map(({ name }) => name)]));
}

/** All the parameters of the library's function: doubles, or exact if digits are asked for. */
export async function readParameters(
  spelling: Spelling,
  typed: readonly string[],
  output: Output,
  digits: number | undefined,
  advice = "",
): Promise<unknown[]> {
  const values = [];
  for (const [i, { name, whole }] of spelling.parameters.slice(0, typed.length).entries()) {
    values.push(await readExact(name, typed[i], output, whole ? undefined : digits));
  }
  if (fits(spelling, typed.length)) return argumentsOf(spelling, values);
  const [{ name }, signature, { length }] = [spelling, signatureOf(spelling), typed];
  const wanted = signature.length > 0 ? `is written "${[name, ...signature].join(" ")}"` : "takes no parameters";
  throw new InputError(`${name} ${wanted}, but got ${length} parameter${length === 1 ? "" : "s"}${advice}`);
}

/** The library's options, from the flags that `entries` have among them. */
export async function readOptions(
  { name, entry, fixed = {} }: Spelling,
  entries: readonly AnyEntry[],
  flags: EntryFlags,
  output: Output,
  digits: number | undefined,
): Promise<Record<string, unknown>> {
  for (const flag of Object.keys(flags)) {
    const takers = takersOf(entries, flag);
    if (takers.length > 0 && (flag in fixed || !takers.includes(shortName(entry)))) {
      throw new InputError(`${name} takes no --${flag}, which is for ${listOf(takers, "and")}`);
    }
  }
  const options: Record<string, unknown> = {};
  for (const option of entry.options) {
    const { name: key, takes, choices = [] } = option;
    const [typed, to] = flagsOf(option).map((flag) => flags[flag]);
    const named = choices.map(([value]) => value).filter((value) => typeof value === "string");
    if (takes === "interval" && (typed ?? to) !== undefined) {
      if (typeof typed !== "string" || typeof to !== "string") {
        throw new InputError("a rule's interval needs both --from and --to");
      }
      options[key] = [await readExact("--from", typed, output, digits), await readExact("--to", to, output, digits)];
    } else if (typeof typed !== "string") {
      if (typed ?? key in fixed) options[key] = typed ?? fixed[key];
    } else if (takes === "choice or number") {
      const label = `--${key} (${listOf([...named, "a number"], "or")})`;
      options[key] = findName(typed, named) ?? (await readExact(label, typed, output, digits));
    } else {
      options[key] =
        named.length > 0 ? chooseName(`--${key} for ${name}`, typed, named) : readNumber(`--${key}`, typed, output);
    }
  }
  return options;
}
