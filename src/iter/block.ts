// The leap. Away from turning points and singular points the zeros lie on a smooth curve X(k), with dX/dk = π·m(X) for
// the modulus m. A block is one Taylor polynomial of that curve, and serves a whole run of zeros.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import type { Modulus } from "../ode-pairs/modulus";

/** A higher degree gives longer blocks at a cost that grows as its cube. The cost per zero is least near 24. */
export const DEGREE = 24;
/** The share of the modulus' radius that a block may span. It keeps the rounding of the plain terms near 1e-20. */
const MAX_REACH = 0.22;
/** The last terms may reach this share of the block's bend, plus this share of one spacing. */
const TOLERANCE = 3e-20;

/** The four leading coefficients of a polynomial, constant term first. */
export type Cubic = readonly [DD, DD, DD, DD];

/** X(t) for t from 0 to `count`, where t counts zeros from the anchor: cubic(t) + unit·Σ rest[j]·(pace·t)^j, j ≥ 4. */
export class Block {
  readonly cubic: Cubic;
  readonly rest: readonly number[];
  readonly unit: number;
  readonly pace: number;
  /** Its zeros are those at t = 1 to count. The last anchors the next block. */
  readonly count: number;
  /** X(count). */
  readonly end: DD;

  constructor(anchor: DD, { unit, value, first, second, series }: Modulus, radius: number) {
    const spacing = dd.mul(dd.PI, value);
    const pace = dd.scale(spacing, 1 / unit);
    const bend = dd.mul(spacing, pace);
    const twist = dd.add(dd.mul(first, first), dd.scale(second, 2));
    this.cubic = [anchor, spacing, dd.scale(dd.mul(bend, first), 0.5), dd.over(dd.mul(dd.mul(bend, pace), twist), 6)];
    this.rest = flow(series);
    this.unit = unit;
    this.pace = pace.hi;
    this.count = Math.max(1, Math.floor(widthOf(this.rest, (MAX_REACH * radius) / unit, pace.hi) / pace.hi));
    this.end = this.at(this.count);
  }

  /** X(t). */
  at(t: number): DD {
    const { cubic, rest } = this;
    const v = this.pace * t;
    let high = 0;
    for (let j = DEGREE; j >= 4; j--) high = high * v + rest[j];
    const low = dd.times(dd.add(cubic[1], dd.times(dd.add(cubic[2], dd.times(cubic[3], t)), t)), t);
    return dd.add(cubic[0], dd.plus(low, high * v * v * v * v * this.unit));
  }

  /** dX/dt, which is π·m. */
  spacingAt(t: number): DD {
    const { cubic, rest } = this;
    const v = this.pace * t;
    let high = 0;
    for (let j = DEGREE; j >= 4; j--) high = high * v + j * rest[j];
    const low = dd.times(dd.add(dd.scale(cubic[2], 2), dd.times(dd.times(cubic[3], t), 3)), t);
    return dd.add(cubic[1], dd.plus(low, high * v * v * v * cubic[1].hi));
  }

  /** The whole t from 1 to count whose zero is nearest to x, give or take the rounding of a huge t. */
  nearest(x: number): number {
    let t = 0;
    for (let steps = 0, step = Infinity; steps < 8 && Math.abs(step) > 1; steps++) {
      step = dd.gap(dd.from(x), this.at(t)) / this.spacingAt(t).hi;
      t += step;
    }
    return Math.max(1, Math.min(this.count, Math.round(t)));
  }
}

/** The Taylor coefficients of ξ, where dξ/dv = m(ξ) and ξ(0) = 0. Each derivative of ξ is m·d/dξ of the one before. */
function flow(m: readonly number[]): number[] {
  const derivative = m.slice(0, DEGREE + 1);
  const xi = m.slice(0, DEGREE + 1);
  xi[0] = 0;
  xi[1] = 1;
  for (let n = 2; n <= DEGREE; n++) {
    const terms = DEGREE - n + 1;
    const inverse = 1 / n;
    for (let j = 0; j < terms; j++) derivative[j] = derivative[j + 1] * (j + 1) * inverse;
    // Multiplies by m in place, from the top down, two coefficients at a time.
    for (let j = terms - 1; j >= 1; j -= 2) {
      let upper = derivative[j];
      let lower = 0;
      for (let i = 0; i < j; i++) {
        const term = derivative[i];
        upper += term * m[j - i];
        lower += term * m[j - 1 - i];
      }
      derivative[j] = upper;
      derivative[j - 1] = lower;
    }
    xi[n] = derivative[0];
  }
  return xi;
}

/** The widest range of v, up to a limit, over which the series' last terms are negligible. One zero always fits. */
function widthOf(xi: readonly number[], limit: number, pace: number): number {
  let width = limit;
  for (; width > pace; width *= 0.9375) {
    let power = width;
    for (let j = 2; j < DEGREE; j++) power *= width;
    const last = (Math.abs(xi[DEGREE - 1]) + Math.abs(xi[DEGREE]) * width) * power;
    const bend = (Math.abs(xi[2]) + Math.abs(xi[3]) * width) * width * width;
    if (last <= TOLERANCE * (bend + pace)) break;
  }
  return width;
}
