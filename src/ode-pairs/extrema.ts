// The zeros of f′, where f = μ·u for a solution u and a positive factor μ. With κ = μ′/μ, they are where u′ + κu = 0.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { derivative, product, quotient } from "../numeric/power-series";
import { about, type Equation, type Quadratic, type State } from "./equation";
import type { Modulus } from "./modulus";

/** f's own equation: f″ − 2κ·f′ + q·f = 0, with κ = tilt/σ and q = stiffness/σ². */
export interface Extrema {
  readonly tilt: Quadratic;
  readonly stiffness: Quadratic;
}

export function kappaAt({ sigma }: Equation, { tilt }: Extrema, x: DD): DD {
  return dd.div(about(tilt, x)[0], about(sigma, x)[0]);
}

/** A state of the solution that has an extremum at x. */
export function stateAtExtremum(equation: Equation, extrema: Extrema, x: DD, sign: number): State {
  return { x, u: dd.from(sign), slope: dd.scale(kappaAt(equation, extrema, x), -sign) };
}

/** The terms that a block needs of a modulus, and one for a derivative. */
const TERMS = 26;

/**
 * The modulus of the curve on which the extrema lie. For u = √m·sin θ they are where cot θ = −c, with c = mκ + m′/2.
 * So their phase is θ − atan c, and the reciprocal of its derivative is m·(1 + w), with w = mc′/(1 + c² − mc′).
 * w is of the order of 1e-4 at most, so plain doubles carry it.
 */
export function tilted(modulus: Modulus, { sigma }: Equation, { tilt }: Extrema, x: DD): Modulus {
  const { unit, series } = modulus;
  const m = series.slice(0, TERMS);
  const inUnits = (p: Quadratic): number[] => {
    const [c0, c1, c2] = about(p, x);
    return [c0.hi, c1.hi * unit, c2.hi * unit * unit];
  };
  const size = modulus.value.hi / unit;
  const c = quotient(product(m, inUnits(tilt)), inUnits(sigma)).map(
    (term, j) => size * (unit * term + 0.5 * (j + 1) * series[j + 1]),
  );
  const cSlope = derivative(c, size);
  const numerator = product(m, cSlope);
  const denominator = product(c, c).map((term, j) => (j === 0 ? 1 : 0) + term - numerator[j]);
  const w = quotient(numerator, denominator);
  const relative = w.map((term, j) => (j === 0 ? 1 : term / (1 + w[0])));
  return {
    radius: modulus.radius,
    unit,
    value: dd.mul(modulus.value, dd.sum(1, w[0])),
    first: dd.plus(modulus.first, relative[1]),
    second: dd.plus(modulus.second, relative[2] + m[1] * relative[1]),
    series: product(m, relative),
  };
}
