// The zero of F·cos φ − G·sin φ, for 0 < φ ≤ π/2, that comes before F's first. For a small φ it lies deep in the
// barrier, where a walk inward would drown F in the rounding of G. So F and G are combined only next to the zero.
import * as dd from "../../numeric/double-double";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import type { State } from "../../ode-pairs/equation";
import type { Basis, NearOrigin, Wave } from "../../ode-pairs/origin";
import { frozenForm, type System } from "../../ode-pairs/pair";
import type { Barrier } from "./barrier";
import { trapezoidalStep } from "../walk/step";
import { Walk, type WalkedZero } from "../walk/walk";

/** sin φ and cos φ. */
export interface Mixture {
  readonly sin: Wide;
  readonly cos: Wide;
}

export function mix({ F, G }: Basis, { sin, cos }: Mixture): Wave {
  return {
    u: wide.sub(wide.mul(F.u, cos), wide.mul(G.u, sin)),
    slope: wide.sub(wide.mul(F.slope, cos), wide.mul(G.slope, sin)),
  };
}

/** That zero, if there is one. Its slope has the right sign, but no particular size. */
export function innerZero(system: System, barrier: Barrier, mixture: Mixture): WalkedZero | undefined {
  for (const { x, basis } of barrier.inward()) {
    const { u, slope } = mix(basis, mixture);
    // Where F < 0 the sign of u belongs to the next zero's neighbourhood.
    if (wide.sign(basis.F.u) > 0 && wide.sign(u) < 0) {
      const size = wide.neg(u);
      const start: State = { x, u: dd.neg(dd.ONE), slope: wide.toDD(wide.div(slope, size)) };
      return new Walk(system, start, 1).next();
    }
  }
  const origin = barrier.nearOrigin();
  return origin && zeroNearOrigin(origin, mixture);
}

/** Three steps suffice from the estimate. */
const MAX_STEPS = 10;
/** e^(−2000) times any x₀ is below every double. */
const LEAST_LOG = -2000;

/** The same iteration in L = log x, where the normal form is u/√x. Taylor steps in x would be too many. */
function zeroNearOrigin(origin: NearOrigin, mixture: Mixture): WalkedZero | undefined {
  const estimate = origin.estimate(wide.div(mixture.cos, mixture.sin));
  if (estimate === undefined) return undefined;
  const form = frozenForm(origin.frequencySquared);
  const iterates: number[] = [];
  let L = dd.from(Math.max(estimate, LEAST_LOG));
  for (let step = Infinity; estimate > LEAST_LOG && Math.abs(step) > 1e-13 && iterates.length < MAX_STEPS;) {
    const x = origin.pointAt(L);
    const { u, slope } = mix(origin.basisAt(L), mixture);
    iterates.push(wide.toNumber(x));
    step = trapezoidalStep(form, 1, wide.toNumber(wide.div(wide.mul(x, slope), u)) - 0.5);
    if (wide.sign(u) === 0) break;
    L = dd.plus(L, step);
  }
  // A zero below the least double is still a positive zero.
  const found = wide.toDD(origin.pointAt(L));
  const x = found.hi > 0 ? found : dd.from(Number.MIN_VALUE);
  const [start, length] = [0.5 * x.hi, 1.5 * x.hi];
  const probes = iterates.map((iterate) => Math.max(0, Math.min(1, (iterate - start) / length)));
  return { x, u: dd.ZERO, slope: dd.ONE, start: dd.from(start), length, probes };
}
