// Checks of a user's functions, and of what they return.
import { show } from "../numeric/checks";

export function checkFunction(caller: string, name: string, value: unknown): (argument: unknown) => unknown {
  if (typeof value === "function") return value as (argument: unknown) => unknown;
  throw new TypeError(`${caller}: ${name} must be a function, but got ${show(value)}`);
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
