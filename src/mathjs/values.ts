// Reads mathjs's values, as doubles for the core and as exact text for zerowalk/precise.
import { isBigNumber, isComplex, isFraction, isMatrix, isObject, isUnit, type MathCollection } from "mathjs";
import { show } from "../numeric/checks";
import { nearestDouble } from "../numeric/other-numbers";

/** A value as it reads in a message. */
export function describe(value: unknown): string {
  if (isComplex(value)) return `the complex number ${value.toString()}`;
  if (isUnit(value)) return `the unit ${value.toString()}`;
  if (isMatrix(value)) return `a matrix of size ${show(value.size())}`;
  if (isFraction(value)) return value.toFraction();
  return isBigNumber(value) ? value.toString() : show(value);
}

/** The entries of a vector, which may be a row or a column. Those of any other matrix are its rows. */
export function entriesOf(collection: MathCollection): unknown[] {
  const rows: unknown[] = isMatrix(collection) ? collection.toArray() : collection;
  if (rows.length === 1 && Array.isArray(rows[0])) return rows[0] as unknown[];
  return rows.every((row) => Array.isArray(row) && row.length === 1) ? rows.flat() : rows;
}

export function isCollection(value: unknown): value is MathCollection {
  return Array.isArray(value) || isMatrix(value);
}

/** Options nest no deeper than odePair's `{ start: { x } }`. The limit also ends an object that holds itself. */
const MAX_DEPTH = 2;

/** An argument with its matrices as arrays, and every single value in it converted. */
function convert(value: unknown, single: (value: unknown) => unknown, depth = 0): unknown {
  const inner = (item: unknown): unknown => convert(item, single, depth + 1);
  if (depth < MAX_DEPTH && isCollection(value)) return entriesOf(value).map(inner);
  if (depth < MAX_DEPTH && isObject(value)) {
    return Object.fromEntries(Object.entries(value as object).map(([key, item]) => [key, inner(item)]));
  }
  return single(value);
}

/** The core would call these just "an object". Whatever else is wrong, it names better than we could. */
function checkReal(caller: string, value: unknown): unknown {
  if (!isUnit(value) && !isComplex(value)) return value;
  throw new TypeError(`${caller}: arguments must be real numbers without units, but got ${describe(value)}`);
}

/** An argument for the core. */
export function asDoubles(caller: string, argument: unknown): unknown {
  return convert(argument, (value) => {
    const double = nearestDouble(value);
    if (double === undefined) return checkReal(caller, value);
    if (Number.isFinite(double) || typeof value === "number" || (isBigNumber(value) && !value.isFinite())) {
      return double;
    }
    throw new RangeError(`${caller}: arguments must be within ±1.8e308, or infinite, but got ${describe(value)}`);
  });
}

/**
 * An argument for zerowalk/precise. Counts stay numbers, and the rest becomes text. A number stands for the decimal that
 * it prints as, as it does for mathjs's bignumber(x).
 */
export function asExact(caller: string, argument: unknown): unknown {
  return convert(argument, (value) => {
    const double = nearestDouble(value);
    if (double === undefined) return checkReal(caller, value);
    const text = isComplex(value) ? String(double) : isFraction(value) ? value.toFraction() : String(value);
    const isPlain = Number.isSafeInteger(double) || !Number.isFinite(double);
    return isPlain && text === String(double) ? double : text;
  });
}

export function holdsBigNumber(argument: unknown): boolean {
  let found = false;
  convert(argument, (value) => (found ||= isBigNumber(value)));
  return found;
}
