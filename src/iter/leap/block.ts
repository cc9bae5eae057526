// The leap. Away from turning points and singular points the zeros lie on a smooth curve X(k), with dX/dk = π·m(X) for
// the modulus m. A block is one Taylor polynomial of that curve, and serves the zeros on both sides of its centre.
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import type { Equation } from "../../ode-pairs/equation";
import { type Modulus, modulusAt, smoothRadius } from "../../ode-pairs/modulus";
import { curveSeries, fit, MAX_DEGREE } from "./curve-series";

/** The fraction of the modulus' radius that a block may span each way. Its terms in doubles then round below 1e-19. */
const MAX_REACH = 0.25;

/** How to lay out a block. Neighbouring blocks are alike, so each makes the plan for the next. */
export interface Plan {
  /** How far the centre is ahead of the anchor (the last zero known), as a fraction of the radius there. */
  readonly lead: number;
  readonly degree: number;
}

/** Next to a turning point, where blocks are shortest, they reach 0.12 of the radius. */
export const FIRST_PLAN: Plan = { lead: 0.11, degree: MAX_DEGREE };

/**
 * The block that goes on from a zero, unless that is too near a turning point or singular point.
 *
 * @param curveOf Turns the modulus into that of the curve on which the wanted points lie.
 */
export function blockAfter(
  equation: Equation,
  anchor: DD,
  { lead, degree }: Plan,
  curveOf: (modulus: Modulus, centre: DD) => Modulus = (modulus) => modulus,
): Block | undefined {
  const x = anchor.hi;
  // Errors grow with the distance from the centre, so a small anchor keeps its relative accuracy only if that is near.
  const farthest = 0.34 * Math.abs(x);
  // The radius changes about evenly on the way to the centre.
  const here = smoothRadius(equation, x);
  const growth = smoothRadius(equation, x + lead * here) / here;
  const centre = dd.from(x + Math.min((lead * here) / (2 - growth), farthest));
  const modulus = modulusAt(equation, centre, degree);
  return modulus && new Block(anchor, centre, curveOf(modulus, centre), degree);
}

/**
 * X(t) for t from 0 to `count`, where t counts zeros from the anchor. With τ = t − centre, it is
 * cubic(τ) + unit·Σ rest[j]·(pace·τ)^j, j ≥ 4.
 */
export class Block {
  /** Constant term first. */
  readonly cubic: readonly [DD, DD, DD, DD];
  readonly rest: readonly number[];
  readonly unit: number;
  readonly pace: number;
  readonly centre: DD;
  /** Its zeros are those at t = 1 to count. It is 0 for a block that falls short of its anchor, and is of no use. */
  readonly count: number;
  /** X(count), which anchors the next block. */
  readonly end: DD;
  readonly next: Plan;

  constructor(anchor: DD, x: DD, { radius, unit, value, first, second, series }: Modulus, degree: number) {
    const spacing = dd.mul(dd.PI, value);
    const pace = dd.scale(spacing, 1 / unit);
    const bend = dd.mul(spacing, pace);
    const twist = dd.add(dd.mul(first, first), dd.scale(second, 2));
    this.cubic = [x, spacing, dd.scale(dd.mul(bend, first), 0.5), dd.over(dd.mul(dd.mul(bend, pace), twist), 6)];
    this.rest = curveSeries(series, degree);
    this.unit = unit;
    this.pace = pace.hi;
    this.centre = dd.neg(this.solve(anchor));

    const { width, nextDegree } = fit(this.rest, (MAX_REACH * radius) / unit, pace.hi);
    const reach = width / pace.hi;
    this.count = reach >= this.centre.hi ? Math.floor(this.centre.hi + reach) : 0;
    this.end = this.at(dd.from(this.count));
    // The margin covers the steps in which `fit` cuts the width.
    this.next = { lead: (0.92 * width * (1 - this.rest[2] * width) * unit) / radius, degree: nextDegree };
  }

  /** X(t). */
  at(t: DD): DD {
    return this.pointAt(dd.sub(t, this.centre));
  }

  private pointAt(tau: DD): DD {
    const { cubic, rest } = this;
    const v = this.pace * tau.hi;
    let high = 0;
    for (let j = rest.length - 1; j >= 4; j--) high = high * v + rest[j];
    const low = dd.mul(dd.add(cubic[1], dd.mul(dd.add(cubic[2], dd.mul(cubic[3], tau)), tau)), tau);
    return dd.add(cubic[0], dd.plus(low, high * v * v * v * v * this.unit));
  }

  /** The τ at which X = x, by Newton's method from the reversed series. Only its last step needs double-double. */
  private solve(x: DD): DD {
    const { rest, unit, pace } = this;
    const xi = dd.gap(x, this.cubic[0]) / unit;
    let v = xi * (1 - xi * (rest[2] + xi * (rest[3] - 2 * rest[2] * rest[2])));
    let slope = 1;
    for (let steps = 0, step = xi; steps < 8 && Math.abs(step) > 1e-8 * Math.abs(xi); steps++) {
      let value = (slope = 0);
      for (let j = rest.length - 1; j >= 0; j--) {
        slope = slope * v + value;
        value = value * v + rest[j];
      }
      step = (xi - value) / slope;
      v += step;
    }
    const tau = v / pace;
    return dd.sum(tau, dd.gap(x, this.pointAt(dd.from(tau))) / (slope * pace * unit));
  }
}

/** dX/dt, which is π·m. */
export function spacingOnBlock({ cubic, rest, centre, pace }: Block, t: DD): DD {
  const tau = dd.sub(t, centre);
  const v = pace * tau.hi;
  let high = 0;
  for (let j = rest.length - 1; j >= 4; j--) high = high * v + j * rest[j];
  const low = dd.mul(dd.add(dd.scale(cubic[2], 2), dd.times(dd.mul(cubic[3], tau), 3)), tau);
  return dd.add(cubic[1], dd.plus(low, high * v * v * v * cubic[1].hi));
}
