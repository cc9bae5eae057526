// The Taylor step: carries a solution of σ²u″ + Ru = 0 over a short distance by its Taylor series.
//
// The series is good to about 1e-21 at a fraction of double-double's cost. All its numbers are scaled to be near 1, and
// each is held as a head on a fixed grid plus a small tail. Sums of products of heads are then exact in plain doubles,
// and only the tails round.
import { exponentOf, powerOfTwo, snap } from "../numeric/bits";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import {
  boundOnQ,
  distanceToRoot,
  type Equation,
  frequencySquared,
  inStep,
  type State,
  type StepEquation,
} from "./equation";

/** The phase that a Taylor step may span. Below π, Sturm's comparison theorem allows it one zero at most. */
const MAX_PHASE = 3;
/**
 * The fraction of the way to a singular point that a step may span. The terms fall like the powers of that fraction.
 */
const MAX_REACH = 0.35;
/** 0.35^48 is below NEGLIGIBLE, and the rest is margin. */
const MAX_DEGREE = 80;
const NEGLIGIBLE = 1e-22;

/** Heads are multiples of 2^−21, so that their products add exactly up to 2^11. The constant is gridOf(−21). */
const HEAD_GRID = 3221225472;
/** `sample` takes multiples of 2^−26, whose products with heads are exact. The constant is gridOf(−26). */
export const POINT_GRID = 100663296;

const BLANK: readonly number[] = /* @__PURE__ */ Array.from({ length: MAX_DEGREE + 1 }, () => NaN);

/** The longest Taylor step from x in the given direction, with its sign. It holds one zero of any solution at most. */
export function taylorStepLength(equation: Equation, x: number, direction: number): number {
  let h = Math.min(
    MAX_REACH * distanceToRoot(equation.sigma, x),
    MAX_PHASE / Math.sqrt(Math.abs(frequencySquared(equation, x))),
    4 + Math.abs(x),
  );
  let bound = boundOnQ(equation, x, direction * h);
  // Only near a turning point is the first try far too long. Each halving cuts the phase at least in half.
  while (bound * h * h > 4 * MAX_PHASE * MAX_PHASE) {
    h *= 0.5;
    bound = boundOnQ(equation, x, direction * h);
  }
  return direction * Math.min(h, MAX_PHASE / Math.sqrt(bound));
}

function headOf(value: DD): number {
  return snap(value.hi, HEAD_GRID);
}

function tailOf(value: DD): number {
  return value.hi - snap(value.hi, HEAD_GRID) + value.lo;
}

/** A solution as a polynomial in t, where x = start.x + t·length and 0 ≤ t ≤ 1. One object serves for every step. */
export class TaylorStep {
  start: State;
  length = NaN;
  /** The last point sampled: u/unit as a head and a tail, and likewise its derivative with respect to t. */
  valueHead = NaN;
  valueTail = NaN;
  slopeHead = NaN;
  slopeTail = NaN;

  private readonly heads = BLANK.slice();
  private readonly tails = BLANK.slice();
  /** Terms above this degree are all tail. */
  private headDegree = 0;
  private degree = 0;
  /** The power of two that brings u near 1. */
  private unit = NaN;

  constructor(
    readonly equation: Equation,
    start: State,
  ) {
    this.start = start;
  }

  /** Expands about a new start. The length, which may be negative, is at most `taylorStepLength`. */
  expand(start: State, length: number): void {
    this.start = start;
    this.length = length;
    const rise = dd.times(start.slope, length);
    this.unit = powerOfTwo(exponentOf(Math.abs(start.u.hi) + Math.abs(rise.hi)) + 1);
    const a0 = dd.scale(start.u, 1 / this.unit);
    const a1 = dd.scale(rise, 1 / this.unit);
    this.heads[0] = headOf(a0);
    this.tails[0] = tailOf(a0);
    this.heads[1] = headOf(a1);
    this.tails[1] = tailOf(a1);

    this.recur(inStep(this.equation, start.x, length));
  }

