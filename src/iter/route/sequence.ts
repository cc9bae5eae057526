// The zeros of one solution from a start onward, numbered from 1: walked where they must be, and leapt where they can.
// The layout depends on the solution alone, never on what is asked, so a zero always has the same bits.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { firstWhere } from "../../numeric/search";
import type { State } from "../../ode-pairs/equation";
import type { System } from "../../ode-pairs/pair";
import { Block, blockAfter, FIRST_PLAN, type Plan } from "../leap/block";
import { Expansion, place, type Placement } from "../leap/expansion";
import { Walk, type WalkedZero } from "../walk/walk";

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
  protected total = 0;
  private walk: Walk | undefined;
  private plan = FIRST_PLAN;
  private readonly foundBeforeWalk: number;

  /**
   * @param start A state from which the sequence goes on towards larger x.
   * @param found The zeros up to there.
   */
  constructor(
    readonly system: System,
    start: State,
    found: readonly WalkedZero[] = [],
  ) {
    this.walk = this.walkFrom(start);
    for (const zero of found) this.append(zero, 1);
    this.foundBeforeWalk = found.length;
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
  stateAt(k: number): State | WalkedZero {
    const i = this.entryOf(k);
    const entry = this.entries[i];
    return entry instanceof Block
      ? this.stateInBlock(entry, dd.from(k - this.totals[i - 1]), this.totals[i - 1])
      : entry;
  }

  walkFrom(start: State): Walk {
    return new Walk(this.system, start, 1);
  }

  protected blockAfter(anchor: DD, plan: Plan): Block | undefined {
    return blockAfter(this.system.equation, anchor, plan);
  }

  /** A state at a block's zero t, which has so many zeros before it. Its size does not matter to the zeros. */
  protected stateInBlock(block: Block, t: DD, before?: number): State;
  protected stateInBlock(block: Block, t: DD): State {
    return { x: block.at(t), u: dd.ZERO, slope: dd.ONE };
  }

  private entryOf(k: number): number {
    while (this.total < k) this.extend();
    return firstWhere(this.totals.length, (i) => this.totals[i] >= k);
  }

  private extend(): void {
    const last = this.entries[this.entries.length - 1];
    const block =
      this.total > this.foundBeforeWalk
        ? this.blockAfter(last instanceof Block ? last.end : last.x, this.plan)
        : undefined;
    if (block) this.plan = block.next;
    if (block && block.count > 0) {
      this.walk = undefined;
      this.append(block, block.count);
    } else {
      this.walk ??= this.walkFrom(this.stateAt(this.total));
      this.append(this.walk.next(), 1);
    }
  }

  private append(entry: WalkedZero | Block, count: number): void {
    this.entries.push(entry);
    this.totals.push((this.total += count));
  }
}
