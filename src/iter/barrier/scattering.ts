// Solutions that oscillate on and on beyond a barrier or a singular point, as those of Bessel and Coulomb do.
// With the modulus m and the phase θ, the recessive one is F = √m·sin θ, and its companion G = √m·cos θ.
import { phaseShift, type PhaseShift } from "../../numeric/angle";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { sinCosPi } from "../../numeric/elementary";
import * as wide from "../../numeric/wide";
import { carry } from "../../ode-pairs/carry";
import type { State } from "../../ode-pairs/equation";
import type { KnownRatio, Wave } from "../../ode-pairs/origin";
import type { System } from "../../ode-pairs/pair";
import { Recessive } from "../../ode-pairs/recessive";
import { Barrier } from "./barrier";
import { innerZero, mix } from "./inner-zero";
import { Sequence } from "../route/sequence";
import { Walk, type WalkedZero } from "../walk/walk";

export class Scattering {
  private readonly recessive: Recessive;
  private readonly regular: Sequence;
  /** G's outer zeros, kept because the barrier starts from them too. */
  private companionZeros: WalkedZero[] | undefined;
  private builtBarrier: Barrier | undefined;

  /** @param rho F goes like x^ρ at x = 0. Without it, F decays to the left. */
  constructor(
    private readonly system: System,
    rho?: DD,
    private readonly knownRatio?: KnownRatio,
  ) {
    this.recessive = new Recessive(system.equation, rho);
    this.regular = new Sequence(system, this.recessive.start());
  }

  /** The zeros of √m·sin(θ − π·offset). */
  sequence({ offset }: PhaseShift): Sequence {
    if (wide.sign(offset) === 0) return this.regular;
    const outer = this.outerZeros(wide.toDD(offset));
    const inner = wide.sign(offset) > 0 ? innerZero(this.system, this.barrier(), sinCosPi(offset)) : undefined;
    return new Sequence(this.system, inner ? [inner, ...outer] : outer);
  }

  /** The solution sign·√m·sin(θ − π·offset) and its derivative, as a function of x. */
  wave({ offset, sign }: PhaseShift): (x: DD) => Wave {
    const shifted = wide.sign(offset) !== 0;
    const sequence = shifted ? new Sequence(this.system, this.outerZeros(wide.toDD(offset))) : this.regular;
    const size = dd.scale(dd.sqrt(dd.div(dd.PI, sequence.norm())), sign);
    const { sin, cos } = sinCosPi(offset);
    const mixture = sign > 0 ? { sin, cos } : { sin: wide.neg(sin), cos: wide.neg(cos) };
    const firstZero = sequence.stateAt(1).x.hi;
    return (x) => {
      if (x.hi < firstZero) return mix(this.barrier().basisAt(x), mixture);
      const { u, slope } = carry(this.system.equation, sequence.stateAt(sequence.indexNear(x.hi)), x);
      return { u: wide.from(dd.mul(u, size)), slope: wide.from(dd.mul(slope, size)) };
    };
  }

  /**
   * The zeros of √m·sin(θ − π·offset) from θ = π·(1 + offset) up to the first block, which gives the place to start.
   */
  private outerZeros(offset: DD): WalkedZero[] {
    const isCompanion = offset.hi === 0.5 && offset.lo === 0;
    if (isCompanion && this.companionZeros) return this.companionZeros;
    const { index, block } = this.regular.firstLeap();
    // A block begins at t = 0, and an offset may be negative.
    const t = dd.plus(offset, 1);
    const slope = dd.sqrt(dd.div(dd.PI, block.spacingAt(t)));
    const start: State = { x: block.at(t), u: dd.ZERO, slope: index % 2 ? slope : dd.neg(slope) };
    const walk = new Walk(this.system, start, -1);
    const zeros = Array.from({ length: index }, () => walk.next()).reverse();
    if (isCompanion) this.companionZeros = zeros;
    return zeros;
  }

  private barrier(): Barrier {
    if (this.builtBarrier) return this.builtBarrier;
    // G = −√m·sin(θ − π/2). Its zero at θ = 3π/2 lies beyond the first outer zero for every offset.
    const { x, u, slope } = this.outerZeros(dd.HALF)[0];
    const start = { x, u, slope: dd.neg(slope) };
    return (this.builtBarrier = new Barrier(this.system.equation, this.recessive, start, this.knownRatio));
  }
}

/** G = √m·sin(θ + π/2). */
export function companionShift(): PhaseShift {
  return phaseShift(dd.HALF);
}
