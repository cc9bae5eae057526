// The sequence of the zeros of f′, for a system that names its extrema.
import type { DD } from "../../numeric/double-double";
import type { State } from "../../ode-pairs/equation";
import { type Extrema, stateAtExtremum, tilted } from "../../ode-pairs/extrema";
import { type Block, blockAfter, type Plan } from "../leap/block";
import { ExtremumWalk } from "../walk/extremum-walk";
import type { Walk } from "../walk/walk";
import { Sequence } from "./sequence";

export class ExtremumSequence extends Sequence {
  private get extrema(): Extrema {
    return this.system.extrema as Extrema;
  }

  override walkFrom(start: State): Walk {
    return new ExtremumWalk(this.system, this.extrema, start);
  }

  protected override blockAfter(anchor: DD, plan: Plan): Block | undefined {
    const { equation } = this.system;
    return blockAfter(equation, anchor, plan, (modulus, centre) => tilted(modulus, equation, this.extrema, centre));
  }

  protected override stateInBlock(block: Block, t: DD): State {
    return stateAtExtremum(this.system.equation, this.extrema, block.at(t), 1);
  }
}
