// Reads the user's numbers as exact fractions.
import { bitLength } from "../../numeric/big-fixed";
import { badNumber, show } from "../../numeric/checks";
import { float, type Fraction, fromNumber, toNumber } from "./float";
import { Precision } from "./precision";

/** A string, exact as written, such as `"0.1"`, `"2.5e-3"` or `"1/3"`; or a number, exact as the double it is. */
export type Real = string | number;

/** A fraction in lowest terms. */
export interface Exact extends Fraction {
  /** The double that stands in for it where the core engine finds first guesses. */
  readonly nearest: number;
}

/** Room for a ratio of two numbers with the most digits that a result can have. */
const MAX_CHARACTERS = 2500;
/** Within 2^±1020 a number has a double of full accuracy to stand in for it. */
const MAX_LOG2 = 1020;
const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,4}))?$/i;

export function readExact(caller: string, name: string, value: unknown): Exact {
  if (typeof value === "number" && Number.isFinite(value)) return exactly(value);
  if (typeof value !== "string") {
    throw badNumber(caller, name, 'a finite number, or a string such as "0.1" or "1/3"', value);
  }
  const refuse = (allowed: string): RangeError =>
    new RangeError(`${caller}: ${name} must be ${allowed}, but got ${show(value)}`);
  if (value.length > MAX_CHARACTERS) throw refuse(`at most ${MAX_CHARACTERS} characters long`);

  const parts = value.replaceAll("−", "-").split("/").map(readDecimal);
  const [top, bottom] = parts.length === 1 ? [parts[0], exactly(1)] : parts;
  if (!top || !bottom || parts.length > 2) throw refuse('a decimal or a ratio, such as "0.1", "2.5e-3" or "1/3"');
  if (bottom.numerator === 0n) throw refuse("a ratio whose denominator is not 0");
  const direction = bottom.numerator < 0n ? -1n : 1n;
  const [numerator, denominator] = [
    direction * top.numerator * bottom.denominator,
    direction * top.denominator * bottom.numerator,
  ];
  const quotient = new Precision(256).div(float(numerator, 0), float(denominator, 0));
  if (numerator !== 0n && Math.abs(quotient.log2) > MAX_LOG2) throw refuse("0, or from 1e-307 to 1e307 in size");
  return { ...reduced(numerator, denominator), nearest: toNumber(quotient) };
}

export function exactly(value: number): Exact {
  const { mantissa, exponent } = fromNumber(value);
  return { ...reduced(mantissa, 1n << BigInt(-exponent)), nearest: value };
}

export function readDecimal(text: string): Fraction | undefined {
  const match = DECIMAL.exec(text.trim());
  if (!match) return undefined;
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const digits = BigInt(sign + whole + fraction);
  const power = BigInt(Number(exponent) - fraction.length);
  return power >= 0n
    ? { numerator: digits * 10n ** power, denominator: 1n }
    : { numerator: digits, denominator: 10n ** -power };
}

/** By Euclid's algorithm. */
function reduced(numerator: bigint, denominator: bigint): Fraction {
  let [a, b] = [denominator, numerator < 0n ? -numerator : numerator];
  while (b !== 0n) [a, b] = [b, a % b];
  return { numerator: numerator / a, denominator: denominator / a };
}

/** The bits that it takes to write some numbers down. */
export function lengthOf(inputs: readonly Exact[]): number {
  return inputs.reduce((bits, x) => bits + Math.max(bitLength(x.numerator), bitLength(x.denominator)), 0);
}
