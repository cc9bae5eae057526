// Users' functions, which may return any of mathjs's types, as functions of doubles.
import { isComplex, isUnit } from "mathjs";
import { nearestDouble } from "../numeric/other-numbers";
import { describe } from "./values";

export function isCallback(value: unknown): value is (argument: unknown) => unknown {
  return typeof value === "function";
}

/** What the function `name` gave at x. */
export function realValue(caller: string, name: string, x: number, value: unknown): number {
  const double = nearestDouble(value);
  if (double !== undefined) return double;
  let remedy = "";
  if (isComplex(value)) remedy = "; keep to where it is real, or take re(…) or im(…)";
  if (isUnit(value)) remedy = `; drop the unit with number(…, "${value.formatUnits()}")`;
  throw new TypeError(`${caller}: ${name}(${x}) must be a real number, but got ${describe(value)}${remedy}`);
}

/** @param isPartial Whether the search keeps to f's domain. The core knows its edge by NaN, where mathjs turns complex. */
export function realFunction(caller: string, name: string, f: (x: number) => unknown, isPartial = false): unknown {
  return (x: number) => {
    const value = f(x);
    return isPartial && isComplex(value) && value.im !== 0 ? NaN : realValue(caller, name, x, value);
  };
}
