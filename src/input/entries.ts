// The catalogue's families and rules, under our names and those of other libraries.
import { type Alias, type Entry, families, type Listed, type Parameter } from "../catalog/index";
import { findName, withoutModules } from "./names";

export type AnyEntry = Listed<string, Entry>;

/** One name of an entry, with the parameters that it takes under that name, in order. */
export interface Spelling<Kind extends AnyEntry = AnyEntry> extends Alias {
  readonly entry: Kind;
  readonly parameters: readonly Parameter[];
}

/** A rule goes by legendre as well as by gaussLegendre. */
export function shortName({ name }: AnyEntry): string {
  return name.replace(/^gauss(.)/, (_, initial: string) => initial.toLowerCase());
}

export function spellingOf<Kind extends AnyEntry>(entry: Kind, alias?: Alias): Spelling<Kind> {
  const { fixed = {}, order = [] } = alias ?? {};
  const parameters = entry.parameters
    .filter(({ name }) => !(name in fixed))
    .sort((a, b) => order.indexOf(a.name) - order.indexOf(b.name));
  return { name: shortName(entry), ...alias, entry, parameters };
}

/** Our own names come first, so that they win over another library's. */
function spellingsOf<Kind extends AnyEntry>(entries: readonly Kind[]): Spelling<Kind>[] {
  const foreign = entries.flatMap((entry) => entry.aliases.map((alias) => spellingOf(entry, alias)));
  return [...entries.map((entry) => spellingOf(entry)), ...foreign];
}

/** A name may follow its module, as in scipy.special.jv or np.polynomial.legendre.leggauss. */
export function findEntry<Kind extends AnyEntry>(typed: string, entries: readonly Kind[]): Spelling<Kind> | undefined {
  const bare = withoutModules(typed).replace(/^polynomial\.\w+\./, "");
  const own = entries.find(({ name }) => findName(bare, [name]));
  return own ? spellingOf(own) : spellingsOf(entries).find(({ name }) => findName(bare, [name]));
}

/** The families that a formula may call. A name such as jn_zeros gives no values. */
export const CALLABLE_FAMILIES = new Map(
  spellingsOf(families)
    .filter(({ name }) => !name.includes("zero"))
    .map((spelling) => [spelling.name, spelling]),
);

/** What a formula may apply to a member. All but logOf give a member again. */
export const OF_MEMBERS = ["derivativeOf", "orthonormal", "logOf"];

/** Whether a call of this name gives a function of x. */
export function makesFunction(name: string): boolean {
  return OF_MEMBERS.includes(name) || CALLABLE_FAMILIES.has(name);
}

/** The names of the parameters. One in brackets may be left out. */
export function signatureOf({ parameters }: Spelling): string[] {
  return parameters.map((parameter) => (parameter.default === undefined ? parameter.name : `[${parameter.name}]`));
}

export function fits({ parameters }: Spelling, count: number): boolean {
  return count <= parameters.length && parameters.slice(count).every((left) => left.default !== undefined);
}

/** All the parameters of our function, from the values given under this name. */
export function argumentsOf({ entry, parameters, fixed }: Spelling, values: readonly unknown[]): unknown[] {
  return entry.parameters.map((each) => fixed?.[each.name] ?? values[parameters.indexOf(each)] ?? each.default);
}
