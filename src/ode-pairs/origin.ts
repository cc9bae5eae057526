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
import type { Basis, Wave } from "./wave";

/**
 * G/F in closed form, for the few members where G's part along F would drown in the rounding of G at x₀. It is
 * constant(x₀) + B·Σ dⱼ·Eⱼ, where Eⱼ is now −y^c/c, which no longer vanishes at x₀.
 */
export interface KnownRatio {
  readonly constant: (x0: DD) => Wide;
  /** A term whose c may be 0, and which keeps its Eⱼ. */
  readonly logarithmicTerm?: number;
}

/** The closed form takes over at this fraction of the series' reach. */
const ORIGIN_FRACTION = 1 / 64;

/** G at any x > 0, from F and G as they are known away from the origin. */
export function downToOrigin(
  series: Frobenius,
  F: (x: DD) => Wave,
  G: (x: DD) => Wave,
  known?: KnownRatio,
): (x: DD) => Wave {
  const edge = dd.from(ORIGIN_FRACTION * series.reach);
  let origin: NearOrigin | undefined;
  return (x) => {
    if (x.hi >= edge.hi) return G(x);
    origin ??= new NearOrigin(series, edge, { F: F(edge), G: G(edge) }, known);
    return origin.at(wide.from(x));
  };
}

class NearOrigin {
  private readonly d: DD[];
  /** F(x₀)/p(x₀). */
  private readonly amplitude: Wide;
  private readonly B: Wide;
  /** T₀, or the constant of a known ratio. */
  private readonly constant: Wide;

  /** x₀ must lie so far within the series' reach that the series of 1/p² needs hardly more terms than that of p. */
  constructor(
    private readonly series: Frobenius,
    private readonly x0: DD,
    { F, G }: Basis,
    private readonly known?: KnownRatio,
  ) {
    this.d = inverseSquare(series.terms(x0));
    this.amplitude = wide.div(F.u, wide.from(series.sums(x0).value));
    this.B = wide.div(wide.from(x0), wide.mul(this.amplitude, this.amplitude));
    this.constant = known?.constant(x0) ?? wide.div(G.u, F.u);
  }

  /** G at an x below x₀. */
  at(x: Wide): Wave {
    const L = logOfWide(wide.div(x, wide.from(this.x0)));
    const { rho } = this.series;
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
      const slopeTerm = wide.sub(wide.times(E, factor), isBare ? wide.ZERO : wide.ONE);
      ratioSlope = wide.add(ratioSlope, wide.times(slopeTerm, d));
    });
    const growth = dd.add(rho, excess);
    const perX = wide.div(F, x);
    return {
      u: wide.mul(F, wide.add(this.constant, wide.mul(this.B, ratio))),
      slope: wide.mul(perX, wide.add(wide.times(this.constant, growth), wide.mul(this.B, ratioSlope))),
    };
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
