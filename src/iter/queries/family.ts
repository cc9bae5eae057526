// A member of a family, as users hold it: a function of x that also knows how to find its zeros.
import { badNumber, isList, show } from "../../numeric/checks";
import { inTypeOf, nearestDouble } from "../../numeric/other-numbers";
import { toNumber, type Wide } from "../../numeric/wide";
import type { ZeroList } from "../route/zero-list";

/**
 * A member of a family of special functions, such as `besselJ(2.5)`. Call it for its value at x, or hand it to
 * `zerosOf`, `nthZero`, `countZeros` or `walkZeros`.
 */
export interface Family {
  (x: number): number;
  /** The call that makes this member, such as `"besselJ(2.5)"`. */
  toString(): string;
  /** Tells a member from a plain function. */
  readonly [Symbol.toStringTag]: "zerowalk.Family";
}

/** What a family's file says about one member. */
export interface Behaviour {
  /** Whether only x > 0 counts, as for Bessel functions. */
  readonly positiveOnly?: boolean;
  /** Whether it is neither even nor odd, so that its zeros in x > 0 say nothing of those in x < 0. */
  readonly asymmetric?: boolean;
  readonly zeros: () => ZeroList;
  /** Sets up the function of a finite x. Called at the first value asked for, so that zeros never pay for it. */
  readonly values: (label: () => string) => (x: number) => Wide;
  readonly derivative?: () => Behaviour;
}

export interface Definition extends Behaviour {
  readonly name: string;
  readonly parameters: readonly (number | string | Family)[];
  /** Present if the member was made in mathjs. */
  readonly written?: Written;
}

/** How a member's parameters were written in mathjs, where 0.1 stands for one tenth and not for its double. */
export interface Written {
  /** The member with its parameters taken exactly. Only a query for digits pays for it, or meets its limits. */
  readonly exact: () => Family;
  readonly hasBigNumber: boolean;
}

/** A registered symbol, so that members pass between the ESM and CommonJS builds. */
const DEFINITION: unique symbol = /* @__PURE__ */ Symbol.for("zerowalk.definition");
const NODE_INSPECT: unique symbol = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export function labelOf({ name, parameters }: Definition): string {
  return `${name}(${parameters.join(", ")})`;
}

export function member(
  name: string,
  parameters: Definition["parameters"],
  behaviour: Behaviour,
  written?: Written,
): Family {
  const { positiveOnly, asymmetric, zeros, values, derivative } = behaviour;
  const definition: Definition = { name, parameters, positiveOnly, asymmetric, zeros, values, derivative, written };
  const toString = (): string => labelOf(definition);
  let valueAt: ((x: number) => Wide) | undefined;
  // The default keeps f.length at 1, by which other libraries know a function of one variable.
  // eslint-disable-next-line @typescript-eslint/no-useless-default-assignment
  const f = (x: number, second: unknown = undefined): number => {
    if (typeof second === "object") checkNoOptions(toString, second);
    if (Number.isFinite(x)) return toNumber((valueAt ??= values(toString))(x));
    // In a mathjs expression, x may be a BigNumber or a Fraction.
    const double = nearestDouble(x);
    if (double === undefined || !Number.isFinite(double))
      throw badNumber(toString(), "x", "a finite number", double ?? x);
    return inTypeOf(x, f(double)) as number;
  };
  return Object.assign(f, {
    toString,
    [NODE_INSPECT]: toString,
    [DEFINITION]: definition,
    [Symbol.toStringTag]: "zerowalk.Family" as const,
  });
}

/** `map` passes an index after x, and in mathjs the index is a list. Any other object there was meant as options. */
function checkNoOptions(label: () => string, second: object | null): void {
  if (second === null || isList(second)) return;
  throw new TypeError(
    `${label()}: a member takes x alone, but got an object after it; values are in double precision, and only zeros and rules take { digits }`,
  );
}

export function isFamily(f: unknown): f is Family & { readonly [DEFINITION]: Definition } {
  return typeof f === "function" && DEFINITION in f;
}

export function definitionOf(caller: string, f: unknown): Definition {
  if (isFamily(f)) return f[DEFINITION];
  const example = `write, for example, ${caller}(besselJ(0), …)`;
  const remedy =
    typeof f === "function" && f.name
      ? `if that is a whole family, give it its parameters: ${caller}(${f.name}(…), …); if not, ${example}`
      : example;
  throw new TypeError(`${caller}: f must be a member of one of zerowalk's families, but got ${show(f)}; ${remedy}`);
}

/** Catches a call such as besselJ(0, 2.4), which other libraries read as a value. */
export function checkNoArgument(name: string, parameters: readonly unknown[], extra: readonly unknown[]): void {
  if (extra.length === 0) return;
  const call = `${name}(${parameters.map(show).join(", ")})`;
  throw new TypeError(
    `${name}: got the extra argument ${show(extra[0])}; ${call} is a function, so for its value write ${call}(${show(extra[0])})`,
  );
}
