// The values of g = x·f′ + h·f and of its first two derivatives, where f is J or j of order n.
//
// With w = x·fₙ₊₁ = n·f − x·f′ (DLMF 10.6.2, 10.51.2), g = (n + h)·f − w. So where n + h cancels, it does so exactly.
import { phaseShift } from "../numeric/angle";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { LN2 } from "../numeric/elementary";
import { logGamma } from "../numeric/gamma";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";
import { power } from "../ode-pairs/wave";
import { type Domain, untabulated, type Values } from "../values/table";
import type { BesselSolution } from "./bessel-values";
import { MAX_ARGUMENT } from "./limits";
import { type Radial, radialBehaviour, radialSolution } from "./radial";

export interface Robin {
  /** Above −1. */
  readonly n: number;
  readonly h: number;
  readonly spherical: boolean;
}

/** Where the series is used, its term j is at most 1/j!² of the largest, or 1/j! at a high order. 1/26! is 2e-27. */
const SERIES_TERMS = 26;
/** The tables of two orders serve unless their sum cancels by more than so many bits. */
const MAX_LOST_BITS = 2;

/** J or j of any real order. A negative one turns the angle by π·|n| (DLMF 10.4.6). */
export function regular(n: DD, spherical: boolean): Radial {
  return { n: dd.abs(n), spherical, shift: phaseShift(n.hi < 0 ? dd.neg(n) : dd.ZERO) };
}

/** Gives g, g′ and g″ at any x > 0, to about 1e-20. */
export class RobinFunction {
  /** n + h. */
  readonly excess: DD;
  /** The order of the Bessel equation. */
  readonly order: DD;
  private readonly radials: readonly Radial[];
  private solutions: BesselSolution[] | undefined;
  private logConstant: DD | undefined;

  constructor(readonly robin: Robin) {
    const { n, h, spherical } = robin;
    this.excess = dd.sum(n, h);
    this.order = dd.sum(n, spherical ? 0.5 : 0);
    this.radials = [0, 1].map((step) => regular(dd.sum(n, step), spherical));
  }

  /** g and its derivatives at one point, by their number. */
  at(x: DD): (derivatives: number) => Wide {
    if (this.isNearOrigin(x.hi)) return (derivatives) => this.series(x, derivatives);
    const { n } = this.robin;
    const [own, next] = (this.solutions ??= this.radials.map((radial) => radialSolution(radial)));
    const { u, slope } = own.at(x);
    // Deep in the barrier, n·f − x·f′ would cancel.
    const w = x.hi < n / 2 ? wide.times(next.at(x).u, x) : wide.sub(wide.times(u, dd.from(n)), wide.times(slope, x));
    return (derivatives) => wide.add(...this.parts(x, derivatives, u, w));
  }

  values(label: () => string, derivatives: number): Values {
    const [own, next] = this.radials.map((radial) => radialBehaviour(radial).values(label));
    const valueAt = (point: number): Wide => {
      const x = dd.from(point);
      const [a, b] = this.parts(x, derivatives, own.wide(point), wide.times(next.wide(point), x));
      const sum = wide.add(a, b);
      const larger = Math.max(wide.sign(a) ? a.exponent : -Infinity, wide.sign(b) ? b.exponent : -Infinity);
      return wide.sign(sum) && sum.exponent >= larger - MAX_LOST_BITS ? sum : this.at(x)(derivatives);
    };
    return untabulated(valueAt, label, this.domain(derivatives));
  }

  /** The multiples of f and w whose sum is a derivative of g. They follow from x·w′ = x²·f − (n + s)·w. */
  private parts(x: DD, derivatives: number, f: Wide, w: Wide): [Wide, Wide] {
    const { excess, robin } = this;
    if (derivatives === 0) return [wide.times(f, excess), wide.neg(w)];
    const { n, h } = robin;
    const s = robin.spherical ? 1 : 0;
    const point = wide.from(x);
    const square = wide.mul(point, point);
    const lead = wide.times(wide.from(excess), dd.from(n));
    const rest = wide.from(dd.sum(s, -h));
    if (derivatives === 1)
      return [wide.div(wide.mul(f, wide.sub(lead, square)), point), wide.div(wide.mul(w, rest), point)];
    const onF = wide.add(wide.times(lead, dd.sum(n, -1)), wide.times(square, dd.sub(dd.from(s - 1), excess)));
    const onW = wide.sub(wide.sub(square, lead), wide.times(rest, dd.sum(n, s + 1)));
    return [wide.div(wide.mul(f, onF), square), wide.div(wide.mul(w, onW), square)];
  }

  private isNearOrigin(x: number): boolean {
    return x * x <= 4 * Math.max(1, this.order.hi + 1);
  }

  /** DLMF 10.2.2 and 10.53.1, term by term. Any one term may vanish, and then no sum of two orders has the digits. */
  private series(x: DD, derivatives: number): Wide {
    const point = wide.from(x);
    const z = wide.times(wide.mul(point, point), dd.from(-0.25));
    let sum = wide.ZERO;
    for (let j = 0, term = wide.ONE; j < SERIES_TERMS; j++) {
      sum = wide.add(sum, wide.mul(term, this.factor(j, derivatives)));
      term = wide.div(wide.mul(term, z), wide.from(dd.times(dd.plus(this.order, j + 1), j + 1)));
    }
    return wide.mul(sum, this.leadingPower(point, derivatives));
  }

  /** What the wall and the derivatives make of the coefficient of x^(n + 2j). */
  private factor(j: number, derivatives: number): Wide {
    let factor = wide.from(dd.plus(this.excess, 2 * j));
    for (let i = 0; i < derivatives; i++) factor = wide.times(factor, dd.sum(this.robin.n, 2 * j - i));
    return factor;
  }

  /** The first term of f's series, over x to the number of derivatives. */
  private leadingPower(x: Wide, derivatives: number): Wide {
    const { n, spherical } = this.robin;
    this.logConstant ??= dd.sub(
      spherical ? logGamma(dd.from(1.5)) : dd.ZERO,
      dd.add(logGamma(dd.plus(this.order, 1)), dd.times(LN2, n)),
    );
    return power(x, dd.sum(n, -derivatives), this.logConstant).value;
  }

  private domain(derivatives: number): Domain {
    const { n } = this.robin;
    const parity = n % 1 === 0 ? ((n + derivatives) % 2 ? -1 : 1) : 0;
    const limitAt = (x: number): number | undefined => (x === 0 ? this.atOrigin(derivatives) : undefined);
    return { lower: parity ? -MAX_ARGUMENT : 0, upper: MAX_ARGUMENT, parity, limitAt };
  }

  /** From the first term of the series that does not vanish. From the third on, each has a positive power of x. */
  private atOrigin(derivatives: number): number {
    const j = wide.sign(this.factor(0, derivatives)) ? 0 : 1;
    const coefficient = wide.div(this.factor(j, derivatives), j ? wide.from(dd.times(dd.plus(this.order, 1), -4)) : wide.ONE); // prettier-ignore
    const exponent = this.robin.n + (2 * j - derivatives);
    if (exponent > 0 || !wide.sign(coefficient)) return 0;
    if (exponent < 0) return wide.sign(coefficient) * Infinity;
    return wide.toNumber(wide.mul(coefficient, this.leadingPower(wide.ONE, 0)));
  }
}
