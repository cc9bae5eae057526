// A second solution close to the singular point x = 0, in closed form, where Taylor steps would be too many.
//
// If F and G have unit Wronskian then (G/F)′ = −1/F². With F's series, that integrates term by term. In y = x/x₀ and
// L = log y, G/F = T₀ + B·Σ dⱼ·Eⱼ(L), where the dⱼ are the terms of 1/p² at x₀, Eⱼ = (1 − y^c)/c and c = j + 1 − 2ρ.
// Eⱼ is smooth as c passes 0, so whole and nearly whole orders are no special case.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exp, exprel, logOfWide } from "../numeric/elementary";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import type { Frobenius } from "./frobenius";

/** The value and the derivative of a solution at one point, with exponents that cannot overflow. */
export interface Wave {
  readonly u: Wide;
  readonly slope: Wide;
}

/** The recessive solution F and its companion G at one point, with F′G − FG′ = 1. */
export interface Basis {
  readonly F: Wave;
  readonly G: Wave;
}

/**
 * G/F in closed form, for the few members where G's part along F would drown in the rounding of G at x₀. It is
 * constant(x₀) + B·Σ dⱼ·Eⱼ, where Eⱼ is now −y^c/c, which no longer vanishes at x₀.
 */
export interface KnownRatio {
  readonly constant: (x0: DD) => Wide;
  /** A term whose c may be 0, and which keeps its Eⱼ. */
  readonly logarithmicTerm?: number;
}

export class NearOrigin {
  private readonly d: DD[];
  /** F(x₀)/p(x₀). */
  private readonly amplitude: Wide;
  private readonly B: Wide;
  /** T₀, or the constant of a known ratio. */
  private readonly constant: Wide;

  /** x₀ must lie so far within the series' reach that the series of 1/p² needs hardly more terms than that of p. */
  constructor(
    private readonly series: Frobenius,
    readonly x0: DD,
    { F, G }: Basis,
    private readonly known?: KnownRatio,
  ) {
    this.d = inverseSquare(series.terms(x0));
    this.amplitude = wide.div(F.u, wide.from(series.sums(x0).value));
    this.B = wide.div(wide.from(x0), wide.mul(this.amplitude, this.amplitude));
    this.constant = known?.constant(x0) ?? wide.div(G.u, F.u);
  }

  /** Q of the normal form in L, as x → 0. */
  get frequencySquared(): number {
    const c = this.power(0).hi;
    return -0.25 * c * c;
  }

  logOf(x: Wide): DD {
    return logOfWide(wide.div(x, wide.from(this.x0)));
  }

  pointAt(L: DD): Wide {
    return wide.times(exp(L), this.x0);
  }

  /** F and G at x = x₀·e^L. */
  basisAt(L: DD): Basis {
    const { rho } = this.series;
    const x = this.pointAt(L);
    const { value, moment } = this.series.sums(wide.toDD(x));
    const excess = dd.div(moment, value);
    const F = wide.times(wide.mul(this.amplitude, exp(dd.mul(rho, L))), value);
    // x·G′/F = (ρ + excess)·G/F − x/F², gathered by terms, so that what cancels as x → 0 cancels exactly.
    let ratio = wide.ZERO;
    let ratioSlope = wide.ZERO;
    this.d.forEach((d, j) => {
      const c = this.power(j);
      const isBare = this.known && j !== this.known.logarithmicTerm;
      const E = isBare ? exp(dd.mul(c, L), dd.div(dd.from(-1), c)) : wide.times(exprel(dd.mul(c, L)), dd.neg(L));
      const factor = dd.add(dd.plus(dd.neg(rho), j + 1), excess);
      ratio = wide.add(ratio, wide.times(E, d));
      const slopeTerm = wide.sub(wide.times(E, factor), wide.from(isBare ? dd.ZERO : dd.ONE));
      ratioSlope = wide.add(ratioSlope, wide.times(slopeTerm, d));
    });
    const growth = dd.add(rho, excess);
    const perX = wide.div(F, x);
    return {
      F: { u: F, slope: wide.times(perX, growth) },
      G: {
        u: wide.mul(F, wide.add(this.constant, wide.mul(this.B, ratio))),
        slope: wide.mul(perX, wide.add(wide.times(this.constant, growth), wide.mul(this.B, ratioSlope))),
      },
    };
  }

  /**
   * The L at which G/F reaches a target above T₀, to within about d₁. It is −∞ where x is far below any double, and
   * undefined where G/F stays below the target, which only ρ < ½ allows.
   */
  estimate(target: Wide): number | undefined {
    const c = this.power(0);
    let rise = wide.div(wide.sub(target, this.constant), this.B);
    if (c.hi === 0) return -wide.toNumber(rise);
    if (c.hi > 0 && !this.known) rise = wide.sub(rise, wide.from(this.riseToOrigin()));
    const yToC = wide.sub(wide.from(this.known ? dd.ZERO : dd.ONE), wide.times(rise, c));
    return wide.sign(yToC) > 0 ? logOfWide(yToC).hi / c.hi : undefined;
  }

  /** Σ dⱼ·Eⱼ at x = 0 from j = 1 on, for ρ < ½. */
  private riseToOrigin(): DD {
    return this.d.reduce((total, d, j) => (j === 0 ? total : dd.add(total, dd.div(d, this.power(j)))), dd.ZERO);
  }

  private power(j: number): DD {
    return dd.plus(dd.scale(this.series.rho, -2), j + 1);
  }
}

/** The series of p^(−2), for p₀ = 1, by J. C. P. Miller's recurrence for a power. */
function inverseSquare(p: readonly DD[]): DD[] {
  const d = [dd.ONE];
  for (let n = 1; n < p.length + 4; n++) {
    let total = dd.ZERO;
    for (let k = 1; k <= Math.min(n, p.length - 1); k++) total = dd.add(total, dd.times(dd.mul(p[k], d[n - k]), n + k));
    d.push(dd.over(total, -n));
  }
  return d;
}
