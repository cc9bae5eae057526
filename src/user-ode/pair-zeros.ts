// The zeros of a user's pair. Those right of the start are numbered 1, 2, …, and the others 0, −1, … going left.
import { type Problem, Trajectory } from "./trajectory";
import { type TracedZero, TrajectoryZeros } from "./trajectory-zeros";
import type { Run, Trace, ZeroList } from "../iter/route/zero-list";

export class PairZeros implements ZeroList {
  readonly direction = 1;
  private readonly left: TrajectoryZeros;
  private readonly right: TrajectoryZeros;
  /** 1 if the start is itself a zero, and so number 0. */
  private readonly atStart: number;

  constructor(
    private readonly problem: Problem,
    part: "y" | "slope",
    signAtStart: number,
  ) {
    this.left = new TrajectoryZeros(new Trajectory(problem, -1, part), signAtStart);
    this.right = new TrajectoryZeros(new Trajectory(problem, 1, part), signAtStart);
    this.atStart = signAtStart === 0 ? 1 : 0;
  }

  /** On an endless domain, the zeros count as endless too. */
  get count(): number {
    return this.lastUpTo(this.problem.domain[1]);
  }

  has(k: number): boolean {
    return k < 1 || this.right.has(k, Infinity);
  }

  within(caller: string, a: number, b: number): Run {
    const { domain, start } = this.problem;
    const [lo, hi] = [a === -Infinity ? domain[0] : a, b === Infinity ? domain[1] : b];
    if (!(lo >= domain[0] && hi <= domain[1] && lo <= hi)) {
      throw new RangeError(`${caller}: interval [${a}, ${b}] must lie within the pair's domain [${domain.join(", ")}]`);
    }
    if (!Number.isFinite(lo)) {
      throw new RangeError(
        `${caller}: interval [${a}, ${b}] must have a finite lower end, from which to list the pair's zeros`,
      );
    }
    let first = lo > start.x ? this.lastUpTo(lo) + 1 : 1 - this.atStart - countOf(this.left, lo);
    if (lo > start.x && first > 1 && this.at(first - 1) === lo) first--;
    const holds = (k: number): boolean => (k > 0 ? this.right.has(k, hi) : this.at(k) <= hi);
    const count = (): number => {
      if (hi >= start.x) return this.lastUpTo(hi) - first + 1;
      let k = first;
      while (k < 1 && holds(k)) k++;
      return k - first;
    };
    return { first, count, holds };
  }

  at(k: number): number {
    return this.traced(k).zero;
  }

  fill(out: Float64Array, first: number): void {
    for (let i = 0; i < out.length; i++) out[i] = this.at(first + i);
  }

  trace(k: number): Trace {
    return this.traced(k);
  }

  private traced(k: number): TracedZero {
    if (k > 0) return this.right.found[k - 1];
    const { x } = this.problem.start;
    return k === 0 && this.atStart ? { zero: x, bracket: [x, x], iterates: [] } : this.left.found[-k - this.atStart];
  }

  private lastUpTo(x: number): number {
    return x === Infinity ? Infinity : countOf(this.right, x);
  }
}

function countOf(side: TrajectoryZeros, limit: number): number {
  let count = 0;
  while (side.has(count + 1, limit)) count++;
  return count;
}
