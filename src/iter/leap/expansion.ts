// A part of a block, expanded about its own middle, so that a zero costs a few operations and still rounds right.
import { exponentOf, gridOf, snap } from "../../numeric/bits";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import type { Block } from "./block";
import { type Cursor, fill, headAt, tailAt } from "./fill";

/** Terms below this fraction of the expansion's span are dropped. */
const NEGLIGIBLE = 5e-20;

/** What an expansion needs of a block: its polynomial, and how many zeros that gives. */
export type Curve = Pick<Block, "cubic" | "rest" | "unit" | "pace" | "centre" | "count">;

/** The map x = origin + scale·s from the variable of a sequence to that of the result. */
export interface Placement {
  readonly origin: DD;
  readonly scale: DD;
}

export const IN_PLACE: Placement = { origin: dd.ZERO, scale: dd.ONE };

export function place({ origin, scale }: Placement, s: DD): DD {
  return dd.add(origin, dd.mul(scale, s));
}

/**
 * How many zeros an expansion has on either side of its pivot. Longer expansions need a higher degree, and shorter ones
 * spend their time being set up. Up to 2048, the rounding of a tail stays below 1e-21.
 */
function halfLength({ count }: Curve): number {
  return Math.min(2048, Math.max(256, Math.floor(count / 32)));
}

/**
 * The zeros `first` to `last` of a block, as head(τ) + tail(τ), where τ counts zeros from a pivot among them. The head
 * is a cubic whose coefficients lie on a grid a little coarser than the doubles near x, so it evaluates exactly. The
 * tail is too small for its rounding to matter.
 */
export class Expansion {
  readonly last: number;
  readonly pivot: number;
  readonly head: readonly number[];
  /** Its length is even. */
  readonly tail: readonly number[];

  /** The expansion that holds the block's zero t. They tile the block outward from the one about its centre. */
  constructor(block: Curve, t: number, placement: Placement) {
    const half = halfLength(block);
    const middle = Math.round(block.centre.hi);
    const away = Math.round((t - middle) / (2 * half + 1)) * (2 * half + 1);
    const first = Math.max(1, middle + away - half);
    this.last = Math.min(block.count, middle + away + half);
    this.pivot = away === 0 ? middle : first + Math.floor((this.last - first) / 2);
    const reach = Math.max(1, this.last - this.pivot, this.pivot - first);

    const offset = dd.sub(dd.from(this.pivot), block.centre);
    const tail = restAbout(block, offset.hi, reach, placement.scale.hi);
    const cubic = block.cubic.slice();
    for (let j = 0; j < 3; j++) for (let i = 2; i >= j; i--) cubic[i] = dd.add(cubic[i], dd.mul(cubic[i + 1], offset));
    for (let j = 0; j < 4; j++) cubic[j] = dd.plus(dd.mul(cubic[j], placement.scale), tail[j]);
    cubic[0] = dd.add(cubic[0], placement.origin);

    const grid = gridOf(exponentOf(Math.abs(cubic[0].hi) + Math.abs(cubic[1].hi) * reach) - 49);
    const head = [snap(cubic[0].hi, grid), snap(cubic[1].hi, grid), snap(cubic[2].hi, grid), snap(cubic[3].hi, grid)];
    for (let j = 0; j < 4; j++) tail[j] = cubic[j].hi - head[j] + cubic[j].lo;
    this.head = head;
    this.tail = tail;
  }

  /** x(t), not yet rounded. Its hi is what `fill` writes. */
  at(t: number): DD {
    return dd.sum(headAt(this.head, t - this.pivot), tailAt(this.tail, t - this.pivot));
  }

  /** Writes x(t) for t = first to last. */
  fill(cursor: Cursor, first: number, last: number): void {
    fill(this.head, this.tail, cursor, first - this.pivot, last - this.pivot);
  }
}

/** dx/dt, not yet rounded. Only the rules need it. */
export function spacingIn({ head, tail, pivot }: Expansion, t: number): DD {
  const tau = t - pivot;
  let rest = 0;
  for (let j = tail.length - 1; j >= 1; j--) rest = rest * tau + j * tail[j];
  return dd.sum(head[1] + tau * (2 * head[2] + tau * 3 * head[3]), rest);
}

/** Writes sign·dx/dt for t = first to last. */
export function fillSpacings(
  { head, tail, pivot }: Expansion,
  cursor: Cursor,
  first: number,
  last: number,
  sign: number,
): void {
  fill(derived(head, sign), derived(tail, sign), cursor, first - pivot, last - pivot);
}

/** sign·p′, at the same length. */
function derived(p: readonly number[], sign: number): number[] {
  const result = p.slice();
  for (let j = 1; j < p.length; j++) result[j - 1] = sign * j * p[j];
  result[p.length - 1] = 0;
  return result;
}

/** The block's terms beyond its cubic, as a polynomial in τ − offset, by repeated synthetic division. */
function restAbout({ rest, unit, pace }: Curve, offset: number, reach: number, scale: number): number[] {
  const work = rest.slice();
  if (work.length % 2) work.push(0);
  work[0] = work[1] = work[2] = work[3] = 0;
  const top = work.length - 1;
  const centre = pace * offset;
  const width = pace * reach;
  let factor = unit * scale;
  let termScale = 1 / width;
  // Two divisions at a time, since every other term of an odd or even curve vanishes.
  for (let j = 0; j < top; j += 2, factor *= pace * pace, termScale *= width * width) {
    let once = work[top];
    let twice = once;
    for (let i = top - 1; i > j; i--) {
      once = work[i] + centre * once;
      work[i] = twice = once + centre * twice;
    }
    once = work[j] + centre * once;
    if (j >= 4 && (Math.abs(once) + Math.abs(twice) * width) * termScale < NEGLIGIBLE) return work.slice(0, j);
    work[j] = once * factor;
    work[j + 1] = twice * factor * pace;
  }
  return work;
}
