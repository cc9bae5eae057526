// What the walls' operators make of J and Y. All that belongs to a wall at z carries the factor √(πz/2) of the normal
// form, with which the Wronskian J·DY − Y·DJ is z.
import { phaseShift } from "../../numeric/angle";
import * as dd from "../../numeric/double-double";
import type { DD } from "../../numeric/double-double";
import { turnsOf } from "../../numeric/sine";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import type { Basis, Wave } from "../../ode-pairs/wave";
import { type BesselSolution, hankelBasis, hankelFrom } from "../bessel-values";
import { radialSolution } from "../radial";
import type { Condition, Ring } from "./ring";

/** J or Y at a wall. */
export interface Term {
  /** The function C itself. */
  readonly bare: Wide;
  /** α·C + β·DC. */
  readonly value: Wide;
  /** Near 0 the value is close to a power of z. Its exponent, less the side's order for J and plus that for Y. */
  readonly lift: number;
  /** D of the value, less that exponent times the value. */
  readonly rest: Wide;
  /** The binary exponents of the largest parts of the value and of the rest, by which their errors go. */
  readonly valueSize: number;
  readonly restSize: number;
}

export interface Side {
  readonly z: DD;
  /** ν where J and Y are close to the powers z^±ν, whose share of the slopes is then kept apart. Otherwise 0. */
  readonly order: number;
  readonly J: Term;
  readonly Y: Term;
}

export type Sides = readonly [inner: Side, outer: Side];

/** The binary exponent, which is −Infinity for 0. */
export function sizeOf({ mantissa, exponent }: Wide): number {
  return mantissa.hi ? exponent : -Infinity;
}

/** J for 0 half turns and Y for −½, of any order, in the normal form. */
function cylinderFunction(order: DD, halfTurns: number): (z: DD) => Wave {
  let solution: BesselSolution | undefined;
  const shift = (): DD => dd.plus(order.hi < 0 ? dd.neg(order) : dd.ZERO, halfTurns);
  return (z) =>
    (solution ??= radialSolution({ n: dd.abs(order), spherical: false, shift: phaseShift(shift()) })).normalAt(z);
}

export function sidesOf({ nu, lambda, inner, outer }: Ring): (x: DD) => Sides {
  const order = dd.from(nu);
  const nuSquared = dd.product(nu, nu);
  const farFrom = hankelFrom(order);
  const [J, Y] = [cylinderFunction(order, 0), cylinderFunction(order, -0.5)];
  let neighbours: ((z: DD) => Wave)[] | undefined;

  const sideAt = (wall: Condition, z: DD, far?: Basis): Side => {
    const j = far ? far.F : J(z);
    const y = far ? { u: wide.neg(far.G.u), slope: wide.neg(far.G.slope) } : Y(z);
    const point = wide.from(z);
    if (4 * z.hi > nu + 1) {
      const stiffness = wide.from(dd.sub(nuSquared, dd.mul(z, z)));
      return { z, order: 0, J: plainTerm(wall, j, point, stiffness), Y: plainTerm(wall, y, point, stiffness) };
    }
    neighbours ??= [1, 2, -1, -2].map((i) => cylinderFunction(dd.sum(nu, i), i > 0 ? 0 : -0.5));
    const [nextJ, secondJ, previousY, secondY] = neighbours;
    const square = wide.mul(point, point);
    return {
      z,
      order: nu,
      J: powerTerm(wall, nu, j.u, wide.neg(wide.mul(point, nextJ(z).u)), () => wide.mul(square, secondJ(z).u)),
      Y: powerTerm(wall, -nu, y.u, wide.mul(point, previousY(z).u), () => wide.mul(square, secondY(z).u)),
    };
  };

  return (x) => {
    const z = dd.times(x, lambda);
    if (x.hi < farFrom) return [sideAt(inner, x), sideAt(outer, z, z.hi < farFrom ? undefined : hankelBasis(order, z))];
    // Turning J + iY by one angle at both walls changes nothing, so only the difference of the arguments is reduced.
    const gap = turnsOf(dd.mul(x, dd.sum(lambda, -1)));
    return [sideAt(inner, x, hankelBasis(order, x, dd.ZERO)), sideAt(outer, z, hankelBasis(order, z, gap))];
  };
}

function dirichletTerm(bare: Wide, rest: Wide): Term {
  return { bare, value: bare, lift: 0, rest, valueSize: sizeOf(bare), restSize: sizeOf(rest) };
}

/** The value is v + β·w, and the rest r + β·s. */
function robinTerm(beta: number, bare: Wide, lift: number, v: Wide, w: Wide, r: Wide, s: Wide): Term {
  const signed = beta > 0 ? wide.add : wide.sub;
  const [valueSize, restSize] = [Math.max(sizeOf(v), sizeOf(w)), Math.max(sizeOf(r), sizeOf(s))];
  return { bare, value: signed(v, w), lift, rest: signed(r, s), valueSize, restSize };
}

/** @param stiffness ν² − z², which is D²C/C. */
function plainTerm({ alpha, beta }: Condition, { u, slope }: Wave, z: Wide, stiffness: Wide): Term {
  const rise = wide.sub(wide.mul(z, slope), { mantissa: u.mantissa, exponent: u.exponent - 1 });
  if (!beta) return dirichletTerm(u, rise);
  return robinTerm(beta, u, 0, wide.times(u, alpha), rise, wide.times(rise, alpha), wide.mul(stiffness, u));
}

/**
 * For C close to the power z^μ. Then DC = μC + E and DE = (μ + 2)E + F, where E is −z·J_(ν+1) or z·Y_(ν−1), and F is
 * z²·J_(ν+2) or z²·Y_(ν−2) (DLMF 10.6.2). So nothing cancels where h is close to −ν.
 */
function powerTerm({ alpha, beta }: Condition, mu: number, C: Wide, E: Wide, F: () => Wide): Term {
  if (!beta) return dirichletTerm(C, E);
  const lead = dd.plus(alpha, beta * mu);
  if (lead.hi === 0) return robinTerm(beta, C, 2, wide.ZERO, E, wide.ZERO, F());
  return robinTerm(beta, C, 0, wide.times(C, lead), E, wide.times(E, dd.plus(lead, 2 * beta)), F());
}
