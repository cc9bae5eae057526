// The mathjs instance that the functions are imported into. It decides the types of what they hand back.
import {
  type BigNumber,
  type Complex,
  type ConfigOptions,
  type Fraction,
  isBigNumber,
  isFraction,
  isMatrix,
  isObject,
} from "mathjs";
import { isList } from "../numeric/checks";
import { type Convertible, FROM_DOUBLE, nearestDouble } from "../numeric/other-numbers";
import { readDecimal } from "../precise/arithmetic/exact";
import { MAX_DIGITS } from "../precise/engine/certify";
import { withoutTolerance } from "./tolerance";
import { holdsBigNumber } from "./values";

export type Implementation = (...args: never[]) => unknown;

export interface Dependencies {
  readonly typed: {
    (name: string, signatures: Record<string, Implementation>): Implementation;
    isTypedFunction(f: unknown): boolean;
  };
  /** Read at each call, so that a later math.config(…) counts. */
  readonly config: Required<ConfigOptions>;
  /** The instance, and the functions that its expressions see. */
  readonly math?: object;
  readonly mathWithTransform?: object;
  readonly DenseMatrix?: new (data: unknown[]) => unknown;
  readonly BigNumber?: new (text: string) => BigNumber;
  readonly Fraction?: new (numerator: bigint | number, denominator: bigint | number) => Fraction;
  readonly Complex?: new (re: number, im: number) => Complex;
}

/** The classes are optional, as mathjs/number and an instance made of a few factories lack them. */
export const DEPENDENCIES = [
  "typed",
  "config",
  "math",
  "mathWithTransform",
  "?DenseMatrix",
  "?BigNumber",
  "?Fraction",
  "?Complex",
];

/** The longest vector. A matrix keeps plain arrays, on a heap that the core's 1e8 numbers would exhaust. */
export const MAX_ENTRIES = 1e7;

export class Host {
  /** Whether the running code is a callback that computes in the instance's own number type. */
  private inFormula = false;

  constructor(private readonly math: Dependencies) {}

  /** How many digits the zeros or the rule for these arguments get, or undefined for doubles. */
  digitsFor(caller: string, args: readonly unknown[], hasBigParameter = false): number | undefined {
    const { number, precision } = this.math.config;
    if (number !== "BigNumber" && !hasBigParameter && !args.some(holdsBigNumber)) return undefined;
    if (precision <= MAX_DIGITS) return precision;
    throw new RangeError(
      `${caller}: the instance's precision must be at most ${MAX_DIGITS} digits, but is ${precision}; lower it with math.config({ precision: ${MAX_DIGITS} })`,
    );
  }

  /**
   * A result in mathjs's types: its lists as vectors, and its decimal strings as BigNumbers. As everywhere in mathjs, a
   * Matrix among the arguments gives a Matrix and an Array an Array. Without either, config.matrix decides.
   */
  present(result: unknown, args: readonly unknown[] = []): unknown {
    const { config, DenseMatrix } = this.math;
    const wantsMatrix = args.some(isMatrix) || (!args.some(Array.isArray) && config.matrix === "Matrix");
    const convert = (value: unknown): unknown => {
      if (typeof value === "number") return this.double(value);
      if (typeof value === "string") return new (this.classOf("BigNumber"))(value);
      if (isList(value)) {
        const entries = Array.from(value, convert);
        return wantsMatrix && DenseMatrix ? new DenseMatrix(entries) : entries;
      }
      if (!isObject(value)) return value;
      return Object.fromEntries(Object.entries(value as object).map(([key, item]) => [key, convert(item)]));
    };
    return convert(result);
  }

  /**
   * A result in double precision. It stays a number, which mathjs will not mix with BigNumbers unasked, so that nobody
   * takes its 16 digits for 64. Inside a formula that we sample it must mix, and there the outcome is rounded anyway.
   */
  double(x: number): unknown {
    if (!this.inFormula) return x;
    const { number } = this.math.config;
    if (number === "BigNumber") return new (this.classOf("BigNumber"))(String(x));
    return number === "Fraction" && Number.isFinite(x) ? this.fraction(x) : x;
  }

  complex(re: number, im: number): Complex {
    return new (this.classOf("Complex"))(re, im);
  }

  /**
   * A user's callback, for the core. A function of mathjs's gets the instance's number type, and any other numbers.
   *
   * @param ends Of the interval, as given. The double nearest pi is below pi, where sqrt(x - pi) is complex, so in place
   * of the double nearest an end, a formula gets that end.
   */
  adopt(f: (argument: unknown) => unknown, ends: readonly unknown[] = []): (argument: unknown) => unknown {
    const isFormula = this.math.typed.isTypedFunction(f);
    const { number } = this.math.config;
    const isOwn = (end: unknown): boolean =>
      (number === "BigNumber" && isBigNumber(end)) || (number === "Fraction" && isFraction(end));
    const endAt = new Map((isFormula ? ends.filter(isOwn) : []).map((end) => [nearestDouble(end), end]));
    const className = number === "BigNumber" || number === "Fraction" ? number : undefined;
    const prototype = ((className && this.math[className]?.prototype) ?? {}) as Convertible;
    const fromDouble = (x: number): unknown => this.double(x);
    return (argument) => {
      const outer = [this.inFormula, prototype[FROM_DOUBLE]] as const;
      [this.inFormula, prototype[FROM_DOUBLE]] = [isFormula, fromDouble];
      try {
        return f(
          typeof argument === "number" ? (endAt.get(argument) ?? this.double(argument)) : this.present(argument),
        );
      } finally {
        [this.inFormula, prototype[FROM_DOUBLE]] = outer;
      }
    };
  }

  /** Runs code that samples a user's function. Meanwhile mathjs compares exactly. */
  exactly<Result>(run: () => Result): Result {
    const { config, math = {}, mathWithTransform = {} } = this.math;
    return withoutTolerance(config, [math, mathWithTransform], run);
  }

  /** Fraction's own constructor would settle for a nearby fraction with a small denominator. */
  private fraction(x: number): Fraction {
    const { numerator, denominator } = readDecimal(String(x)) as Record<"numerator" | "denominator", bigint>;
    const Fraction = this.classOf("Fraction");
    // The terms of mathjs 13's fractions are doubles.
    const hasBigTerms = typeof new Fraction(0, 1).n === "bigint";
    return hasBigTerms ? new Fraction(numerator, denominator) : new Fraction(Number(numerator), Number(denominator));
  }

  private classOf<Name extends "BigNumber" | "Fraction" | "Complex">(name: Name): NonNullable<Dependencies[Name]> {
    const found = this.math[name];
    if (found) return found;
    throw new TypeError(`zerowalk needs the class ${name} here, but this mathjs instance was created without it`);
  }
}
