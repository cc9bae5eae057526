import { show } from "../../numeric/checks";
import { clause, F, words } from "../../numeric/message";
import { BudgetSpent, Failure } from "./subinterval";

/** A value y = f(x). */
export interface Sample {
  readonly x: number;
  readonly y: number;
}

/** Past this |x|, exponentials and high powers may overflow. */
const FAR = 100;

/** The user's function, with its calls counted and its values checked. */
export class Integrand {
  evaluations = 0;
  /** Whether every value so far was 0. */
  allZero = true;
  /** The stretch outside which f has died away, so that NaN is 0·∞ or ∞/∞ and stands for 0. */
  private readonly alive = [-Infinity, Infinity];

  constructor(
    private readonly f: (x: number) => unknown,
    readonly budget: number,
    /** The ends and break points, ascending. f is never called there. */
    readonly breaks: readonly number[],
  ) {}

  /** f(x), which must be finite. */
  sample(x: number): Sample {
    const y = this.peek(x);
    if (Number.isFinite(y)) return { x, y };
    throw notFinite(x, y);
  }

  /** f(x), which may be infinite or NaN. */
  peek(x: number): number {
    const y = this.call(x);
    if (Number.isNaN(y) && this.diesBefore(x)) return 0;
    if (y !== 0) this.allZero = false;
    return y;
  }

  private call(x: number): number {
    if (this.evaluations >= this.budget) throw new BudgetSpent();
    this.evaluations++;
    const { f } = this;
    const y = f(x);
    if (typeof y === "number") return y;
    throw new TypeError(`integrate: f must return a number, but f(${x}) is ${show(y)}`);
  }

  /** Whether x lies on the way to infinity, past a place where f has fallen to 0, as eˣ/(1 + eˣ)² has at 400. */
  private diesBefore(x: number): boolean {
    const { alive, breaks } = this;
    if (x < alive[0] || x > alive[1]) return true;
    const [last, end] = x > 0 ? breaks.slice(-2) : [breaks[1], breaks[0]];
    if (this.allZero || Number.isFinite(end)) return false;
    for (let nearer = 0.9 * x; Math.abs(nearer) > FAR && last / nearer < 1; nearer *= 0.9) {
      const y = this.call(nearer);
      if (y === 0) alive[x > 0 ? 1 : 0] = nearer;
      if (!Number.isNaN(y)) return y === 0;
    }
    return false;
  }
}

export function notFinite(x: number, y: number): Failure {
  return new Failure(
    words`${F} is ${y} at x = ${x}; if that is an integrable singularity, ${clause("listIt", "list it in points")}`,
  );
}
