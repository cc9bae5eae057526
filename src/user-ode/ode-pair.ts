// A user's own pair.
import { type Behaviour, type Family, member } from "../iter/queries/family";
import { PairZeros } from "./pair-zeros";
import { chebyshevValue } from "../numeric/chebyshev";
import {
  checkBetween,
  checkFinite,
  checkInteger,
  checkInterval,
  checkNoMore,
  checkOptions,
  type Interval,
  show,
} from "../numeric/checks";
import * as dd from "../numeric/double-double";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { untabulated } from "../values/table";
import { Collocation } from "./collocation";
import { KeptSteps } from "./kept-steps";
import { coefficientsAt, type Problem, Trajectory } from "./trajectory";

/** The pair y′ = c₁y + c₂w, w′ = c₃w + c₄y, and one of its solutions. */
export interface OdePairOptions {
  /** [c₁, c₂, c₃, c₄] at x. */
  readonly coefficients: (x: number) => ArrayLike<number>;
  /** The solution's values at one point. */
  readonly start: { readonly x: number; readonly y: number; readonly w: number };
  /** Where the coefficients may be called. An end may be a singular point. The default is the whole line. */
  readonly domain?: Interval;
  /** The most steps on either side of the start. A zero takes two to ten. The default is 200,000 and the limit 1e7. */
  readonly maxStrides?: number;
}

/**
 * The solution y of your own pair of first-order equations, as a member like any other. Its zeros are good to 1e-12,
 * relative, for smooth coefficients. They count from 1 rightward of the start; an interval may lie on either side.
 *
 * @example
 * const sine = odePair({ coefficients: () => [0, 1, 0, -1], start: { x: 0, y: 0, w: 1 } });
 * zerosOf(sine, [-4, 4]); // −π, 0, π
 * @throws From its queries: RangeError for a coefficient that is not finite, and ConvergenceError for a spent budget,
 * or for zeros that may lie too near a singular end.
 */
export function odePair(options: OdePairOptions): Family;
export function odePair(options: unknown, ...extra: unknown[]): Family {
  checkNoMore("odePair", extra, "odePair({ coefficients, start, domain })");
  const problem = checkProblem(options);
  const { x, y, w } = problem.start;
  const slopeAtStart = (): number => {
    const [c1, c2] = coefficientsAt(problem.coefficients, x);
    const slope = c1 * y + c2 * w;
    if (Number.isFinite(c1) && Number.isFinite(c2)) return slope;
    throw new RangeError(`odePair: coefficients must be finite, but at x = ${x} the first two are ${c1} and ${c2}`);
  };
  const behaviour = (part: "y" | "slope", atStart: () => number): Behaviour => ({
    zeros: () => new PairZeros(problem, part, Math.sign(atStart())),
    values: (label) => untabulated(valuesOf(problem, part, atStart(), label), label),
  });
  return member("odePair", [`{ start: { x: ${x}, y: ${y}, w: ${w} }, … }`], {
    ...behaviour("y", () => y),
    derivative: () => behaviour("slope", slopeAtStart),
  });
}

function checkProblem(options: unknown): Problem {
  const given = checkOptions("odePair", options, ["coefficients", "start", "domain", "maxStrides"]);
  if (typeof given.coefficients !== "function") {
    throw new TypeError(
      `odePair: coefficients must be a function x => [c1, c2, c3, c4], but got ${show(given.coefficients)}`,
    );
  }
  if (typeof given.start !== "object" || given.start === null || Array.isArray(given.start)) {
    throw new TypeError(`odePair: start must be an object { x, y, w }, but got ${show(given.start)}`);
  }
  const start = checkOptions("odePair", given.start, ["x", "y", "w"]);
  const [x, y, w] = (["x", "y", "w"] as const).map((key) => checkFinite("odePair", `start.${key}`, start[key]));
  if (y === 0 && w === 0) throw new RangeError("odePair: start.y and start.w must not both be 0, or y is 0 everywhere");
  const domain: [number, number] =
    given.domain === undefined ? [-Infinity, Infinity] : checkInterval("odePair", "domain", given.domain);
  checkBetween("odePair", "start.x", x, domain[0], domain[1]);
  const { maxStrides = 200000 } = given;
  return {
    coefficients: given.coefficients as Problem["coefficients"],
    start: { x, y, w },
    domain,
    maxStrides: checkInteger("odePair", "maxStrides", maxStrides, 1, 1e7),
    collocation: new Collocation(),
  };
}

/** y or y′ as a function of x. */
function valuesOf(problem: Problem, part: "y" | "slope", atStart: number, label: () => string): (x: number) => Wide {
  const sides = ([-1, 1] as const).map(
    (direction) => new KeptSteps(new Trajectory(problem, direction, part), problem.maxStrides),
  );
  return (x) => {
    if (x === problem.start.x) return wide.fromNumber(atStart);
    if (x < problem.domain[0] || x > problem.domain[1]) checkBetween(label(), "x", x, ...problem.domain);
    const step = sides[x < problem.start.x ? 0 : 1].stepAt(x);
    if (!step) throw new RangeError(`${label()}: x must keep clear of the domain's singular end, but got ${x}`);
    const { from, to, series, exponent } = step;
    return wide.from(dd.from(chebyshevValue(series, (2 * (x - from)) / (to - from) - 1)), exponent);
  };
}
