// A first state of the solution that is singled out at the left end: by its power at x = 0, or by dying away.
import { lost } from "../../numeric/message";
import { type Equation, risingRoot, type State } from "../../ode-pairs/equation";
import {
  difference,
  type Float,
  fromLog2,
  fromNumber,
  ONE,
  scale,
  sign,
  signed,
  sum,
  toNumber,
  ZERO,
} from "../arithmetic/float";
import { localAt, log2TaylorStep, roughly } from "./local";
import type { Precision } from "../arithmetic/precision";
import { longestPhase } from "./taylor-step";
import { MAX_MOVES } from "./carry";

/**
 * The state is left of the limit, so that the solution is only ever carried its stable way.
 * @param rho The solution goes like x^ρ at x = 0. Without it, the solution decays to the left.
 * @param from The point from which on the state must be right.
 */
export function recessiveStart(
  precision: Precision,
  equation: Equation<Float>,
  rho: Float | undefined,
  limit: Float,
  from = turningPointOf(equation),
): State<Float> {
  if (!rho) return startInBarrier(precision, equation, from, -1) as State<Float>;
  const series = new Frobenius(precision, equation, rho);
  const floor = fromLog2(Math.min(series.log2Reach, limit.log2));
  return startInBarrier(precision, equation, from, -1, floor) ?? series.stateAt(floor);
}

/** Where the oscillations begin, or 0 if they do so from the origin on. */
export function turningPointOf({ R }: Equation<Float>): Float {
  const root = risingRoot(roughly(R));
  return Number.isFinite(root) ? fromNumber(root) : ZERO;
}

/**
 * A rough state of the solution that dies away in the given direction, so far from x that it is right once carried
 * there. Undefined if the way meets `end` first.
 */
export function startInBarrier(
  precision: Precision,
  equation: Equation<Float>,
  x: Float,
  direction: 1 | -1,
  end?: Float,
): State<Float> | undefined {
  for (let moves = 0, depth = 0, h = ZERO, decay = ZERO; moves < MAX_MOVES; moves++) {
    if (end && sign(difference(end, x)) !== direction) return undefined;
    const local = localAt(precision, equation, x);
    const next = sign(local.r[0]) < 0 ? fromLog2(local.r[0].log2 / 2) : ZERO;
    depth += 2 ** (h.log2 + Math.min(decay.log2, next.log2));
    decay = next;
    // The error shrinks like e^(−2·depth), for depth = ∫√(−Q).
    if (2 * depth >= precision.bits * Math.LN2) return { x, u: ONE, slope: signed(decay, -direction) };
    h = fromLog2(log2TaylorStep(local, longestPhase(precision) / 4));
    x = sum(x, signed(h, direction));
  }
  throw lost(toNumber(x));
}

/** x^ρ·(1 + a₁x + …), for the equation x²(1 + gx)²·u″ + (ρ(1 − ρ) + r₁x + r₂x²)·u = 0. */
class Frobenius {
  /** Up to here the terms shrink from the first on. */
  readonly log2Reach: number;
  private readonly g: Float;
  private readonly r1: Float;
  private readonly r2: Float;

  constructor(
    private readonly precision: Precision,
    { R, sigma }: Equation<Float>,
    private readonly rho: Float,
  ) {
    const { add, mul, div } = precision;
    const norm = mul(sigma[1], sigma[1]);
    this.g = div(sigma[2], sigma[1]);
    this.r1 = div(R[1], norm);
    this.r2 = div(R[2], norm);
    const larger = add(rho, ONE).log2;
    this.log2Reach = Math.min(rho.log2 - this.r1.log2, (larger - this.r2.log2) / 2, -3 - larger - this.g.log2);
  }

  /** The solution at x, divided by x^ρ. */
  stateAt(x: Float): State<Float> {
    const { rho } = this;
    const { bits, from, add, mul, div } = this.precision;
    const [gx, near, far] = [mul(this.g, x), mul(this.r1, x), mul(this.r2, mul(x, x))];
    /** What x²·d²/dx² makes of the term aₖxᵏ. */
    const bent = (term: Float, k: number): Float => mul(term, mul(add(rho, from(k)), add(rho, from(k - 1))));
    let [value, moment] = [ONE, rho];
    let [last, before, lastBent, beforeBent] = [ONE, ZERO, bent(ONE, 0), ZERO];
    const negligible = Math.min(0, rho.log2) - bits;
    for (let k = 1; Math.max(last.log2, before.log2) > negligible; k++) {
      if (k > MAX_MOVES) throw lost(toNumber(x));
      const bending = mul(gx, add(scale(lastBent, 1), mul(gx, beforeBent)));
      const total = add(add(mul(near, last), mul(far, before)), bending);
      [last, before] = [div(total, mul(add(scale(rho, 1), from(k - 1)), from(-k))), last];
      [lastBent, beforeBent] = [bent(last, k), lastBent];
      value = add(value, last);
      moment = add(moment, mul(last, add(rho, from(k))));
    }
    return { x, u: value, slope: div(moment, x) };
  }
}
