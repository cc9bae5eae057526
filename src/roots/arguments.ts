// The checks that the scalar root finders share.
import { checkBetween, checkChoice, checkInteger, checkSize } from "../numeric/checks";
import type { Method } from "./methods/method";
import { METHOD_NAMES, METHODS } from "./methods/table";
import { Search } from "./search";
import type { RootOptions } from "./types";
import { checkFunction, checkValue } from "./values";

export const ROOT_OPTIONS = [
  "method",
  "xtol",
  "rtol",
  "maxEvaluations",
  "derivative",
  "secondDerivative",
  "onStep",
] as const;

type Given = Partial<Record<keyof RootOptions, unknown>>;

/** A search that waits for its first value, from checked ends and a user's options. */
export function startSearch(caller: string, ends: readonly [number, number], given: Given): Search {
  // The default budget is never spent: it allows the driver's longest wait before each step of the longest bisection.
  const { xtol: givenXtol = 0, rtol = 4 * Number.EPSILON, maxEvaluations = 2000, onStep } = given;
  const xtol = checkSize(caller, "xtol", givenXtol);
  return new Search(ends[0], ends[1], {
    caller,
    method: startMethod(caller, given),
    xtol,
    rtol: checkBetween(caller, "rtol", rtol, 0, 1),
    maxEvaluations: checkInteger(caller, "maxEvaluations", maxEvaluations, 2, 1e6),
    onStep: onStep === undefined ? undefined : checkFunction(caller, "onStep", onStep),
  });
}

function startMethod(caller: string, given: Given): Method {
  const method = checkChoice(caller, "method", given.method, METHOD_NAMES);
  if (given.derivative !== undefined) checkFunction(caller, "derivative", given.derivative);
  if (given.secondDerivative !== undefined) checkFunction(caller, "secondDerivative", given.secondDerivative);
  return METHODS[method]((name) => {
    if (given[name] === undefined) {
      throw new TypeError(`${caller}: the method "${method}" needs the option ${name}; the default method needs none`);
    }
    const derivative = checkFunction(caller, name, given[name]);
    return (x) => checkValue(caller, name, x, derivative(x));
  });
}
