// Numbers as people type them and like to read them.

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

/** A finite decimal or fraction, such as 2.5, −1e6 or 1/3. Number() alone would take "" and "0x10". */
export function readNumber(text: string): number | undefined {
  const parts = text
    .replaceAll("−", "-")
    .split("/")
    .map((part) => part.trim());
  if (parts.length > 2 || !parts.every((part) => DECIMAL.test(part))) return undefined;
  const [numerator, denominator = 1] = parts.map(Number);
  const value = numerator / denominator;
  // Adding 0 turns −0, which a link cannot hold, into 0.
  return Number.isFinite(value) ? value + 0 : undefined;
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
