// A member of a family, as users hold it: a function of x that also knows how to find its zeros.
import { badNumber, isList, show } from "../../numeric/checks";
import { inTypeOf, nearestDouble } from "../../numeric/other-numbers";
import type { Values } from "../../values/table";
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
  /** Called at the first value asked for, so that zeros never pay for it. The label is for messages. */
  readonly values: (label: () => string) => Values;
  readonly derivative?: () => Behaviour;
  readonly orthonormal?: () => Behaviour;
  /** What a cylinder or spherical function gives in place of `derivative`, so that a bundle can leave that code out. */
  readonly radial?: object;
  readonly rounded?: Definition["parameters"];
}

export interface Definition extends Behaviour {
  readonly name: string;
  readonly parameters: readonly (number | string | Family)[];
  /** The parameters as the core got them, where another entry has rounded what was written. */
  readonly rounded: Definition["parameters"];
  /** The same object at each call. */
  readonly values: () => Values;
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

type Member = Family & { readonly [DEFINITION]: Definition };

export function labelOf({ name, parameters }: Definition): string {
  return `${name}(${parameters.join(", ")})`;
}

export function member(
  name: string,
  parameters: Definition["parameters"],
  behaviour: Behaviour,
  written?: Written,
): Family {
  const toString = (): string => labelOf(definition);
  let known: Values | undefined;
  const values = (): Values => (known ??= behaviour.values(toString));
  // By name, as a spread would take longer than the first value.
  const { positiveOnly, asymmetric, zeros, derivative, orthonormal, radial, rounded = parameters } = behaviour;
  // prettier-ignore
  const definition: Definition = { positiveOnly, asymmetric, zeros, derivative, orthonormal, radial, rounded, name, parameters, values, written };
  // The default keeps f.length at 1, by which other libraries know a function of one variable.
  // eslint-disable-next-line @typescript-eslint/no-useless-default-assignment
  const f = (x: unknown, second: unknown = undefined): number => {
    if (typeof second === "object") checkNoOptions(toString, second);
    if (typeof x === "number" && !Number.isNaN(x)) return (known ?? values()).at(x);
    return inTypeOf(x, f(checkArgument(toString, x))) as number;
  };
  // One at a time, which is quicker than Object.assign.
  const own = f as typeof f & Record<symbol, unknown>;
  own.toString = own[NODE_INSPECT] = toString;
  own[DEFINITION] = definition;
  own[Symbol.toStringTag] = "zerowalk.Family";
  return own as unknown as Family;
}

/** x as a double. In a mathjs expression, it may be a BigNumber or a Fraction. */
export function checkArgument(label: () => string, x: unknown): number {
  const double = nearestDouble(x);
  if (double === undefined || Number.isNaN(double)) throw badNumber(label(), "x", "a real number", double ?? x);
  return double;
}

/** Few enough that most members are collected young, when each call has new parameters. */
const MAX_RECENT = 256;
/** A hash table with linear probing, at most a quarter full. A Map is slower, and holds on to what was cleared from it. */
const recent = /* @__PURE__ */ new Array<Member | undefined>(1024);
let recentCount = 0;

/** A family's member. A recent one is given out again with its cells, so that besselJ(2.3)(x) in a loop is quick. */
export function familyMember(
  name: string,
  parameters: readonly (number | string)[],
  behaviour: () => Behaviour,
): Family {
  if (recentCount === MAX_RECENT) {
    recent.fill(undefined);
    recentCount = 0;
  }
  let hash = 0;
  // Fibonacci hashing, on nine decimals of each parameter.
  for (const value of parameters) hash = Math.imul(hash + (typeof value === "number" ? value * 1e9 : 0), 0x9e3779b1);
  let slot = hash >>> 22;
  for (let f; (f = recent[slot]); slot = (slot + 1) % 1024) {
    const known = f[DEFINITION];
    let isSame = known.name === name && known.parameters.length === parameters.length;
    for (let i = 0; i < parameters.length; i++) isSame &&= parameters[i] === known.parameters[i];
    if (isSame) return f;
  }
  recentCount++;
  return (recent[slot] = member(name, parameters, behaviour()) as Member);
}

/** `map` passes an index after x, and in mathjs the index is a list. Any other object there was meant as options. */
function checkNoOptions(label: () => string, second: object | null): void {
  if (second === null || isList(second)) return;
  throw new TypeError(
    `${label()}: a member takes x alone, but got an object after it; values are in double precision, and only zeros and rules take { digits }`,
  );
}

export function isFamily(f: unknown): f is Member {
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
