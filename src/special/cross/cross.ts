// Cross products of Bessel functions, whose zeros are the modes of a ring or a spherical shell (DLMF 10.21(x)).
import { type Behaviour, checkNoArgument, type Family, familyMember } from "../../iter/queries/family";
import { checkBetween, checkInteger, checkOptions, must } from "../../numeric/checks";
import * as dd from "../../numeric/double-double";
import { fault } from "../../numeric/message";
import * as wide from "../../numeric/wide";
import type { Wide } from "../../numeric/wide";
import { untabulated } from "../../values/table";
import { MAX_ARGUMENT, MAX_BIOT, MAX_RATIO, MAX_WALL_ORDER, MIN_RATIO } from "../limits";
import { refuseZeros, VALUES_ONLY } from "../no-zeros";
import { Residuals } from "./residual";
import type { Condition } from "./ring";
import { CrossZeros } from "./zeros";

/**
 * What a wall takes of a function C(z): `"dirichlet"` takes C, and `"neumann"` takes C′. A Biot number h, with
 * |h| ≤ 1e15, takes z·C′ + h·C at the outer wall and −z·C′ + h·C at the inner one.
 */
export type Wall = "dirichlet" | "neumann" | number;

export interface CrossOptions {
  /** The wall at the radius 1. The default is `"dirichlet"`. */
  readonly inner?: Wall;
  /** The wall at the radius λ. The default is `"dirichlet"`. */
  readonly outer?: Wall;
}

/**
 * The cross product A[J_ν](x)·B[Y_ν](λx) − A[Y_ν](x)·B[J_ν](λx), for the inner wall A and the outer wall B. Its zeros
 * are the wavenumbers of a ring with the radii 1 and λ. ν goes from 0 to 1e6, and λ from 1 + 1e-9 to 1e9.
 *
 * @example
 * nthZero(besselCross(0, 2), 1); // 3.123030919595692, the cut-off of a coaxial line's TM₀₁ mode
 * zerosOf(besselCross(1, 2, { inner: "neumann", outer: 3 }), { count: 10 });
 */
export function besselCross(nu: number, lambda: number, options?: CrossOptions): Family;
export function besselCross(nu: number, lambda: number, options?: unknown, ...extra: unknown[]): Family {
  checkBetween("besselCross", "nu", nu, 0, MAX_WALL_ORDER);
  return crossMember("besselCross", nu, lambda, options, extra);
}

/**
 * The cross product A[j_n](x)·B[y_n](λx) − A[y_n](x)·B[j_n](λx), for the inner wall A and the outer wall B. Its zeros
 * are the wavenumbers of a shell with the radii 1 and λ. The whole n goes from 0 to 1e6, and λ from 1 + 1e-9 to 1e9.
 *
 * @example
 * nthZero(sphericalCross(0, 2), 1); // π
 */
export function sphericalCross(n: number, lambda: number, options?: CrossOptions): Family;
export function sphericalCross(n: number, lambda: number, options?: unknown, ...extra: unknown[]): Family {
  checkInteger("sphericalCross", "n", n, 0, MAX_WALL_ORDER);
  return crossMember("sphericalCross", n, lambda, options, extra);
}

function crossMember(name: string, order: number, lambda: number, options: unknown, extra: unknown[]): Family {
  checkBetween(name, "lambda", lambda, MIN_RATIO, MAX_RATIO);
  checkNoArgument(name, [order, lambda], typeof options === "number" ? [options] : extra);
  const walls = checkOptions(name, options, ["inner", "outer"]);
  const [inner, outer] = [checkWall(name, "inner", walls.inner), checkWall(name, "outer", walls.outer)];
  const parameters =
    inner === "dirichlet" && outer === "dirichlet"
      ? [order, lambda]
      : [order, lambda, `{ inner: ${JSON.stringify(inner)}, outer: ${JSON.stringify(outer)} }`];
  return familyMember(name, parameters, () => crossBehaviour(name === "sphericalCross", order, lambda, inner, outer));
}

function checkWall(caller: string, name: string, wall: unknown = "dirichlet"): Wall {
  if (wall === "dirichlet" || wall === "neumann" || (typeof wall === "number" && Math.abs(wall) <= MAX_BIOT))
    return wall;
  const Class = typeof wall === "number" || typeof wall === "string" ? RangeError : TypeError;
  throw fault(Class, caller, must(name, 'be "dirichlet", "neumann" or a number from -1e15 to 1e15', wall));
}

function crossBehaviour(spherical: boolean, order: number, lambda: number, inner: Wall, outer: Wall): Behaviour {
  // A spherical function is a cylinder function of order n + ½ over √z, and that factor shifts h by ½.
  const half = spherical ? 0.5 : 0;
  const condition = (wall: Wall, beta: number): Condition =>
    wall === "dirichlet"
      ? { alpha: dd.ONE, beta: 0 }
      : { alpha: dd.sum(wall === "neumann" ? 0 : wall, -beta * half), beta };
  const residuals = new Residuals({
    nu: order + half,
    lambda,
    inner: condition(inner, -1),
    outer: condition(outer, 1),
  });

  // The function is the residual times a constant over a power of x, as C′ is the wall h = 0 over ±z.
  const count = (holds: (wall: Wall) => boolean): number => [inner, outer].filter(holds).length;
  const values =
    (derivatives: 0 | 1): Behaviour["values"] =>
    (label) => {
      const power = 2 * half + count((wall) => wall === "neumann");
      const base = spherical ? dd.div(dd.ONE, dd.sqrt(dd.from(lambda))) : dd.div(dd.from(2), dd.PI);
      const constant = dd.over(inner === "neumann" ? dd.neg(base) : base, outer === "neumann" ? lambda : 1);
      const valueAt = (x: Wide): Wide => {
        let value = wide.times(derivatives ? residuals.slope(x, power) : residuals.value(x), constant);
        for (let i = 0; i < power + derivatives; i++) value = wide.div(value, x);
        return value;
      };
      const diesAway = count((wall) => typeof wall === "number") < 1 + 2 * half;
      return untabulated((x) => (x ? valueAt(wide.fromNumber(x)) : limitAtOrigin(valueAt)), label, {
        lower: 0,
        upper: MAX_ARGUMENT / (lambda - 1),
        parity: 0,
        limitAt: (x) => (x === Infinity && diesAway ? 0 : undefined),
      });
    };
  return {
    positiveOnly: true,
    zeros: () => new CrossZeros(residuals),
    values: values(0),
    derivative: () => ({
      positiveOnly: true,
      zeros: refuseZeros(` is the derivative of a cross product${VALUES_ONLY}`),
      values: values(1),
      derivative: () => {
        throw fault(RangeError, "derivativeOf", "a cross product can be differentiated only once");
      },
    }),
  };
}

/** At x = 2^(−1e12), any power of x outweighs the λ^±ν in the coefficients. */
function limitAtOrigin(valueAt: (x: Wide) => Wide): Wide {
  const value = valueAt(wide.from(dd.ONE, -1e12));
  return Math.abs(value.exponent) < 1e11 ? value : wide.fromNumber(wide.toNumber(value));
}
