// Names in any letter case, and the nearest valid one to a wrong one.
import { listOf, Mistake, quote } from "./mistake";

/** besselJ, BESSELJ, bessel-j and bessel_j are one name. */
function fold(name: string): string {
  return name.toLowerCase().replace(/[-–_\s]/g, "");
}

export function findName<Name extends string>(typed: string, names: readonly Name[]): Name | undefined {
  return names.find((name) => fold(name) === fold(typed));
}

/** The fewest insertions, deletions, changes and swaps of neighbours that turn a into b. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)];
  for (let i = 1; i <= a.length; i++) {
    const [above, row] = [rows[i - 1], [i]];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1);
      }
    }
    rows.push(row);
  }
  return rows[a.length][b.length];
}

/** Longer than any name. */
const LONGEST = 40;

/** The name that was most likely meant, and whether it is close enough to be a slip of the hand. */
export function nearest(typed: string, names: readonly string[]): { name: string; close: boolean } {
  const word = fold(typed).slice(0, LONGEST);
  const distances = names.map(fold).map((name) => {
    const distance = editDistance(word, name);
    // A name that is cut short or drawn out, such as "int" or "integration", is nearer than two slips.
    const stem = Math.min(name.length, word.length, 5);
    return stem >= 3 && name.startsWith(word.slice(0, stem)) ? Math.min(distance, 1 + distance / LONGEST) : distance;
  });
  const least = Math.min(...distances);
  return { name: names[distances.indexOf(least)], close: least < Math.max(2, word.length / 2) };
}

export function unknownName(kind: string, typed: string, names: readonly string[]): Mistake {
  const { name, close } = nearest(typed, names);
  return new Mistake(
    `unknown ${kind} ${quote(typed)}; ${close ? `did you mean ${name}?` : `choose ${listOf(names, "or")}`}`,
  );
}

export function chooseName<Name extends string>(kind: string, typed: string, names: readonly Name[]): Name {
  const name = findName(typed, names);
  if (name === undefined) throw unknownName(kind, typed, names);
  return name;
}
