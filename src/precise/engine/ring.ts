// The ring of a cross product at any precision: its order, its radii 1 and λ, and its two walls.
import type { Equation } from "../../ode-pairs/equation";
import { cylinderEquation } from "../../special/bessel-values";
import { log, pow } from "../arithmetic/elementary";
import { type Float, neg, ONE, scale, sign, signed, sum, ZERO } from "../arithmetic/float";
import type { Precision } from "../arithmetic/precision";

/** Takes onSlope·z·u′ + onValue·u, where u = √z·C solves the equation without a first derivative. */
export interface WallOperator {
  readonly onSlope: Float;
  readonly onValue: Float;
}

export interface Ring {
  readonly nu: Float;
  readonly lambda: Float;
  readonly inner: WallOperator;
  readonly outer: WallOperator;
}

const HALF = scale(ONE, -1);

/**
 * @param power The walls act on z^power·u: −½ for a cylinder and −1 for a sphere.
 * @param inner The Biot number h of the wall, which is 0 for Neumann's. Dirichlet's has none.
 */
export function crossProduct(
  precision: Precision,
  nu: Float,
  power: Float,
  lambda: Float,
  inner: Float | undefined,
  outer: Float | undefined,
): { equation: Equation<Float>; ring: Ring; readonly margin: Float } {
  const operator = (h: Float | undefined, outward: number): WallOperator =>
    h ? { onSlope: signed(ONE, outward), onValue: sum(h, signed(power, outward)) } : { onSlope: ZERO, onValue: ONE };
  const ring = { nu, lambda, inner: operator(inner, -1), outer: operator(outer, 1) };
  return {
    equation: cylinderEquation(precision, nu),
    ring,
    // Only a new member needs it.
    get margin() {
      return marginOf(precision, ring);
    },
  };
}

/** The cross product at x = 0, scaled to below ¼. A zero appears or vanishes where this changes sign. */
function marginOf(precision: Precision, { nu, lambda, inner, outer }: Ring): Float {
  const working = precision.plus(2 * precision.inputBits + 128);
  const { add, mul, div } = working;
  // There the solutions are z^(½ + ν) and z^(½ − ν), or √z and √z·log z for ν = 0.
  const onPower = ({ onSlope, onValue }: WallOperator, order: Float): Float =>
    working.sumOrZero(mul(onSlope, sum(HALF, order)), onValue);
  const logLambda = log(working, lambda);
  const [first, second] =
    sign(nu) === 0
      ? [mul(onPower(inner, nu), add(mul(onPower(outer, nu), logLambda), outer.onSlope)), inner.onSlope]
      : [
          mul(mul(onPower(inner, nu), onPower(outer, neg(nu))), pow(working, lambda, scale(neg(nu), 1))),
          onPower(inner, neg(nu)),
        ];
  const sizeOf = ({ onValue }: WallOperator): Float => add(signed(onValue, sign(onValue)), add(nu, ONE));
  const size = mul(mul(sizeOf(inner), sizeOf(outer)), add(ONE, logLambda));
  return scale(div(working.sumOrZero(first, neg(mul(second, onPower(outer, nu)))), size), -3);
}
