// A short stretch of a block, expanded afresh so that each zero costs a few plain operations and still rounds right.
import { exponentOf, gridOf, snap } from "../numeric/bits";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { type Block, DEGREE } from "./block";

/** Zeros in a piece. Longer pieces need a higher degree; shorter ones spend their time being set up. */
export const PIECE_LENGTH = 512;
/** Terms below this share of the piece's span are dropped. */
const NEGLIGIBLE = 1e-20;

/** The map x = origin + scale·s from the variable of a march to that of the result. */
export interface Placement {
  readonly origin: DD;
  readonly scale: DD;
}

export const IN_PLACE: Placement = { origin: dd.ZERO, scale: dd.ONE };

export function place({ origin, scale }: Placement, s: DD): DD {
  return dd.add(origin, dd.mul(scale, s));
}

/** Results go to out[position], out[position + step], and so on. */
export interface Cursor {
  readonly out: Float64Array;
  readonly step: 1 | -1;
  position: number;
}

/**
 * x(t) for whole t up to PIECE_LENGTH, as head(t) + tail(t). The head is a cubic whose coefficients lie on a grid a little
 * coarser than the doubles near x, so it evaluates exactly. The tail is too small for its rounding to matter.
 */
export class Piece {
  private readonly head: readonly number[];
  private readonly tail: readonly number[];

  /** Its t = 0 is the block's t = offset. */
  constructor(block: Block, offset: number, placement: Placement) {
    const length = Math.min(PIECE_LENGTH, block.count - offset);
    const tail = restAbout(block, offset, length, placement.scale.hi);
    const cubic = block.cubic.map((c) => dd.mul(c, placement.scale));
    if (offset > 0) {
      for (let j = 0; j < 3; j++)
        for (let i = 2; i >= j; i--) cubic[i] = dd.add(cubic[i], dd.times(cubic[i + 1], offset));
      for (let j = 0; j < 4; j++) cubic[j] = dd.plus(cubic[j], tail[j]);
    }
    cubic[0] = dd.add(cubic[0], placement.origin);

    const grid = gridOf(exponentOf(Math.abs(cubic[0].hi) + Math.abs(cubic[1].hi) * length) - 49);
    const head = cubic.map((c) => snap(c.hi, grid));
    for (let j = 0; j < 4; j++) tail[j] = cubic[j].hi - head[j] + cubic[j].lo;
    this.head = head;
    this.tail = tail;
  }

  /** x(t), not yet rounded. Its hi is what `fill` writes. */
  at(t: number): DD {
    const { head, tail } = this;
    let rest = 0;
    for (let j = tail.length - 1; j >= 0; j--) rest = rest * t + tail[j];
    return dd.sum(head[0] + t * (head[1] + t * (head[2] + t * head[3])), rest);
  }

  /** dx/dt, not yet rounded. */
  spacingAt(t: number): DD {
    const { head, tail } = this;
    let rest = 0;
    for (let j = tail.length - 1; j >= 1; j--) rest = rest * t + j * tail[j];
    return dd.sum(head[1] + t * (2 * head[2] + t * 3 * head[3]), rest);
  }

  /** Writes x(t) for t = first to last. */
  fill(cursor: Cursor, first: number, last: number): void {
    evaluate(this.head, this.tail, cursor, first, last);
  }

  /** Writes sign·dx/dt for t = first to last. */
  fillSpacings(cursor: Cursor, first: number, last: number, sign: number): void {
    const derived = (p: readonly number[]): number[] =>
      p.map((_, j) => (j + 1 < p.length ? sign * (j + 1) * p[j + 1] : 0));
    evaluate(derived(this.head), derived(this.tail), cursor, first, last);
  }
}

/** The block's terms beyond its cubic, as a polynomial in t − offset, by repeated synthetic division. */
function restAbout({ rest, unit, pace }: Block, offset: number, length: number, scale: number): number[] {
  const work = rest.slice();
  work.fill(0, 0, 4);
  const centre = pace * offset;
  const width = pace * length;
  let factor = unit * scale;
  let reach = 1 / width;
  let kept = 4;
  // The terms of an odd or even curve vanish by turns, so it takes two negligible terms to end the series.
  for (let j = 0; j <= Math.min(DEGREE, kept + 1); j++, factor *= pace, reach *= width) {
    if (offset > 0)
      for (let i = DEGREE - 1, carried = work[DEGREE]; i >= j; i--) work[i] = carried = work[i] + centre * carried;
    if (j >= kept && Math.abs(work[j]) * reach > NEGLIGIBLE) kept = j + 1;
    work[j] *= factor;
  }
  work.length = kept;
  return work;
}

/** The inner loop of every long list. It runs four Horner chains side by side, which the processor overlaps. */
function evaluate(head: readonly number[], tail: readonly number[], cursor: Cursor, first: number, last: number): void {
  const { out, step } = cursor;
  const [h0, h1, h2, h3] = head;
  const degree = tail.length - 1;
  const leading = tail[degree];
  let position = cursor.position;
  let t = first;
  for (; t + 3 <= last; t += 4, position += 4 * step) {
    // prettier-ignore
    const ta = t, tb = t + 1, tc = t + 2, td = t + 3;
    // prettier-ignore
    let a = leading, b = leading, c = leading, d = leading;
    for (let j = degree - 1; j >= 0; j--) {
      const coefficient = tail[j];
      a = a * ta + coefficient;
      b = b * tb + coefficient;
      c = c * tc + coefficient;
      d = d * td + coefficient;
    }
    out[position] = h0 + ta * (h1 + ta * (h2 + ta * h3)) + a;
    out[position + step] = h0 + tb * (h1 + tb * (h2 + tb * h3)) + b;
    out[position + 2 * step] = h0 + tc * (h1 + tc * (h2 + tc * h3)) + c;
    out[position + 3 * step] = h0 + td * (h1 + td * (h2 + td * h3)) + d;
  }
  for (; t <= last; t++, position += step) {
    let rest = leading;
    for (let j = degree - 1; j >= 0; j--) rest = rest * t + tail[j];
    out[position] = h0 + t * (h1 + t * (h2 + t * h3)) + rest;
  }
  cursor.position = position;
}
