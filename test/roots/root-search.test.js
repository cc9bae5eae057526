import { expect, test } from "vitest";
import { ConvergenceError, findRoot, rootSearch } from "zerowalk";
import { expectRefusal } from "../support/checks.js";
import { METHODS, SIMPLE } from "./problems.js";

function drive(search, f) {
  let step = search.next();
  while (!step.done) step = search.next(f(step.value));
  return step.value;
}

test.each(METHODS)("%s gives what findRoot gives", (method) => {
  for (const { f, bracket, derivatives } of SIMPLE.slice(0, 20)) {
    const options = { method, ...derivatives };
    expect(drive(rootSearch(bracket, options), f)).toEqual(findRoot(f, bracket, options));
  }
});

test("searches can be interleaved", () => {
  const levels = [2, 3];
  const searches = levels.map(() => rootSearch([0, 2]));
  let steps = searches.map((search) => search.next());
  while (steps.some(({ done }) => !done)) {
    steps = steps.map((step, i) => (step.done ? step : searches[i].next(step.value * step.value - levels[i])));
  }
  expect(steps.map(({ value }) => value)).toEqual(levels.map((level) => findRoot((x) => x * x - level, [0, 2])));
});

test("bad arguments throw before the first step, and failures from next", () => {
  expectRefusal(() => rootSearch([0, 1], { xtol: NaN }), RangeError, "rootSearch: xtol");
  expectRefusal(() => rootSearch(Math.sin, [3, 4]), TypeError, "bracket");
  expectRefusal(() => drive(rootSearch([1, 2]), Math.tan), ConvergenceError, "rootSearch: ", "pole");
  expectRefusal(() => [...rootSearch([1, 2])], TypeError, "f(1) must be a number, but got undefined");
});
