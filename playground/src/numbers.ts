// Numbers as people type them and like to read them.
import { InputError, readNumber } from "../../src/input/index";

/** This runs on the page's thread, which one value of a family could block for minutes. */
function onSlowStep(): never {
  throw new InputError("the values of a family cannot be used in a number here");
}

/** A finite number such as 2.5, 1/3 or 10pi, or else the reason why the text is none. */
export function finiteNumber(label: string, text: string): number | string {
  try {
    const value = readNumber(label, text, { onSlowStep });
    // Adding 0 turns −0, which a link cannot hold, into 0.
    return Number.isFinite(value) ? value + 0 : `${label} must be finite`;
  } catch (error) {
    if (error instanceof InputError) return error.message;
    throw error;
  }
}

/** Numbers written alike: all with exponents if that makes the longest much shorter. Each reads back exactly. */
export function briefly(...values: readonly number[]): string[] {
  const plain = values.map(String);
  const short = values.map((value) => (value === 0 ? "0" : value.toExponential().replace("+", "")));
  const longest = (texts: readonly string[]): number => Math.max(0, ...texts.map(({ length }) => length));
  return longest(plain) > longest(short) + 2 ? short : plain.map((text) => text.replace("+", ""));
}

export function withMinus(text: string): string {
  return text.replaceAll("-", "−");
}
