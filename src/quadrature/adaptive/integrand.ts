import { clause, F, words } from "../../numeric/message";
import { isRefusal } from "./evaluator";
import { Failure } from "./subinterval";

/** A value y = f(x). */
export interface Sample {
  readonly x: number;
  readonly y: number;
}

/** Past this |x|, exponentials and high powers may overflow. */
const FAR = 100;

/** One real function to integrate: a part of the user's, perhaps times a kernel or over a pole. */
export class Integrand {
  /** Whether every value so far was 0. */
  allZero = true;
  /** The stretch outside which f has died away, so that NaN is 0·∞ or ∞/∞ and stands for 0. */
  private readonly alive = [-Infinity, Infinity];

  constructor(
    readonly call: (x: number) => number,
    /** The ends and break points, ascending. f is never called there. */
    readonly breaks: readonly number[],
  ) {}

  /** f(x), which must be finite. */
  sample(x: number): Sample {
    const y = this.peek(x);
    if (Number.isFinite(y)) return { x, y };
    throw new NotFinite(this, x, y);
  }

  /** f(x), which may be infinite or NaN. */
  peek(x: number): number {
    const y = this.call(x);
    if (Number.isNaN(y) && this.diesBefore(x)) return 0;
    if (y !== 0) this.allZero = false;
    return y;
  }

  /** For a look far along a tail. Undefined where that is past the limit of one of zerowalk's own functions. */
  peekFar(x: number): number | undefined {
    try {
      return this.peek(x);
    } catch (error) {
      if (isRefusal(error)) return undefined;
      throw error;
    }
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

export class NotFinite extends Failure {
  constructor(
    readonly f: Integrand,
    readonly x: number,
    y: number,
  ) {
    super(
      words`${F} is ${y} at x = ${x}; if that is an integrable singularity, ${clause("listIt", "list it in points")}`,
    );
  }
}
