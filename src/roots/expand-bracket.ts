import {
  checkAbove,
  checkFinite,
  checkInteger,
  checkInterval,
  checkNoMore,
  checkOptions,
  type Interval,
} from "../numeric/checks";
import { ConvergenceError } from "../numeric/errors";
import { Bisector } from "./bisector";
import { sameSign } from "./bracket";
import { checkFunction, checkValue } from "./values";

/** The options of `expandBracket`. */
export interface ExpandBracketOptions {
  /** The distance of the first two points from the guess. The default is |guess|/16, or 1/16 from 0. */
  readonly step?: number;
  /** The interval that the search stays in. Its ends may be infinite, as they are by default. */
  readonly limits?: Interval;
  /** The most evaluations of f, from 1 to 1e6. The default, 2,000, is enough to cross all the doubles. */
  readonly maxEvaluations?: number;
}

/** The distance doubles this often. Then its factor doubles too, and crosses all the doubles in 65 more steps. */
const DOUBLINGS = 40;

/**
 * An ascending `[a, b]` for `findRoot`, from steps ever further from a guess, to each side in turn. Where f turns
 * NaN, the search closes in on the edge of its domain. It can step over a pair of roots.
 *
 * @example
 * const f = (x: number) => Math.log(x) + 5;
 * findRoot(f, expandBracket(f, 1)).root; // e⁻⁵
 * @throws ConvergenceError if f is NaN at the guess or no sign change is found. Its `result` is the range searched.
 */
export function expandBracket(
  f: (x: number) => number,
  guess: number,
  options?: ExpandBracketOptions,
): [number, number];
export function expandBracket(f: unknown, guess: unknown, options?: unknown, ...extra: unknown[]): [number, number] {
  const caller = "expandBracket";
  const evaluate = checkFunction(caller, "f", f);
  const start = checkFinite(caller, "guess", guess);
  checkNoMore(caller, extra, "expandBracket(f, guess, { step, limits, maxEvaluations })");
  const given = checkOptions(caller, options, ["step", "limits", "maxEvaluations"]);
  const { step = (Math.abs(start) || 1) / 16 || Number.MIN_VALUE, limits = [-Infinity, Infinity] } = given;
  const { maxEvaluations = 2000 } = given;
  const distance = checkAbove(caller, "step", step, 0, Number.MAX_VALUE);
  const budget = checkInteger(caller, "maxEvaluations", maxEvaluations, 1, 1e6);
  const [low, high] = checkInterval(caller, "limits", limits);
  if (start < low || start > high) {
    throw new RangeError(`${caller}: guess must lie within the limits [${low}, ${high}], but got ${start}`);
  }

  const valueAt = (x: number): number => checkValue(caller, "f", x, evaluate(x));
  const first = valueAt(start);
  if (first === 0) return [start, start];
  if (Number.isNaN(first)) {
    const message = `${caller}: f is NaN at x = ${start}; choose a guess where f is defined`;
    throw new ConvergenceError(message, [start, start]);
  }
  const up = new Ray(start, first, distance, Math.min(high, Number.MAX_VALUE));
  const down = new Ray(start, first, -distance, Math.max(low, -Number.MAX_VALUE));
  const failure = (remark: string): ConvergenceError => {
    const found = `f is ${first < 0 ? "negative" : "positive"} at the points tried in [${down.reach}, ${up.reach}]`;
    return new ConvergenceError(`${caller}: found no sign change; ${found}${remark}`, [down.reach, up.reach]);
  };
  for (let turn = 0, evaluations = 1; !up.ended || !down.ended; turn++) {
    const ray = turn % 2 === 0 ? up : down;
    if (ray.ended) continue;
    if (evaluations++ === budget) throw failure(`, and maxEvaluations = ${budget} is spent`);
    const bracket = ray.probe(valueAt);
    if (bracket) return bracket;
  }
  throw failure(". Try another guess or a smaller step");
}

/** The search to one side of the guess. */
class Ray {
  /** The furthest point at which f has the sign that it has at the guess. */
  reach: number;
  ended: boolean;
  /** The furthest point at which f is a number. If it is past `reach`, f is 0 there. */
  private front: number;
  /** The nearest point at which f is NaN, once there is one. */
  private nanAt = NaN;
  private bisector?: Bisector;
  private steps = 0;
  private growth = 2;

  constructor(
    private readonly guess: number,
    private readonly fGuess: number,
    private offset: number,
    private readonly limit: number,
  ) {
    this.reach = this.front = guess;
    this.ended = guess === limit;
  }

  /** Evaluates f once, and returns a bracket if it now has one. */
  probe(f: (x: number) => number): [number, number] | undefined {
    const x = this.bisector ? this.towardsNaN(this.bisector) : this.outwards();
    const value = f(x);
    const { reach, front } = this;
    if (value !== 0 && !Number.isNaN(value) && !sameSign(value, this.fGuess))
      return x < reach ? [x, reach] : [reach, x];
    if (front !== reach && !Number.isNaN(value)) {
      // One 0 is a root. Two in a row are what a tail gives when it underflows, as that of eˣ does.
      this.ended = true;
      return value === 0 ? undefined : [front, front];
    }
    if (Number.isNaN(value)) {
      this.nanAt = x;
      this.bisector ??= new Bisector(front, x, 0);
    } else {
      this.front = x;
      if (value !== 0) this.reach = x;
    }
    const next = this.bisector ? this.towardsNaN(this.bisector) : NaN;
    this.ended = this.front === this.limit || next === this.front || next === this.nanAt;
    const zeroAtEdge = this.ended && this.front !== this.reach && Math.abs(this.front) < Number.MAX_VALUE;
    return zeroAtEdge ? [this.front, this.front] : undefined;
  }

  private outwards(): number {
    let x = this.front;
    // A step below the spacing of the doubles is not worth an evaluation.
    while (x === this.front) {
      x = this.guess + this.offset;
      if (++this.steps > DOUBLINGS) this.growth *= 2;
      this.offset *= this.growth;
    }
    return this.offset > 0 ? Math.min(x, this.limit) : Math.max(x, this.limit);
  }

  private towardsNaN(bisector: Bisector): number {
    return bisector.split(Math.min(this.front, this.nanAt), Math.max(this.front, this.nanAt));
  }
}
