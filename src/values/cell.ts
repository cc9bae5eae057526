// A cell is a short interval on which a function is one polynomial.
import { exponentOf, powerOfTwo, snap } from "../numeric/bits";
import { lowPart } from "../numeric/sine";
import type { TaylorSeries } from "./taylor-series";

/** Every cell has this many terms, as a loop of varying length would cost more than the terms that it saves. */
export const TERMS = 16;
/**
 * As in the Taylor step, the first four terms are a head plus a small tail. The heads of the terms in t⁰ to t³ are
 * multiples of 2^−51, 2^−39, 2^−26 and 2^−13, so Horner's rule on them is exact at multiples of 2^−13.
 */
const HEAD_GRIDS = [3, 12288, 100663296, 824633720832];
const POINT_GRID = 824633720832;

export class Cell {
  /** The function is `at` times 2 to this power. */
  readonly exponent: number;
  /** That power of two, or 0 where it is beyond the doubles. */
  readonly unit: number;
  /** The tails, the four heads, the centre and 1/half. One array of doubles is the quickest to read. */
  protected readonly numbers: number[];

  /** `half` is a power of two. */
  constructor(centre: number, half: number, { first, rest, exponent }: TaylorSeries) {
    let size = 1e-300;
    for (const term of first) size += Math.abs(term.hi);
    const excess = exponentOf(size) + 1;
    const shrink = powerOfTwo(-excess);
    const numbers = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0.5, 0.5];
    for (let j = 0; j < first.length; j++) {
      numbers[16 + j] = snap(first[j].hi * shrink, HEAD_GRIDS[j]);
      numbers[j] = first[j].hi * shrink - numbers[16 + j] + first[j].lo * shrink;
    }
    for (let j = 0; j < rest.length; j++) numbers[4 + j] = rest[j] * shrink;
    numbers[20] = centre;
    numbers[21] = 1 / half;
    this.numbers = numbers;
    this.exponent = exponent + excess;
    this.unit = Math.abs(this.exponent) < 1023 ? powerOfTwo(this.exponent) : 0;
  }

  /** The value without its exponent, below 1 in size and good to about 1e-20. It sets `lowPart`. */
  at(x: number): number {
    const a = this.numbers;
    const t = (x - a[20]) * a[21];
    const square = t * t;
    const near = snap(t, POINT_GRID);
    const second = a[18] + near * a[19];
    const first = a[17] + near * second;
    const head = a[16] + near * first;
    // Estrin's scheme, whose parts the processor overlaps.
    const fourth = square * square;
    const low = a[0] + t * a[1] + square * (a[2] + t * a[3]) + fourth * (a[4] + t * a[5] + square * (a[6] + t * a[7]));
    const high =
      a[8] + t * a[9] + square * (a[10] + t * a[11]) + fourth * (a[12] + t * a[13] + square * (a[14] + t * a[15]));
    // Horner's partial sums are the coefficients of the divided difference between t and `near`.
    const tail = low + fourth * fourth * high + (t - near) * (first + t * (second + t * a[19]));
    const value = head + tail;
    lowPart[0] = tail - (value - head);
    return value;
  }
}
