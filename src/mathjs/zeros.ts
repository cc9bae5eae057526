// The queries about a member's zeros.
import * as core from "../index";
import { definitionOf } from "../iter/queries/family";
import { select } from "../iter/queries/range";
import { guidedDefinitionOf } from "../precise/engine/guide";
import { isCrossProduct } from "../precise/engine/members";
import * as precise from "../precise/index";
import { selectWithin } from "../precise/ranges";
import { call, checkNoDigits, type Description, REAL, VECTOR } from "./define";
import { type Host, MAX_ENTRIES } from "./host";
import { hasBigParameter, isBuiltIn } from "./member";
import { asDoubles, asExact } from "./values";

/** Each step of a walk holds two matrices. */
const MAX_STEPS = 1e5;

const RANGE_SIGNATURES = ["function", `function, ${VECTOR} | Object`];

/** Asks zerowalk/precise where the result is to be in BigNumbers, and otherwise the core. */
function ask(host: Host, name: "zerosOf" | "nthZero", args: readonly unknown[]): unknown {
  const [f, which] = args as [core.Family, unknown];
  checkNoDigits(name, which);
  const digits = isBuiltIn(name, f) ? host.digitsFor(name, args, hasBigParameter(name, f)) : undefined;
  if (digits !== undefined) return call<unknown>(precise[name], [f, asExact(name, which), { digits }]);
  const inDoubles = asDoubles(name, which);
  if (name === "zerosOf" && isBuiltIn(name, f)) checkCount(name, f, inDoubles, MAX_ENTRIES);
  return call<unknown>(core[name], [f, inDoubles]);
}

/** The fraction of an end within which a zero is looked at again: 64 doubles or more, for rounded parameters. */
const NEAR = 2 ** -46;

/** Agrees with zerosOf. The core counts, and a zero too near a BigNumber end for doubles is placed by its digits. */
function count(host: Host, args: readonly unknown[]): number {
  const [f, interval] = args as [core.Family, unknown];
  const ends = asDoubles("countZeros", interval) as number[] | undefined;
  let total = core.countZeros(f, ends);
  if (!ends || !isBuiltIn("countZeros", f)) return total;
  // In a thin ring, rounding λ moves the zeros by far more than that.
  if (isCrossProduct(definitionOf("countZeros", f))) {
    const digits = host.digitsFor("countZeros", args, hasBigParameter("countZeros", f));
    if (digits === undefined) return total;
    return selectWithin(
      "countZeros",
      guidedDefinitionOf("countZeros", f),
      asExact("countZeros", interval),
      digits,
    ).count();
  }

  for (const [side, end] of ends.entries()) {
    const reach = Math.abs(end) * NEAR;
    if (reach === 0 || reach === Infinity || core.countZeros(f, [end - reach, end + reach]) === 0) continue;
    const digits = host.digitsFor("countZeros", args, hasBigParameter("countZeros", f));
    if (digits === undefined) break;
    // Both count from this end to a point further in, which must not itself be in doubt.
    let inner = side === 0 ? end + reach : end - reach;
    if (core.countZeros(f, [inner, inner]) > 0) inner *= 1 + Number.EPSILON;
    const stretch = <End>(from: End): (End | number)[] => (side === 0 ? [from, inner] : [inner, from]);
    const exactEnd = (asExact("countZeros", interval) as precise.Real[])[side];
    total += precise.zerosOf(f, stretch(exactEnd), { digits }).length - core.countZeros(f, stretch(end));
  }
  return total;
}

function checkCount(caller: string, f: unknown, range: unknown, limit: number): void {
  const count = select(caller, definitionOf(caller, f), range).count();
  if (count <= limit) return;
  const size = count === Infinity ? "is endless" : `holds ${count} zeros`;
  throw new RangeError(
    `${caller}: the range ${size}, but the limit in mathjs is ${limit}; give a shorter interval, or { first, count }`,
  );
}

const zerosOf: Description = {
  name: "zerosOf",
  category: "Roots",
  syntax: ["zerosOf(f, [a, b])", "zerosOf(f, {count, first})", "zerosOf(f, {count, from})", "zerosOf(f)"],
  description:
    "The zeros of a special function such as besselJ(0): those in a closed interval, so many from a given number or x on, or all. " +
    "With BigNumbers they have the configured precision.",
  examples: ["zerosOf(besselJ(0), [0, 10])", "zerosOf(airyAi(), {count: 2, first: 10})", "zerosOf(hermite(3))"],
  seealso: ["nthZero", "countZeros", "walkZeros", "besselJ", "findRoots"],
  signatures: RANGE_SIGNATURES,
  run: (host, args) => host.present(ask(host, "zerosOf", args), args),
};

const nthZero: Description = {
  name: "nthZero",
  category: "Roots",
  syntax: ["nthZero(f, k)"],
  description:
    "Zero number k of a special function such as besselJ(0), counted from 1. With BigNumbers it has the configured precision.",
  examples: ["nthZero(besselJ(0), 1)", "nthZero(besselJ(0), 1e9)"],
  seealso: ["zerosOf", "countZeros"],
  signatures: [`function, ${REAL}`],
  run: (host, args) => host.present(ask(host, "nthZero", args)),
};

const countZeros: Description = {
  name: "countZeros",
  category: "Roots",
  syntax: ["countZeros(f, [a, b])", "countZeros(f)"],
  description: "How many zeros a special function such as besselJ(0) has in a closed interval, or in all.",
  examples: ["countZeros(besselJ(0), [0, 1e12])", "countZeros(legendre(1000), [0, 1])"],
  seealso: ["zerosOf", "nthZero"],
  signatures: ["function", `function, ${VECTOR}`],
  run: (host, args) => host.present(count(host, args)),
};

const walkZeros: Description = {
  name: "walkZeros",
  category: "Roots",
  syntax: ["walkZeros(f, [a, b])", "walkZeros(f, {count, first})", "walkZeros(f, {count, from})", "walkZeros(f)"],
  description: "How each zero is found, as a vector of {index, zero, bracket, iterates}, in double precision.",
  examples: ["steps = walkZeros(besselJ(0), {count: 2})", "steps[1].iterates"],
  seealso: ["zerosOf"],
  signatures: RANGE_SIGNATURES,
  run(host, args) {
    const [f, range] = [args[0], asDoubles("walkZeros", args[1])];
    checkCount("walkZeros", f, range, MAX_STEPS);
    return host.present([...call(core.walkZeros, [f, range])], args);
  },
};

const complexZerosOf: Description = {
  name: "complexZerosOf",
  category: "Roots",
  syntax: ["complexZerosOf(besselK(nu))"],
  description:
    "Every zero of besselK(nu) with |arg z| <= pi, as Complex numbers in double precision, ascending in imaginary part. " +
    "At nu = n + 1/2 they are the poles of the Bessel filter of order n.",
  examples: ["complexZerosOf(besselK(2.5))"],
  seealso: ["zerosOf", "polynomialRoots", "besselK"],
  signatures: ["function"],
  run: (host, args) => host.present(call(core.complexZerosOf, args).map(({ re, im }) => host.complex(re, im))),
};

export const queries = [zerosOf, nthZero, countZeros, walkZeros, complexZerosOf];
