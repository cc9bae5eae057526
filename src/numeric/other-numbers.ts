// Numbers that are not doubles: bigints, and mathjs's types. Those are known by the marks that mathjs itself goes by, so
// that the core need not import it.

/** The terms are numbers in mathjs 13, and bigints from 14 on. */
interface Fraction {
  readonly s: number | bigint;
  readonly n: number | bigint;
  readonly d: number | bigint;
}

interface Class {
  /** A BigNumber is a decimal of decimal.js. */
  readonly isDecimal?: (value: unknown) => boolean;
  readonly prototype?: { readonly isFraction?: boolean; readonly isComplex?: boolean };
}

/** The double nearest a real number of any of these types, or undefined for anything else. */
export function nearestDouble(value: unknown): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "bigint") return Number(value);
  if (typeof value !== "object" || value === null) return undefined;
  const type = value.constructor as Class | undefined;
  if (type?.isDecimal?.(value)) return (value as { toNumber(): number }).toNumber();
  const { isFraction, isComplex } = type?.prototype ?? {};
  if (isFraction) return quotient(value as Fraction);
  // A formula such as exp(i x) + exp(-i x) is real, but has the type Complex.
  const { re, im } = value as { re?: number; im?: number };
  return isComplex && im === 0 ? re : undefined;
}

/** By way of 400 decimals. A Fraction's own valueOf rounds three times, and gives NaN where both of its terms overflow. */
function quotient({ s, n, d }: Fraction): number {
  return Number(s) * Number(`${(BigInt(n) * 10n ** 400n) / BigInt(d)}e-400`);
}

/**
 * While a solver samples a formula in BigNumbers or Fractions, their class holds under this key the function that turns a
 * double into one of them. mathjs would refuse to mix a member's value with them otherwise.
 */
export const FROM_DOUBLE: unique symbol = /* @__PURE__ */ Symbol.for("zerowalk.fromDouble");

export interface Convertible {
  [FROM_DOUBLE]?: (value: number) => unknown;
}

/** The value of a function at x: a double, unless x comes from a formula that is being sampled. */
export function inTypeOf(x: unknown, value: number): unknown {
  return (x as Convertible)[FROM_DOUBLE]?.(value) ?? value;
}
