// Intervals with exact ends.
import { checkInterval, isList, reversedInterval, show } from "../../numeric/checks";
import { bitsFor, toDecimal } from "./decimal";
import { type Exact, lengthOf, readDecimal, readExact } from "./exact";
import { type Fraction, difference, type Float, sign } from "./float";
import { Precision } from "./precision";

export interface Ends {
  /** Undefined for an infinite end. */
  readonly exact: readonly (Exact | undefined)[];
  readonly nearest: readonly [number, number];
}

export function readEnds(caller: string, interval: unknown): Ends {
  if (!isList(interval) || interval.length !== 2) {
    throw new TypeError(`${caller}: interval must be an array of two ends [a, b], but got ${show(interval)}`);
  }
  const given = Array.from(interval);
  const exact = given.map((end) =>
    end === Infinity || end === -Infinity ? undefined : readExact(caller, "an end of the interval", end),
  );
  const [a, b] = exact;
  if (a && b && compare(a, b) > 0) throw reversedInterval(caller, "interval", given);
  return {
    exact,
    nearest: checkInterval(
      caller,
      "interval",
      exact.map((end, i) => end?.nearest ?? given[i]),
    ),
  };
}

export function compare(a: Fraction, b: Fraction): number {
  return Math.sign(Number(a.numerator * b.denominator - b.numerator * a.denominator));
}

/** The digits of a zero that tell on which side of each end it lies. */
export function digitsToCompare({ exact }: Ends, digits: number): number {
  return Math.max(digits, ...exact.map((end) => (end ? Math.ceil(lengthOf([end]) * Math.log10(2)) : 0)));
}

/** Whether a closed interval holds x. As in the core, an interval that ends on a zero as it is returned holds it. */
export function holds(ends: Ends, x: Float, digits: number): boolean {
  const bits = bitsFor(digitsToCompare(ends, digits));
  const { read } = new Precision(bits + 64);
  return ends.exact.every((end, i) => {
    if (!end) return true;
    const beyond = difference(x, read(end));
    if (sign(beyond) === (i === 0 ? 1 : -1) || beyond.log2 <= x.log2 - bits + 2) return true;
    const returned = readDecimal(toDecimal(x, digits));
    return returned !== undefined && compare(returned, end) === 0;
  });
}
