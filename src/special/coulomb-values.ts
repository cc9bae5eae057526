// The values of Coulomb's F and G. F is continued outward from its series. Where it first has a modulus, that gives it
// its size, and gives G as the wave a quarter turn ahead.
import { type Arithmetic, DOUBLE_DOUBLE } from "../numeric/arithmetic";
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { lost } from "../numeric/message";
import * as wide from "../numeric/wide";
import { continuation, stateOf } from "../ode-pairs/continuation";
import { type Equation, risingRoot } from "../ode-pairs/equation";
import { carryFlat } from "../ode-pairs/flat-step";
import { Frobenius } from "../ode-pairs/frobenius";
import { type Modulus, modulusAt } from "../ode-pairs/modulus";
import { downToOrigin } from "../ode-pairs/origin";
import { type Basis, mix, multiplied, power, scaled, type Wave, waveOf } from "../ode-pairs/wave";
import { type Solution, solutionOf } from "../values/solution";
import { isNearlyFree, knownRatio, ratioAtOrigin } from "./coulomb-origin";

export function coulombEquation<T>({ from, sub, mul }: Arithmetic<T>, ell: T, eta: T): Equation<T> {
  return { R: [mul(sub(from(-1), ell), ell), mul(from(-2), eta), from(1)], sigma: [from(0), from(1), from(0)] };
}

export function coulombSolution(kind: "F" | "G", ell: DD, eta: number): Solution {
  const equation = coulombEquation(DOUBLE_DOUBLE, ell, dd.from(eta));
  const at = kind === "G" && isNearlyFree(-1 - ell.hi, eta) ? reflectedG(ell, eta) : coulombWaves(ell, eta)[kind];
  return solutionOf(equation, at);
}

function coulombWaves(ell: DD, eta: number): Record<keyof Basis, (x: DD) => Wave> {
  const equation = coulombEquation(DOUBLE_DOUBLE, ell, dd.from(eta));
  const series = new Frobenius(equation, dd.plus(ell, 1));
  const near = (x: DD): Wave => {
    const { value, moment } = series.sums(x);
    const point = wide.from(x);
    // The moment, which is x times the slope, would underflow where the slope does not.
    const slope = x.hi < 1e-200 ? wide.from(dd.div(dd.from(eta), series.rho)) : wide.div(wide.from(moment), point);
    return multiplied({ u: wide.from(value), slope }, power(point, series.rho));
  };
  const outward = continuation(equation, series.reach, near(dd.from(series.reach)), 1);

  const [clear, { unit, value: m, first }] = firstModulus(equation);
  const [{ u, slope }, exponent] = stateOf(dd.ZERO, outward(dd.from(clear)));
  // For u = √m·sin θ, the companion √m·cos θ is m·(u′ − ℓu), with ℓ = m′/2m.
  const growth = dd.scale(first, 0.5 / unit);
  const v = dd.mul(m, dd.sub(slope, dd.mul(growth, u)));
  const size = wide.from(dd.sqrt(dd.div(m, dd.dot(u, u, v, v))));
  const companion = scaled(waveOf(v, dd.sub(dd.mul(growth, v), dd.div(u, m))), size);

  const constant = wide.from(size.mantissa, size.exponent - exponent);
  const F = (x: DD): Wave => scaled(x.hi <= series.reach ? near(x) : outward(x), constant);
  // Near the origin, G may be nearly constant.
  const [inside, outside] = [-1, 1].map((direction) => continuation(equation, clear, companion, direction, carryFlat));
  return { F, G: downToOrigin(series, F, (x) => (x.hi < clear ? inside : outside)(x), knownRatio(ell.hi, eta)) };
}

/** A point beyond the barrier with a modulus, and not much further out than the first. */
function firstModulus(equation: Equation): [number, Modulus] {
  const turningPoint = Math.max(0, risingRoot(equation.R) || 0);
  for (let distance = 1; distance < 1e9; distance *= 2) {
    const modulus = modulusAt(equation, dd.from(turningPoint + distance), 24);
    if (modulus) return [turningPoint + distance, modulus];
  }
  throw lost(turningPoint);
}

/** G for ℓ next to −1, from the waves of order −1 − ℓ, which solve the same equation and whose G is flat at 0 too. */
function reflectedG(ell: DD, eta: number): (x: DD) => Wave {
  const { F, G } = coulombWaves(dd.sub(dd.from(-1), ell), eta);
  // The same ratio is the cotangent of the turn between the two pairs.
  const ratio = ratioAtOrigin(ell.hi, eta);
  const size = wide.sqrt(wide.add(wide.ONE, wide.mul(ratio, ratio)));
  const mixture = { sin: wide.neg(wide.div(ratio, size)), cos: wide.neg(wide.div(wide.ONE, size)) };
  return (x) => mix({ F: F(x), G: G(x) }, mixture);
}
