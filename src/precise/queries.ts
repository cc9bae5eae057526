// Zeros to any number of digits.
import type { Definition, Family } from "../iter/queries/family";
import { checkExists, type IndexRange, MAX_INDEX, select } from "../iter/queries/range";
import { checkInteger, checkNoMore, checkOptions, isList, show } from "../numeric/checks";
import { checkDigits, type DigitsOptions } from "./engine/certify";
import { toDecimal } from "./arithmetic/decimal";
import type { Real } from "./arithmetic/exact";
import { digitsToCompare, holds, readEnds } from "./arithmetic/interval";
import { guidedDefinitionOf } from "./engine/guide";
import { refined } from "./engine/zeros";
import { isRefinable, selectFrom } from "./ranges";

/** The core's `{ count, first }` or `{ count, from }`, where `from` may be a string. */
type CountedRange = Omit<IndexRange, "from"> & { readonly from?: Real };

/**
 * The zeros of f in a closed interval, or so many from a given number or x on, or all of them, as decimal strings.
 *
 * @example
 * zerosOf(besselJ("1/3"), [0, 10], { digits: 30 });
 * zerosOf(besselJ(0), { from: "10.5", count: 2, digits: 30 });
 * zerosOf(hermite(5), { digits: 100 });
 * @throws RangeError at once if the work would take over a few minutes.
 */
export function zerosOf(
  f: Family,
  range?: readonly Real[] | Float64Array | (CountedRange & DigitsOptions),
  options?: DigitsOptions,
): string[];
export function zerosOf(f: unknown, range?: unknown, options?: unknown, ...extra: unknown[]): string[] {
  const definition = guidedDefinitionOf("zerosOf", f);
  checkNoMore("zerosOf", extra, "zerosOf(f, [a, b], { digits }) or zerosOf(f, { count, first, digits })");
  const given = checkOptions("zerosOf", options, ["digits"]).digits;
  if (isList(range)) return zerosWithin(definition, range, checkDigits("zerosOf", given));

  const isObject = typeof range === "object" && range !== null;
  const { digits: inRange, ...numbers } = isObject
    ? checkOptions("zerosOf", range, ["count", "first", "from", "digits"])
    : {};
  if (inRange !== undefined && given !== undefined) {
    throw new TypeError(`zerosOf: digits is given twice, as ${show(inRange)} and as ${show(given)}; give it once`);
  }
  const digits = checkDigits("zerosOf", given === undefined ? inRange : given);
  const { zeros, first, count, reversed } =
    "from" in numbers && numbers.from !== undefined
      ? selectFrom("zerosOf", definition, numbers, digits)
      : select("zerosOf", definition, isObject ? numbers : range);
  const texts = refined("zerosOf", definition, zeros, first, count(), digits).map((x) => toDecimal(x, digits));
  return reversed ? texts.reverse() : texts;
}

/**
 * Zero number k of f, counted from 1, as a decimal string. The time grows with log k.
 *
 * @example
 * nthZero(besselJ("0.5"), 1, { digits: 30 }); // "3.14159265358979323846264338328"
 */
export function nthZero(f: Family, k: number, options?: DigitsOptions): string;
export function nthZero(f: unknown, k: number, options?: unknown, ...extra: unknown[]): string {
  const definition = guidedDefinitionOf("nthZero", f);
  checkInteger("nthZero", "k", k, 1, MAX_INDEX);
  checkNoMore("nthZero", extra, "nthZero(f, k, { digits })");
  const digits = checkDigits("nthZero", checkOptions("nthZero", options, ["digits"]).digits);
  const zeros = definition.zeros();
  checkExists("nthZero", definition, zeros, k, `k = ${k}`);
  return toDecimal(refined("nthZero", definition, zeros, k, 1, digits)[0], digits);
}

function zerosWithin(definition: Definition, interval: ArrayLike<unknown>, digits: number): string[] {
  const ends = readEnds("zerosOf", interval);
  const { zeros, first, count, reversed } = select("zerosOf", definition, ends.nearest);
  // Doubles cannot tell on which side of an end a zero next to it lies, so the neighbours are worked out too.
  const before = isRefinable(zeros, first - 1) ? 1 : 0;
  const total = before + count() + (count() < Infinity && isRefinable(zeros, first + count()) ? 1 : 0);
  const found = refined("zerosOf", definition, zeros, first - before, total, digitsToCompare(ends, digits));
  const texts = found.filter((x) => holds(ends, x, digits)).map((x) => toDecimal(x, digits));
  return reversed ? texts.reverse() : texts;
}
