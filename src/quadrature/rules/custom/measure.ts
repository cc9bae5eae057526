// The three ways to give a measure, checked and brought to one form.
import { badNumber, checkInterval, checkOptions, type Interval, isList, must } from "../../../numeric/checks";
import * as dd from "../../../numeric/double-double";
import { fault } from "../../../numeric/message";
import { recurrenceOfWeight } from "./discretize";
import { type Recurrence, recurrenceOf } from "./recurrence";

/** What a rule integrates against: a weight function, a recurrence, or a table. */
export type Measure =
  | {
      /** It is 0 or more, and is never called at an end, at a listed point or at 0. */
      readonly weight: (x: number) => number;
      /** The ends may be infinite. */
      readonly interval: Interval;
      /** Where the weight is singular, jumps or has a narrow peak. */
      readonly points?: ArrayLike<number>;
    }
  | {
      /** p(k+1) = (x − alpha[k])·p(k) − beta[k]·p(k−1). */
      readonly alpha: ArrayLike<number>;
      /** All are positive, and beta[0] is the mass. */
      readonly beta: ArrayLike<number>;
      /** The measure's range, which `ends` needs and `kronrod` checks. */
      readonly interval?: Interval;
    }
  | { readonly nodes: ArrayLike<number>; readonly weights: ArrayLike<number> };

export interface CheckedMeasure {
  range: [number, number];
  /** The first `size` terms. `nForSize` gives the greatest n that fewer terms would serve. */
  recurrence: (size: number, nForSize: (size: number) => number) => Recurrence;
}

const CALLER = "gaussRule";
const MAX_POINTS = 100;

export function checkMeasure(measure: unknown): CheckedMeasure {
  if (typeof measure === "object" && measure !== null) {
    if ("weight" in measure) return weightFunction(measure);
    if ("alpha" in measure) return givenRecurrence(measure);
    if ("nodes" in measure) return table(measure);
  }
  const allowed = "be { weight, interval }, { alpha, beta } or { nodes, weights }";
  throw fault(TypeError, CALLER, must("measure", allowed, measure));
}

function weightFunction(measure: object): CheckedMeasure {
  const { weight, interval, points = [] } = checkOptions(CALLER, measure, ["weight", "interval", "points"]);
  if (typeof weight !== "function") throw fault(TypeError, CALLER, must("weight", "be a function", weight));
  const [a, b] = checkRange(interval);
  const listed = numbers("points", points, `a number from ${a} to ${b}`, (x) => x >= a && x <= b);
  if (listed.length > MAX_POINTS) {
    throw fault(RangeError, CALLER, must("points", `hold at most ${MAX_POINTS} numbers`, points));
  }
  const breaks = [...new Set([a, b, ...listed, ...(a < 0 && b > 0 ? [0] : [])])].sort((p, q) => p - q);
  const checked = (x: number, isProbe = false): number => {
    const value = (weight as (x: number) => unknown)(x);
    if (typeof value === "number" && value >= 0 && value < Infinity) return value;
    if (isProbe) return NaN;
    const allowed = `a finite number that is 0 or more${value === Infinity ? " (list a singularity in points)" : ""}`;
    throw badNumber(CALLER, `weight(${x})`, allowed, value);
  };
  return { range: [a, b], recurrence: (size, nForSize) => recurrenceOfWeight(checked, breaks, size, nForSize) };
}

function givenRecurrence(measure: object): CheckedMeasure {
  const given = checkOptions(CALLER, measure, ["alpha", "beta", "interval"]);
  const alpha = numbers("alpha", given.alpha, "a finite number", () => true);
  const beta = numbers("beta", given.beta, "a finite number above 0", (value) => value > 0);
  return {
    range: given.interval === undefined ? [-Infinity, Infinity] : checkRange(given.interval),
    recurrence: (size, nForSize) => {
      checkEnough("terms in alpha and beta", Math.min(alpha.length, beta.length), size, nForSize);
      return { alpha: alpha.slice(0, size).map(dd.from), beta: beta.slice(0, size).map(dd.from) };
    },
  };
}

/** Other keys are let through, as a table is often a rule with more to it. */
function table(measure: { nodes: unknown; weights?: unknown }): CheckedMeasure {
  const nodes = numbers("nodes", measure.nodes, "a finite number", () => true);
  const weights = numbers("weights", measure.weights, "a finite number that is 0 or more", (value) => value >= 0);
  if (weights.length !== nodes.length) {
    throw fault(RangeError, CALLER, must("weights.length", `be ${nodes.length}, as nodes.length is`, weights.length));
  }
  const masses = new Map<number, dd.DD>();
  nodes.forEach((x, i) => weights[i] > 0 && masses.set(x, dd.plus(masses.get(x) ?? dd.ZERO, weights[i])));
  const points = Array.from(masses, ([x, mass]) => ({ x: dd.from(x), weight: mass.hi }));
  return {
    range: [nodes.reduce((p, q) => Math.min(p, q), Infinity), nodes.reduce((p, q) => Math.max(p, q), -Infinity)],
    recurrence: (size, nForSize) => {
      checkEnough("distinct nodes with a weight above 0", points.length, size, nForSize);
      return recurrenceOf(points, size);
    },
  };
}

function checkRange(interval: unknown): [number, number] {
  const [a, b] = checkInterval(CALLER, "interval", interval);
  if (a === b) throw fault(RangeError, CALLER, must("interval", "have a length above 0", interval));
  return [a, b];
}

function numbers(name: string, list: unknown, allowed: string, isAllowed: (value: number) => boolean): number[] {
  if (!isList(list)) throw fault(TypeError, CALLER, must(name, "be an array of numbers", list));
  return Array.from(list, (value, i) => {
    if (typeof value === "number" && Number.isFinite(value) && isAllowed(value)) return value;
    throw badNumber(CALLER, `${name}[${i}]`, allowed, value);
  });
}

function checkEnough(things: string, count: number, size: number, nForSize: (size: number) => number): void {
  if (count >= size) return;
  const advice = nForSize(count) > 0 ? `; n = ${nForSize(count)} would do` : "";
  throw fault(RangeError, CALLER, `the rule needs ${size} ${things}, but got ${count}${advice}`);
}