  /**
   * With g = 1 + g₁t + g₂t², the series of v = g·ü follows from g·v = −r·u, and that of b = ü from g·b = v, one term at
   * a time. A name's digit counts the terms back from the one in hand; H and T mark head and tail.
   */
  private recur({ r0, r1, r2, g1, g2 }: StepEquation): void {
    const { heads, tails } = this;
    // prettier-ignore
    const r0H = headOf(r0), r1H = headOf(r1), r2H = headOf(r2), g1H = headOf(g1), g2H = headOf(g2),
          r0T = tailOf(r0), r1T = tailOf(r1), r2T = tailOf(r2), g1T = tailOf(g1), g2T = tailOf(g2),
          R0 = r0.hi, R1 = r1.hi, R2 = r2.hi, G1 = g1.hi, G2 = g2.hi;
    // prettier-ignore
    let a1H = 0, a2H = 0, v1H = 0, v2H = 0, b1H = 0, b2H = 0,
        a1T = 0, a2T = 0, v1T = 0, v2T = 0, b1T = 0, b2T = 0;

    let j = 0;
    for (; j < MAX_DEGREE - 1; j++) {
      const a0H = heads[j];
      const a0T = tails[j];
      const vExact = -(r0H * a0H + r1H * a1H + r2H * a2H + g2H * v2H + g1H * v1H);
      const vRest = -(
        r0T * a0H + R0 * a0T + (r1T * a1H + R1 * a1T) + (r2T * a2H + R2 * a2T) +
        (g2T * v2H + G2 * v2T) + (g1T * v1H + G1 * v1T)
      ); // prettier-ignore
      const bExact = vExact - (g2H * b2H + g1H * b1H);
      const bRest = vRest - (g2T * b2H + G2 * b2T + (g1T * b1H + G1 * b1T));

      const divisor = (j + 1) * (j + 2);
      const inverse = 1 / divisor;
      const head = snap((bExact + bRest) * inverse, HEAD_GRID);
      heads[j + 2] = head;
      tails[j + 2] = (bExact - head * divisor + bRest) * inverse;

      a2H = a1H;
      a2T = a1T;
      a1H = a0H;
      a1T = a0T;
      v2H = v1H;
      v2T = v1T;
      b2H = b1H;
      b2T = b1T;
      v1H = snap(vExact + vRest, HEAD_GRID);
      v1T = vExact - v1H + vRest;
      b1H = snap(bExact + bRest, HEAD_GRID);
      b1T = bExact - b1H + bRest;
      if (head === 0 && heads[j + 1] === 0 && a0H === 0) break;
    }
    this.headDegree = Math.max(1, j - 1);

    // A nearly constant solution needs smaller terms, for the digits of its slope.
    const variation = Math.abs(heads[1] + tails[1]) + Math.abs(R0) + Math.abs(R1) + Math.abs(R2);
    const negligible = NEGLIGIBLE * Math.min(1, 64 * variation);
    // The terms are now so small that plain doubles carry them.
    // prettier-ignore
    let a1 = a1H + a1T, a2 = a2H + a2T, v1 = v1H + v1T, v2 = v2H + v2T, b1 = b1H + b1T, b2 = b2H + b2T;
    for (j++; j < MAX_DEGREE - 1; j++) {
      const a0 = tails[j];
      const v0 = -(R2 * a2 + R1 * a1 + G2 * v2 + R0 * a0 + G1 * v1);
      const b0 = v0 - (G2 * b2 + G1 * b1);
      const term = b0 * (1 / ((j + 1) * (j + 2)));
      tails[j + 2] = term;
      if (Math.abs(term) + Math.abs(tails[j + 1]) + Math.abs(a0) <= negligible) break;
      a2 = a1;
      a1 = a0;
      v2 = v1;
      v1 = v0;
      b2 = b1;
      b1 = b0;
    }
    this.degree = j;
  }

  /** Samples at a t on POINT_GRID, by Horner's rule. */
  sample(t: number): void {
    const { heads, tails } = this;
    let valueTail = 0;
    let slopeTail = 0;
    let j = this.degree;
    for (; j > this.headDegree; j--) {
      slopeTail = slopeTail * t + valueTail;
      valueTail = valueTail * t + tails[j];
    }
    let valueHead = 0;
    let slopeHead = 0;
    for (; j >= 0; j--) {
      const slope = slopeHead * t + valueHead;
      slopeHead = snap(slope, HEAD_GRID);
      slopeTail = slopeTail * t + (slope - slopeHead + valueTail);
      const value = valueHead * t + heads[j];
      valueHead = snap(value, HEAD_GRID);
      valueTail = valueTail * t + (value - valueHead + tails[j]);
    }
    this.valueHead = valueHead;
    this.valueTail = valueTail;
    this.slopeHead = slopeHead;
    this.slopeTail = slopeTail;
  }

  /** The state at the far end, where Horner's rule is a plain sum. The slope keeps its digits over a very short step. */
  end(): State {
    const { heads, tails, start } = this;
    // prettier-ignore
    let valueHead = 0, valueTail = 0, slopeHead = 0, slopeTail = 0;
    for (let j = this.degree; j > 1; j--) {
      slopeTail += valueTail;
      valueTail += tails[j];
    }
    for (let j = this.headDegree; j > 1; j--) {
      slopeHead += valueHead;
      valueHead += heads[j];
    }
    return {
      x: dd.plus(start.x, this.length),
      u: this.toValue(valueHead + heads[1] + heads[0], valueTail + tails[1] + tails[0]),
      slope: dd.add(start.slope, this.toSlope(slopeHead + 2 * valueHead, slopeTail + 2 * valueTail)),
    };
  }

  /** u, from a sample's head and tail. */
  toValue(head: number, tail: number): DD {
    return dd.scale(dd.sum(head, tail), this.unit);
  }

  /** du/dx, from a sample's head and tail. */
  toSlope(head: number, tail: number): DD {
    return dd.over(this.toValue(head, tail), this.length);
  }
}
