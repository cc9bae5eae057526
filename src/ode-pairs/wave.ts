// A function's value and slope at one point, with exponents that cannot overflow, and the factors that turn a solution u
// of the normal form into a family's function.
import * as dd from "../numeric/double-double";
import type { DD } from "../numeric/double-double";
import { exp, timesLog } from "../numeric/elementary";
import { hypergeometric } from "../numeric/hypergeometric";
import * as wide from "../numeric/wide";
import type { Wide } from "../numeric/wide";

export interface Wave {
  readonly u: Wide;
  readonly slope: Wide;
}

/** The recessive solution F and its companion G at one point, with F′G − FG′ = 1. */
export interface Basis {
  readonly F: Wave;
  readonly G: Wave;
}

/** Stands for F·cos − G·sin. */
export interface Mixture {
  readonly sin: Wide;
  readonly cos: Wide;
}

/** A value, and its logarithmic derivative. */
export interface Factor {
  readonly value: Wide;
  readonly rate: Wide;
}

export const NO_WAVE: Wave = { u: wide.ZERO, slope: wide.ZERO };

export function waveOf(u: DD, slope: DD, exponent = 0): Wave {
  return { u: wide.from(u, exponent), slope: wide.from(slope, exponent) };
}

export function added(a: Wave, b: Wave): Wave {
  return { u: wide.add(a.u, b.u), slope: wide.add(a.slope, b.slope) };
}

export function mix({ F, G }: Basis, { sin, cos }: Mixture): Wave {
  return added(scaled(F, cos), scaled(G, wide.neg(sin)));
}

export function scaled({ u, slope }: Wave, constant: Wide): Wave {
  return { u: wide.mul(u, constant), slope: wide.mul(slope, constant) };
}

/** The wave of x ↦ f(−x). */
export function mirrored({ u, slope }: Wave): Wave {
  return { u, slope: wide.neg(slope) };
}

export function multiplied({ u, slope }: Wave, { value, rate }: Factor): Wave {
  return scaled({ u, slope: wide.add(slope, wide.mul(u, rate)) }, value);
}

export function divided(wave: Wave, { value, rate }: Factor): Wave {
  return multiplied(wave, { value: wide.div(wide.ONE, value), rate: wide.neg(rate) });
}

/** x^exponent·e^logConstant, for x > 0. */
export function power(x: Wide, exponent: DD, logConstant = dd.ZERO): Factor {
  return { value: exp(dd.add(timesLog(exponent, x), logConstant)), rate: wide.div(wide.from(exponent), x) };
}

/** e^(rate·x). */
export function exponential(x: Wide, rate: number): Factor {
  const wideRate = wide.fromNumber(rate);
  return { value: exp(wide.toDD(wide.mul(x, wideRate))), rate: wideRate };
}

/** A hypergeometric series in constant/x, as a function of x. */
export function seriesAtInfinity(numerators: readonly DD[], b: DD | undefined, constant: number, x: Wide): Wave {
  const z = wide.div(wide.fromNumber(constant), x);
  const { value, slope } = hypergeometric(numerators, b, wide.toDD(z));
  return { u: wide.from(value), slope: wide.times(wide.div(z, x), dd.neg(slope)) };
}
