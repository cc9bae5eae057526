// The region before the first zeros, where the recessive solution F may be tiny beside its companion G.
// Each is carried only its stable way, F outward and G inward, and their Wronskian gives F its size.
import { exponentOf, powerOfTwo } from "../../numeric/bits";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { firstWhere } from "../../numeric/search";
import * as wide from "../../numeric/wide";
import { carry, lost, MAX_TAYLOR_STEPS } from "../../ode-pairs/carry";
import type { Equation, State } from "../../ode-pairs/equation";
import { type Basis, type KnownRatio, NearOrigin } from "../../ode-pairs/origin";
import { type Recessive, stateInBarrier } from "../../ode-pairs/recessive";
import { TaylorStep, taylorStepLength } from "../../ode-pairs/taylor-step";

/** Once G passes 2^3000, no factor that a family applies brings F or G back among the doubles. */
const MAX_EXPONENT = 3000;
/** The closed form near the origin takes over at this fraction of the series' reach. */
const ORIGIN_FRACTION = 1 / 64;

/** G's state, times 2^exponent. */
interface Checkpoint {
  readonly state: State;
  readonly exponent: number;
}

export class Barrier {
  private readonly checkpoints: Checkpoint[];
  private readonly taylorStep: TaylorStep;
  private closedForm: NearOrigin | undefined;

  /** @param start G's state at the region's outer end, for a unit Wronskian. */
  constructor(
    private readonly equation: Equation,
    private readonly recessive: Recessive,
    start: State,
    private readonly knownRatio?: KnownRatio,
  ) {
    this.checkpoints = [{ state: start, exponent: 0 }];
    this.taylorStep = new TaylorStep(equation, start);
  }

  /** F and G at any x up to the outer end. */
  basisAt(x: DD): Basis {
    const { checkpoints } = this;
    while (checkpoints[checkpoints.length - 1].state.x.hi > x.hi && this.extend());
    const passed = firstWhere(checkpoints.length, (i) => checkpoints[i].state.x.hi <= x.hi);
    if (passed < checkpoints.length) {
      const { state, exponent } = checkpoints[Math.max(0, passed - 1)];
      return this.completed({ state: carry(this.equation, state, x), exponent });
    }
    const { series } = this.recessive;
    if (!series) return this.completed(checkpoints[passed - 1]);
    const edge = dd.from(ORIGIN_FRACTION * series.reach);
    if (x.hi > edge.hi) return this.outOfRange(x);
    const origin = this.nearOrigin() ?? (this.closedForm ??= new NearOrigin(series, edge, this.outOfRange(edge)));
    return origin.basisAt(origin.logOf(wide.from(x)));
  }

  /** F and G past MAX_EXPONENT: right in shape, for their extrema, and of a size that underflows and overflows. */
  private outOfRange(x: DD): Basis {
    const start = stateInBarrier(this.equation, x.hi, 1);
    if (!start) throw lost(x.hi);
    return this.completed({ state: carry(this.equation, start, x), exponent: MAX_EXPONENT });
  }

  /** The points at which the Taylor steps that carry G inward end, with F and G at each. */
  *inward(): Generator<{ x: DD; basis: Basis }> {
    for (let i = 1; i < this.checkpoints.length || this.extend(); i++) {
      yield { x: this.checkpoints[i].state.x, basis: this.completed(this.checkpoints[i]) };
    }
  }

  /** The closed form that goes on from the last checkpoint, if that lies near the origin. */
  nearOrigin(): NearOrigin | undefined {
    const { series } = this.recessive;
    const last = this.checkpoints[this.checkpoints.length - 1];
    if (!series || last.state.x.hi > ORIGIN_FRACTION * series.reach) return undefined;
    return (this.closedForm ??= new NearOrigin(series, last.state.x, this.completed(last), this.knownRatio));
  }

  /** Carries G one Taylor step further in, unless it has gone as far as it needs to. */
  private extend(): boolean {
    const { state, exponent } = this.checkpoints[this.checkpoints.length - 1];
    if (exponent > MAX_EXPONENT || this.nearOrigin()) return false;
    if (this.checkpoints.length > MAX_TAYLOR_STEPS) throw lost(state.x.hi);
    const length = taylorStepLength(this.equation, state.x.hi, -1);
    this.taylorStep.expand(state, length);
    const { x, u, slope } = this.taylorStep.end();
    const size = exponentOf(Math.abs(u.hi) + Math.abs(slope.hi * length));
    const shrink = powerOfTwo(-size);
    this.checkpoints.push({
      state: { x, u: dd.scale(u, shrink), slope: dd.scale(slope, shrink) },
      exponent: exponent + size,
    });
    return true;
  }

  private completed({ state: G, exponent }: Checkpoint): Basis {
    const F = this.recessive.stateAt(G.x);
    const wronskian = dd.sub(dd.mul(F.slope, G.u), dd.mul(F.u, G.slope));
    return {
      F: { u: wide.from(dd.div(F.u, wronskian), -exponent), slope: wide.from(dd.div(F.slope, wronskian), -exponent) },
      G: { u: wide.from(G.u, exponent), slope: wide.from(G.slope, exponent) },
    };
  }
}
