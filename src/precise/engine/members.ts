// A member at any precision. The core's zeros are the first guesses, so rounding the parameters must not move them far.
import { FAMILIES, type FamilyName } from "../../catalog/index";
import { type Definition, definitionOf, labelOf } from "../../iter/queries/family";
import { show } from "../../numeric/checks";
import { type Exact, lengthOf, readExact } from "../arithmetic/exact";
import { difference, type Float, fromNumber, round, sign, ZERO } from "../arithmetic/float";
import { Precision } from "../arithmetic/precision";
import { type Solution, SOLUTIONS } from "./solutions";
import { readWalls } from "./walls";

export interface Member {
  readonly inputs: readonly Exact[];
  readonly solutionAt: (precision: Precision) => Solution;
}

export function isCrossProduct({ name }: Pick<Definition, "name">): boolean {
  return name === "besselCross" || name === "sphericalCross";
}

export function memberOf(caller: string, definition: Definition): Member {
  const { name, parameters, written } = definition;
  if (written) return memberOf(caller, definitionOf(caller, written.exact()));
  // The weight moves no zero, and the core gives those of the derivative only where it is constant or part of f.
  if (name === "orthonormal") return memberOf(caller, definitionOf(caller, parameters[0]));
  if (name === "derivativeOf") {
    const { inputs, solutionAt } = memberOf(caller, definitionOf(caller, parameters[0]));
    // The core has refused the derivatives that do not exist.
    return { inputs, solutionAt: (precision) => solutionAt(precision).derivative?.() as Solution };
  }
  if (!Object.hasOwn(SOLUTIONS, name)) {
    throw new TypeError(
      `${caller}: f must be a member of a built-in family, but got ${labelOf(definition)}, whose coefficients are doubles`,
    );
  }
  const numbers = FAMILIES[name as FamilyName].parameters.map((each, i) => readExact(name, each.name, parameters[i]));
  const walls = isCrossProduct(definition) ? readWalls(name, parameters[2] as string | undefined) : [];
  const given = [...numbers, ...walls];
  const solve = SOLUTIONS[name as FamilyName] as (precision: Precision, ...given: (Float | undefined)[]) => Solution;
  return {
    inputs: given.filter((each) => each !== undefined),
    solutionAt: (precision) => solve(precision, ...given.map((each) => each && precision.read(each))),
  };
}

/** The solution at a low precision, which is enough to read its symmetry, origin and margin. */
export function outline({ inputs, solutionAt }: Member): Solution {
  return solutionAt(new Precision(128, lengthOf(inputs)));
}

/** Refuses a fraction that only its double makes whole. The core's checks see to the rest. */
export function checkWhole(caller: string, name: string, written: unknown, value: Exact): void {
  if (value.denominator !== 1n) throw new RangeError(`${caller}: ${name} must be an integer, but got ${show(written)}`);
}

/** Rounding may change a parameter's distance from a value where a zero appears or vanishes by 2^−10 of itself. */
const LOG2_TOLERANCE = -10;

/** Refuses a parameter so close to the open end of its range that rounding it changes that distance too much. */
export function checkClearOf(caller: string, name: string, written: unknown, value: Exact, end: number): void {
  const exact = new Precision(128, lengthOf([value])).read(value);
  const distance = difference(exact, fromNumber(end));
  if (sign(distance) <= 0) return;
  if (difference(exact, fromNumber(value.nearest)).log2 <= distance.log2 + LOG2_TOLERANCE) return;
  throw new RangeError(`${caller}: ${name} must be a double, or at least 1e-13 above ${end}, but got ${show(written)}`);
}

/** Refuses a member whose zeros are not those of its doubles: one is missing, or far from where they put it. */
export function checkGuided(label: string, member: Member, doubles: Member): void {
  const [own = ZERO, guide = ZERO] = [member, doubles].map((one) => outline(one).margin);
  const gap = difference(own, guide);
  if (difference(gap, round(gap)).log2 <= own.log2 + LOG2_TOLERANCE) return;
  throw new RangeError(
    `${label}: the parameters are too close to values at which a zero appears or vanishes; ` +
      "they must be doubles, or differ from those values within their first 13 digits",
  );
}
