// The checks that the minimisers and solveSystem share.
import { checkFinite, checkInteger, isList, show } from "../numeric/checks";
import { checkFunction } from "../roots/values";

/** Every method holds an n × n matrix, and takes O(n³) time to renew it. */
const MAX_DIMENSION = 2000;
const MAX_EVALUATIONS = 1e9;

/** A copy of the starting vector. */
export function checkStart(caller: string, start: unknown): Float64Array {
  if (!isList(start)) throw new TypeError(`${caller}: start must be an array of numbers, but got ${show(start)}`);
  checkInteger(caller, "the length of start", start.length, 1, MAX_DIMENSION);
  return Float64Array.from({ length: start.length }, (_, i) => checkFinite(caller, `start[${i}]`, start[i]));
}

export function checkBudget(caller: string, value: unknown, byDefault: number): number {
  if (value === undefined) return Math.min(byDefault, MAX_EVALUATIONS);
  return checkInteger(caller, "maxEvaluations", value, 1, MAX_EVALUATIONS);
}

export function checkOnStep(caller: string, value: unknown): ((step: unknown) => unknown) | undefined {
  return value === undefined ? undefined : checkFunction(caller, "onStep", value);
}

/** The error for a user's function that returned the wrong kind of thing. */
export function badReturn(caller: string, call: string, allowed: string, value: unknown): TypeError {
  const got = value instanceof Promise ? "a promise; the function must be synchronous" : show(value);
  return new TypeError(`${caller}: ${call} must be ${allowed}, but got ${got}`);
}
