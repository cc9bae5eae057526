// All the zeros of a function, joined from marches. A march is accurate when it heads away from a singular point or a
// turning point, so a function with two ends has one from each, and they meet in between.
import * as dd from "../numeric/double-double";
import type { Cursor } from "./fill";
import type { March } from "./march";
import { IN_PLACE, place, type Placement } from "./piece";
import type { Trace, ZeroList } from "./zero-list";

/** The zeros first to last of a march, with x = origin + direction·s. */
export interface Leg {
  readonly march: March;
  readonly first: number;
  readonly last: number;
  readonly origin: number;
  readonly direction: 1 | -1;
}

/** A leg that takes all the zeros of a march from x = 0 on. */
export function endlessLeg(march: March, direction: 1 | -1 = 1): Leg {
  return { march, first: 1, last: Infinity, origin: 0, direction };
}

/** Where a leg's zeros go, once x itself is placed. */
export function placementOf({ origin, direction }: Leg, outer: Placement = IN_PLACE): Placement {
  return { origin: place(outer, dd.from(origin)), scale: dd.scale(outer.scale, direction) };
}

/** A stretch of one leg, and where it goes in a list: its first zero at `position`, and on by `step`. */
export interface Share {
  readonly leg: Leg;
  readonly first: number;
  readonly last: number;
  readonly position: number;
  readonly step: 1 | -1;
}

export class Route implements ZeroList {
  readonly count: number;

  /** @param direction Whether the numbering runs rightward or leftward. The legs come in its order. */
  constructor(
    readonly legs: readonly Leg[],
    readonly direction: 1 | -1 = 1,
  ) {
    this.count = legs.reduce((total, leg) => total + leg.last - leg.first + 1, 0);
  }

  /** Splits `count` zeros from number `first` on among the legs. */
  shares(first: number, count: number): Share[] {
    const shares: Share[] = [];
    let before = 0;
    for (const leg of this.legs) {
      const length = leg.last - leg.first + 1;
      const skipped = Math.max(0, first - 1 - before);
      const taken = Math.min(length, first + count - 1 - before) - skipped;
      const position = before + skipped + 1 - first;
      if (taken > 0 && leg.direction === this.direction) {
        shares.push({ leg, first: leg.first + skipped, last: leg.first + skipped + taken - 1, position, step: 1 });
      } else if (taken > 0) {
        const last = leg.last - skipped;
        shares.push({ leg, first: last - taken + 1, last, position: position + taken - 1, step: -1 });
      }
      before += length;
    }
    return shares;
  }

  has(k: number): boolean {
    return k <= this.count;
  }

  at(k: number): number {
    const [{ leg, first }] = this.shares(k, 1);
    return leg.march.at(first, placementOf(leg)).hi;
  }

  fill(out: Float64Array, first: number, outer: Placement = IN_PLACE): void {
    for (const { leg, first: from, last, position, step } of this.shares(first, out.length)) {
      const cursor: Cursor = { out, step, position };
      const placement = placementOf(leg, outer);
      leg.march.visit(from, last, placement, {
        walked(zero) {
          out[cursor.position] = place(placement, zero.x).hi;
          cursor.position += step;
        },
        leapt(piece, tFirst, tLast) {
          piece.fill(cursor, tFirst, tLast);
        },
      });
    }
  }

  trace(k: number): Trace {
    const [{ leg, first }] = this.shares(k, 1);
    const { start, length, probes } = leg.march.searchFor(first);
    const placement = placementOf(leg);
    const pointAt = (t: number): number => place(placement, dd.plus(start, t * length)).hi;
    const ends = [pointAt(0), pointAt(1)];
    return { bracket: [Math.min(...ends), Math.max(...ends)], iterates: probes.map(pointAt) };
  }
}
