// The catalogue: each family and rule, described once for the command line, mathjs, `precise` and the playground.
// The core does not import it. An entry names its function, `core[name]`, so that a menu can be had without the code.
import type { Alias, Entry, FamilyEntry } from "./entry";
import { FAMILIES } from "./families";
import { RULES } from "./rules";

export type * from "./entry";
export { FAMILIES, RULES };
export type FamilyName = keyof typeof FAMILIES;
export type RuleName = keyof typeof RULES;

/** An entry with its name, its options (perhaps none), and the other libraries' names in one list. */
export type Listed<Name, Kind extends Entry> = Kind &
  Required<Pick<Entry, "options">> & { name: Name; aliases: Alias[] };

function list<Name extends string, Kind extends Entry>(table: Record<Name, Kind>): readonly Listed<Name, Kind>[] {
  return Object.entries<Kind>(table).map(([name, entry]) => {
    const { options = [], scipy = [], mpmath = [], matlab = [] } = entry;
    const aliases = [...scipy, ...mpmath, ...matlab].map((one) => (typeof one === "string" ? { name: one } : one));
    return { ...entry, name: name as Name, options, aliases };
  });
}

export const families = list<FamilyName, FamilyEntry>(FAMILIES);
export const rules = list<RuleName, Entry>(RULES);
