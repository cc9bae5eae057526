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
  /** D of the value, less the part ±order·value: plus for J, and minus for Y. */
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
  const [nextJ, previousY] = [cylinderFunction(dd.sum(nu, 1), 0), cylinderFunction(dd.sum(nu, -1), -0.5)];

  const sideAt = (wall: Condition, z: DD, far?: Basis): Side => {
    const j = far ? far.F : J(z);
    const y = far ? { u: wide.neg(far.G.u), slope: wide.neg(far.G.slope) } : Y(z);
    const point = wide.from(z);
    if (4 * z.hi > nu + 1) {
      const stiffness = wide.from(dd.sub(nuSquared, dd.mul(z, z)));
      const term = ({ u, slope }: Wave): Term =>
        termOf(
          wall,
          0,
          u,
          wide.sub(wide.mul(point, slope), { mantissa: u.mantissa, exponent: u.exponent - 1 }),
          stiffness,
        );
      return { z, order: 0, J: term(j), Y: term(y) };
    }
    // DJ = νJ − z·J_(ν+1) and DY = −νY + z·Y_(ν−1) (DLMF 10.6.2), so nothing cancels where h is close to −ν.
    const stiffness = wide.neg(wide.mul(point, point));
    return {
      z,
      order: nu,
      J: termOf(wall, nu, j.u, wide.neg(wide.mul(point, nextJ(z).u)), stiffness),
      Y: termOf(wall, -nu, y.u, wide.mul(point, previousY(z).u), stiffness),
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

/** From C, its excess DC − μ·C, and the stiffness ν² − μ² − z². */
function termOf({ alpha, beta }: Condition, mu: number, bare: Wide, excess: Wide, stiffness: Wide): Term {
  if (!beta) return { bare, value: bare, rest: excess, valueSize: sizeOf(bare), restSize: sizeOf(excess) };
  const signed = beta > 0 ? wide.add : wide.sub;
  const first = wide.times(bare, dd.plus(alpha, beta * mu));
  const [second, third] = [wide.times(excess, dd.plus(alpha, -beta * mu)), wide.mul(stiffness, bare)];
  return {
    bare,
    value: signed(first, excess),
    rest: signed(second, third),
    valueSize: Math.max(sizeOf(first), sizeOf(excess)),
    restSize: Math.max(sizeOf(second), sizeOf(third)),
  };
}
