// Names in any letter case, and hints for those that are mistyped.
import { InputError, listOf, quote } from "./error";

/** besselJ, BESSELJ, bessel-j and bessel_j are one name. */
function fold(name: string): string {
  return name.toLowerCase().replace(/[-−–_\s]/g, "");
}

/** np.pi is pi, and scipy.special.jv is jv. */
export function withoutModules(text: string): string {
  return text.replace(/(?<![\p{L}_.])(?:(?:np|numpy|math|mp|mpmath|sp|sc|scipy|special)\.)+(?=[a-z])/giu, "");
}

export function findName<Name extends string>(typed: string, names: readonly Name[]): Name | undefined {
  return names.find((name) => fold(name) === fold(typed));
}

/**
 * The name that was typed with one letter doubled, two neighbours swapped, or an inner letter of a long name left out.
 * A changed or added letter never counts, since that is how functions differ: besselI and besselJ, erfc and erf.
 */
export function mistypedName(typed: string, names: readonly string[]): string | undefined {
  const isSlipAt = (name: string, i: number): boolean => {
    const [before, letter, after] = [name.slice(0, i), name[i], name.slice(i + 1)];
    // log100 is no slip for log10.
    if (/\d/.test(letter)) return false;
    // A long name's last letter, doubled, may be a suffix, as in NumPy's hermite_e.
    const slips = after || name.length <= 6 ? [before + letter + letter + after] : [];
    if (i > 0 && after) slips.push(before + after[0] + letter + after.slice(1));
    if (i > 0 && after && name.length > 6) slips.push(before + after);
    return slips.includes(fold(typed));
  };
  return names.find((name) => Array.from(fold(name)).some((_, i) => isSlipAt(fold(name), i)));
}

export function unknownName(kind: string, typed: string, names: readonly string[], hint?: string): InputError {
  return new InputError(
    `unknown ${kind} ${quote(typed)}; ${hint ? `did you mean ${hint}?` : `choose ${listOf(names, "or")}`}`,
  );
}

/** A command, a flag or a flag's value. None names a function, so three letters in common are enough for a hint. */
export function chooseName<Name extends string>(kind: string, typed: string, names: readonly Name[]): Name {
  const name = findName(typed, names);
  if (name !== undefined) return name;
  const startsAlike = (known: string): boolean => fold(known).slice(0, 3) === fold(typed).slice(0, 3);
  throw unknownName(kind, typed, names, mistypedName(typed, names) ?? names.find(startsAlike));
}
