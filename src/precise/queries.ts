// Zeros to any number of digits.
import { type Definition, definitionOf, type Family, labelOf } from "../iter/queries/family";
import { checkFinitelyMany } from "../iter/queries/queries";
import { checkExists, type IndexRange, MAX_INDEX, select } from "../iter/queries/range";
import { checkInteger, checkNoMore, checkOptions, isList, show } from "../numeric/checks";
import { argument, fault, words } from "../numeric/message";
import { certify, checkDigits, type DigitsOptions } from "./engine/certify";
import { toDecimal } from "./arithmetic/decimal";
import type { Real } from "./arithmetic/exact";
import type { Float } from "./arithmetic/float";
import { digitsToCompare, holds, readEnds } from "./arithmetic/interval";
import { memberOf, outline } from "./engine/members";
import { type Guide, refineZeros } from "./engine/refine";
import { workPerZero, workToReach } from "./engine/work";

/**
 * The zeros of f in a closed interval, or those with the given numbers, or all of them, as decimal strings.
 *
 * @example
 * zerosOf(besselJ("1/3"), [0, 10], { digits: 30 });
 * zerosOf(hermite(5), { digits: 100 });
 * @throws RangeError at once if the work would take over a few minutes.
 */
export function zerosOf(
  f: Family,
  range?: readonly Real[] | Float64Array | (IndexRange & DigitsOptions),
  options?: DigitsOptions,
): string[];
export function zerosOf(f: unknown, range?: unknown, options?: unknown, ...extra: unknown[]): string[] {
  const definition = definitionOf("zerosOf", f);
  checkNoMore("zerosOf", extra, "zerosOf(f, [a, b], { digits }) or zerosOf(f, { count, first, digits })");
  const given = checkOptions("zerosOf", options, ["digits"]).digits;
  if (isList(range)) return zerosWithin(definition, range, checkDigits("zerosOf", given));

  const isObject = typeof range === "object" && range !== null;
  const { digits: inRange, ...numbers } = isObject ? checkOptions("zerosOf", range, ["count", "first", "digits"]) : {};
  if (inRange !== undefined && given !== undefined) {
    throw new TypeError(`zerosOf: digits is given twice, as ${show(inRange)} and as ${show(given)}; give it once`);
  }
  const digits = checkDigits("zerosOf", given === undefined ? inRange : given);
  const { zeros, first, count } = select("zerosOf", definition, isObject ? numbers : range);
  return refined("zerosOf", definition, zeros as Guide, first, count(), digits).map((x) => toDecimal(x, digits));
}

/**
 * Zero number k of f, counted from 1, as a decimal string. The time grows with log k.
 *
 * @example
 * nthZero(besselJ("0.5"), 1, { digits: 30 }); // "3.14159265358979323846264338328"
 */
export function nthZero(f: Family, k: number, options?: DigitsOptions): string;
export function nthZero(f: unknown, k: number, options?: unknown, ...extra: unknown[]): string {
  const definition = definitionOf("nthZero", f);
  checkInteger("nthZero", "k", k, 1, MAX_INDEX);
  checkNoMore("nthZero", extra, "nthZero(f, k, { digits })");
  const digits = checkDigits("nthZero", checkOptions("nthZero", options, ["digits"]).digits);
  const zeros = definition.zeros();
  checkExists("nthZero", definition, zeros, k, `k = ${k}`);
  return toDecimal(refined("nthZero", definition, zeros as Guide, k, 1, digits)[0], digits);
}

function zerosWithin(definition: Definition, interval: ArrayLike<unknown>, digits: number): string[] {
  const ends = readEnds("zerosOf", interval);
  const { zeros, first, count, reversed } = select("zerosOf", definition, ends.nearest);
  // Doubles cannot tell on which side of an end a zero next to it lies, so the neighbours are worked out too.
  const isCandidate = (k: number): boolean => k >= 1 && zeros.has(k) && zeros.at(k) !== Number.MIN_VALUE;
  const before = isCandidate(first - 1) ? 1 : 0;
  const total = before + count() + (count() < Infinity && isCandidate(first + count()) ? 1 : 0);
  const found = refined("zerosOf", definition, zeros as Guide, first - before, total, digitsToCompare(ends, digits));
  const texts = found.filter((x) => holds(ends, x, digits)).map((x) => toDecimal(x, digits));
  return reversed ? texts.reverse() : texts;
}

function refined(
  caller: string,
  definition: Definition,
  guide: Guide,
  first: number,
  count: number,
  digits: number,
): Float[] {
  const member = memberOf(caller, definition);
  const label = labelOf(definition);
  if (count === 0) return [];
  checkFinitelyMany(caller, definition, count, "give a finite interval or { count }");
  const { margin, symmetric, origin, rho } = outline(member);
  const isFromOrigin = rho !== undefined && origin === undefined;
  const nearest = isFromOrigin ? guide.at(first) : 1;
  if (nearest === Number.MIN_VALUE) {
    const next = argument("first", first + 1, `zero ${first + 1}`);
    throw fault(
      RangeError,
      caller,
      words`zero ${first} of ${label} lies below 5e-324, which is the limit; begin with ${next}`,
    );
  }
  const last = first + count - 1;
  const farthest = symmetric ? Math.min(last, guide.count + 1 - first) : last;
  const decades = Math.max(0, -Math.log10(nearest), -0.3 * (rho?.log2 ?? 0));
  return certify({
    caller,
    subject: count === 1 ? `zero ${first} of ${label}` : `${count} zeros of ${label}`,
    digits,
    inputs: member.inputs,
    loss: 2 * Math.log2(guide.count < Infinity ? guide.count : last) - (margin?.log2 ?? 0),
    work: (precision) =>
      workToReach(precision, farthest, decades, guide.count < Infinity) +
      (symmetric ? Math.min(count, guide.count / 2) : count) * workPerZero(precision),
    run: (precision) => refineZeros(precision, member.solutionAt(precision), guide, first, last).map(({ x }) => x),
  });
}
