// The zeros of one solution from a start onward, numbered from 1: walked where they must be, and leapt where they can.
// The layout depends on the solution alone, never on what is asked, so a zero always has the same bits.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { firstWhere } from "../../numeric/search";
import { carry, lost } from "../../ode-pairs/carry";
import type { State } from "../../ode-pairs/equation";
import { stateAtExtremum } from "../../ode-pairs/extrema";
import type { System } from "../../ode-pairs/pair";
import { Block, blockAfter, FIRST_PLAN } from "../leap/block";
import { walkFrom } from "../walk/extremum-walk";
import { Expansion, place, type Placement } from "../leap/expansion";
import type { Search, Walk, WalkedZero } from "../walk/walk";

/** Any solution that oscillates for ever has its first block within about 45 zeros. */
const MAX_ZEROS_BEFORE_LEAP = 500;

/** Receives zeros in order: walked ones singly, and leapt ones as the points t = first to last of an expansion. */
export interface Visitor {
  walked(zero: WalkedZero): void;
  leapt(expansion: Expansion, first: number, last: number): void;
}

export class Sequence {
  /** Each walked zero and each block, in order. */
  private readonly entries: (WalkedZero | Block)[] = [];
  /** The number of zeros up to the end of each entry. */
  private readonly totals: number[] = [];
  private total = 0;
  private walk: Walk | undefined;
  private plan = FIRST_PLAN;
  /** The index of the first block among the entries. */
  private firstBlock = -1;

  /** @param start A state before the first zero, or the first zeros themselves. The sequence goes towards larger x. */
  constructor(
    readonly system: System,
    start: State | readonly WalkedZero[],
  ) {
    if ("x" in start) this.walk = walkFrom(system, start);
    else for (const zero of start) this.append(zero, 1);
  }

  /** Zero number k, mapped to the variable of the result. */
  at(k: number, placement: Placement): DD {
    const i = this.entryOf(k);
    const entry = this.entries[i];
    if (!(entry instanceof Block)) return place(placement, entry.x);
    const t = k - this.totals[i - 1];
    return new Expansion(entry, t, placement).at(t);
  }

  visit(first: number, last: number, placement: Placement, visitor: Visitor): void {
    this.entryOf(last);
    for (let k = first, i = this.entryOf(first); k <= last; k = this.totals[i++] + 1) {
      const entry = this.entries[i];
      if (entry instanceof Block) {
        const to = Math.min(entry.count, last - this.totals[i - 1]);
        for (let t = k - this.totals[i - 1]; t <= to;) {
          const expansion = new Expansion(entry, t, placement);
          visitor.leapt(expansion, t, Math.min(expansion.last, to));
          t = expansion.last + 1;
        }
      } else visitor.walked(entry);
    }
  }

  /** The solution's state at zero number k. */
  stateAt(k: number): State {
    const i = this.entryOf(k);
    const entry = this.entries[i];
    if (!(entry instanceof Block)) return entry;
    const t = dd.from(k - this.totals[i - 1]);
    const { equation, extrema } = this.system;
    if (extrema) return stateAtExtremum(equation, extrema, entry.at(t), 1);
    // The slope at a zero is ±1/√m, in the units that the first block's anchor has.
    const { index, anchor, block } = this.firstLeap();
    const slope = dd.mul(anchor.slope, dd.sqrt(dd.div(block.spacingAt(dd.ZERO), entry.spacingAt(t))));
    return { x: entry.at(t), u: dd.ZERO, slope: (k - index) % 2 ? dd.neg(slope) : slope };
  }

  /** How the walk finds zero number k. For a leapt zero, it walks there now from the zero before. */
  searchFor(k: number): Search {
    const entry = this.entries[this.entryOf(k)];
    if (!(entry instanceof Block)) return entry;
    const before = this.stateAt(k - 1);
    const midway = dd.scale(dd.add(before.x, this.stateAt(k).x), 0.5);
    return walkFrom(this.system, carry(this.system.equation, before, midway)).next();
  }

  /** The number of a zero that is next to x. */
  indexNear(x: number): number {
    while (this.total === 0 || this.endOf(this.entries.length - 1).hi < x) this.extend();
    const i = firstWhere(this.entries.length, (j) => this.endOf(j).hi >= x);
    const entry = this.entries[i];
    return entry instanceof Block ? this.totals[i - 1] + entry.nearest(x) : this.totals[i];
  }

  /** Whether a block begins before zero number k. */
  leapsBy(k: number): boolean {
    this.entryOf(k);
    return this.firstBlock >= 0 && this.totals[this.firstBlock - 1] < k;
  }

  /** The first block, which must exist, and the zero that anchors it. */
  firstLeap(): { index: number; anchor: WalkedZero; block: Block } {
    while (this.firstBlock < 0) {
      if (this.total > MAX_ZEROS_BEFORE_LEAP) throw lost(this.endOf(this.entries.length - 1).hi);
      this.extend();
    }
    const i = this.firstBlock;
    return { index: this.totals[i - 1], anchor: this.entries[i - 1] as WalkedZero, block: this.entries[i] as Block };
  }

  /** slope²·dX/dk, which is the same at every zero. It is π for the solution √m·sin θ. */
  norm(): DD {
    const { anchor, block } = this.firstLeap();
    return dd.mul(dd.mul(anchor.slope, anchor.slope), block.spacingAt(dd.ZERO));
  }

  private entryOf(k: number): number {
    while (this.total < k) this.extend();
    return firstWhere(this.totals.length, (i) => this.totals[i] >= k);
  }

  private endOf(i: number): DD {
    const entry = this.entries[i];
    return entry instanceof Block ? entry.end : entry.x;
  }

  private extend(): void {
    const block = this.total > 0 ? blockAfter(this.system, this.endOf(this.entries.length - 1), this.plan) : undefined;
    if (block) this.plan = block.next;
    if (block && block.count > 0) {
      if (this.firstBlock < 0) this.firstBlock = this.entries.length;
      this.walk = undefined;
      this.append(block, block.count);
    } else {
      this.walk ??= walkFrom(this.system, this.stateAt(this.total));
      this.append(this.walk.next(), 1);
    }
  }

  private append(entry: WalkedZero | Block, count: number): void {
    this.entries.push(entry);
    this.totals.push((this.total += count));
  }
}
