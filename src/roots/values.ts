// What the root finders and minimisers take from a user: a function, its values, and two finite ends.
import { checkEnds, show } from "../numeric/checks";

export interface Sample<Point = number> {
  readonly x: Point;
  readonly value: number;
}

export function checkFunction(caller: string, name: string, value: unknown): (argument: unknown) => unknown {
  if (typeof value === "function") return value as (argument: unknown) => unknown;
  throw new TypeError(`${caller}: ${name} must be a function, but got ${show(value)}`);
}

const IF_INFINITE = { bracket: "expandBracket can find one", interval: "minimizePraxis needs no interval" };

/** Two finite ends, put in ascending order. */
export function checkFiniteEnds(caller: string, name: keyof typeof IF_INFINITE, ends: unknown): [number, number] {
  const [a, b] = checkEnds(caller, name, ends);
  if (Number.isFinite(a) && Number.isFinite(b)) return a < b ? [a, b] : [b, a];
  throw new RangeError(`${caller}: ${name} must be finite, but got ${show(ends)}; ${IF_INFINITE[name]}`);
}

/** The value of the function `name` at x. NaN and the infinities pass. */
export function checkValue(caller: string, name: string, x: number, value: unknown): number {
  if (typeof value === "number") return value;
  throw notANumber(caller, name, x, value);
}

function notANumber(caller: string, name: string, x: number, value: unknown): TypeError {
  const message = `${caller}: ${name}(${x}) must be a number, but got`;
  if (typeof value === "object" && value !== null && "then" in value) {
    const remedy = name === "f" && caller !== "expandBracket" ? "use findRootAsync" : `${name} must be synchronous`;
    return new TypeError(`${message} a promise; ${remedy}`);
  }
  return new TypeError(`${message} ${show(value)}`);
}
