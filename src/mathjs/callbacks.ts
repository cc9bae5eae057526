// Users' functions, which may return any of mathjs's types, as functions of doubles.
import { isComplex, isUnit } from "mathjs";
import { nearestDouble } from "../numeric/other-numbers";
import type { Host } from "./host";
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

/** Anything but a function is left for the core to refuse. */
export function realFunction(host: Host, caller: string, name: string, f: unknown, ends?: readonly unknown[]): unknown {
  if (!isCallback(f)) return f;
  const adopted = host.adopt(f, ends);
  return (x: number) => realValue(caller, name, x, adopted(x));
}

/** For a search that keeps to f's domain. The core knows its edge by NaN, where mathjs turns complex. */
export function partialFunction(
  host: Host,
  caller: string,
  f: (x: unknown) => unknown,
  ends?: readonly unknown[],
): (x: number) => number {
  const adopted = host.adopt(f, ends);
  return (x) => {
    const value = adopted(x);
    return isComplex(value) && value.im !== 0 ? NaN : realValue(caller, "f", x, value);
  };
}
