// A family or a rule as a command gives it: its name, its parameters and its own flags.
import { families, type Option } from "../../catalog/index";
import { derivativeOf, type Family, orthonormal } from "../../index";
import { type AnyEntry, argumentsOf, findEntry, fits, shortName, signatureOf } from "../../input/entries";
import type { Spelling } from "../../input/entries";
import { InputError, listOf } from "../../input/error";
import { chooseName, findName, mistypedName, unknownName } from "../../input/names";
import type { Request } from "../request";

type Options = Record<string, unknown>;

function flagsOf({ name, takes }: Option): string[] {
  return takes === "interval" ? ["from", "to"] : [name];
}

/** The names of the entries that have a flag. */
export function takersOf(entries: readonly AnyEntry[], flag: string): string[] {
  return entries.filter(({ options }) => options.flatMap(flagsOf).includes(flag)).map(shortName);
}

/** Takes a member as the library prints it, "jacobi(5, 1, 2)", for the words "jacobi 5 1 2". */
export function splitCall([name, ...parameters]: readonly string[]): string[] {
  const [, callee = name, list = ""] = /^([\w.'′″-]+)\((.*)\)$/.exec(name.trim()) ?? [];
  return [callee, ...(list.trim() === "" ? [] : list.split(",")), ...parameters];
}

/** Only a slip of the fingers gets a hint, since a name that is merely alike, as hermitenorm, is another function. */
export function chooseEntry(kind: string, typed: string, entries: readonly AnyEntry[]): Spelling {
  const spelling = findEntry(typed, entries);
  if (spelling) return spelling;
  const names = entries.map(shortName);
  throw unknownName(kind, typed, names, mistypedName(typed, [...names, ...entries.map(({ name }) => name)]));
}

/** A family as typed, with the primes after its name counted, and the words for its parameters. */
export function chooseFamily(words: readonly string[]): { spelling: Spelling; primes: number; typed: string[] } {
  const [word, ...typed] = splitCall(words);
  const [name, ...primes] = word.replaceAll("″", "''").split(/['′](?=['′]*$)/);
  return { spelling: chooseEntry("family", name, families), primes: primes.length, typed };
}

/** The member, with its options, in its orthonormal form if asked, and then differentiated. */
export async function readMember(
  request: Request,
  { spelling, primes, typed }: ReturnType<typeof chooseFamily>,
  advice: string,
): Promise<Family> {
  const parameters = await readParameters(request, spelling, typed, advice);
  const options = await readOptions(request, spelling, families);
  if (Object.keys(options).length > 0) parameters.push(options);
  let f = await request.call<Family>(spelling.entry.name, parameters);
  if (request.flags.orthonormal) f = orthonormal(f);
  const order = (request.flags.derivative ?? 0) + primes + (spelling.derivative ? 1 : 0);
  for (let k = 0; k < order; k++) f = derivativeOf(f);
  return f;
}

/** All the parameters of the library's function: doubles, or exact if digits are asked for. */
export async function readParameters(
  request: Request,
  spelling: Spelling,
  typed: string[],
  advice = "",
): Promise<unknown[]> {
  const values = [];
  for (const [i, { name, whole }] of spelling.parameters.slice(0, typed.length).entries()) {
    values.push(whole ? request.number(name, typed[i]) : await request.exact(name, typed[i]));
  }
  if (fits(spelling, typed.length)) return argumentsOf(spelling, values);
  const [{ name }, signature, { length }] = [spelling, signatureOf(spelling), typed];
  const wanted = signature.length > 0 ? `is written "${[name, ...signature].join(" ")}"` : "takes no parameters";
  throw new InputError(`${name} ${wanted}, but got ${length} parameter${length === 1 ? "" : "s"}${advice}`);
}

/** The library's options, from the flags that `entries` have among them. */
export async function readOptions(
  request: Request,
  spelling: Spelling,
  entries: readonly AnyEntry[],
): Promise<Options> {
  const [{ flags }, { name, entry, fixed = {} }] = [request, spelling];
  for (const flag of Object.keys(flags)) {
    const takers = takersOf(entries, flag);
    if (takers.length > 0 && (flag in fixed || !takers.includes(shortName(entry)))) {
      throw new InputError(`${name} takes no --${flag}, which is for ${listOf(takers, "and")}`);
    }
  }
  const options: Options = {};
  for (const { name: key, takes, choices = [] } of entry.options) {
    const [typed, { from, to }] = [flags[key], flags];
    const named = choices.map(([value]) => value).filter((value) => typeof value === "string");
    if (takes === "interval" && (from ?? to) !== undefined) {
      if (from === undefined || to === undefined) throw new InputError("a rule's interval needs both --from and --to");
      options[key] = [await request.exact("--from", from), await request.exact("--to", to)];
    } else if (typeof typed !== "string") {
      if (typed !== undefined || key in fixed) options[key] = typed ?? fixed[key];
    } else if (takes === "choice or number") {
      const label = `--${key} (${listOf([...named, "a number"], "or")})`;
      options[key] = findName(typed, named) ?? (await request.exact(label, typed));
    } else {
      options[key] = named.length > 0 ? chooseName(`--${key} for ${name}`, typed, named) : request.flag(key);
    }
  }
  return options;
}
