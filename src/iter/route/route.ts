// A route is all the zeros of a function, joined from sequences. A sequence is accurate when it heads away from a
// singular point or a turning point, so a function with two ends has one from each, and they meet in between.
import * as dd from "../../numeric/double-double";
import type { Cursor } from "../leap/fill";
import type { Sequence } from "./sequence";
import { IN_PLACE, place, type Placement } from "../leap/expansion";
import type { ZeroList } from "./zero-list";

/** The zeros first to last of a sequence, with x = origin + direction·s. */
export interface Leg {
  readonly sequence: Sequence;
  readonly first: number;
  readonly last: number;
  readonly origin: number;
  readonly direction: 1 | -1;
}

/** A leg that takes all the zeros of a sequence from x = 0 on. */
export function endlessLeg(sequence: Sequence, direction: 1 | -1 = 1): Leg {
  return { sequence, first: 1, last: Infinity, origin: 0, direction };
}

/** The map from a leg's variable s to the result, given the map `outer` from x to the result. */
export function placementOf({ origin, direction }: Leg, outer: Placement = IN_PLACE): Placement {
  return { origin: place(outer, dd.from(origin)), scale: dd.scale(outer.scale, direction) };
}

/** The zeros that a query takes from one leg. The first goes to `position` in the output, and the rest on by `step`. */
export interface Slice {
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
  slices(first: number, count: number): Slice[] {
    const slices: Slice[] = [];
    let before = 0;
    for (const leg of this.legs) {
      const length = leg.last - leg.first + 1;
      const skipped = Math.max(0, first - 1 - before);
      const taken = Math.min(length, first + count - 1 - before) - skipped;
      const position = before + skipped + 1 - first;
      if (taken > 0 && leg.direction === this.direction) {
        slices.push({ leg, first: leg.first + skipped, last: leg.first + skipped + taken - 1, position, step: 1 });
      } else if (taken > 0) {
        const last = leg.last - skipped;
        slices.push({ leg, first: last - taken + 1, last, position: position + taken - 1, step: -1 });
      }
      before += length;
    }
    return slices;
  }

  has(k: number): boolean {
    return k <= this.count;
  }

  at(k: number): number {
    const [{ leg, first }] = this.slices(k, 1);
    return leg.sequence.at(first, placementOf(leg)).hi;
  }

  fill(out: Float64Array, first: number, outer: Placement = IN_PLACE): void {
    for (const { leg, first: from, last, position, step } of this.slices(first, out.length)) {
      const cursor: Cursor = { out, step, position };
      const placement = placementOf(leg, outer);
      leg.sequence.visit(from, last, placement, {
        walked(zero) {
          out[cursor.position] = place(placement, zero.x).hi;
          cursor.position += step;
        },
        leapt(expansion, tFirst, tLast) {
          expansion.fill(cursor, tFirst, tLast);
        },
      });
    }
  }
}
