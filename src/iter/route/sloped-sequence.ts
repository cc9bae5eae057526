// A sequence that knows the solution's slope at its leapt zeros too, as the weights of a Gauss rule need.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import type { State } from "../../ode-pairs/equation";
import { type Block, type Plan, spacingOnBlock } from "../leap/block";
import { Sequence } from "./sequence";

/** The zero that anchors the first block: its number, its slope, and dX/dk there. */
interface Anchor {
  readonly index: number;
  readonly slope: DD;
  readonly spacing: DD;
}

export class SlopedSequence extends Sequence {
  private anchor: Anchor | undefined;

  /** slope²·dX/dk, which is the same at every zero. It is known if a block begins before zero number k. */
  normBefore(k: number): DD | undefined {
    this.stateAt(k);
    const { anchor } = this;
    return anchor && anchor.index < k ? dd.mul(dd.mul(anchor.slope, anchor.slope), anchor.spacing) : undefined;
  }

  protected override blockAfter(x: DD, plan: Plan): Block | undefined {
    const block = super.blockAfter(x, plan);
    const index = this.total;
    if (block?.count)
      this.anchor ??= { index, slope: this.stateAt(index).slope, spacing: spacingOnBlock(block, dd.ZERO) };
    return block;
  }

  /** The slope at a zero is ±1/√m, in the units that the anchor has. */
  protected override stateInBlock(block: Block, t: DD, before = 0): State {
    const { index, slope, spacing } = this.anchor as Anchor;
    const size = dd.mul(slope, dd.sqrt(dd.div(spacing, spacingOnBlock(block, t))));
    return { x: block.at(t), u: dd.ZERO, slope: (before + t.hi - index) % 2 ? dd.neg(size) : size };
  }
}
