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
 * So their phase is θ − atan c. As 1 + c² − mc′ = q·m², the reciprocal of its derivative is m + c′/q. The correction is
 * 1e-2 of m at most, which a wall reaches, so plain doubles carry all but its first term.
 */
export function tilted(modulus: Modulus, { sigma }: Equation, { tilt, stiffness }: Extrema, x: DD): Modulus {
  const { unit, series, first, second } = modulus;
  const [top, bottom, stiff] = [about(tilt, x), about(sigma, x), about(stiffness, x)];
  const inUnits = (p: Quadratic): number[] => [p[0].hi, p[1].hi * unit, p[2].hi * unit * unit];
  const below = inUnits(bottom);
  // c, and then the correction, over m at x.
  const c = quotient(product(series.slice(0, TERMS), inUnits(top)), below);
  for (let j = 0; j < TERMS; j++) c[j] += (0.5 * (j + 1) * series[j + 1]) / unit;
  const w = quotient(product(derivative(c, 1 / unit), product([...below, 0, 0], below)), inUnits(stiff));

  const kappa = dd.div(top[0], bottom[0]);
  const kappaSlope = dd.div(dd.sub(top[1], dd.mul(kappa, bottom[1])), bottom[0]);
  const cSlope = dd.add(kappaSlope, dd.scale(dd.add(dd.mul(kappa, first), dd.scale(second, 1 / unit)), 1 / unit));
  const stretch = dd.plus(dd.div(dd.mul(cSlope, dd.mul(bottom[0], bottom[0])), stiff[0]), 1);
  for (let j = 1; j < w.length; j++) w[j] = (w[j] - w[0] * series[j]) / stretch.hi;
  const [firstChange, secondChange] = [w[1], w[2]];
  w[0] = 0;
  for (let j = 0; j < w.length; j++) w[j] += series[j];
  return {
    radius: modulus.radius,
    unit,
    value: dd.mul(modulus.value, stretch),
    first: dd.plus(first, firstChange),
    second: dd.plus(second, secondChange),
    series: w,
  };
}
